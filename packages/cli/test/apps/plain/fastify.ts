import underPressure from '@fastify/under-pressure'
import { ok } from '@resp-result/core'
import { respResult } from '@resp-result/fastify'
import Fastify from 'fastify'
import { bytes, user } from './data'

export const app = Fastify()
await app.register(respResult)

type Query = { Querystring: { a?: string; b?: string } }

app.get<Query>('/returned', async (request, reply) => {
  if (request.query.a) return reply.code(422).send({ errors: ['a'] })
  if (request.query.b) return null
  return user()
})
app.get<Query>('/kinds', async (request) => (request.query.a ? 'text' : request.query.b ? bytes() : [user()]))
app.get('/coded', (_request, reply) => {
  reply.code(201).type('text/html')
  return '<p>'
})
const response = { 200: { type: 'object', properties: { id: { type: 'string' } }, required: ['id'] } }
app.get('/filtered', { schema: { response } }, async () => user())
app.get('/redirect', (_request, reply) => reply.redirect('/kinds', 303))
app.get('/response', async () => Response.json(user(), { status: 202 }))
await app.register(async (scope) => {
  await scope.register(underPressure, { healthCheck: async () => false, healthCheckInterval: 60_000 })
  scope.get('/pressed', () => ok(1))
})
