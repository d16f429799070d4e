import './config'
import { createResponder, err, HttpError, ok } from '@resp-result/core'
import { guard, handle, respond } from '@resp-result/hono'
import { Hono } from 'hono'
import { cors } from 'hono/cors'
import { find, index } from './users'

const isAdmin = guard((c) => (c.req.header('admin') ? ok() : err(HttpError.Forbidden())))
const stringify = (value: unknown) => JSON.stringify(value, (_, item) => (item instanceof Map ? [...item] : item))
const responder = createResponder({
  stringify,
  maskServerErrors: true,
  mapError: (error) => ({ ...error, respMessage: 'No' }),
})

export const app = new Hono()
app.use(cors())
app.use('/admin/*', async (c, next) => {
  await isAdmin(c, next)
})
app.get(
  '/admin/users',
  isAdmin,
  handle(() => find('1')),
)
app.get('/own', (c) => c.json({ a: 1 }))
app.get('/responds', (c) => respond(c, find('1')))
app.get(
  '/mixed',
  handle((c) => (c.req.query('a') ? c.text('a') : find('1'))),
)
app.get('/encoded', handle(index, { responder }))
