import { sValidator } from '@hono/standard-validator'
import { rateLimiter } from 'hono-rate-limiter'
import { describe } from 'vitest'
import { z } from 'zod'
import { postJson } from '../harness/http'
import { HONO } from '../harness/versions'
import { thrownFor } from './own-errors'
import { bearer, HEAD, OPTIONS, ORIGIN, PREFLIGHT, post, SECRET, sending, signed, upload } from './requests'
import { sameAnswers } from './same-answers'
import { honoTwins } from './twins'

const MODULES =
  'basic-auth bearer-auth body-limit cookie cors csrf etag http-exception jwt secure-headers streaming timeout validator'

async function routes(app, handle, load) {
  const hono = Object.assign({}, ...(await Promise.all(MODULES.split(' ').map((name) => load(`/${name}`)))))
  const { HTTPException } = hono
  const get = (path, ...handlers) => app.get(path, ...handlers.slice(0, -1), handle(handlers.at(-1)))
  const posted = (path, ...handlers) => app.post(path, ...handlers.slice(0, -1), handle(handlers.at(-1)))
  const fine = (c) => c.json({ fine: true })
  const echo = async (c) => c.json(await c.req.json())
  const throwing = (make) => (c) => {
    throw make(c)
  }
  app.use('/shared/*', hono.cors({ origin: ORIGIN, credentials: true }), hono.secureHeaders())

  get('/fine', fine)
  get('/users/:id', (c) => c.text(c.req.param('id')))
  get('/tagged', hono.etag(), fine)
  posted('/echo', echo)
  get('/moved', (c) => {
    hono.setCookie(c, 'seen', '1')
    return c.redirect('/fine', 303)
  })
  get('/empty', (c) => c.body(null, 204))
  get('/stream', (c) => hono.streamText(c, (stream) => stream.write('a')))
  get('/passed-on', (c) => c.notFound())
  get('/next', (_c, next) => next())
  get('/next', fine)
  get('/falls-through', (_c, next) => next())

  get('/basic', hono.basicAuth({ username: 'ann', password: 'pw' }), fine)
  get('/shared/basic', hono.basicAuth({ username: 'ann', password: 'pw' }), fine)
  get('/bearer', hono.bearerAuth({ token: 'key' }), fine)
  get('/jwt', hono.jwt({ secret: SECRET, alg: 'HS256' }), (c) => c.json(c.get('jwtPayload')))
  posted('/csrf', hono.csrf({ origin: ORIGIN }), fine)
  posted('/small', hono.bodyLimit({ maxSize: 200 }), echo)
  get('/slow', hono.timeout(1), () => new Promise(() => {}))
  const limit = (options) => rateLimiter({ limit: 1, windowMs: 60_000, keyGenerator: () => 'all', ...options })
  get('/limit/unspent', limit(), fine)
  get('/limit/spent', limit(), fine)
  get('/limit/thrown', limit({ handler: throwing(() => new HTTPException(429)) }), fine)
  posted('/upload', hono.bodyLimit({ maxSize: 200 }), async (c) => c.json((await c.req.parseBody()).file.size))
  const needsName = (value, c) => (value.name ? value : c.text('No name', 422))
  posted('/checked', hono.validator('json', needsName), fine)
  posted('/checked/form', hono.validator('form', needsName), fine)
  posted('/standard', sValidator('json', z.object({ name: z.string() })), fine)

  const withResponse = (status, headers, inner = status) =>
    new HTTPException(status, { res: new Response('mine', { status: inner, headers }) })
  const cookies = [
    ['set-cookie', 'a='],
    ['set-cookie', 'b='],
  ]
  const thrown = {
    error: () => thrownFor(0),
    status: () => thrownFor(1),
    exception: () => new HTTPException(409, { message: 'Taken' }),
    fault: () => new HTTPException(503, { message: 'PRIVATE' }),
    cookies: () => withResponse(401, cookies),
    redirect: () => withResponse(302, { location: '/login' }),
    twoStatuses: () => withResponse(403, {}, 200),
    unchanged: () => new HTTPException(304, { res: new Response(null, { status: 304, headers: { etag: '"1"' } }) }),
    success: () => withResponse(200, {}),
    ownResponse: () => Object.assign(thrownFor(0), { getResponse: () => new Response('mine', { status: 402 }) }),
  }
  const chosen = (c) => thrown[c.req.param('name')]()
  get('/throws/:name', throwing(chosen))
  get('/prepared/:name', (c) => {
    hono.setCookie(c, 'seen', '1')
    c.header('cache-control', 'private, max-age=60')
    throw chosen(c)
  })
  const afterwards = async (c, next) => {
    await next()
    throw chosen(c)
  }
  get('/afterwards/:name', afterwards, (c) => c.json({}, 201, { location: '/users/1', 'x-kept': '1' }))
}

