import { noContent, type Responder } from '@resp-result/core'
import { errorHandler, extract, guard, notFound, respResult } from '@resp-result/express'
import express, { type Express } from 'express'
import { type Catalogue, NewBook } from './catalogue'
import { BookId, createdBook, DOCS_PAGE, unlessCached } from './operations'
import { isLibrarian } from './sign-in'

export function expressApp(books: Catalogue, responder: Responder): Express {
  // Off, so that the three frameworks send the same headers.
  const app = respResult(express().disable('x-powered-by').disable('etag'), { responder })
  app.use(express.json())

  /** Add a book. */
  app.post('/books', (req) =>
    extract(req, { body: NewBook })
      .andThen(({ body }) => books.add(body))
      .andThen(createdBook),
  )
  /**
   * Read a book.
   *
   * Send its ETag in If-None-Match to get a 304 in place of a book that you already have.
   */
  app.get('/books/:id', (req) =>
    extract(req, { params: BookId })
      .andThen(({ params }) => books.find(params.id))
      .andThen((book) => unlessCached(book, req.get('if-none-match'))),
  )
  /** Remove a book. */
  app.delete('/books/:id', (req) =>
    extract(req, { params: BookId })
      .andThen(({ params }) => books.remove(params.id))
      .andThen(noContent),
  )
  /**
   * Look up the price of a book.
   *
   * The supplier is asked each time, and is down for every ISBN that starts with 979.
   */
  app.get('/books/:id/price', (req) => extract(req, { params: BookId }).andThen(({ params }) => books.price(params.id)))
  /**
   * Count the books.
   *
   * For librarians only. Sign in with the token `librarian`.
   */
  app.get(
    '/stock',
    guard((req) => isLibrarian(req.headers.authorization)),
    () => books.stock(),
  )

  for (const [path, handler] of DOCS_PAGE) {
    /** @hidden */
    app.get(path, handler)
  }
  return app.use(notFound(), errorHandler())
}
