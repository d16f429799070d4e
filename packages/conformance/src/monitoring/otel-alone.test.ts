import { FastifyOtelInstrumentation } from '@fastify/otel'
import { httpInstrumentationMiddleware } from '@hono/otel'
import { context, trace } from '@opentelemetry/api'
import { RPCType, setRPCMetadata } from '@opentelemetry/core'
import { describe } from 'vitest'
import { FASTIFY, HONO } from '../harness/versions'
import { runSample, serveFastify, serveHono } from './apps'
import { inOwnSpan, itRecordsOnTheServerSpan } from './spans'

describe.each([false, true])('inside middleware with a span: %s', (own) => {
  describe.each(FASTIFY)('Fastify $label', (release) => {
    const prepare = async (app) => {
      await app.register(new FastifyOtelInstrumentation().plugin())
      if (own) app.addHook('preHandler', (_request, _reply, done) => void inOwnSpan(done))
    }
    itRecordsOnTheServerSpan((handler) => serveFastify(release, handler, prepare), '@fastify/otel')
  })

  // @hono/otel imports helpers from the one release of Hono that it is installed with.
  describe.each(HONO.filter(({ label }) => label === '5'))('Hono $label', (release) => {
    const prepare = (app) => {
      app.use(httpInstrumentationMiddleware())
      if (!own) return
      runSample('server-span.ts', { app, context, trace, RPCType, setRPCMetadata })
      app.use((_c, next) => inOwnSpan(next))
    }
    itRecordsOnTheServerSpan((handler) => serveHono(release, handler, prepare), '@hono/otel')
  })
})
