import { AsyncLocalStorage } from 'node:async_hooks'
import { err, HttpError, ok, type RespResult } from '@resp-result/core'
import { errorHandler, extract, guard, handle, respond, respResult } from '@resp-result/express'
import cors from 'cors'
import express, { type NextFunction, type Request, type RequestHandler, type Response } from 'express'
import asyncHandler from 'express-async-handler'
import { rateLimit } from 'express-rate-limit'
import { query } from 'express-validator'
import { model, Schema } from 'mongoose'
import multer from 'multer'
import passport from 'passport'
import { z } from 'zod'
import {
  alwaysFails,
  byRank,
  legacy,
  type Notes,
  partOfNote,
  present,
  readFile,
  readFolder,
  Store,
  StoredNotes,
  toNote,
  traced,
} from './services'

export const app = respResult(express())
app.use(cors(), express.json())

const notes: Notes = new StoredNotes()
const container = new Map([['notes', notes]])
app.get('/thrown/service/:id', async (req) => ok(await notes.read(req.params.id)))
app.get('/thrown/interface/:id', async (req) => ok(await (container.get('notes') as Notes).read(req.params.id)))
app.get('/thrown/caught/:id', (req) => notes.read(req.params.id).then(ok, () => err(HttpError.Conflict())))
app.get('/thrown/given', (req) => ok(present(req.query.a ? 1 : undefined, HttpError.NotFound())))
app.get('/thrown/foreign', (req) => ok(legacy(req.query.a)))
app.get('/thrown/cycle/a', () => ok(readFolder(0)))
app.get('/thrown/cycle/b', () => ok(readFile(1)))
app.get('/thrown/aside', () => {
  const sending = alwaysFails()
  sending.catch(() => {})
  return ok(1)
})
app.get('/wrapped/twice', (req) => traced(() => traced(() => ok(String(req.query.term)))))
app.get('/branches', (req) => byRank(req.query.rank))

const inData =
  <T>(run: (req: Request) => RespResult<T>): RequestHandler =>
  (req, res) => {
    const result = run(req)
    respond(res, result.isErr() ? result : ok({ data: result.value }))
  }
app.get(
  '/wrapped/data',
  inData((req) => (req.query.a ? err(HttpError.Gone()) : ok({ n: 1 }))),
)
app.get(
  '/wrapped/package',
  asyncHandler(async () => ok({ n: 1 }) as never as undefined),
)
const store = new Store([{ n: 1 }])
app.get('/wrapped/class', store.list.bind(store))

class Exchange {
  private readonly finish = () => respond(this.res.status(202), ok(this.term))
  constructor(
    private readonly req: Request,
    private readonly res: Response,
  ) {}
  get term() {
    return String(this.req.query.term)
  }
  run() {
    this.finish()
  }
}
app.get('/instance', (req, res) => new Exchange(req, res).run())

const current = new AsyncLocalStorage<Response>()
const accept = () => void (current.getStore() as Response).status(202)
// @answers none
const remember: RequestHandler = (_req, res, next) => current.run(res, next)
app.get('/ambient', remember, () => ok(accept()))

const Name = z.object({ name: z.string().min(2) })
const validate =
  (schemas: { body?: z.ZodType; query?: z.ZodType }) => (req: Request, _: Response, next: NextFunction) => {
    schemas.query?.parse(req.query)
    if (schemas.body?.safeParse(req.body).success === false) next(HttpError.UnprocessableEntity())
    else next()
  }
app.post('/input/parsed', validate({ body: Name }), (req) => ok(String(req.body.name)))
app.post('/input/upload', multer().single('photo'), (req) => extract(req, { body: Name }).map(() => 1))
app.get('/input/url', (req) => ok(new URL(req.url, 'http://a').searchParams.get('term')))
// → GET /input/whole: The query is read as a whole
app.get('/input/whole', (req) => ok(Object.keys(req.query).length))

app.get('/claims/any', () => ok([JSON.parse('{"id":1,"text":null}')].map(toNote)))
const Pet = model('Pet', new Schema({ name: { type: String, required: true }, age: { type: Number, required: true } }))
// → GET /claims/selected: selects only some members
app.get('/claims/selected', async () => ok(await Pet.find().select('name').lean()))
app.get('/claims/picked', async () => ok((await Pet.find().select('name')).map(({ name }) => ({ name }))))
app.get('/claims/cast', () => ok({ ...partOfNote(), more: 1 }))

app.get('/package/known', rateLimit({ limit: 0, validate: false }), () => ok(1))
// → GET /package/checker: The input that express-validator takes
app.get('/package/checker', query('a').isInt(), () => ok(1))
// → GET /package/unknown: may answer by itself
app.get('/package/unknown', passport.authenticate('never'), () => ok(1))
/** @answers 429 */
app.get('/package/vouched', rateLimit({ limit: 0, validate: false }), () => ok(1))
// → GET /package/misspelt: @answers takes statuses
/** @answers many */ app.get('/package/misspelt', rateLimit(), () => ok(1))
passport.use('never', {
  authenticate() {
    this.fail()
  },
})
const signIn: RequestHandler = (req, res, next) =>
  passport.authenticate('never', (_: unknown, user: unknown) => (user ? next() : next(HttpError.Unauthorized())))(
    req,
    res,
    next,
  )
app.get('/package/passport', signIn, () => ok(1))

const isAdmin = guard((req) => (req.get('x-admin') ? ok() : err(HttpError.Forbidden())))
app.get('/order/gated', (req, res, next) => isAdmin(req, res, next))
app.get('/order/gated', () => ok(1))
app.get(
  '/order/skipped',
  (req, _res, next) => (req.query.old ? next('route') : next()),
  () => ok({ new: true }),
)
app.get('/order/skipped', () => ok({ old: true }))
// → GET /order/passed: passed on here to whatever follows
app.get('/order/passed', (req, _res, next) => (req.query.a ? next() : ok(1)))
app.get('/order/:id', () => ok(1))
// → GET /order/late: GET /order/{id} comes first
app.get('/order/late', () => ok('late'))

const hidden = express.Router().get(
  '/',
  handle(() => ok(1)),
)
// → /: holds a router whose routes cannot be seen
app.use('/hidden', (req, res, next) => hidden(req, res, next))

const old = express.Router()
old.get(
  '/thrown',
  handle(() => ok(legacy(1))),
)
old.use((error: Error, _req: Request, res: Response, _next: NextFunction) => void res.status(418).send(error.message))
app.use('/old', old)
app.use(errorHandler())
