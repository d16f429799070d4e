import createError from '@fastify/error'
import { err, ok, type RespResult } from '@resp-result/core'
import { handle, respResult } from '@resp-result/fastify'
import Fastify, { type FastifyError, type FastifyReply, type FastifyRequest } from 'fastify'
import { failureBody, loadUser, messageFor, NotFound, successBody, userOf } from '../data'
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
  'unwrapped-schema': USER,
}

export const build: BuildServer = async (scenario, custom) => {
  const own = (request: Request): object => successBody(userOf(Number(request.params.id)))
  const bare = (request: Request): RespResult<object> => ok(userOf(Number(request.params.id)))
  const handlers: Partial<Record<Scenario, (request: Request, reply: never) => unknown>> = {
    'own-sync': own,
    'own-async': async (request) => successBody(await loadUser(Number(request.params.id))),
    'own-schema': own,
    'own-404'(request) {
      throw new OwnNotFound(request.params.id)
    },
    'own-404-unthrown'(request, reply: FastifyReply) {
      reply
        .code(404)
        .header('extra-error', 'NotFound')
        .send(failureBody('NotFound', messageFor(request.params.id)))
    },
    'wrapped-sync': handle((request: Request) => bare(request)),
    'wrapped-async': handle(async (request: Request) => ok(await loadUser(Number(request.params.id)))),
    'wrapped-404': handle((request: Request) => err(NotFound(request.params.id))),
    'unwrapped-sync': bare,
    'unwrapped-async': async (request) => ok(await loadUser(Number(request.params.id))),
    'unwrapped-schema': bare,
    'adapted-no-result': own,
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
  const payload = SCHEMAS[scenario]
  const schema = payload && { response: { 200: payload } }
  app.route({ method: ['GET', 'POST'], url: '/users/:id', schema, handler: handlers[scenario] as () => unknown })
  await app.ready()
  return app.server
}
