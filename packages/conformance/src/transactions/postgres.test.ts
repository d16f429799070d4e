import { err, HttpError, ok, respTry, rollbackOnErr, safeTry } from '@resp-result/core'
import { Result as Better } from 'better-result'
import * as old from 'neverthrow-old'
import { Err, Ok } from 'ts-results-es'
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest'
import { samplesOf } from '../harness/samples'
import { DRIVERS, startPostgres } from './drivers'

const { violates, fromDatabase } = await samplesOf('guides/map-library-errors.md')('from-database.ts')
const database = await startPostgres()
const { client } = database
afterAll(database.stop)
await client.exec(`
  create table notes (id int primary key, parent int references notes deferrable initially deferred);
  create table users (email text unique)`)
beforeEach(() => client.exec('truncate notes, users'))

const stored = async () => (await client.query('select id from notes order by id')).rows.map(({ id }) => id)
const gone = err(HttpError.Gone())

describe.each(Object.keys(DRIVERS))('rollbackOnErr on %s', (name) => {
  let driver = {}
  beforeAll(async () => {
    driver = await DRIVERS[name](database)
  })
  afterAll(() => driver.close())

  const insert = (tx, id, parent = null) => driver.query(tx, `insert into notes values (${id}, ${parent})`)
  const run = (work) => rollbackOnErr((commitIfOk) => driver.transaction((tx) => commitIfOk(work(tx))))
  const within = (tx, work) => rollbackOnErr((commitIfOk) => driver.savepoint(tx, (inner) => commitIfOk(work(inner))))
  const writing = (id, result) => async (tx) => {
    await insert(tx, id)
    return result
  }

  it('is needed: without it an Err commits', async () => {
    expect(await driver.transaction(writing(1, gone))).toBe(gone)
    expect(await stored()).toEqual([1])
  })

  it('commits an Ok, and leaves no row for an Err', async () => {
    expect(await run(writing(1, ok('in')))).toEqual(ok('in'))
    expect(await run(writing(2, gone))).toBe(gone)
    const stepwise = await run((tx) =>
      safeTry(async function* () {
        await insert(tx, 3)
        return ok(yield* gone)
      }),
    )
    expect(stepwise).toEqual(gone)
    expect(await stored()).toEqual([1])
  })

  it('rolls back a throw and throws it on, even a RespError', async () => {
    const work = async (tx) => {
      await insert(tx, 1)
      throw gone.error
    }
    await expect(run(work)).rejects.toBe(gone.error)
    expect(await stored()).toEqual([])
  })

  it('rolls back an Err that nothing awaited, though an Ok follows it', async () => {
    const result = await rollbackOnErr((commitIfOk) =>
      driver.transaction((tx) => {
        commitIfOk(Promise.resolve(gone))
        return commitIfOk(writing(1, ok())(tx))
      }),
    )
    expect([result, await stored()]).toEqual([gone, []])
  })

  it('rolls back what is no Result', async () => {
    await expect(run(writing(1, { id: 1 }))).rejects.toThrow('commitIfOk takes a Result')
    expect(await stored()).toEqual([])
  })

  it('throws a commit that fails', async () => {
    let isWritten = false
    const orphan = async (tx) => {
      await insert(tx, 1, 99)
      isWritten = true
      return ok()
    }
    await expect(run(orphan)).rejects.toThrow('notes_parent_fkey')
    expect([isWritten, await stored()]).toEqual([true, []])
  })

  it('keeps concurrent transactions apart', async () => {
    const results = [1, 2, 3, 4, 5, 6].map((id) => (id % 2 ? ok(id) : err(id)))
    expect(await Promise.all(results.map((result, index) => run(writing(index + 1, result))))).toEqual(results)
    expect(await stored()).toEqual([1, 3, 5])
  })

  if (name !== 'Kysely')
    it('goes on after a statement has failed in a savepoint', async () => {
      const result = await run(async (tx) => {
        await insert(tx, 1)
        const again = await respTry(() => within(tx, writing(1, ok())))
        return writing(2, ok(again.isErr()))(tx)
      })
      expect([result, await stored()]).toEqual([ok(true), [1, 2]])
    })

  if (name === 'Knex')
    it('is not told that a failed statement has undone the transaction', async () => {
      const result = await run(async (tx) => {
        await insert(tx, 1)
        return respTry(() => insert(tx, 1)).orElse(() => ok())
      })
      expect([result, await stored()]).toEqual([ok(), []])
    })

  // Sequelize names the inner savepoint as it does the outer, and undoes too little for a throw as well.
  if (name !== 'Kysely' && name !== 'Sequelize')
    it('keeps savepoints within savepoints apart', async () => {
      const nested = (base, middle, outer) =>
        run(async (tx) => {
          await insert(tx, base + 1)
          const result = await within(tx, async (inner) => {
            await insert(inner, base + 2)
            expect(await within(inner, writing(base + 3, gone))).toBe(gone)
            return middle
          })
          expect(result).toBe(middle)
          return writing(base + 4, outer)(tx)
        })
      expect(await nested(0, ok(), ok())).toEqual(ok())
      expect(await nested(10, err('middle'), ok())).toEqual(ok())
      expect(await nested(20, ok(), err('outer'))).toEqual(err('outer'))
      expect(await stored()).toEqual([1, 2, 4, 11, 14])
    })

  it("lets the manual's recipe find a unique violation, and only the one that it names", async () => {
    const twice = (text) => (tx) => driver.query(tx, text).then(() => ok())
    const email = twice("insert into users values ('a'), ('a')")
    const from = (thrown) => (violates(thrown, 'users_email_key') ? HttpError.Conflict() : HttpError.Internal())
    expect((await respTry(() => run(email), { from })).error.httpCode).toBe(409)
    expect(fromDatabase((await respTry(() => run(email))).error).tag).toBe('EmailTaken')
    expect(fromDatabase((await respTry(() => run(twice('insert into notes values (1), (1)')))).error)).toBeUndefined()
  })
})

const onPGlite = (result) =>
  rollbackOnErr((commitIfOk) =>
    client.transaction(async (tx) => {
      await tx.query('insert into notes values (1)')
      return commitIfOk(result)
    }),
  )

it.each([
  ['better-result', Better.ok, Better.err],
  ['ts-results-es', Ok, Err],
  ['an AsyncResult', (value) => Ok(value).toAsyncResult(), (error) => Err(error).toAsyncResult()],
  ['another neverthrow', old.okAsync, old.errAsync],
])("takes a Result of %s, and gives neverthrow's", async (_, succeed, fail) => {
  expect(await onPGlite(fail(gone.error))).toStrictEqual(gone)
  expect(await stored()).toEqual([])
  expect(await onPGlite(succeed(1))).toStrictEqual(ok(1))
  expect(await stored()).toEqual([1])
})

it('commits an Err that is wrapped in an Ok', async () => {
  expect(await onPGlite(ok(gone)).andThen((result) => result)).toBe(gone)
  expect(await stored()).toEqual([1])
})
