import { createRequire } from 'node:module'
import createFastifyError from '@fastify/error'
import Boom from '@hapi/boom'
import { err, HttpError, ok } from '@resp-result/core'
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
  ...['response', 'request', 'config', 'meta', '$metadata', 'headers', 'requestId', 'request_id'].map((key) => [
    `an SDK's error with ${key}`,
    () => having({ statusCode: 401, [key]: {} }),
    500,
    INTERNAL,
  ]),
  ['a plain Error', () => having({}), 500, INTERNAL],
]

describe.each(targets)('$name', ({ ask, serve }) => {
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