const known = (status) => ({ differs: ['knownStatus', status] })
const basic = (pair) => sending({ authorization: `Basic ${btoa(pair)}` })
const chunked = { 'transfer-encoding': 'chunked' }

describe.each(HONO)('Hono $label answers as without the library', (release) => {
  sameAnswers(
    honoTwins(release, (app, _adopted, handle) => routes(app, handle, release.load)),
    {
      'a route': [200, '/fine'],
      'HEAD of a route': [200, '/fine', HEAD],
      'OPTIONS of a route': [404, '/fine', OPTIONS],
      'an unknown route': [404, '/nowhere'],
      'HEAD of an unknown route': [404, '/nowhere', HEAD],
      'c.notFound()': [404, '/passed-on'],
      'a handler that calls the next': [200, '/next'],
      'a handler that calls next, and is the last': [404, '/falls-through'],
      'a broken parameter': [200, '/users/%zz'],
      'a redirect': [303, '/moved'],
      'no content': [204, '/empty'],
      'a stream': [200, '/stream'],
      'a body': [200, '/echo', postJson({ isOk: true, value: 1 })],
      'a broken body': [[400, 500], '/echo', { ...postJson('{"a":PRIVATE'), ...known(400) }],
      'etag: a route': [200, '/tagged'],
      'cors: a preflight': [204, '/shared/basic', PREFLIGHT],
      'cors: an unknown route': [404, '/shared/nowhere', sending({ origin: ORIGIN })],
      'cors: a refusal': [401, '/shared/basic', sending({ origin: ORIGIN })],
      'basicAuth: a good password': [200, '/basic', basic('ann:pw')],
      'basicAuth: a bad password': [401, '/basic', basic('ann:no')],
      'basicAuth: HEAD': [401, '/basic', HEAD],
      'bearerAuth: a good key': [200, '/bearer', bearer('key')],
      'bearerAuth: a bad key': [401, '/bearer', bearer('other')],
      'bearerAuth: a broken header': [400, '/bearer', bearer('a b')],
      'jwt: a good token': [200, '/jwt', signed()],
      'jwt: no token': [401, '/jwt'],
      'jwt: an expired token': [401, '/jwt', signed({ exp: 2 })],
      'csrf: our origin': [200, '/csrf', post('text/plain', 'a', { origin: ORIGIN })],
      'csrf: another origin': [403, '/csrf', post('text/plain', 'a', { origin: 'https://other.invalid' })],
      'bodyLimit: a small body': [200, '/small', postJson({})],
      'bodyLimit: a large body': [413, '/small', postJson({ a: 'x'.repeat(300) })],
      'bodyLimit: a large body without a length': [413, '/small', postJson({ a: 'x'.repeat(300) }, chunked)],
      'timeout: a slow handler': [504, '/slow'],
      'hono-rate-limiter: within the limit': [200, '/limit/unspent'],
      'hono-rate-limiter: over it': [429, '/limit/spent', { times: 2 }],
      'hono-rate-limiter: a handler that throws': [429, '/limit/thrown', { times: 2 }],
      'an upload': [200, '/upload', upload('file', 5)],
      'a large upload': [413, '/upload', upload('file', 300)],
      'an upload without its end': [[400, 500], '/upload', { ...upload('file', 5, ''), ...known(400) }],
      'validator: a good body': [200, '/checked', postJson({ name: 'Rex' })],
      'validator: a bad body': [422, '/checked', postJson({})],
      'validator: a broken body': [400, '/checked', postJson('{')],
      'validator: a broken form': [400, '/checked/form', upload('name', 5, '')],
      'standard-validator: a good body': [200, '/standard', postJson({ name: 'Rex' })],
      'standard-validator: a bad body': [400, '/standard', postJson({})],
      'throwing an Error': [500, '/throws/error'],
      'throwing a status': [500, '/throws/status', known(403)],
      'throwing an HTTPException': [409, '/throws/exception'],
      'throwing an HTTPException of 503': [503, '/throws/fault'],
      'throwing a response with cookies': [401, '/throws/cookies'],
      'throwing a redirect': [302, '/throws/redirect'],
      'throwing a response of another status': [403, '/throws/twoStatuses'],
      'throwing a response of 304': [304, '/throws/unchanged'],
      'throwing a response of 200': [200, '/throws/success'],
      'throwing an error with a getResponse of its own': [402, '/throws/ownResponse'],
      'an Error after headers were set': [500, '/prepared/error'],
      'an HTTPException after headers were set': [409, '/prepared/exception'],
      'a response with cookies after a cookie was set': [401, '/prepared/cookies'],
      'a redirect after headers were set': [302, '/prepared/redirect'],
      'an Error after the answer': [500, '/afterwards/error', { differs: ['noLocation'] }],
      'a response with cookies after the answer': [401, '/afterwards/cookies', { differs: ['noLocation'] }],
    },
  )
})
