import createError from '@fastify/error'
import { err, ok, type RespResult } from '@resp-result/core'
import { handle, respResult } from '@resp-result/fastify'
import Fastify, { type FastifyError, type FastifyReply, type FastifyRequest } from 'fastify'
import { failureBody, loadNothing, loadUser, messageFor, NotFound, successBody, userOf } from '../data'
import type { BuildServer, Scenario } from './scenario'

type Request = FastifyRequest<{ Params: { id: string } }>

const OwnNotFound = createError('NotFound', 'User %s not found', 404)

const object = (properties: object): object => ({ type: 'object', properties })
const USER = object({
  id: { type: 'integer' },
  name: { type: 'string' },
  email: { type: 'string' },
  admin: { type: 'boolean' },
})
const SCHEMAS: Partial<Record<Scenario, object>> = {
  'own-schema': object({
    'is-ok': { type: 'boolean' },
    'extra-msg': { type: 'null' },
    'error-message': { type: 'null' },
    body: USER,
  }),
  'wrapped-schema': USER,
  'unwrapped-schema': USER,
}

export const build: BuildServer = async (scenario, custom) => {
  const own = (request: Request): object => successBody(userOf(Number(request.params.id)))
  const bare = (request: Request): RespResult<object> => ok(userOf(Number(request.params.id)))
  const handlers: Partial<Record<Scenario, (request: Request, reply: never) => unknown>> = {
    'own-sync': own,
    'own-async': async (request) => successBody(await loadUser(Number(request.params.id))),
    'own-schema': async (request) => successBody(await loadUser(Number(request.params.id))),
    async 'own-404'(request) {
      await loadNothing()
      throw new OwnNotFound(request.params.id)
    },
    async 'own-404-unthrown'(request, reply: FastifyReply) {
      await loadNothing()
      reply.code(404).header('extra-error', 'NotFound')
      return failureBody('NotFound', messageFor(request.params.id))
    },
    'wrapped-sync': handle((request: Request) => bare(request)),
    'wrapped-async': handle(async (request: Request) => ok(await loadUser(Number(request.params.id)))),
    'wrapped-404': handle(async (request: Request) => (await loadNothing()) ?? err(NotFound(request.params.id))),
    'wrapped-schema': handle(async (request: Request) => ok(await loadUser(Number(request.params.id)))),
    'unwrapped-404': async (request) => (await loadNothing()) ?? err(NotFound(request.params.id)),
    'unwrapped-async': async (request) => ok(await loadUser(Number(request.params.id))),
    'unwrapped-schema': async (request) => ok(await loadUser(Number(request.params.id))),
    'adapted-no-result': own,
    'own-hooked': own,
    'adapted-hooked': own,
    custom: (request) => custom(request.params.id),
  }
  const app = Fastify()
  if (scenario.startsWith('own')) {
    app.setErrorHandler((error: FastifyError, _request, reply) => {
      reply
        .code(error.statusCode as number)
        .header('extra-error', 'NotFound')
        .send(failureBody('NotFound', error.message))
    })
  } else {
    await app.register(respResult)
  }
  if (scenario.endsWith('hooked')) app.addHook('onRequest', loadNothing)
  const payload = SCHEMAS[scenario]
  const schema = payload && { response: { 200: payload } }
  app.route({ method: ['GET', 'POST'], url: '/users/:id', schema, handler: handlers[scenario] as () => unknown })
  await app.ready()
  return app.server
}
