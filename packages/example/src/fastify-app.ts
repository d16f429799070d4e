import { noContent, type Responder } from '@resp-result/core'
import { extract, frameworkErrors, guard, respResult } from '@resp-result/fastify'
import Fastify, { type FastifyInstance } from 'fastify'
import { type Catalogue, NewBook } from './catalogue'
import { BookId, createdBook, DOCS_PAGE, unlessCached } from './operations'
import { isLibrarian } from './sign-in'

export async function fastifyApp(books: Catalogue, responder: Responder): Promise<FastifyInstance> {
  const app = Fastify({ frameworkErrors: frameworkErrors({ responder }) })
  await app.register(respResult, { responder })

  /** Add a book. */
  app.post('/books', (request) =>
    extract(request, { body: NewBook })
      .andThen(({ body }) => books.add(body))
      .andThen(createdBook),
  )
  /**
   * Read a book.
   *
   * Send its ETag in If-None-Match to get a 304 in place of a book that you already have.
   */
  app.get('/books/:id', (request) =>
    extract(request, { params: BookId })
      .andThen(({ params }) => books.find(params.id))
      .andThen((book) => unlessCached(book, request.headers['if-none-match'])),
  )
  /** Remove a book. */
  app.delete('/books/:id', (request) =>
    extract(request, { params: BookId })
      .andThen(({ params }) => books.remove(params.id))
      .andThen(noContent),
  )
  /**
   * Look up the price of a book.
   *
   * The supplier is asked each time, and is down for every ISBN that starts with 979.
   */
  app.get('/books/:id/price', (request) =>
    extract(request, { params: BookId }).andThen(({ params }) => books.price(params.id)),
  )
  /**
   * Count the books.
   *
   * For librarians only. Sign in with the token `librarian`.
   */
  app.get('/stock', { onRequest: guard((request) => isLibrarian(request.headers.authorization)) }, () => books.stock())

  for (const [path, handler] of DOCS_PAGE) {
    /** @hidden */
    app.get(path, handler)
  }
  return app
}
