import { createRequire } from 'node:module'
import { runInNewContext } from 'node:vm'
import createFastifyError from '@fastify/error'
import Boom from '@hapi/boom'
import { err, HttpError, ok, respTry } from '@resp-result/core'
import axios from 'axios'
import { HTTPException } from 'hono/http-exception'
import createError from 'http-errors'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { failure, INTERNAL } from './harness/bodies'
import { upstream } from './harness/http'
import { targets } from './harness/targets'

// The CommonJS build: a second copy of core, beside the one that is imported above.
const secondCore = createRequire(import.meta.url)('@resp-result/core')

const having = (members) => Object.assign(new Error('secret'), members)
const challenge = { 'www-authenticate': 'Basic realm="a"' }

class Teapot {
  get logMessage() {
    return 'secret'
  }
  respMessage = 'Short and stout'
  httpCode = 418
}

const CASES = [
  ['a RespError', () => HttpError.Forbidden('Admins only'), 403, failure('Forbidden', 'Admins only')],
  ['a RespError that is no Error', () => new Teapot(), 418, failure(null, 'Short and stout')],
  ['a RespError of a second core', () => secondCore.HttpError.Gone(), 410, failure('Gone', 'Gone')],
  [
    'http-errors 401',
    () => createError(401, 'Log in', { headers: challenge }),
    401,
    failure('Unauthorized', 'Log in'),
    challenge,
  ],
  [
    'http-errors with a length',
    () => createError(409, 'Taken', { headers: { 'Content-Length': 2, 'Content-Type': 'text/xml' } }),
    409,
    failure('Conflict', 'Taken'),
  ],
  [
    'http-errors with CR LF in a header',
    () => createError(400, 'Bad', { headers: { 'x-a': 'a\r\nb: 1', 'x b': 1 } }),
    400,
    failure('BadRequest', 'Bad'),
    { 'x-a': 'a%0D%0Ab: 1' },
  ],
  [
    'http-errors 416',
    () => createError(416, { headers: { 'Content-Range': 'bytes */9' } }),
    416,
    failure('RangeNotSatisfiable', 'Range Not Satisfiable'),
    { 'content-range': 'bytes */9' },
  ],
  [
    'http-errors not to be exposed',
    () => createError(404, 'secret', { expose: false }),
    404,
    failure('NotFound', 'Not Found'),
  ],
  [
    'http-errors 503',
    () => createError(503, 'secret', { expose: true, headers: { 'retry-after': 9 } }),
    503,
    failure('ServiceUnavailable', 'Service Unavailable'),
    { 'retry-after': '9' },
  ],
  [
    'Boom 401',
    () => Boom.unauthorized('Expired', 'Bearer'),
    401,
    failure('Unauthorized', 'Expired'),
    { 'www-authenticate': 'Bearer error="Expired"' },
  ],
  ['Boom 500', () => Boom.badImplementation('secret'), 500, INTERNAL],
  [
    '@fastify/error 402',
    () => new (createFastifyError('APP_PAY', 'Pay %s', 402))('now'),
    402,
    failure('PaymentRequired', 'Pay now'),
  ],
  ['@fastify/error 500', () => new (createFastifyError('APP_X', 'secret'))(), 500, INTERNAL],
  ['HTTPException', () => new HTTPException(403, { message: 'No' }), 403, failure('Forbidden', 'No')],
  [
    'HTTPException with a response',
    () => new HTTPException(401, { res: new Response('secret', { headers: challenge }) }),
    401,
    failure('Unauthorized', 'Unauthorized'),
    challenge,
  ],
  ['HTTPException 502', () => new HTTPException(502, { message: 'secret' }), 502, failure('BadGateway', 'Bad Gateway')],
  ['an error with a status', () => having({ status: 429 }), 429, failure('TooManyRequests', 'Too Many Requests')],
  [
    'an error with an unregistered statusCode',
    () => having({ statusCode: 499 }),
    499,
    failure('BadRequest', 'Bad Request'),
  ],
  ...[69420, 0, Number.NaN, 200, 302, 404.5, '404'].map((statusCode) => [
    `statusCode ${statusCode}`,
    () => having({ statusCode }),
    500,
    INTERNAL,
  ]),
  ...['response', 'request', 'config', 'meta', '$metadata', 'requestId', 'request_id'].map((key) => [
    `an SDK's error with ${key}`,
    () => having({ statusCode: 401, [key]: {} }),
    500,
    INTERNAL,
  ]),
  ...[
    ['an object', () => ({ 'Retry-After': 5, 'Content-Type': 'text/xml' })],
    ['a Headers', () => new Headers({ 'retry-after': '5' })],
  ].map(([kind, headers]) => [
    `an error with a status, and its own headers in ${kind}`,
    () => having({ status: 429, headers: headers() }),
    429,
    failure('TooManyRequests', 'Too Many Requests'),
    { 'retry-after': '5' },
  ]),
  [
    'a plain object with a status and headers',
    () => ({ statusCode: 401, message: 'secret', headers: challenge }),
    401,
    failure('Unauthorized', 'Unauthorized'),
    challenge,
  ],
  [
    'a plain object that asks to be exposed',
    () => ({ status: 404, expose: true, message: 'secret' }),
    404,
    failure('NotFound', 'Not Found'),
  ],
  ['a plain object with a response', () => ({ status: 401, response: {} }), 500, INTERNAL],
  ['a Response', () => new Response('secret', { status: 401, headers: { 'x-a': 'secret' } }), 500, INTERNAL],
  [
    'an error of another realm with a status',
    () => runInNewContext('Object.assign(new Error("secret"), { status: 404 })'),
    404,
    failure('NotFound', 'Not Found'),
  ],
  ['an error of another realm', () => runInNewContext('new TypeError("secret")'), 500, INTERNAL],
  ['a plain Error', () => having({}), 500, INTERNAL],
]

