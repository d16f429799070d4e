import { errorHandler } from '@resp-result/hono'
import { Hono } from 'hono'
import { streamSSE } from 'hono/streaming'
import { bytes, user } from './data'

export const app = new Hono()
app.onError(errorHandler())

app.get('/json', (c) => (c.req.query('a') ? c.json({ errors: ['a'] }, 422) : c.json(user(), { status: 201 })))
app.get('/kinds', (c) => {
  c.status(202)
  if (c.req.query('a')) return c.text('text')
  return c.req.query('b') ? c.html('<p>') : c.body(bytes(), 200, { 'content-type': 'image/png' })
})
app.get('/empty', (c) => (c.req.query('a') ? c.redirect('/json', 307) : c.body(null, 204)))
app.get('/response', (c) =>
  c.req.query('a')
    ? new Response('No', { status: 403 })
    : new Response(JSON.stringify(user()), { headers: { 'Content-Type': 'application/json' } }),
)
app.get('/retyped', (c) => {
  const response = c.json(user())
  response.headers.set('content-type', 'application/hal+json')
  return response
})
app.get('/events', (c) => streamSSE(c, (stream) => stream.writeSSE({ data: 'a' })))
// → GET /passed: What this handler answers here cannot be read
app.get('/passed', () => fetch('data:,a'))
