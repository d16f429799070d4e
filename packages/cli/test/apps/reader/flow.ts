import assert from 'node:assert'
import { promisify } from 'node:util'
import { ExtraFlag, err, flagOk, fromPromise, HttpError, ok, okOr } from '@resp-result/core'
import { errorHandler, extract, respond, respResult } from '@resp-result/express'
import express, { type NextFunction, type Request, type RequestHandler, type Response } from 'express'
import { z } from 'zod'

export const app = respResult(express())
app.use(express.json())

function refuse(id: unknown) {
  if (id) throw HttpError.Gone()
  return 1
}
const refuseLater = async (id: unknown) => refuse(id)

app.param('id', (_req, _res, next, id) => (id === 'me' ? next(HttpError.Gone()) : next()))
app.get('/param/:id', () => ok(1))

const find = (id: unknown) => (id ? undefined : { show: () => ({ n: 1 }) })
app.get('/optional', (req) => {
  const shown = find(req.query.a)?.show()
  return shown ? ok(shown) : err(HttpError.Gone())
})
app.get('/case', (req) => {
  switch (1) {
    case refuse(req.query.a):
      return ok(1)
    default:
      return ok(2)
  }
})
app.get('/again', (req) => {
  const walk = (depth: number, parent?: number): number => {
    if (parent) refuse(req.query.a)
    return depth > 0 ? walk(depth - 1, depth) : 1
  }
  return ok(walk(1))
})
app.get('/timer', (req) =>
  new Promise((resolve, reject) => setTimeout(() => (req.query.a ? reject(HttpError.Gone()) : resolve(1)))).then(() =>
    ok(1),
  ),
)
async function unawaited(id: unknown) {
  try {
    return refuseLater(id)
  } catch {
    return 0
  }
}
app.get('/unawaited', async (req) => ok(await unawaited(req.query.a)))
const promised = promisify((id: unknown, done: (error: unknown, n: number) => void) => done(id && HttpError.Gone(), 1))
app.get('/promisified', async (req) => ok(await promised(req.query.a)))
app.get('/asserted', (req) => ok(assert(!req.query.a, HttpError.Gone())))

const attach: RequestHandler = (_req, res, next) => {
  res.locals.services = { refuse }
  next()
}
app.get('/attached', attach, (req, res) => ok(Number(res.locals.services.refuse(req.query.a))))

app.get('/status/caught', (req, res) => {
  try {
    res.status(201)
    return ok(Number(JSON.parse(String(req.query.a))))
  } catch {
    return ok('none')
  }
})
app.get('/status/finally', (_req, res) => {
  try {
    return ok(1)
  } finally {
    res.status(202)
  }
})
const send = (res: Response, { status = 200 }: { status?: number }) => respond(res.status(status), ok(1))
app.get('/status/option', (_req, res) => send(res, { status: 201 }))
app.get('/status/failing', (_req, res, next) => {
  res.status(404)
  next(new Error('none'))
})

app.get('/changed', () => {
  const user = { id: 1, secret: 'a' }
  // → GET /changed: "secret" is changed here
  delete (user as Partial<typeof user>).secret
  return ok(user)
})

const Name = z.object({ name: z.string().min(2) })
const eachOf =
  (schemas: Record<string, z.ZodType>): RequestHandler =>
  (req, _res, next) => {
    for (const [key, schema] of Object.entries(schemas))
      if (!schema.safeParse(req[key as 'body']).success) return next(HttpError.Conflict())
    next()
  }
app.post('/input/each', eachOf({ body: Name }), () => ok(1))
const allOf = (schema: z.ZodType) => (req: Request, _res: Response, next: NextFunction) =>
  schema.parseAsync({ body: req.body, query: req.query }).then(() => next(), next)
app.post('/input/all', allOf(z.object({ body: Name })), () => ok(1))
app.post('/input/soft', (req) => ok(Name.safeParse(req.body ?? {}).success))
const settings = { header: 'X-Tenant' }
app.get('/input/named', (req) =>
  ok([req.get(settings.header), 'debug' in req.query, new URL(`http://a${req.url}`).searchParams.has('page')].length),
)
// → POST /shared/a: The body is read without a validator
app.use('/shared', (req, _res, next) => (req.body?.token ? next() : next(HttpError.Unauthorized())))
app.post('/shared/a', () => ok(1))
app.get('/logged', (req) => ok(console.debug(JSON.stringify(req.query))))

const found = <T>(value: T | undefined) => okOr(value, HttpError.Gone())
const accepted = <T>(value: T) => flagOk(value, ExtraFlag.status(202))
app.get('/generic', (req) =>
  ok(req.query.a ? undefined : { n: 1 })
    .andThen(found)
    .andThen(accepted),
)
app.get('/counted', () => {
  const sums = { n: 0, text: '' }
  sums.n++
  sums.text += 'a'
  return ok(sums)
})
const attempt = <T>(promise: Promise<T>) => fromPromise(promise, HttpError.Conflict)
app.get('/attempted', (req) => attempt(refuseLater(req.query.a)))
app.get('/kept', async (req) => {
  const later = refuseLater(req.query.a)
  return ok(await later)
})
const route = (options: { body?: typeof Name }) => async (req: Request) =>
  options.body ? extract(req, { body: options.body }) : ok(1)
app.post('/input/option', route({ body: Name }))

const brief: { id: number } = { id: 1 }
app.get('/merged', (req) => (req.query.a ? ok(brief) : ok({ ...brief, more: 1 })).map((data) => ({ data })))

app.use(errorHandler())