describe.each(targets)('$name', ({ ask, serve, hasMiddleware }) => {
  it.each(CASES)('answers %s', async (_, make, status, text, headers) => {
    vi.stubEnv('NODE_ENV', 'development')
    onTestFinished(() => vi.unstubAllEnvs())
    const app = await serve([
      [
        '/sync',
        () => {
          throw make()
        },
      ],
      ['/async', () => Promise.reject(make())],
      ['/returned', () => err(make())],
    ])
    for (const path of ['/sync', '/async', '/returned']) {
      const res = await app.request(path)
      expect(res).toMatchObject({ status, text, headers: { ...headers, 'content-type': 'application/json' } })
      expect(res.everything).not.toContain('secret')
    }
    expect(app.errors.map((event) => event.status)).toEqual([status, status, status])
  })

  it.runIf(hasMiddleware).each([
    ['an Error', () => having({}), 409, 409],
    ['a string', () => 'secret', 401, 401],
    ["an SDK's error", () => having({ status: 404, response: {}, headers: { 'x-a': 'secret' } }), 401, 401],
    ['an Error', () => having({}), 503, 503],
    ['an Error', () => having({}), 201, 500],
    ['an error with a status', () => having({ status: 403 }), 401, 403],
    ['Boom 500', () => Boom.badImplementation('secret'), 401, 500],
    ['Internal', () => HttpError.Internal('secret'), 401, 500],
  ])('answers %s, thrown after a status was set (%#)', async (_, make, set, status) => {
    const res = await ask(({ setStatus }) => {
      setStatus(set)
      throw make()
    })
    expect(res.status).toBe(status)
    expect(res.everything).not.toContain('secret')
    expect(res.errors.map(({ error }) => error.logMessage)).toEqual([expect.stringContaining('secret')])
  })

  it.each([
    [{}, 500],
    [{ statusCode: 404 }, 404],
    [{ status: 409, details: { query: 'secret' } }, 409],
  ])("only logs the logMessage of an app's older error class with %j", async (members, status) => {
    const make = () => Object.assign(new Error('Failed'), { logMessage: 'secret', ...members })
    for (const handler of [() => Promise.reject(make()), () => respTry(() => Promise.reject(make()))]) {
      const res = await ask(handler)
      expect([res.status, res.errors[0].error.logMessage]).toEqual([status, expect.stringContaining('secret')])
      expect(res.everything).not.toContain('secret')
    }
  })

  it('sends a logMessage that is returned, or thrown with another member of a RespError', async () => {
    expect((await ask(() => err({ logMessage: 'Down' }))).text).toBe(failure(null, 'Down'))
    expect((await ask(() => Promise.reject({ logMessage: 'Gone', httpCode: 410 }))).text).toBe(failure(null, 'Gone'))
    expect((await ask(() => Promise.reject({ logMessage: 'Down', extraMessage: 7 }))).text).toBe(failure(7, 'Down'))
  })

  it("does not pass on another server's 401 from axios", async () => {
    const other = await upstream((_req, res) => res.writeHead(401, challenge).end('secret'))
    const res = await ask(async () => ok((await axios.get(other.url, { proxy: false })).data))
    expect([res.status, res.text, res.headers['www-authenticate']]).toEqual([500, INTERNAL, undefined])
    expect(res.errors[0].error.cause.status).toBe(401)
  })

  it('sends the flags and raw bodies of a second core', async () => {
    expect(secondCore.HttpError).not.toBe(HttpError)
    const res = await ask(() => secondCore.created(secondCore.RawBody.text('hi'), '/a'))
    expect(res).toMatchObject({ status: 201, text: 'hi', headers: { location: '/a' } })
  })
})
