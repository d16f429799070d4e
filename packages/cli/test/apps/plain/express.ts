import { Readable } from 'node:stream'
import { fileURLToPath } from 'node:url'
import { err, HttpError, ok } from '@resp-result/core'
import { errorHandler, respResult } from '@resp-result/express'
import express from 'express'
import { expressjwt } from 'express-jwt'
import { middleware } from 'express-openapi-validator'
import { rateLimit } from 'express-rate-limit'
import { bytes, user } from './data'

export const app = respResult(express())

app.get('/json', (req, res) => {
  if (req.query.a) return void res.status(422).json({ errors: ['a'] })
  res.json(user())
})
app.get('/mixed', (req, res) => {
  if (req.query.a) return void res.status(404).json({ reason: 'gone' })
  return req.query.b ? err(HttpError.NotFound()) : ok(user())
})
app.get('/send', (req, res) => {
  if (req.query.a) res.send('<p>')
  else if (req.query.b) res.send(Buffer.from(bytes()))
  else res.send([user()])
})
app.get('/typed', (req, res) => {
  if (req.query.a) res.type('csv').send('a,b')
  else if (req.query.b) res.set({ 'Content-Type': 'image/png' }).end(Buffer.from(bytes()))
  else res.type('application/problem+json').status(409).json({ title: 'Taken' })
})
app.get(
  '/inherited',
  (_req, res, next) => {
    res.status(202).setHeader('content-type', 'text/markdown')
    next()
  },
  (_req, res) => void res.send('# Title'),
)
app.get('/stringified', (_req, res) => {
  res.writeHead(201, { 'content-type': 'application/json' })
  res.end(JSON.stringify(user()))
})
app.get('/empty', (req, res) => {
  if (req.query.a) res.sendStatus(403)
  else if (req.query.b) res.sendStatus(204)
  else res.status(202).end()
})
app.get('/redirect', (req, res) => (req.query.a ? res.redirect(301, '/json') : res.redirect('/json')))
app.get('/piped', (_req, res) => void Readable.from(['a']).pipe(res.type('text/csv')))
app.get('/file', (req, res) =>
  res.sendFile(fileURLToPath(new URL(req.query.a ? 'none' : 'tsconfig.json', import.meta.url))),
)
app.get('/caught', (req, res) => {
  try {
    res.json({ length: String(JSON.parse(String(req.query.a))).length })
  } catch (error) {
    res.status(400).json({ error: (error as Error).message })
  }
})
const relay =
  (change: boolean): express.RequestHandler =>
  (_req, res, next) => {
    const json = res.json
    res.json = function (body) {
      return json.call(this, JSON.parse(JSON.stringify(body)))
    }
    // → GET /unwrapped: This replaces the response's json
    if (change) res.json = (body) => json.call(res, body.body)
    next()
  }
app.get('/relayed', relay(false), () => ok(1))
app.get('/unwrapped', relay(true), () => ok(1))
class Refusal extends Error {
  constructor(readonly status: number) {
    super('No')
  }
}
function find(id: unknown) {
  if (id) throw new Refusal(404)
  return user()
}
app.get('/sorted', (req, res) => {
  try {
    res.json(find(req.query.a))
  } catch (error) {
    if (error instanceof Refusal) res.status(error.status).json({ error: error.message })
    else throw error
  }
})
app.get('/besides', (req, res) => {
  try {
    res.json([find(req.query.a), JSON.parse(req.query.b ? '{' : '1') as number])
  } catch (error) {
    if (error instanceof Refusal) throw error
    if (Object(error).status === 404) res.status(410).json({})
    else if (error instanceof Error) res.status(400).json({})
  }
})
const MOST_SEATS = Number(process.env.MOST_SEATS ?? 0)
app.get('/setting', (req) => (MOST_SEATS > 0 && req.query.a ? err(HttpError.Conflict()) : ok(1)))
const retry = (id: string, left: number): string => (left > 0 ? retry(id, left - 1) : id)
app.get('/recursive', (req) => ok({ id: retry(req.query.a as string, 2) ?? '' }))
class Report {
  status = 500
  as(status: number) {
    this.status = status
  }
}
const reported = express.Router()
reported.get('/', (req) => {
  throw new Error(String(req.query.a))
})
const reporter =
  (isDebug: boolean): express.ErrorRequestHandler =>
  (error, _req, res, _next) => {
    const report = new Report()
    if (error.message.includes('1')) report.as(404)
    res.status(report.status).json(isDebug ? { stack: error.stack } : {})
  }
app.use('/reported', reported, reporter(process.env.NODE_ENV !== 'production'))
app.get('/spread', (req, res, next) => {
  try {
    res.json(String(JSON.parse(String(req.query.a))))
  } catch (error) {
    next({ ...(error as object), status: 422 })
  }
})
app.get('/optional', (req, res) => {
  // → GET /optional: This body may be undefined
  res.json([user()].find(() => req.query.a))
})
const words = express.Router()
words.get('/', (req, _res, next) => next(req.query.a ? 'Wrong password' : [{ field: 'name' }]))
words.use(((error, _req, res, _next) => {
  if (typeof error === 'string') res.status(400).json({ message: error })
  else res.status(422).json({ errors: error })
}) as express.ErrorRequestHandler)
app.use('/words', words)
app.get('/token', expressjwt({ secret: 'test', algorithms: ['HS256'] }), () => ok(1))
app.get('/limited', rateLimit({ limit: 1, message: { error: 'Slow down' } }), () => ok(1))
app.get('/status', (req, res) => {
  // → GET /status: This status has the type number
  res.status(Number(req.query.a)).json({})
})
app.get('/any', (_req, res) => {
  // → GET /any: The body has the type any
  res.json(JSON.parse('1'))
})
app.get('/bigint', (_req, res) => {
  // → GET /bigint: This body has a bigint
  res.json({ id: 1n })
})
app.get('/format', (_req, res) => {
  // → GET /format: What this handler answers here cannot be read
  res.format({ text: () => {} })
})
class Accounts {
  close(): never {
    throw HttpError.Conflict()
  }
}
const container = new Map<string, unknown>([['accounts', new Accounts()]])
const resolve = (name: string) => Reflect.get(Object.fromEntries(container), name) as ReturnType<typeof JSON.parse>
// → GET /untyped: `resolve('accounts')` has no exact type
app.get('/untyped', () => ok(String(resolve('accounts').close())))

const name = { in: 'query', name: 'name', required: true, schema: { type: 'string' } } as const
const paths = { '/specified': { get: { parameters: [name], responses: { 200: { description: 'OK' } } } } }
const validator = middleware({ apiSpec: { openapi: '3.0.3', info: { title: 'a', version: '1' }, paths } })
app.get('/specified', validator, () => ok(1))

function refuse(status: number): never {
  // → GET /unknown/a: The status of this error cannot be read
  throw Object.assign(new Error('No'), { status })
}
app.get('/unknown/a', (req) => refuse(Number(req.query.a)))
app.get('/unknown/b', (req) => refuse(Number(req.query.a)))
app.use(errorHandler())
