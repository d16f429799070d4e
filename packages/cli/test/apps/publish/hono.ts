import { createRoute, OpenAPIHono, z } from '@hono/zod-openapi'
import { err, HttpError, ok } from '@resp-result/core'
import { errorHandler, guard, handle, respond } from '@resp-result/hono'
import { except, some } from 'hono/combine'

export const app = new OpenAPIHono({
  defaultHook: ({ success }, c) => (success ? undefined : respond(c, err(HttpError.BadRequest()))),
})
app.openAPIRegistry.registerComponent('securitySchemes', 'key', { type: 'apiKey', in: 'header', name: 'x-key' })

const json = <Schema>(schema: Schema, description: string) => ({
  description,
  content: { 'application/json': { schema } },
})
const Book = z.object({ title: z.string().openapi({ example: 'Emma' }) }).openapi('Book')
const id = z
  .string()
  .min(1)
  .openapi({ param: { name: 'id', in: 'path' }, example: '1', description: 'Of the book' })

const books = new OpenAPIHono()
books.openapi(
  createRoute({
    method: 'get',
    path: '/{id}',
    operationId: 'readBook',
    summary: 'Reads a book',
    tags: ['Books'],
    security: [{ key: [] }],
    request: { params: z.object({ id }) },
    responses: { 200: json(Book, 'The book'), 404: json(z.object({ why: z.string() }), 'No such book') },
  }),
  (c) => respond(c, c.req.param('id') === '1' ? ok({ title: 'Emma' as string }) : err(HttpError.NotFound())) as never,
)
books.openapi(
  createRoute({ method: 'delete', path: '/{id}', hide: true, responses: {} }),
  (c) => respond(c, ok()) as never,
)
app.route('/books', books)

const admin = new OpenAPIHono()
/** @security key */
admin.use(guard(() => ok()))
admin
  .get(
    '/stats',
    handle(() => ok(1)),
  )
  /** @hidden */
  .get(
    '/jobs',
    handle(() => ok(1)),
  )
/** @tags Admin */
app.route('/admin', admin)

/** @security bearer */
const byToken = guard((c) => (c.req.header('authorization') ? ok() : err(HttpError.Unauthorized())))
/** @security key */
const byKey = guard((c) => (c.req.header('x-key') ? ok() : err(HttpError.Unauthorized())))
const one = handle(() => ok(1))
app.get('/either', some(byToken, byKey), one)
app.use('/shop/*', except('/shop/open/*', byToken))
app.get('/shop/open/hours', one)
app.get('/shop/cart', one)

/** @hidden */
app.doc('/doc', (c) => ({
  openapi: '3.0.0',
  info: { title: 'Told', version: '9.0.0' },
  servers: [{ url: new URL(c.req.url).origin, description: 'This one' }],
}))
app.onError(errorHandler())
