import { HttpError, setConfig } from '@resp-result/core'
import { expect, it } from 'vitest'
import { serveExpress, serveFastify, serveHono } from './apps'
import { eventsOf, init } from './sentry-in-memory'

init()
setConfig({ onError() {} })
// Sentry instruments what is loaded after it.
const { EXPRESS, FASTIFY, HONO } = await import('../harness/versions')

it.each([
  ['Express', EXPRESS.at(-1), serveExpress],
  ['Fastify', FASTIFY.at(-1), serveFastify],
  ['Hono', HONO.at(-1), serveHono],
])("Sentry's defaults on %s report a thrown 500 and skip a thrown 404", async (name, release, serve) => {
  const throwing = async (error) => eventsOf(await serve(release, () => Promise.reject(error)))
  // Sentry drops an event that equals the one before it.
  expect((await throwing(HttpError.Internal(name))).events).toHaveLength(1)
  expect(await throwing(HttpError.NotFound())).toEqual({ status: 404, events: [] })
})
