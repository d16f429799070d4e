import { created, err, HttpError, ok, RawBody, withMeta } from '@resp-result/core'
import { guard, respond, respResult } from '@resp-result/express'
import express from 'express'
import { count, find, save } from './users'

interface Tree {
  children: Tree[]
  labels?: ReadonlySet<string>
}
const tree: Tree = { children: [] }
const listing =
  <T>(items: T[]) =>
  () =>
    ok({ items })

export const app = respResult(express())
const plain = express.Router()
// → GET /plain/users/{id}: Wrap the handler in handle(), or its router in respResult()
plain.get('/users/:id', (req) => find(req.params.id))
// → GET /plain/json: sends a Result as plain data
plain.get('/json', (_req, res) => res.status(200).json(find('1')))
// → GET /plain/responds: `payload.ids` is a Set
plain.get('/responds', (_req, res) => respond(res, ok({ ids: new Set([1]) })))
app.use('/plain', plain)

app.get('/forgotten', async (req) => {
  // → GET /forgotten: The Result of `err(HttpError.Forbidden())` is dropped
  if (req.query.a) err(HttpError.Forbidden())
  // → GET /forgotten: Return err(error)
  if (req.query.b) return HttpError.NotFound()
  // → GET /forgotten: Return ok(value)
  return { id: 1 }
})
// → GET /await: `payload` is a promise: an await is missing
app.get('/await', () => ok(count()))
// → GET /nested: `payload.users[].user` is a Result
app.get('/nested', () => created({ users: [{ user: find('1') }] }))
// → GET /async: `payload.saved` is a ResultAsync
app.get('/async', () => ok({ saved: save('1') }))
// → GET /error: `payload.faults.*` is an Error
app.get('/error', () => ok({ faults: {} as Record<string, TypeError> }))
// → GET /tree: `payload.labels` is a Set
app.get('/tree', () => ok(tree))
// → GET /meta: `meta.total` is a promise
app.get('/meta', () => withMeta(ok([1]), { total: count() }))
// → GET /events: `event.seen` is a Map
app.get('/events', () => ok(RawBody.events([{ seen: new Map() }])))
// → GET /factory: `payload.items[]` is a Map
app.get('/factory', listing([new Map<string, number>()]))

// → GET /ends: may end without a Result
app.get('/ends', async (req) => {
  if (req.query.a) return err(HttpError.Gone())
})
const table = [
  ['/right', () => ok(1)],
  // → GET /wrong: `payload.total` is a promise
  ['/wrong', () => ok({ total: count() })],
] as const
for (const [path, handler] of table) app.get(path, handler)

// @ts-expect-error A project in JavaScript has no compiler to say so.
// → GET /guarded: Return ok() to go on, or err(error) to refuse
const isAdmin = guard((req) => req.get('admin') === 'yes')
// → GET /guarded: `payload` is a promise
const hasQuota = guard(() => ok(count()))
app.get('/guarded', isAdmin, hasQuota, () => ok(1))
