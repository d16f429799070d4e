import auth from '@fastify/auth'
import cors from '@fastify/cors'
import jwt from '@fastify/jwt'
import rateLimit from '@fastify/rate-limit'
import { err, HttpError, ok } from '@resp-result/core'
import { errorHandler, extract, guard, respResult } from '@resp-result/fastify'
import Fastify, { type FastifyReply } from 'fastify'
import { z } from 'zod'

declare module 'fastify' {
  interface FastifyReply {
    accepted(): FastifyReply
  }
}

export const app = Fastify()
await app.register(respResult)
await app.register(cors)
app.decorateReply('accepted', function (this: FastifyReply) {
  return this.code(202)
})
app.addHook('onSend', async (_request, reply, payload) => {
  reply.header('x-seen', '1')
  return payload
})
app.get('/decorated', (_request, reply) => reply.accepted().send(ok(1)))
app.get('/versions', { constraints: { version: '1.0.0' } }, () => ok({ name: 'a' }))
app.get('/versions', { constraints: { version: '2.0.0' } }, () => ok({ first: 'a' }))
app.get(
  '/done',
  { preHandler: (request, _reply, done) => done(request.headers['x-key'] ? undefined : HttpError.Forbidden()) },
  () => ok(1),
)

app.register(async (scope) => {
  await scope.register(rateLimit, { max: 0 })
  scope.get('/limited', () => ok(1))
})
app.register(async (scope) => {
  // → GET /changed: may change the payload
  scope.addHook('onSend', async () => '[]')
  scope.get('/changed', () => ok(1))
})
app.register(async (scope) => {
  const otherwise = errorHandler()
  scope.setErrorHandler((error, request, reply) =>
    error instanceof RangeError ? reply.send(err(HttpError.Conflict())) : otherwise(error, request, reply),
  )
  scope.get<{ Querystring: { a?: string } }>('/mapped', (request) => {
    if (request.query.a) throw HttpError.Gone()
    return ok(new Array(-1).length)
  })
})
app.register(async (scope) => {
  scope.setErrorHandler(async (_error, _request, reply) => {
    reply.code(418)
    return { failed: true }
  })
  scope.get('/returned', () => ok(new Array(-1).length))
})
app.get('/bare', async (request, reply) => {
  if (request.headers['x-key']) return ok(1)
  reply.code(204)
  // @answers 204
  return reply.send()
})
app.get('/ended', async (request, reply) => (request.headers['x-key'] ? ok(1) : void reply.code(204)))
// → GET /none: What this handler answers here cannot be read
app.get('/none', (request, reply) => (request.headers['x-key'] ? ok(1) : reply.callNotFound()))

await app.register(jwt, { secret: 'a' })
app.get('/token', (request) =>
  request.jwtVerify().then(
    () => ok(1),
    () => err(HttpError.Forbidden()),
  ),
)
await app.register(auth)
const Key = z.object({ 'x-key': z.string() })
const never = async () => Promise.reject(new Error('no'))
app.get('/either', { preHandler: app.auth([guard((request) => extract(request, { headers: Key })), never]) }, () =>
  ok(1),
)

app.register(async (scope) => {
  scope.addContentTypeParser('text/csv', { parseAs: 'string' }, (_request, _text, done) => done(HttpError.Gone()))
  scope.addHook('preSerialization', async (request) => {
    if (request.headers['x-key']) throw HttpError.Conflict()
  })
  scope.post('/around', () => ok(1))
})
app.register(async (scope) => {
  // → GET /serialized: This serializer may send other JSON
  scope.setReplySerializer(() => '[]')
  scope.get('/serialized', () => ok(1))
})
app.register(async (scope) => {
  scope.setErrorHandler((error, request, reply) => errorHandler()(error, request, reply))
  scope.get('/delegated', { schema: { querystring: { type: 'object', required: ['a'] } } }, () => ok(1))
})
