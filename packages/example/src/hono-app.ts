import { OpenAPIHono } from '@hono/zod-openapi'
import { noContent, type Responder } from '@resp-result/core'
import { errorHandler, extract, handle, notFound } from '@resp-result/hono'
import { type Catalogue, NewBook } from './catalogue'
import { DOCS_ROUTES } from './docs-page'
import { openApiPaths } from './openapi-paths'
import { BookId, createdBook, INFO, unlessCached } from './operations'

/** The app's type, for `hono/client`. */
export type BooksApp = ReturnType<typeof honoApp>

// The responder is typed as the default one, and the return type is inferred: it holds every route's responses.
export function honoApp(books: Catalogue, responder: Responder<Record<never, never>>) {
  const using = { responder }
  const app = new OpenAPIHono()
  for (const path of openApiPaths(responder)) app.openAPIRegistry.registerPath(path)
  app.doc31('/openapi.json', { openapi: '3.1.0', info: INFO })
  for (const [path, handler] of DOCS_ROUTES) app.get(path, handle(handler, using))
  app.onError(errorHandler(using)).notFound(notFound(using))

  return app
    .post(
      '/books',
      handle(
        (c) =>
          extract(c, { body: NewBook })
            .andThen(({ body }) => books.add(body))
            .andThen(createdBook),
        using,
      ),
    )
    .get(
      '/books/:id',
      handle(
        (c) =>
          extract(c, { params: BookId })
            .andThen(({ params }) => books.find(params.id))
            .andThen((book) => unlessCached(book, c.req.header('if-none-match'))),
        using,
      ),
    )
    .delete(
      '/books/:id',
      handle(
        (c) =>
          extract(c, { params: BookId })
            .andThen(({ params }) => books.remove(params.id))
            .andThen(noContent),
        using,
      ),
    )
    .get(
      '/books/:id/price',
      handle((c) => extract(c, { params: BookId }).andThen(({ params }) => books.price(params.id)), using),
    )
}
