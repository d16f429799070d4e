import { err, HttpError, ok, rollbackOnErr } from '@resp-result/core'
import { drizzle } from 'drizzle-orm/sql-js'
import initSqlJs from 'sql.js'
import { beforeEach, describe, expect, it } from 'vitest'

const { Database } = await initSqlJs()
const gone = err(HttpError.Gone())

describe('rollbackOnErr on SQLite, whose transactions are synchronous', () => {
  let db = {}
  beforeEach(() => {
    const client = new Database()
    client.exec(`
      pragma foreign_keys = on;
      create table notes (id int primary key, parent int references notes deferrable initially deferred)`)
    db = drizzle(client)
    return () => client.close()
  })

  const stored = () => db.values('select id from notes order by id').flat()
  const run = (work, on = db) => rollbackOnErr((commitIfOk) => on.transaction((tx) => commitIfOk(work(tx, commitIfOk))))
  const writing =
    (id, result, parent = null) =>
    (tx) => {
      tx.run(`insert into notes values (${id}, ${parent})`)
      return result
    }

  it('is needed: without it an Err commits', () => {
    db.transaction(writing(1, gone))
    expect(stored()).toEqual([1])
  })

  it('has committed an Ok and undone an Err by the time it returns', async () => {
    const results = [run(writing(1, ok('in'))), run(writing(2, gone))]
    expect(stored()).toEqual([1])
    expect(await Promise.all(results)).toEqual([ok('in'), gone])
  })

  it('throws what the work or the commit throws', async () => {
    const twice = (tx) => writing(1, ok())(tx).andThen(() => writing(1, ok())(tx))
    await expect(run(twice)).rejects.toThrow()
    await expect(run(writing(1, ok(), 99))).rejects.toThrow("'commit'")
    expect(stored()).toEqual([])
  })

  it('throws a rollback that fails, in place of the Err', async () => {
    const ended = (tx) => {
      tx.run('rollback')
      return gone
    }
    await expect(run(ended)).rejects.toThrow("'rollback'")
  })

  it('undoes a savepoint alone, or everything if it is given the outer commitIfOk', async () => {
    let inner = null
    const alone = await run((tx) => {
      inner = run(writing(1, gone), tx)
      return writing(2, ok())(tx)
    })
    expect([alone, await inner]).toEqual([ok(), gone])

    const all = await run((tx, commitIfOk) => {
      writing(3)(tx)
      return tx.transaction((one) => one.transaction((two) => commitIfOk(writing(4, gone)(two))))
    })
    expect(all).toBe(gone)
    expect(stored()).toEqual([2])
  })
})
