import { createRoute, OpenAPIHono } from '@hono/zod-openapi'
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

hono.openapi(
  createRoute({ method: 'get', path: '/inline/{id}', request, responses }),
  // @ts-expect-error the compiler settles what it passes on to `handle` at the call of createRoute, before it has the route
  handle((c) => c.req.valid('param') && ok(ada), options),
)

const user = await decode(hc<typeof app>('/').users[':id'].$get({ param: { id: 1 } }), { shape })
if (user.isOk()) expectTypeOf(user.value).toEqualTypeOf<{ id: number; name: string }>()
