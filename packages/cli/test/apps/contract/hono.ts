import { createResponder, defineShape, err, HttpError, ok, RawBody, slot, withMeta } from '@resp-result/core'
import { errorHandler, extract, guard, handle, respond } from '@resp-result/hono'
import { type } from 'arktype'
import { Hono } from 'hono'
import * as z from 'zod/mini'
import { add, find } from './users'

const responder = createResponder({
  contentType: 'application/vnd.shop+json',
  errorStatus: 200,
  shape: defineShape({
    success: { done: true, data: slot.value, paging: slot.meta },
    failure: { done: false, errors: [{ code: slot.code, text: slot.message }] },
  }),
})
const opaque = createResponder({
  shape: defineShape({ success: ({ value }) => [value], failure: ({ code }) => [code] }),
})
const NewUser = type({ name: 'string >= 2' })
const Key = z.object({ 'x-key': z.string().check(z.length(4)) })

export const app = new Hono()
  .use(
    '/keyed/*',
    guard((c) =>
      extract(c, { headers: Key }).andThen(({ headers }) =>
        headers['x-key'] === 'open' ? ok() : err(HttpError.Forbidden()),
      ),
    ),
  )
  /** Finds a user. */
  .get(
    '/users/:id',
    handle((c) => find(c.req.param('id')), { responder }),
  )
  .post(
    '/users',
    handle((c) => extract(c, { body: NewUser }).andThen(({ body }) => add(body.name))),
  )
  .get('/keyed/count', (c) => respond(c, withMeta(ok(1), { page: 1 }), { responder }))
  .get(
    '/page/:n{[0-9]+}',
    handle(() => ok(RawBody.html('<p>'))),
  )
  .get(
    '/open/shape',
    handle(() => ok(1), { responder: opaque }),
  )
  .get('/open/own', (c) => c.text('hello'))
  .onError(errorHandler())
