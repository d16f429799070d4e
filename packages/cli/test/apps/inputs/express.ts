import { err, HttpError, ok } from '@resp-result/core'
import { errorHandler, respResult } from '@resp-result/express'
import express, { type Request } from 'express'

export const app = respResult(express())
app.use(express.json())

interface Note {
  title: string
  pinned: boolean
  tags?: string[]
}
interface Dated {
  at: Date
}
class Row {
  id = 0
  save() {}
}

const save = (note: Note) => ok(note.title)
const rename = (title: string, by?: number) => ok(`${title} ${by}`)
// biome-ignore lint/suspicious/noExplicitAny: an app without types
const login = (user: any) => ok(`${user.email.trim()} ${user.password.trim()}`)

app.post('/generic', (req: Request<object, unknown, Note>) => ok(req.body.title))
app.post('/destructured', ({ body }: Request<object, unknown, Note>) => ok(body.title))
app.post('/cast', (req) => ok((req.body as Note).title))
app.post('/declared', (req) => {
  const note: Note = req.body
  return ok(note.title)
})
app.post('/passed', (req) => save(req.body))
const noteIn = (req: Request): Note => req.body
app.post('/returned', (req) => ok(noteIn(req).title))
app.post('/early', (req) => {
  if (!req.body.note) return ok('')
  return save(req.body.note)
})
app.post('/member', (req) => save(req.body.note))
app.post('/members', (req) => rename(req.body.title, req.body.by))
app.post('/spread', (req) => save({ ...req.body, pinned: false }))
app.post('/default', (req) => {
  const { title, pinned = false } = req.body as Note
  return title ? ok(pinned) : ok(false)
})
app.post('/refused', (req) => {
  const { title, pinned } = req.body as Note
  if (!title) return err(HttpError.BadRequest())
  return ok(pinned ?? false)
})
app.post('/branch', (req) => (req.get('x-save') ? save(req.body) : ok('')))
app.post(
  '/filled',
  (req, _res, next) => {
    req.body.pinned = true
    next()
  },
  (req) => save(req.body),
)

app.post('/names', (req) => login(req.body.user))
app.post('/more', (req) => (req.body.draft ? ok('draft') : save(req.body)))
app.post('/either', (req) => (req.get('x-kind') ? save(req.body) : ok((req.body as { id: number }).id)))
app.post('/lost', (req) => save(req.body).map(() => JSON.stringify(req.body)))
app.post('/date', (req) => ok(String((req.body as Dated).at)))
app.post('/entity', (req) => ok((req.body as Row).id))
app.post(
  '/replaced',
  (req, _res, next) => {
    req.body = { title: 'Untitled', pinned: false }
    next()
  },
  (req) => save(req.body),
)

interface Search {
  text: string
  page: string
  order?: 'asc' | 'desc'
}
app.get('/query', (req) => {
  const query = req.query as unknown as Search
  return ok(query.text.repeat(Number(query.page) || 1))
})
app.get('/flag', (req) => ok((req.query as unknown as { all: boolean }).all))

const router = express.Router()
router.post<object, unknown, Note, { dry?: 'yes' }>('/router', (req, res) => {
  const text = req.body.title + req.query.dry
  /** @answers 200 */
  res.end(text)
})
app.use(router)
app.use(errorHandler())
