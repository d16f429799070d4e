import { err, ok, type ResultAsync, rollbackOnErr, safeTry } from '@resp-result/core'
import type { Database } from 'better-sqlite3'
import type { BetterSQLite3Database } from 'drizzle-orm/better-sqlite3'
import type { PgliteDatabase } from 'drizzle-orm/pglite'
import type { Knex } from 'knex'
import type { Kysely, Transaction } from 'kysely'
import type { ClientSession, Connection } from 'mongoose'
import type { Sql, TransactionSql } from 'postgres'
import type { Sequelize, Transaction as SequelizeTransaction } from 'sequelize'
import type { DataSource, EntityManager } from 'typeorm'
import { expectTypeOf, test } from 'vitest'
import { find, type User, UserError } from '../types/fixtures'

type NotFound = ReturnType<typeof UserError.NotFound>
type Expected = ResultAsync<User, NotFound | ReturnType<typeof UserError.Taken>>

/** Compiles only for a `tx` that is inferred, and is a `Tx`. */
const workOn =
  <Tx>() =>
  <Given extends Tx>(_tx: 0 extends 1 & Given ? never : Given) =>
    safeTry(async function* () {
      const user = yield* find('1')
      return user.name ? ok(user) : err(UserError.Taken(''))
    })

// Prisma's client is generated from a schema. These are the two signatures that it generates.
interface PrismaPromise<T> extends Promise<T> {
  [Symbol.toStringTag]: 'PrismaPromise'
}
interface Prisma {
  user: { count(): PrismaPromise<number> }
  $transaction<P extends PrismaPromise<unknown>[]>(arg: [...P], options?: object): Promise<unknown[]>
  $transaction<R>(fn: (prisma: Omit<Prisma, '$transaction'>) => Promise<R>, options?: object): Promise<R>
}

declare const db: {
  drizzle: PgliteDatabase
  drizzleSync: BetterSQLite3Database
  kysely: Kysely<{ users: User }>
  knex: Knex
  typeorm: DataSource
  sequelize: Sequelize
  sql: Sql
  sqlite: Database
  prisma: Prisma
  session: ClientSession
  mongoose: Connection
}

test('the transaction and both sides of the Result are inferred', () => {
  const results = {
    drizzle: rollbackOnErr((end) => db.drizzle.transaction((tx) => end(workOn<{ rollback(): never }>()(tx)))),
    kysely: rollbackOnErr((end) =>
      db.kysely.transaction().execute((tx) => end(workOn<Transaction<{ users: User }>>()(tx))),
    ),
    knex: rollbackOnErr((end) => db.knex.transaction((tx) => end(workOn<Knex.Transaction>()(tx)))),
    typeorm: rollbackOnErr((end) => db.typeorm.transaction('SERIALIZABLE', (tx) => end(workOn<EntityManager>()(tx)))),
    sequelize: rollbackOnErr((end) => db.sequelize.transaction((tx) => end(workOn<SequelizeTransaction>()(tx)))),
    postgres: rollbackOnErr((end) => db.sql.begin((tx) => end(workOn<TransactionSql>()(tx)))),
    prisma: rollbackOnErr((end) => db.prisma.$transaction((tx) => end(workOn<Pick<Prisma, 'user'>>()(tx)))),
    session: rollbackOnErr((end) => db.session.withTransaction((tx) => end(workOn<ClientSession>()(tx)))),
    mongoose: rollbackOnErr((end) => db.mongoose.transaction((tx) => end(workOn<ClientSession>()(tx)))),
  }
  expectTypeOf(results).toEqualTypeOf<Record<keyof typeof results, Expected>>()
})

test('a synchronous transaction takes a plain Result', () => {
  type Found = ResultAsync<User, NotFound>
  expectTypeOf(rollbackOnErr((end) => db.sqlite.transaction((id: string) => end(find(id)))('1'))).toEqualTypeOf<Found>()
  expectTypeOf(rollbackOnErr((end) => db.drizzleSync.transaction(() => end(find('1'))))).toEqualTypeOf<Found>()
})
