import {
  defineErrors,
  type ErrorsOf,
  err,
  fromPromise,
  ok,
  okOr,
  type RespResult,
  type RespResultAsync,
} from '@resp-result/core'
import { z } from 'zod'

export const NewBook = z.object({
  isbn: z
    .string()
    .regex(/^\d{13}$/)
    .meta({ description: 'The 13 digits, without hyphens.', examples: ['9780141439518'] }),
  title: z
    .string()
    .min(1)
    .meta({ examples: ['Pride and Prejudice'] }),
})

/** A book in the catalogue. */
export interface Book {
  /** Given by the catalogue, from 1 up. */
  readonly id: number
  /** The 13 digits, without hyphens. No two books have the same. */
  readonly isbn: string
  readonly title: string
}

/** What the supplier asks for a book today. */
export interface Price {
  /** In hundredths of the currency. */
  readonly cents: number
  /** An ISO 4217 code, such as EUR. */
  readonly currency: string
}

export const BookError = defineErrors({
  BookNotFound: { httpCode: 404, logMessage: (id: number) => `no book with id ${id}`, respMessage: 'Book not found' },
  IsbnTaken: {
    httpCode: 'Conflict',
    logMessage: (existing: Book) => `ISBN ${existing.isbn} is that of book ${existing.id}`,
    respMessage: 'A book with this ISBN exists',
    details: (existing: Book) => ({ id: existing.id }),
  },
  PricingDown: { httpCode: 502, logMessage: 'the price lookup failed', respMessage: 'Prices are unavailable' },
})

type BookError<Tag> = Extract<ErrorsOf<typeof BookError>, { tag: Tag }>

/** The service layer. It knows Results, and no framework. */
export class Catalogue {
  readonly #books = new Map<number, Book>()
  #lastId = 0

  constructor(private readonly lookUpPrice: (isbn: string) => Promise<Price>) {}

  add(input: z.infer<typeof NewBook>): RespResult<Book, BookError<'IsbnTaken'>> {
    const existing = [...this.#books.values()].find(({ isbn }) => isbn === input.isbn)
    if (existing) return err(BookError.IsbnTaken(existing))
    const book = { ...input, id: ++this.#lastId }
    this.#books.set(book.id, book)
    return ok(book)
  }

  find(id: number): RespResult<Book, BookError<'BookNotFound'>> {
    return okOr(this.#books.get(id), () => BookError.BookNotFound(id))
  }

  remove(id: number): RespResult<void, BookError<'BookNotFound'>> {
    return this.#books.delete(id) ? ok() : err(BookError.BookNotFound(id))
  }

  stock(): RespResult<{ books: number }, never> {
    return ok({ books: this.#books.size })
  }

  price(id: number): RespResultAsync<Price, BookError<'BookNotFound' | 'PricingDown'>> {
    return this.find(id).asyncAndThen(({ isbn }) => fromPromise(this.lookUpPrice(isbn), BookError.PricingDown))
  }
}

/** Stands for a supplier's API, which is down for every ISBN that starts with 979. */
export async function flakySupplier(isbn: string): Promise<Price> {
  if (isbn.startsWith('979')) throw new Error('supplier answered 503 to key sk_demo_1234')
  return { cents: 1999, currency: 'EUR' }
}
