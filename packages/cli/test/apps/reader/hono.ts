import { sValidator } from '@hono/standard-validator'
import { createRoute, OpenAPIHono } from '@hono/zod-openapi'
import { err, HttpError, ok } from '@resp-result/core'
import { errorHandler, guard, handle, respond } from '@resp-result/hono'
import { Hono } from 'hono'
import { bearerAuth } from 'hono/bearer-auth'
import { every, except, some } from 'hono/combine'
import { getCookie } from 'hono/cookie'
import { defineHandler } from 'hono/handler'
import { mount } from 'hono/mount'
import { secureHeaders } from 'hono/secure-headers'
import { validator } from 'hono/validator'
import { z } from 'zod'

const byKey = guard((c) => (c.req.header('x-key') ? ok() : err(HttpError.Unauthorized())))
const bySession = guard((c) => (getCookie(c, 'session') ? ok() : err(HttpError.Forbidden())))
const one = handle(() => ok(1))
const Term = z.object({ term: z.string().min(2) })

export const app = new Hono()
app.use(secureHeaders())
app.get('/nested', some(byKey, every(except('/other', bySession))), one)
app.get('/bearer', bearerAuth({ token: 'a' }), one)
app.get('/validated/bare', sValidator('query', Term), (c) => respond(c, ok(c.req.valid('query'))))
app.post(
  '/validated/hooked',
  sValidator('json', Term, (checked, c) => (checked.success ? undefined : respond(c, err(HttpError.Conflict())))),
  (c) => respond(c, ok(c.req.valid('json'))),
)
app.post(
  '/parsed',
  handle(async ({ req }) => ok(Term.parse(await req.json()))),
)
const orResponse = handle((c) => (c.req.query('a') ? new Response('no', { status: 402 }) : ok(1)))
app.get('/response', orResponse)
const half = sValidator('query', Term, ({ success }, c) => (success ? respond(c, err(HttpError.Gone())) : undefined))
app.get('/validated/half', half, one)
app.post(
  '/validated/by-hand',
  validator('json', (body) => Term.parse(body)),
  one,
)
app.post(
  '/defined',
  defineHandler({ json: Term })((c) => respond(c, ok(1))),
)
app.use('/copied', async (c, next) => {
  await next()
  c.res = new Response(c.res.body, c.res)
})
app.get('/copied', one)

const described = new OpenAPIHono({
  defaultHook: ({ success }, c) => (success ? undefined : respond(c, err(HttpError.Conflict()))),
})
const request = { body: { content: { 'application/json': { schema: Term } } } }
described.openapi(createRoute({ method: 'post', path: '/', request, responses: {} }), one as never)
app.route('/described', described)

app.use('/inner/*', async (c, next) => {
  if (!c.req.header('x-key')) throw HttpError.Unauthorized()
  await next()
})
app.route(
  '/inner',
  new Hono().get('/a', one).onError((_error, c) => respond(c, err(HttpError.Conflict()))),
)
// → /old/*: cannot be seen
app.all('/old/*', mount(new Hono().get('/a', one).fetch))
app.onError(errorHandler())
