import { err, HttpError, ok, type Result, type ResultAsync, respTry, rollbackOnErr } from '@resp-result/core'
import { type Conflict, chain, current, type Drivers, now, work } from './fixtures'

export const withRollbackOnErr = ({ db, syncDb, asyncDb, kysely, sql, sqlite }: Drivers) => [
  rollbackOnErr((commitIfOk) => syncDb.transaction((tx) => commitIfOk(now(tx)))),
  rollbackOnErr((commitIfOk) => asyncDb.transaction((tx) => commitIfOk(chain(tx)))),
  rollbackOnErr((commitIfOk) => db.transaction((tx) => commitIfOk(chain(tx)))),
  rollbackOnErr((done) => kysely.transaction().execute(async (tx) => await done(work(tx)))),
  rollbackOnErr((commitIfOk) => sql.begin((tx) => work(tx).then((result) => commitIfOk(result)))),
  rollbackOnErr((commitIfOk) => sql.begin((tx) => work(tx).then(commitIfOk))),
  rollbackOnErr((commitIfOk) => sqlite.transaction(() => sqlite.transaction(() => commitIfOk(now()))())()),
  rollbackOnErr((commitIfOk) => db.transaction((tx) => tx.transaction((inner) => commitIfOk(work(inner))))),
  rollbackOnErr((commitIfOk) => db.transaction((tx) => current.run(tx, () => commitIfOk(work())))),
  rollbackOnErr((commitIfOk) => db.transaction((tx) => Promise.resolve(commitIfOk(now(tx))))),
  respTry(() =>
    rollbackOnErr((commitIfOk) =>
      db.transaction(async (tx) => {
        if (await tx.execute('')) return commitIfOk(err(HttpError.Gone()))
        if (await tx.execute('')) return ok(0)
        const result = await commitIfOk(work(tx))
        return result.map((count) => count + 1)
      }),
    ),
  ),
  rollbackOnErr((commitIfOk) =>
    db.transaction(async (tx) => {
      await commitIfOk(work(tx))
      await Promise.all([1, 2].map((id) => commitIfOk(work(id))))
      const result = await work(tx)
      commitIfOk(result)
      return result
    }),
  ),
  rollbackOnErr((commitIfOk) =>
    sqlite.transaction(() => {
      try {
        sqlite.transaction(() => commitIfOk(now()))()
      } catch {}
      return commitIfOk(ok(1))
    })(),
  ),
  // An Err that is meant to commit.
  rollbackOnErr((commitIfOk) => db.transaction(async (tx) => commitIfOk(ok(await work(tx))))).andThen((kept) => kept),
]

function orThrow<R extends Result<unknown, unknown>>(result: R): R {
  if (result.isErr()) throw result.error
  return result
}

async function orReject<R extends Result<unknown, unknown>>(result: R): Promise<R> {
  if (result.isErr()) return Promise.reject(result.error)
  return result
}

function assertOk(result: Result<unknown, unknown>): void {
  if (result.isErr()) throw result.error
}

function giveUp() {
  throw new Error('roll back')
}

function raise(error: Conflict) {
  if (error.tag === 'Conflict') throw error
  else throw new Error('roll back')
}

export function withOwnHelpers({ db, client }: Drivers) {
  const inTransaction = <T, E>(run: (tx: unknown) => ResultAsync<T, E>) =>
    rollbackOnErr((commitIfOk) => db.transaction((tx) => commitIfOk(run(tx))))
  const transaction = <T, E>(run: (tx: unknown) => Promise<Result<T, E>>) =>
    db.transaction(async (tx): Promise<Result<T, E>> => {
      const result = await run(tx)
      if (result.isErr()) throw result.error
      return result
    })
  const withTransaction = <T>(run: (tx: unknown) => Promise<T>) =>
    db.transaction(async (tx) => {
      const value = await run(tx)
      if (value instanceof Object && 'error' in value) throw value.error
      return value
    })
  async function byHand<T, E>(run: () => Promise<Result<T, E>>) {
    await client.query('BEGIN')
    const result = await run()
    await client.query(result.isOk() ? 'COMMIT' : 'ROLLBACK')
    return result
  }
  const passOn = <T>(run: (tx: unknown) => Promise<T>) => db.transaction(run)

  return [
    inTransaction(chain),
    transaction(work),
    withTransaction(work),
    byHand(work),
    rollbackOnErr((commitIfOk) => passOn((tx) => commitIfOk(work(tx)))),
    db.transaction(async (tx) => orThrow(await work(tx))),
    db.transaction((tx) => work(tx).then(orThrow)),
    db.transaction(async (tx) => orReject(await work(tx))),
    db.transaction(async (tx) => {
      const result = await work(tx)
      assertOk(result)
      return result
    }),
    db.transaction(async (tx) => {
      const result = await work(tx)
      if (result.isErr()) giveUp()
      return result
    }),
    db.transaction(async (tx) => {
      let result = await work(tx)
      if (result.isOk()) result = await work(tx)
      if (result.isErr()) raise(result.error)
      return result
    }),
  ]
}

export const rollingBackByHand = ({ db, knex, session }: Drivers) => [
  db.transaction(async (tx) => {
    const result = await work(tx)
    if (result.isErr()) tx.rollback()
    return result
  }),
  db.transaction(async (tx) => chain(tx).mapErr(() => tx.rollback())),
  knex.transaction(async (trx) => {
    if (await trx.raw('')) return ok(1)
    await trx.rollback()
    return err(HttpError.Gone())
  }),
  session.withTransaction(async () => {
    const result = await work()
    if (result.isOk()) return result
    await session.abortTransaction()
    return result
  }),
]

export async function unmanaged({ knex }: Drivers) {
  const trx = await knex.transaction()
  const result = await work(trx)
  if (result.isErr()) await trx.rollback()
  else await trx.commit()
  return result
}

interface Transaction {
  readonly amount: number
}

interface Others {
  unit: { transaction<T, E>(run: () => Promise<Result<T, E>>): Promise<Result<T, E>> }
  breaker: { execute<T>(run: (transaction: Transaction) => T): T; begin<T>(run: () => T): T }
  transactions: Transaction[]
}

export const withNothingToRollBack = ({ db, kysely }: Drivers, { unit, breaker, transactions }: Others) => [
  db.transaction(async () => ok(1)),
  db.transaction(async (): Promise<Result<number, Conflict>> => ok(1)),
  db.transaction(async (tx) => (await work(tx))._unsafeUnwrap()),
  kysely.connection().execute(work),
  unit.transaction(work),
  breaker.execute(now),
  breaker.begin(now),
  transactions.map(now),
]
