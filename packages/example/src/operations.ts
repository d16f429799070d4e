import {
  created,
  ExtraFlag,
  type ExtraFlags,
  type FlagWrap,
  flagOk,
  HttpError,
  notModified,
  type Ok,
  type Responder,
} from '@resp-result/core'
import { type ApiDescription, describeApi } from '@resp-result/openapi'
import { z } from 'zod'
import { Book, BookError, Price } from './catalogue'

export const BookId = z.object({ id: z.string().regex(/^\d+$/).transform(Number) })

export const INFO = { title: 'Book catalogue', version: '1.0.0', description: 'The example API of resp-result.' }

export const apiOf = (responder: Responder): ApiDescription =>
  describeApi({ responder, errors: [HttpError.InvalidRequest] })

/** What each operation answers with, declared once for the three OpenAPI tools. */
export const ANSWERS = {
  add: {
    status: 201,
    payload: Book,
    errors: [
      { error: BookError.IsbnTaken, details: Book.pick({ id: true }) },
      HttpError.MalformedBody,
      HttpError.UnsupportedMediaType,
    ],
  },
  find: { payload: Book, errors: [BookError.BookNotFound] },
  remove: { status: 204, errors: [BookError.BookNotFound] },
  price: { payload: Price, errors: [BookError.BookNotFound, BookError.PricingDown] },
}

export const NOT_MODIFIED = { description: 'The book still has the ETag in If-None-Match' }

export const createdBook = (book: Book): ReturnType<typeof created<Book>> => created(book, `/books/${book.id}`)

/** The book with its ETag, or 304 if the client has it. Books never change, so the id will do as a version. */
export function unlessCached(
  book: Book,
  ifNoneMatch: string | undefined,
): Ok<FlagWrap<Book, ExtraFlags<undefined, false>>, never> | ReturnType<typeof notModified> {
  const etag = `"book-${book.id}"`
  return ifNoneMatch?.includes(etag) ? notModified(etag) : flagOk(book, ExtraFlag.insertHeader('etag', etag))
}
