import { AsyncLocalStorage } from 'node:async_hooks'
import { err, HttpError, ok, okAsync, type ResultAsync } from '@resp-result/core'
import type { PgliteDatabase } from 'drizzle-orm/pglite'
import type { BaseSQLiteDatabase } from 'drizzle-orm/sqlite-core'
import type { Knex } from 'knex'
import type { Kysely } from 'kysely'
import type { Sql } from 'postgres'

/** The functions that take these are never called. */
export interface Drivers {
  db: PgliteDatabase
  syncDb: BaseSQLiteDatabase<'sync', void>
  asyncDb: BaseSQLiteDatabase<'async', void>
  kysely: Kysely<object>
  knex: Knex
  sql: Sql
  prisma: { $transaction<R>(fn: (client: object) => Promise<R>, options?: { timeout?: number }): Promise<R> }
  session: { withTransaction<T>(fn: (session: object) => Promise<T>): Promise<T>; abortTransaction(): Promise<void> }
  sqlite: { transaction<F extends () => unknown>(fn: F): F }
  client: { query(text: string): Promise<unknown> }
}

export type Conflict = ReturnType<typeof HttpError.Conflict>

export const current = new AsyncLocalStorage()

export const now = (tx?: unknown) => (tx ? ok(1) : err(HttpError.Conflict()))
export const work = async (tx?: unknown) => now(tx)
export const chain = (tx?: unknown): ResultAsync<number, Conflict> => okAsync(tx).andThen(now)
