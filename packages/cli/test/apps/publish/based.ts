import { err, HttpError, ok } from '@resp-result/core'
import { errorHandler, extract, respResult } from '@resp-result/express'
import express from 'express'
import rateLimit from 'express-rate-limit'
import { z } from 'zod'

interface Book {
  id: number
  title: string
  subtitle: string | null
}

interface Shelf {
  books: Book[]
}

const book: Book = { id: 1, title: 'Emma', subtitle: null }
const Page = z.object({ limit: z.coerce.number().max(50), after: z.string().optional() })

export const app = respResult(express())
app.use(express.json())
app.get('/api/v1/books', (req) => extract(req, { query: Page }).map((): Shelf => ({ books: [book] })))
app.post('/api/v1/books', rateLimit(), (req) => ok({ isNamed: Object.keys(req.body).length > 0 }))
app.get('/api/v1/books/:id', (req) => (req.params.id === '1' ? ok(book) : err(HttpError.NotFound())))
app.get('/api/v1/stats', () => ok(JSON.parse('{ "loans": 3 }')))
/** @hidden */
app.get('/api/v1/secret', () => ok())
/** @answers 200 */
app.use('/api/v1/files', express.static('.'))
app.use(errorHandler())
