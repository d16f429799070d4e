import { noContent, type Responder } from '@resp-result/core'
import { errorHandler, extract, guard, handle, notFound } from '@resp-result/hono'
import { Hono } from 'hono'
import { type Catalogue, NewBook } from './catalogue'
import { BookId, createdBook, DOCS_PAGE, unlessCached } from './operations'
import { isLibrarian } from './sign-in'

/** The app's type, for `hono/client`. */
export type BooksApp = ReturnType<typeof honoApp>

// The responder is typed as the default one, and the return type is inferred: it holds every route's responses.
export function honoApp(books: Catalogue, responder: Responder<Record<never, never>>) {
  const using = { responder }
  const app = new Hono()
  for (const [path, handler] of DOCS_PAGE) {
    /** @hidden */
    app.get(path, handle(handler, using))
  }
  app.onError(errorHandler(using)).notFound(notFound(using))

  return app
    .post(
      '/books',
      /** Add a book. */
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
      /**
       * Read a book.
       *
       * Send its ETag in If-None-Match to get a 304 in place of a book that you already have.
       */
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
      /** Remove a book. */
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
      /**
       * Look up the price of a book.
       *
       * The supplier is asked each time, and is down for every ISBN that starts with 979.
       */
      handle((c) => extract(c, { params: BookId }).andThen(({ params }) => books.price(params.id)), using),
    )
    .get(
      '/stock',
      guard((c) => isLibrarian(c.req.header('authorization')), using),
      /**
       * Count the books.
       *
       * For librarians only. Sign in with the token `librarian`.
       */
      handle(() => books.stock(), using),
    )
}
