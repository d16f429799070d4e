import { err, HttpError, ok } from '@resp-result/core'
import { guard, handle } from '@resp-result/hono'
import { Hono } from 'hono'
import { find } from './users'

const isAdmin = guard((c) => (c.req.header('admin') ? ok() : err(HttpError.Forbidden())))
// A project in JavaScript has no compiler to refuse these.
const bare = new Hono<object>() as unknown as { get(path: string, ...handlers: unknown[]): void }
// → GET /bare: Hono takes only a Response. Wrap the handler in handle()
bare.get('/bare', () => find('1'))
// @ts-expect-error As above.
// → GET /forgotten: Return ok(value)
const forgotten = handle(async () => ({ id: 1 }))

export const app = new Hono().route('/', bare as Hono)
app.use('/admin', async (c, next) => {
  // → GET /admin: is not awaited
  isAdmin(c, next)
})
// → GET /admin: sends a Result as plain data
app.get('/admin', (c) => c.json(find('1')))
app.get('/forgotten', forgotten)
