import { createRoute, OpenAPIHono, z } from '@hono/zod-openapi'
import { decode } from '@resp-result/client'
import { created, err, HttpError, ok, withMeta } from '@resp-result/core'
import { handle, respond } from '@resp-result/hono'
import { hc } from 'hono/client'
import { expectTypeOf } from 'vitest'
import { type app, getUser, listUsers, options, shape } from './openapi-app'

const hono = new OpenAPIHono()
const ada = { id: 1, name: 'Ada' }

hono.openapi(
  getUser,
  handle((c) => {
    expectTypeOf(c.req.valid('param')).toEqualTypeOf<{ id: number }>()
    // @ts-expect-error the route declares no body
    c.req.valid('json')
    return ok(ada)
  }, options),
)

hono.openapi(
  getUser,
  // @ts-expect-error the id is not a number
  handle(() => ok({ id: '1', name: 'Ada' }), options),
)

hono.openapi(
  getUser,
  // @ts-expect-error the name is missing
  handle((c) => ok(c.req.valid('param')), options),
)

hono.openapi(
  getUser,
  // @ts-expect-error 403 is not declared
  handle((c) => (c.req.valid('param').id ? ok(ada) : err(HttpError.Forbidden())), options),
)

hono.openapi(
  getUser,
  // @ts-expect-error 201 is not declared
  handle(() => created(ada, '/users/1'), options),
)

hono.openapi(
  listUsers,
  // @ts-expect-error the paging is missing
  handle(() => ok([ada]), options),
)

hono.openapi(
  listUsers,
  // @ts-expect-error the total is not a number
  handle(() => withMeta(ok([ada]), { total: '1' }), options),
)

const { request, responses } = getUser

hono.openapi(
  { method: 'get', path: '/inline/{id}', request, responses },
  handle((c) => {
    expectTypeOf(c.req.valid('param')).toEqualTypeOf<{ id: number }>()
    return ok(ada)
  }, options),
)

hono.openapi(createRoute({ method: 'get', path: '/inline/{id}', request, responses }), (c) =>
  respond(c, ok({ ...c.req.valid('param'), name: 'Ada' }), options),
)

// The compiler settles what it passes on to `handle` at the first generic call, before it has read the route.
hono.openapi(
  createRoute({ method: 'get', path: '/inline/{id}', request, responses }),
  handle((c) => {
    expectTypeOf(c.req.valid('param')).toBeUnknown()
    return ok(ada)
  }, options),
)

hono.openapi(
  createRoute({ method: 'get', path: '/inline/{id}', request, responses }),
  // @ts-expect-error the answer is still held against the route
  handle((c) => ok({ id: c.req.valid('param'), name: 'Ada' }), options),
)

const content = { 'application/json': { schema: z.object({ name: z.string() }) } }
const echoed = { 200: { description: 'The body' } }

hono.openapi(
  createRoute({ method: 'post', path: '/echo', request: { body: { content } }, responses: echoed }),
  handle((c) => ok(c.req.valid('json'))),
)

hono.openapi(
  { method: 'get', path: '/echo', request: { query: z.object({ name: z.string() }) }, responses: echoed },
  handle((c) => ok(c.req.valid('query'))),
)

const withoutInputs = createRoute({ method: 'get', path: '/none', responses: echoed })

hono.openapi(
  withoutInputs,
  // @ts-expect-error a route that has been read still refuses what it does not declare
  handle((c) => ok(c.req.valid('json'))),
)

hono.get(
  '/plain',
  // @ts-expect-error and so does a plain route
  handle((c) => ok(c.req.valid('json'))),
)

const user = await decode(hc<typeof app>('/').users[':id'].$get({ param: { id: 1 } }), { shape })
if (user.isOk()) expectTypeOf(user.value).toEqualTypeOf<{ id: number; name: string }>()
