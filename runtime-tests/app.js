import { decode } from '@resp-result/client'
import {
  created,
  createResponder,
  ExtraFlag,
  err,
  flagOk,
  fromPromise,
  HttpError,
  noContent,
  ok,
  problemDetails,
  RawBody,
  redirect,
  setConfig,
} from '@resp-result/core'
import { errorHandler, extract, guard, handle, notFound } from '@resp-result/hono'
import { Hono as Hono5 } from 'hono'
import { cors as cors5 } from 'hono/cors'
import { HTTPException as HTTPException5 } from 'hono/http-exception'
import { Hono as Hono4 } from 'hono4'
import { cors as cors4 } from 'hono4/cors'
import { HTTPException as HTTPException4 } from 'hono4/http-exception'
import * as v from 'valibot'
import { ROUTES, withParams } from './fetch-routes.js'
import { chunks, endless, onError, quiet, seen, UserError } from './fixtures.js'

setConfig({ onError })

const HANDLERS = {
  ok: () => ok({ id: 1n, name: '東京' }),
  created: async () => created(1, '/users/1'),
  err: () => err(UserError.NotFound('secret')),
  problem: () => createResponder({ shape: problemDetails() }).toResponse(err(HttpError.Gone())),
  empty: () => noContent(),
  reset: () => flagOk(1, ExtraFlag.status(205)),
  redirect: () => redirect('/städte/東京'),
  cookies(c) {
    c.header('set-cookie', 'a=1')
    return flagOk(1, [ExtraFlag.appendHeader('set-cookie', 'b=2'), ExtraFlag.appendHeader('set-cookie', 'c=3')])
  },
  stale(c) {
    c.header('content-length', '2')
    c.header('etag', '"x"')
    return err(HttpError.Conflict())
  },
  'throw-error': () => JSON.parse('secret'),
  'throw-null': () => Promise.reject(null),
  circular() {
    const payload = {}
    payload.self = payload
    return ok(payload)
  },
  unawaited: () => ok(Promise.reject(new Error('secret'))),
  extract: (c) => extract(c, { body: v.object({ name: v.string() }) }).map(({ body }) => body),
  json: async (c) => ok(await c.req.json()),
  form: async (c) => ok([...(await c.req.formData())]),
  bytes: () => ok(new Uint8Array([1, 2, 3])),
  blob: () => ok(new Blob(['a,b'], { type: 'text/csv' })),
  stream: () => ok(RawBody.stream(chunks(3), 'text/csv')),
  'fails-at-once': () => ok(RawBody.stream(chunks(0, 'secret'))),
  'fails-later': () => ok(RawBody.stream(chunks(2, 'secret'))),
  endless: () => ok(RawBody.stream(endless())),
  events: () => ok(RawBody.events([1, ok(2), err(HttpError.Gone())])),
  quiet: () => ok(RawBody.events(quiet())),
  proxy: (c) => fromPromise(fetch(`http://127.0.0.1:${Number(c.req.query('port'))}/`), HttpError.BadGateway),
  decode: () => decode(createResponder().toResponse(ok('round trip'))),
  seen: () => ok(seen),
}

function appOf(major, Hono, cors, HTTPException) {
  const app = new Hono().basePath(`/${major}`)
  app.use('/cors/*', cors())
  app.use(
    '/guarded/*',
    guard(() => undefined),
  )
  for (const [name, handler] of Object.entries(HANDLERS)) {
    for (const prefix of ['', '/cors', '/guarded']) app.all(`${prefix}/${name}`, handle(handler))
  }
  app.get('/exception', () => {
    throw new HTTPException(403, { message: 'Admins only' })
  })
  return app.onError(errorHandler()).notFound(notFound())
}

const apps = { 4: appOf(4, Hono4, cors4, HTTPException4), 5: appOf(5, Hono5, cors5, HTTPException5) }

/** The same routes on each major of Hono, under `/4` and `/5`, and the Fetch adapter's under `/fetch`. */
export default {
  fetch(request, ...rest) {
    const [, first, name, id] = new URL(request.url).pathname.split('/')
    if (first !== 'fetch') return apps[first].fetch(request, ...rest)
    if (name === 'users') return withParams(request, { params: Promise.resolve({ id }) })
    return ROUTES[name](request, ...rest)
  },
}
