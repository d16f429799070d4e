import { PGlite } from '@electric-sql/pglite'
import { PGLiteSocketServer } from '@electric-sql/pglite-socket'
import { drizzle } from 'drizzle-orm/pglite'
import knex from 'knex'
import { CompiledQuery, Kysely, PostgresDialect } from 'kysely'
import pg from 'pg'
import postgres from 'postgres'
import { Sequelize } from 'sequelize'
import { DataSource } from 'typeorm'

/** PGlite, also behind a socket, for the libraries that speak only to a server. */
export async function startPostgres() {
  const client = await PGlite.create()
  const server = new PGLiteSocketServer({ db: client, host: '127.0.0.1', port: 0, maxConnections: 2 })
  await server.start()
  const stop = () => server.stop().then(() => client.close())
  return { client, url: `postgres://postgres@${server.getServerConn()}/postgres`, stop }
}

/**
 * Each library, as `transaction(work)`, `query(tx, text)` and `savepoint(tx, work)`. PGlite has one session, so each
 * pool has one connection.
 */
export const DRIVERS = {
  Drizzle({ client }) {
    const db = drizzle(client)
    return {
      transaction: (work) => db.transaction(work),
      query: (tx, text) => tx.execute(text),
      savepoint: (tx, work) => tx.transaction(work),
      close() {},
    }
  },
  // It has no savepoint that takes a callback.
  Kysely({ url }) {
    const db = new Kysely({ dialect: new PostgresDialect({ pool: new pg.Pool({ connectionString: url, max: 1 }) }) })
    return {
      transaction: (work) => db.transaction().execute(work),
      query: (tx, text) => tx.executeQuery(CompiledQuery.raw(text)),
      close: () => db.destroy(),
    }
  },
  Knex({ url }) {
    const db = knex({ client: 'pg', connection: url, pool: { min: 0, max: 1 } })
    return {
      transaction: (work) => db.transaction(work),
      query: (tx, text) => tx.raw(text),
      savepoint: (tx, work) => tx.transaction(work),
      close: () => db.destroy(),
    }
  },
  async TypeORM({ url }) {
    const db = await new DataSource({ type: 'postgres', url, poolSize: 1, driver: pg }).initialize()
    return {
      transaction: (work) => db.transaction(work),
      query: (manager, text) => manager.query(text),
      savepoint: (manager, work) => manager.transaction(work),
      close: () => db.destroy(),
    }
  },
  Sequelize({ url }) {
    const db = new Sequelize(url, { dialectModule: pg, pool: { max: 1 }, logging: false })
    return {
      transaction: (work) => db.transaction(work),
      query: (transaction, text) => db.query(text, { transaction }),
      savepoint: (transaction, work) => db.transaction({ transaction }, work),
      close: () => db.close(),
    }
  },
  'postgres.js'({ url }) {
    const sql = postgres(url, { max: 1, onnotice() {} })
    return {
      transaction: (work) => sql.begin(work),
      query: (tx, text) => tx.unsafe(text),
      savepoint: (tx, work) => tx.savepoint(work),
      close: () => sql.end(),
    }
  },
}
