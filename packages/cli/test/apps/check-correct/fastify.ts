import './config'
import { err, HttpError, ok } from '@resp-result/core'
import { guard, handle, respResult } from '@resp-result/fastify'
import Fastify from 'fastify'
import { find, save, User } from './users'

const isAdmin = guard((request) => (request.headers.admin ? ok() : err(HttpError.Forbidden())))
export const app = Fastify()
app.get(
  '/outside',
  { onRequest: isAdmin },
  handle(() => find('1')),
)
app.get('/data', async () => ({ a: 1 }))
app.register(async (scope) => {
  await scope.register(respResult)
  scope.addHook('onRequest', async (request, reply) => {
    await isAdmin(request, reply)
  })
  scope.addHook('preHandler', async (request) => (request.headers.banned ? err(HttpError.Forbidden()) : undefined))
  scope.get('/users', () => save(new User()))
  scope.get('/own', async () => ({ a: 1 }))
  scope.get('/sent', (_request, reply) => {
    reply.send(find('1'))
  })
  scope.get('/mixed', async (request, reply) => {
    if (request.headers.a) return reply.redirect('/')
    if (request.headers.b) return Buffer.from('a')
    if (request.headers.c) return find('1')
    reply.type('text/csv')
    return 'a,b'
  })
})
