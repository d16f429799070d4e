import './config'
import { createReadStream } from 'node:fs'
import { created, err, HttpError, noContent, ok, RawBody, safeTry, withMeta } from '@resp-result/core'
import { errorHandler, guard, handle, respond, respResult } from '@resp-result/express'
import express from 'express'
import { find, index, save, User } from './users'

const isAdmin = guard((req) => (req.get('admin') ? index() : err(HttpError.Forbidden())))
export const app = respResult(express())
app.use(express.json(), (_req, _res, next) => next())
app.use('/admin', (req, res, next) => {
  isAdmin(req, res, next)
})
app.get('/users/:id', isAdmin, (req) => withMeta(find(req.params.id), { page: 1 }))
app.post('/users', () =>
  safeTry(async function* () {
    yield* find('1')
    yield* save(new User())
    return created(yield* await save(new User()))
  }),
)
app.get('/events', () => ok(RawBody.events([find('1')])))
app.get(
  '/then',
  handle(() => Promise.resolve(1).then((count) => ok({ count, at: new URL('http://a') }))),
)
app.get('/throws', async (req) => {
  if (req.query.a) return ok(JSON.parse('1'))
  throw HttpError.Gone()
})
app.get('/own', (_req, res) => res.json({ a: 1 }))
app.get('/later', (_req, res) => setTimeout(() => res.end(), 1))
app.get('/file', (_req, res) => createReadStream('a').pipe(res))
app.get('/mixed', async (req, res, next) => {
  if (req.query.a) return res.redirect('/')
  if (req.query.b) return next()
  return noContent()
})

const plain = express.Router()
plain.get(
  '/handled',
  handle(() => find('1')),
)
plain.get('/responds', (_req, res) => {
  respond(res, find('1'))
})
app.use('/plain', plain).use(errorHandler())
