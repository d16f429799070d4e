import { defineErrors, err, HttpError, ok } from '@resp-result/core'
import { errorHandler, guard, respResult } from '@resp-result/express'
import express, { type Request } from 'express'

const BookError = defineErrors({
  Lent: { httpCode: 409, logMessage: 'The book is lent' },
  Lost: { httpCode: 410, logMessage: (id: string) => `Book ${id} is lost`, respMessage: 'The book is lost' },
  Late: { httpCode: 423, logMessage: (days: number) => `${days} days late` },
})

interface Book {
  /**
   * @format uuid
   * @example 123e4567-e89b-42d3-a456-426614174000
   */
  id: string
  /**
   * With the index.
   * @integer
   * @minimum 1
   * @maximum 5000
   * @example 320
   */
  pages: number | null
  /** @pattern ^\d{5}$ @example 10115 */
  shelves: string[]
  /**
   * Write to help@format.example, or `@example 1` it.
   * @example
   * ```ts
   * book.title.toUpperCase()
   * ```
   * @example process.exit(1)
   */
  title: string
  /** @example { "$ref": "#/components/schemas/--0" } */
  extra: Record<string, string>
}

const book: Book = { id: '123e4567-e89b-42d3-a456-426614174000', pages: null, shelves: [], title: 'Emma', extra: {} }

/** @security bearer */
const signedIn = (token: string | undefined) => (token ? ok('ada') : err(HttpError.Unauthorized()))
const loansOf = (token: string | undefined) => signedIn(token).map(() => [book])

/**
 * @security bearer
 * @security none
 */
const perhapsSignedIn = (req: Request) => signedIn(req.get('authorization')).unwrapOr('nobody')

/** @security bearer write:books */
const needs = (role: string) => guard((req) => (req.get('x-role') === role ? ok() : err(HttpError.Forbidden())))
const passes = guard(() => ok())
const shared = () => ok(1)

export const app = respResult(express())

app.get('/', () => ok('hello'))
/**
 * Reads a book.
 *
 * It is not @hidden from anybody.
 * @tags Books, Reading
 * @operationId readBook
 */
app.get('/api/v1/books/:id', ({ params: { id } }) => {
  if (id === 'lent') return err(BookError.Lent())
  if (id === 'late') return err(BookError.Late(3))
  return id === 'lost' ? err(BookError.Lost(id)) : ok(book)
})
app.delete('/api/v1/books/:id', needs('librarian'), () => ok())
app.get('/api/v2/:tenant/loans/', (req) => loansOf(req.get('authorization')))
app.get('/api/v2/:tenant/loans/late', (req) => loansOf(req.get('authorization')))
app.get('/greeting', (req) => ok(perhapsSignedIn(req)))

/** @hidden */
app.get('/shared/secret', shared)
/** @operationId readShared */
app.get('/shared/open', shared)
/** @hidden */
app.get('/debug', (_req, res) => void res.json(JSON.parse('1')))
/** @hidden */
app.get(/debug\d/, () => ok())
/** @operationId search */
app.get('/search{/:word}', () => ok())

/**
 * @swagger
 * /legacy:
 *   get:
 *     description: |
 *       @security nobody knows
 */
app.get('/legacy', () => ok())

const admin = respResult(express.Router())
admin.get('/stats', () => ok(1))
admin.post('/purge', needs('admin'), () => ok())
/** @security none */
admin.get('/ping', () => ok())
/**
 * @tags Admin
 * @security basic
 */
app.use('/admin', passes, admin)
app.get('/admin/later', () => ok())

const internal = respResult(express.Router())
internal.get('/jobs', () => ok(JSON.parse('1')))
/** @hidden */
app.use('/internal', internal)

/** @hidden */
app.use('/pages/drafts', passes)
app.get('/pages/:slug', () => ok())

const logged = (handler: (req: Request) => ReturnType<typeof shared>) => (req: Request) => handler(req)
/**
 * Counts the shelves.
 * @operationId countShelves
 */
const countShelves = logged(() => ok(1))
app.get('/shelves', countShelves)

const shop = respResult(express.Router())
shop.get('/hours', () => ok())
shop.get('/cart', needs('buyer'), () => ok())
app.use('/shop', needs('anybody'))
/** @security none */
app.use('/shop', shop)

/** @security basic */
app.all('/shelves/:id', (_req, _res, next) => next())
app.get('/shelves/:id', () => ok())

app.use(errorHandler())
