import { createServer } from 'node:http'
import { createAdaptorServer } from '@hono/node-server'
import { SpanStatusCode } from '@opentelemetry/api'
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base'
import { err, errAsync, HttpError, ok, okAsync, rollbackOnErr } from '@resp-result/core'
import * as forExpress from '@resp-result/express'
import * as forFastify from '@resp-result/fastify'
import * as forHono from '@resp-result/hono'
import express from 'express'
import Fastify from 'fastify'
import fastq from 'fastq'
import { Hono } from 'hono'
import { LRUCache } from 'lru-cache'
import pRetry from 'p-retry'
import { afterAll, beforeEach, describe, expect, it, vi } from 'vitest'
import { listen } from '../harness/http'
import { samplesOf } from '../harness/samples'

const sample = samplesOf(
  'guides/use-transactions.md',
  'reference/transactions.md',
  'guides/retry-queue-and-cache.md',
  'guides/log-and-monitor.md',
)
const { db, placeOrder } = await sample('orders.ts')
const { placeOnce } = await sample('place-once.ts')
const { writeWithGift } = await sample('with-gift.ts')
const { orThrow } = await sample('or-throw.ts')
const { RateError, retried, cached } = await sample('rates.ts')
const { traced } = await sample('traced.ts')

await db.execute('create table orders (id text primary key, units int not null)')
afterAll(() => db.$client.close())

describe('transactions', () => {
  beforeEach(() => db.execute('truncate orders'))
  const stored = async () => (await db.execute('select id from orders order by id')).rows.map(({ id }) => id)

  it('keep an order only for an Ok, and map a unique violation', async () => {
    expect(await placeOrder('a', 1)).toEqual(ok({ id: 'a' }))
    expect((await placeOrder('b', 11)).error.tag).toBe('OutOfStock')
    expect((await placeOnce('a', 1)).error.tag).toBe('Repeated')
    expect((await placeOnce('c', null)).error.tag).toBe('Internal')
    expect(await stored()).toEqual(['a'])
  })

  it('undo a savepoint alone', async () => {
    const place = (id, gifts) =>
      rollbackOnErr((commitIfOk) => db.transaction((tx) => commitIfOk(writeWithGift(tx, id, gifts))))
    expect([(await place('a', 1)).value.hasGift, (await place('b', 11)).value.hasGift]).toEqual([true, false])
    expect(await stored()).toEqual(['a', 'a-gift', 'b'])
  })

  it('are retried for a throw and not for an Err, with the retry around rollbackOnErr', async () => {
    const place = vi.fn(() => placeOrder('a', 11)).mockImplementationOnce(() => placeOrder('a', null))
    expect((await pRetry(place, { minTimeout: 1 })).error.tag).toBe('OutOfStock')
    expect([place.mock.calls.length, await stored()]).toEqual([2, []])
  })

  it('give the outcome of the last attempt, with the retry inside', async () => {
    const result = await rollbackOnErr((commitIfOk) =>
      pRetry(
        (attempt) =>
          db.transaction((tx) =>
            commitIfOk(writeWithGift(tx, 'a', 11).andThrough(() => (attempt < 3 ? err(attempt) : ok()))),
          ),
        { minTimeout: 1 },
      ),
    )
    expect([result.isOk(), await stored()]).toEqual([true, ['a']])
  })
})

const noRate = RateError.NoRate()
const failsOnce = () => vi.fn(() => okAsync(2)).mockImplementationOnce(() => errAsync(noRate))

it('p-retry stops at an Err, unless it is thrown', async () => {
  expect(await pRetry(failsOnce())).toEqual(err(noRate))
  expect(await retried(failsOnce(), 'EUR')).toEqual(ok(2))
  expect((await retried(() => errAsync(noRate), 'EUR')).error).toBe(noRate)
})

it('lru-cache keeps an Err, unless it is thrown', async () => {
  const load = failsOnce()
  const cache = new LRUCache({ max: 1, fetchMethod: async () => load() })
  expect([await cache.fetch('EUR'), await cache.fetch('EUR')]).toEqual([err(noRate), err(noRate)])
  const rateOf = cached(failsOnce())
  expect([await rateOf('EUR'), await rateOf('EUR')]).toEqual([err(noRate), ok(2)])
})

it('fastq sees no error in an Err, unless it is thrown', async () => {
  const seen = []
  const queue = fastq.promise(async (finish) => finish(err(noRate)), 1)
  queue.error((error) => seen.push(error))
  await Promise.allSettled([queue.push((result) => result), queue.push(orThrow)])
  expect(seen).toEqual([null, noRate])
})

it('a span is marked for an Err and for a throw', async () => {
  const exporter = new InMemorySpanExporter()
  const tracer = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).getTracer('app')
  const works = [async () => ok(), async () => err(noRate), () => Promise.reject(noRate)]
  for (const work of works) await traced(tracer, 'rate', work).catch(() => {})
  const { UNSET, ERROR } = SpanStatusCode
  expect(exporter.getFinishedSpans().map(({ status }) => status.code)).toEqual([UNSET, ERROR, ERROR])
})

const conflict = async () => err(HttpError.Conflict())

it.each([
  [
    'Express',
    (seen) =>
      createServer(
        express().use(
          (_req, res, next) => {
            res.on('finish', () => seen.push(res.statusCode))
            next()
          },
          forExpress.handle(conflict),
          (error, _req, _res, next) => next(seen.push(error) && error),
        ),
      ),
  ],
  [
    'Fastify',
    async (seen) => {
      const app = Fastify()
      await app.register(forFastify.respResult)
      app.addHook('onError', async (_request, _reply, error) => void seen.push(error))
      app.addHook('onSend', async (_request, reply) => void seen.push(reply.statusCode))
      await app.get('/', conflict).ready()
      return app.server
    },
  ],
  [
    'Hono',
    (seen) =>
      createAdaptorServer(
        new Hono().use(async (c, next) => {
          await next()
          seen.push(c.error ?? c.res.status)
        }, forHono.handle(conflict)),
      ),
  ],
])("middleware on %s sees an Err's status, and no error", async (_, serve) => {
  const seen = []
  await (await listen(await serve(seen))).request('/')
  await vi.waitFor(() => expect(seen).toEqual([409]))
})
