import { PGlite } from '@electric-sql/pglite'
import {
  created,
  defineErrors,
  err,
  HttpError,
  ok,
  okOr,
  type ResultAsync,
  respTry,
  rollbackOnErr,
  safeTry,
} from '@resp-result/core'
import * as forExpress from '@resp-result/express'
import * as forFastify from '@resp-result/fastify'
import * as forHono from '@resp-result/hono'
import { eq, sql } from 'drizzle-orm'
import { integer, pgTable, text } from 'drizzle-orm/pg-core'
import { drizzle } from 'drizzle-orm/pglite'
import express from 'express'
import Fastify from 'fastify'
import { Hono } from 'hono'
import { z } from 'zod'

const orders = pgTable('orders', { reference: text().primaryKey(), buyer: text().notNull() })
const stock = pgTable('stock', { item: text().primaryKey(), units: integer().notNull() })
const payments = pgTable('payments', { reference: text().notNull(), cents: integer().notNull() })

const connect = () => drizzle(new PGlite())
let connected: ReturnType<typeof connect> | undefined

/** It connects when first asked, which the command never does. */
export const database = () => (connected ??= connect())

const OrderError = defineErrors({
  Repeated: { httpCode: 409, logMessage: 'That order exists' },
  NoSuchItem: { httpCode: 404, logMessage: 'No such item' },
  OutOfStock: { httpCode: 422, logMessage: 'Out of stock', details: (missing: number) => ({ missing }) },
  OverLimit: { httpCode: 402, logMessage: 'Over the credit limit' },
})

const NewOrder = z.object({ reference: z.string(), item: z.string(), units: z.int().min(1) })
type NewOrder = z.infer<typeof NewOrder>
type Tx = Parameters<Parameters<ReturnType<typeof connect>['transaction']>[0]>[0]

const signIn = (token: string | undefined) => okOr(token?.match(/^Bearer (\w+)$/)?.[1], HttpError.Unauthorized())

const write = (tx: Tx, buyer: string, { reference, item, units }: NewOrder) =>
  safeTry(async function* () {
    await tx.insert(orders).values({ reference, buyer })
    const [row] = await tx
      .update(stock)
      .set({ units: sql`${stock.units} - ${units}` })
      .where(eq(stock.item, item))
      .returning()
    const left = yield* okOr(row?.units, OrderError.NoSuchItem())
    if (left < 0) return err(OrderError.OutOfStock(-left))
    await tx.insert(payments).values({ reference, cents: units * 100 })
    return units > 5 ? err(OrderError.OverLimit()) : ok({ reference, left })
  })

const from = (thrown: unknown) =>
  (thrown as { cause?: { constraint?: string } }).cause?.constraint === 'orders_pkey'
    ? OrderError.Repeated(thrown)
    : HttpError.Internal(thrown)

const place = (buyer: string, order: NewOrder) =>
  respTry(() => rollbackOnErr((commitIfOk) => database().transaction((tx) => commitIfOk(write(tx, buyer, order)))), {
    from,
  })

const order = <E>(token: string | undefined, read: () => ResultAsync<{ body: NewOrder }, E>) =>
  safeTry(async function* () {
    const buyer = yield* signIn(token)
    const { body } = yield* read()
    return created(yield* place(buyer, body))
  })

const schemas = { body: NewOrder }

export const onExpress = express()
  .post(
    '/orders',
    forExpress.handle((req) => order(req.get('authorization'), () => forExpress.extract(req, schemas))),
  )
  .use(forExpress.errorHandler())

export const onFastify = Fastify()
await onFastify.register(forFastify.respResult)
onFastify.post('/orders', (request) => order(request.headers.authorization, () => forFastify.extract(request, schemas)))

export const onHono = new Hono().onError(forHono.errorHandler()).post(
  '/orders',
  forHono.handle((c) => order(c.req.header('authorization'), () => forHono.extract(c, schemas, { limit: 100_000 }))),
)

export const withoutSet = new Hono().post(
  '/orders',
  forHono.handle(() =>
    safeTry(async function* () {
      const rows = yield* respTry(() => database().select().from(orders))
      return rows.length > 0 ? err(OrderError.Repeated()) : ok(rows.length)
    }),
  ),
)
