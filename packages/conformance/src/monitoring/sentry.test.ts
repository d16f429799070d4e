import { err, fromPromise, HttpError, ok, setConfig } from '@resp-result/core'
import * as Sentry from '@sentry/node'
import { describe, expect, it } from 'vitest'
import { runSample, serveExpress, serveFastify, serveHono } from './apps'
import { eventsOf, init } from './sentry-in-memory'

runSample('instrument.ts', { Sentry: { ...Sentry, init } })
runSample('report.ts', { Sentry, setConfig, console: { error() {} } })
// Sentry instruments what is loaded after it.
const { EXPRESS, FASTIFY, HONO } = await import('../harness/versions')

const query = () => Promise.reject(new RangeError('db down'))

describe.each([
  ...EXPRESS.map((release) => ['Express', release.label, release, serveExpress]),
  ...FASTIFY.map((release) => ['Fastify', release.label, release, serveFastify]),
  ...HONO.map((release) => ['Hono', release.label, release, serveHono]),
])("the manual's Sentry recipe on %s %s", (_name, _label, release, serve) => {
  it.each([
    ['a thrown error', query, 500, 'RangeError'],
    ['a returned 500', () => fromPromise(query(), HttpError.Internal), 500, 'RangeError'],
    ['a thrown 500', () => query().catch((cause) => Promise.reject(HttpError.Internal(cause))), 500, 'RangeError'],
    ['an error without a cause', () => err(HttpError.Internal('db down')), 500, 'RespError'],
    ['a plain 503', () => err({ logMessage: 'db down', httpCode: 503 }), 503, 'Error'],
  ])('gives one event for %s, each time', async (_, handler, status, type) => {
    const url = await serve(release, handler)
    const expected = { status, events: [{ exception: { values: [{ type, value: 'db down' }] } }] }
    expect(await eventsOf(url)).toMatchObject(expected)
    expect(await eventsOf(url)).toMatchObject(expected)
  })

  it.each([
    ['a success', '/', () => ok(1), 200],
    ['a returned 404', '/', () => err(HttpError.NotFound()), 404],
    ['a thrown 404', '/', () => Promise.reject(HttpError.NotFound()), 404],
    ['a thrown plain 409', '/', () => Promise.reject({ logMessage: 'taken', httpCode: 409 }), 409],
    ['an unknown route', '/nowhere', () => ok(1), 404],
  ])('gives none for %s', async (_, path, handler, status) => {
    expect(await eventsOf((await serve(release, handler)) + path)).toEqual({ status, events: [] })
  })
})
