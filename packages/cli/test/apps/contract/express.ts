import {
  created,
  ExtraFlag,
  err,
  flagOk,
  HttpError,
  noContent,
  ok,
  RawBody,
  type RespResult,
  redirect,
  withMeta,
} from '@resp-result/core'
import { errorHandler, extract, guard, handle, respond } from '@resp-result/express'
import express, { type Request } from 'express'
import { z } from 'zod'
import { payer } from './billing'
import { ada, add, find, Money, page } from './users'

const NewUser = z.object({ name: z.string().min(2) })
const Paging = z.object({ limit: z.coerce.number().int().max(50).default(10).describe('Users on a page') })
const paging = (req: Request) => extract(req, { query: Paging })
const signedIn = guard((req) => (req.headers.authorization ? ok() : err(HttpError.Unauthorized())))
const constant =
  <T>(value: T) =>
  () =>
    ok(value)

class Secretive {
  private hash = 'x'
  tags = new Set([this.hash])
}

const users = express.Router()
/**
 * Finds a user.
 *
 * Banned users are not shown.
 */
users.get(
  '/:id',
  handle((req) => find(req.params.id)),
)
users.get(
  '/',
  handle((req) => paging(req).andThen(({ query }) => withMeta(ok(page([ada])), { limit: query.limit }))),
)
users.post(
  '/',
  signedIn,
  handle((req) =>
    extract(req, { body: NewUser })
      .andThen(({ body }) => add(body.name))
      .andThen((user) => created(user, '/users/1')),
  ),
)
/** @deprecated */
users.delete(
  '/:id',
  handle((req) => Promise.resolve(req.params.id).then((id) => find(id).andThen(noContent))),
)

export const app = express()
app.use(express.json(), (_req, res, next) => {
  res.setHeader('x-shop', '1')
  next()
})
app.use('/users', users)
app.get('/payer', (_req, res) => respond(res, ok(payer())))
app.get(
  '/kinds',
  handle(() =>
    ok({
      price: new Money(1),
      pair: [1, 'a'] as [number, string],
      gaps: [1, undefined],
      site: new URL('https://example.com'),
      counts: { a: 1 } as Record<string, number>,
    }),
  ),
)
app.get('/made', handle(constant({ answer: 42 })))
app.get(
  '/old',
  handle(() => redirect('/users', 308)),
)
app.get(
  '/empty',
  handle(() => flagOk(1, ExtraFlag.emptyBody())),
)
app.get(
  '/csv',
  handle(() => ok(RawBody.bytes(new Uint8Array([97]), 'text/csv'))),
)
app.get(
  '/events',
  handle(() => ok(RawBody.events([ada]))),
)
app.get(
  '/queued',
  handle((_req, res) => {
    res.status(202)
    return ok('soon')
  }),
)
app.get(
  '/thrown',
  handle((req) => {
    if (req.query.gone) throw HttpError.Gone()
    return ok()
  }),
)
app.get(
  '/quota',
  handle((req) => paging(req).andThen(() => err(HttpError.PayloadTooLarge()))),
)

app.get(
  '/open/any',
  handle(() => ok(JSON.parse('1'))),
)
app.get(
  '/open/error',
  handle((): RespResult<number> => err(HttpError.Conflict())),
)
app.get('/open/own', (_req, res) => void res.send('hello'))
app.get(
  '/open/status',
  handle(() => flagOk(1, ExtraFlag.status(Number('203')))),
)
app.get(
  '/open/class',
  handle(() => ok(new Secretive())),
)
app.get(
  '/open/middleware',
  (req, res, next) => (req.query.no ? void res.status(429).send('slow down') : next()),
  handle(() => ok(1)),
)
app.get(
  '/open/validator',
  handle((req) => {
    const length = req.path.length
    return extract(req, { query: z.object({ word: z.string().max(length) }) })
  }),
)
app.use(errorHandler())
