import { err, HttpError, ok } from '@resp-result/core'
import { guard, respResult } from '@resp-result/fastify'
import Fastify from 'fastify'
import { find } from './users'

const isAdmin = guard((request) => (request.headers.admin ? ok() : err(HttpError.Forbidden())))
export const app = Fastify()
// → GET /outside and 1 more: an Err lets the request in. Wrap the hook in guard()
app.addHook('onRequest', async () => err(HttpError.Forbidden()))
// → GET /outside: Fastify sends it as plain data
app.get('/outside', async () => find('1'))
app.register(async (scope) => {
  await scope.register(respResult)
  scope.addHook('preHandler', async (request, reply) => {
    // → GET /inside: The guard in `isAdmin(request, reply)` is not awaited
    isAdmin(request, reply)
    // → GET /inside: Return err(error)
    return HttpError.Forbidden()
  })
  scope.get('/inside', async (request) => {
    if (request.headers.a) return err(HttpError.NotFound())
    // → GET /inside: Return ok(value), or it is sent outside the shape
    return { id: 1 }
  })
})
