import { createRequire } from 'node:module'
import { httpInstrumentationMiddleware } from '@hono/otel'
import { describe } from 'vitest'
import { serveExpress, serveFastify, serveHono } from './apps'
import { inOwnSpan, itRecordsOnTheServerSpan } from './spans'

// The instrumentations patch what is required after them, so the frameworks are loaded last.
const require = createRequire(import.meta.url)
const { HttpInstrumentation } = require('@opentelemetry/instrumentation-http')
const { ExpressInstrumentation } = require('@opentelemetry/instrumentation-express')
const { FastifyOtelInstrumentation } = require('@fastify/otel')
require('@opentelemetry/instrumentation').registerInstrumentations({
  instrumentations: [new HttpInstrumentation(), new ExpressInstrumentation()],
})
require('node:http')
const { EXPRESS, FASTIFY, HONO } = await import('../harness/versions')

describe.each([false, true])('inside middleware with a span: %s', (own) => {
  describe.each(EXPRESS)('Express $label', (release) => {
    const prepare = (app) => own && app.use((_req, _res, next) => void inOwnSpan(next))
    itRecordsOnTheServerSpan(
      (handler) => serveExpress(release, handler, prepare),
      '@opentelemetry/instrumentation-express',
    )
  })

  describe.each(FASTIFY)('Fastify $label', (release) => {
    const prepare = async (app) => {
      await app.register(new FastifyOtelInstrumentation().plugin())
      if (own) app.addHook('preHandler', (_request, _reply, done) => void inOwnSpan(done))
    }
    itRecordsOnTheServerSpan((handler) => serveFastify(release, handler, prepare), '@fastify/otel')
  })

  describe.each(HONO.filter(({ label }) => label === '5'))('Hono $label', (release) => {
    const prepare = (app) => {
      app.use(httpInstrumentationMiddleware())
      if (own) app.use((_c, next) => inOwnSpan(next))
    }
    itRecordsOnTheServerSpan((handler) => serveHono(release, handler, prepare), '@hono/otel')
  })
})
