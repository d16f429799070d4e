import swagger from '@fastify/swagger'
import { noContent, type Responder } from '@resp-result/core'
import { extract, frameworkErrors, respResult } from '@resp-result/fastify'
import type { ResponsesOptions } from '@resp-result/openapi'
import Fastify, { type FastifyInstance, type FastifySchema, type RouteShorthandOptions } from 'fastify'
import { z } from 'zod'
import { type Catalogue, NewBook } from './catalogue'
import { DOCS_ROUTES } from './docs-page'
import { ANSWERS, apiOf, BookId, createdBook, INFO, NOT_MODIFIED, unlessCached } from './operations'

export async function fastifyApp(books: Catalogue, responder: Responder): Promise<FastifyInstance> {
  const api = apiOf(responder)
  const app = Fastify({ frameworkErrors: frameworkErrors({ responder }) })
  await app.register(respResult, { responder })
  await app.register(swagger, { openapi: { openapi: '3.1.0', info: INFO }, transform: api.swaggerTransform() })
  // `extract` validates, as in the other two apps, so the request schemas below are for the document only.
  app.setValidatorCompiler(() => () => true)

  /** The response schema describes the bare payload, and filters it. */
  const route = (
    schema: FastifySchema,
    answers: ResponsesOptions & { payload?: z.ZodType },
    more?: object,
  ): RouteShorthandOptions => ({
    schema: { ...schema, response: { [answers.status ?? 200]: z.toJSONSchema(answers.payload ?? z.null()), ...more } },
    config: { swaggerTransform: api.swaggerTransform({ errors: answers.errors }) },
  })

  app.post('/books', route({ body: NewBook }, ANSWERS.add), (request) =>
    extract(request, { body: NewBook })
      .andThen(({ body }) => books.add(body))
      .andThen(createdBook),
  )
  app.get(
    '/books/:id',
    route({ params: BookId }, ANSWERS.find, { 304: { type: 'null', ...NOT_MODIFIED } }),
    (request) =>
      extract(request, { params: BookId })
        .andThen(({ params }) => books.find(params.id))
        .andThen((book) => unlessCached(book, request.headers['if-none-match'])),
  )
  app.delete('/books/:id', route({ params: BookId }, ANSWERS.remove), (request) =>
    extract(request, { params: BookId })
      .andThen(({ params }) => books.remove(params.id))
      .andThen(noContent),
  )
  app.get('/books/:id/price', route({ params: BookId }, ANSWERS.price), (request) =>
    extract(request, { params: BookId }).andThen(({ params }) => books.price(params.id)),
  )

  const hidden = { schema: { hide: true } }
  app.get('/openapi.json', hidden, () => app.swagger())
  for (const [path, handler] of DOCS_ROUTES) app.get(path, hidden, handler)
  await app.ready()
  return app
}
