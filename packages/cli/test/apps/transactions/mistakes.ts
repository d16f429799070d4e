// Each comment with an arrow names the finding that is due on the next line.
import { err, HttpError, ok, type Result, rollbackOnErr, safeTry } from '@resp-result/core'
import { chain, current, type Drivers, now, work } from './fixtures'

export const onEachDriver = ({ db, kysely, knex, sql, prisma, session, sqlite }: Drivers) => [
  // → onEachDriver: `db.transaction` commits when its callback returns, also if `work(tx)` gives an Err. Return commitIfOk(result) from the callback, and put rollbackOnErr(
  db.transaction((tx) => work(tx)),
  // → onEachDriver: `kysely.transaction().execute` commits
  kysely.transaction().execute(work),
  // → onEachDriver: `knex.transaction` commits
  knex.transaction(async (trx) => await chain(trx)),
  // → onEachDriver: `sql.begin` commits
  sql.begin('read write', work),
  // → onEachDriver: `prisma.$transaction` commits
  prisma.$transaction(work, { timeout: 1 }),
  // → onEachDriver: `session.withTransaction` commits
  session.withTransaction(work),
  // → onEachDriver: `sqlite.transaction` commits
  sqlite.transaction(now)(),
]

const timed = async <T>(run: () => Promise<T>) => run()

export const inEachForm = ({ db, knex }: Drivers) => [
  // → inEachForm: also if `err(HttpError.Gone())` gives
  db.transaction(async (tx) => ((await tx.execute('')) ? ok(1) : err(HttpError.Gone()))),
  // → inEachForm: also if `safeTry(
  db.transaction(async (tx) =>
    safeTry(async function* () {
      return ok(yield* chain(tx))
    }),
  ),
  // → inEachForm: also if `result` gives
  db.transaction(async (tx) => {
    const result = await work(tx)
    if (!tx) throw new Error('about something else')
    if (result.isOk() && result.value > 1) throw new Error('about an Ok')
    return result
  }),
  // → inEachForm: also if `tx.execute('').then(now)` gives
  db.transaction((tx) => tx.execute('').then(now)),
  // → inEachForm: also if `timed(() => work(tx))` gives
  db.transaction((tx) => timed(() => work(tx))),
  // → inEachForm: also if `err(HttpError.Gone())` gives
  knex.transaction(async (trx) => {
    if (await trx.raw('')) {
      await trx.rollback()
      return err(HttpError.Locked())
    }
    return err(HttpError.Gone())
  }),
]

export const pastCommitIfOk = ({ db }: Drivers) => [
  rollbackOnErr((commitIfOk) =>
    // → pastCommitIfOk: also if `err(HttpError.Gone())` gives
    db.transaction(async (tx) => ((await tx.execute('')) ? commitIfOk(work(tx)) : err(HttpError.Gone()))),
  ),
  // → pastCommitIfOk: also if `work` gives
  rollbackOnErr((commitIfOk) => commitIfOk(db.transaction(work))),
  // → pastCommitIfOk: `db.transaction` commits
  rollbackOnErr((commitIfOk) => db.transaction(async (tx) => (await commitIfOk(chain(tx))).andThen(now))),
  // → pastCommitIfOk: `tx.transaction` commits
  rollbackOnErr((commitIfOk) => db.transaction((tx) => commitIfOk(tx.transaction(work)))),
  // → pastCommitIfOk: `db.transaction` commits
  db.transaction(async (tx) => rollbackOnErr((commitIfOk) => tx.transaction((inner) => commitIfOk(work(inner))))),
]

export const tooLate = ({ syncDb }: Drivers) =>
  // → tooLate: `syncDb.transaction` is synchronous
  rollbackOnErr((commitIfOk) => syncDb.transaction((tx) => commitIfOk(chain(tx))))

export function throughHelpers({ db, client }: Drivers) {
  const passOn = <T>(run: (tx: unknown) => Promise<T>) => db.transaction(run)
  const twice = <T>(name: string, run: (tx: unknown) => Promise<T>) => passOn(async (tx) => await run([name, tx]))
  const ambient = <T>(run: () => Promise<T>) => db.transaction((tx) => current.run(tx, run))
  async function byHand<T>(run: () => Promise<T>) {
    await client.query('BEGIN')
    try {
      const value = await run()
      await client.query('COMMIT')
      return value
    } catch (thrown) {
      await client.query('ROLLBACK')
      throw thrown
    }
  }
  // → typed: `db.transaction` commits
  const typed = <T, E>(run: () => Promise<Result<T, E>>) => db.transaction(run)

  return [
    // → throughHelpers: `passOn` commits
    passOn(work),
    // → throughHelpers: `twice` commits
    twice('a', work),
    // → throughHelpers: `ambient` commits
    ambient(work),
    // → throughHelpers: `byHand` commits
    byHand(work),
    typed(work),
  ]
}

async function notify(tx: unknown) {
  if (!tx) throw new Error('about something else')
}

export const throwingTooLittle = ({ db }: Drivers) => [
  // → throwingTooLittle: also if `result` gives
  db.transaction(async (tx) => {
    const result = await work(tx)
    if (result.isErr()) await notify(tx)
    return result
  }),
  // → throwingTooLittle: also if `result` gives
  db.transaction(async (tx) => {
    const result = tx ? await work(tx) : err(HttpError.Gone())
    if (result.isErr() && result.error.tag === 'Gone') throw result.error
    return result
  }),
  // → throwingTooLittle: also if `result` gives
  db.transaction(async (tx) => {
    let result = await work(tx)
    if (result.isErr()) throw result.error
    result = await work(tx)
    return result
  }),
]

export async function unmanaged({ knex, client }: Drivers) {
  const trx = await knex.transaction()
  await client.query('BEGIN')
  try {
    const first = await work(trx)
    // → unmanaged: This commits also if `first` is an Err. Roll back if `first.isErr()`
    await trx.commit()
    if (first.isErr()) return first
    const second = await chain(client)
    // → unmanaged: This commits also if `second` is an Err
    await client.query('COMMIT')
    return second
  } catch (thrown) {
    await Promise.all([trx.rollback(), client.query('ROLLBACK')])
    throw thrown
  }
}

export const notReturned = ({ db }: Drivers) => [
  rollbackOnErr((commitIfOk) =>
    db.transaction(async (tx) => {
      // → notReturned: The Result of this commitIfOk is not returned, so its errors are missing from the type
      const first = await commitIfOk(work(tx))
      return ok(first._unsafeUnwrap())
    }),
  ),
  rollbackOnErr((commitIfOk) =>
    db.transaction(async (tx) => {
      // → notReturned: The Result of `commitIfOk(work(tx))` is dropped
      commitIfOk(work(tx))
      return commitIfOk(work(tx))
    }),
  ),
]
