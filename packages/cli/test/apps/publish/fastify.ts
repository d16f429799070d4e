import swagger from '@fastify/swagger'
import { err, HttpError, ok } from '@resp-result/core'
import { guard, handle, respResult } from '@resp-result/fastify'
import Fastify from 'fastify'

export const app = Fastify()
await app.register(respResult)
await app.register(swagger, {
  swagger: {
    info: { title: 'Told', version: '9.0.0' },
    host: 'library.test',
    basePath: '/v1',
    schemes: ['https'],
    tags: [{ name: 'Books', description: 'All that can be lent' }],
    securityDefinitions: { key: { type: 'apiKey', in: 'header', name: 'x-key' } },
  },
})
app.addSchema({ $id: 'Book', type: 'object', properties: { title: { type: 'string' } }, required: ['title'] })

const one = handle(() => ok(1))

app.get<{ Params: { id: string } }>(
  '/v1/books/:id',
  {
    schema: {
      operationId: 'readBook',
      security: [{ key: [] }],
      querystring: { type: 'object', properties: { page: { type: 'integer', default: 1 } }, required: ['page'] },
      'x-audience': 'public',
      response: {
        200: { description: 'The book', headers: { etag: { type: 'string' } }, $ref: 'Book#' },
        404: { description: 'No such book', type: 'object', properties: { message: { type: 'string' } } },
        429: { description: 'Slow down', type: 'object', properties: { wait: { type: 'number' } } },
      },
    },
  },
  handle(({ params }) => (params.id === '1' ? ok({ title: 'Emma' }) : err(HttpError.NotFound()))),
)
app.get('/v1/unlisted', { schema: { tags: ['X-HIDDEN'] } }, one)

/** @tags Admin */
app.register(
  async (admin) => {
    /** @security basic */
    admin.addHook(
      'onRequest',
      guard(() => ok()),
    )
    admin.get('/stats', one)
    /** @hidden */
    await admin.register(async (inner) => inner.get('/jobs', one))
    admin.register(async (inner) => inner.get('/users', one))
  },
  { prefix: '/v1/admin' },
)
app.register(async (other) => other.get('/v1/health', one))
