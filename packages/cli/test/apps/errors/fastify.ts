import sensible from '@fastify/sensible'
import { err, HttpError } from '@resp-result/core'
import { respResult } from '@resp-result/fastify'
import Fastify, { type FastifyError, type FastifyInstance } from 'fastify'
import { AppError, throwers } from './throwers'

const handlers: Record<string, (scope: FastifyInstance) => unknown> = {
  none() {},
  library: (scope) => scope.register(respResult),
  returned: (scope) =>
    scope.setErrorHandler((error: FastifyError, _request, reply) => {
      reply.code(error.statusCode ?? 500)
      let message = 'Internal Server Error'
      if (error.statusCode && error.statusCode < 500) message = error.message
      return { message }
    }),
  partly: (scope) =>
    scope.setErrorHandler(async (error: FastifyError, _request, reply) => {
      if (error.validation) return reply.status(422).send({ problem: error.message })
      if (error instanceof AppError) return reply.status(error.statusCode).send({ name: error.name })
      throw error
    }),
  async results(scope) {
    await scope.register(respResult, { errorHandler: false })
    scope.setErrorHandler((error) =>
      error instanceof AppError ? err(HttpError.Conflict()) : err(HttpError.Internal()),
    )
  },
}

export const app = Fastify()
await app.register(sensible)
for (const [name, setUp] of Object.entries(handlers)) {
  await app.register(
    async (scope) => {
      await setUp(scope)
      for (const [kind, run] of Object.entries(throwers))
        scope.get(`/${kind}`, async () => {
          await run()
          return { done: true }
        })
      scope.get('/sensible', async (_request, reply) => reply.gone('Gone'))
      scope.get('/sensibleThrown', async () => {
        throw scope.httpErrors.notAcceptable()
      })
      scope.get('/sensibleAsserted', async () => {
        scope.assert(Date.now() < 0, 412, 'Not yet')
        return { done: true }
      })
      scope.get('/sensibleCompared', async () => {
        scope.assert.equal(Date.now(), 0, 417)
        return { done: true }
      })
      const schemaErrorFormatter = () => new AppError('Not so', 422)
      scope.post('/formatted', { schema: { body: { type: 'object' } }, schemaErrorFormatter }, async () => ({
        done: true,
      }))
      scope.post('/body', { schema: { body: { type: 'object' } } }, async () => ({ done: true }))
    },
    { prefix: `/${name}` },
  )
}
