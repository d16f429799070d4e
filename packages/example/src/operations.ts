import { created, ExtraFlag, type ExtraFlags, type FlagWrap, flagOk, notModified, type Ok } from '@resp-result/core'
import { z } from 'zod'
import type { Book } from './catalogue'
import { docsPage } from './docs-page'

// `npm run openapi` writes the document. Its path holds from src and from dist.
export const DOCS_PAGE = docsPage(new URL('../openapi.json', import.meta.url))

export const BookId = z.object({ id: z.string().regex(/^\d+$/).describe('The id of the book.').transform(Number) })

export const createdBook = (book: Book): ReturnType<typeof created<Book>> => created(book, `/books/${book.id}`)

/** The book with its ETag, or 304 if the client has it. Books never change, so the id will do as a version. */
export function unlessCached(
  book: Book,
  ifNoneMatch: string | undefined,
): Ok<FlagWrap<Book, ExtraFlags<undefined, false>>, never> | ReturnType<typeof notModified> {
  const etag = `"book-${book.id}"`
  return ifNoneMatch?.includes(etag) ? notModified(etag) : flagOk(book, ExtraFlag.insertHeader('etag', etag))
}
