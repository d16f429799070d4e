import createFastifyError from '@fastify/error'
import createError from 'http-errors'

const error = (members) => Object.assign(new Error('PRIVATE'), members)
const challenge = { 'www-authenticate': 'Bearer realm="api"' }

/** What apps throw, each with its status on plain Express and Fastify, and the listed difference if there is one. */
const THROWN = {
  'an Error': [() => error(), 500],
  'a status': [() => error({ status: 403 }), 403],
  'a statusCode': [() => error({ statusCode: 409 }), 409],
  'a status and another statusCode': [() => error({ status: 404, statusCode: 410 }), [404, 410], ['statusFirst', 404]],
  'a status without a name': [() => error({ status: 499 }), 499],
  'a status of 200': [() => error({ status: 200 }), 500],
  'a status of 302': [() => error({ status: 302 }), 500],
  'a word for a status': [() => error({ status: 'fail', statusCode: 404 }), 404],
  'a 401 with a challenge': [() => error({ status: 401, headers: challenge }), 401],
  'a 429 with a number in a header': [() => error({ statusCode: 429, headers: { 'Retry-After': 30 } }), 429],
  'a 503 with Retry-After': [() => error({ status: 503, headers: { 'retry-after': '5' } }), 503],
  'a 401 that clears cookies': [() => error({ status: 401, headers: { 'set-cookie': ['a=', 'b='] } }), 401],
  'a 405 with Allow': [() => error({ status: 405, headers: { allow: 'GET, HEAD' } }), 405],
  'a 416 with Content-Range': [() => error({ status: 416, headers: { 'content-range': 'bytes */9' } }), 416],
  'a 413 that closes the connection': [
    () => error({ status: 413, headers: { connection: 'close' } }),
    413,
    ['errorHeaders'],
  ],
  'a 404 with a code and details': [() => error({ status: 404, code: 'NO_USER', details: { id: 1 } }), 404],
  'a 403 with a private logMessage': [() => error({ status: 403, logMessage: 'PRIVATE' }), 403],
  'headers without a status': [() => error({ headers: { 'retry-after': '5' } }), 500, ['errorHeaders']],
  'a 429 with a header that is sent back': [() => error({ status: 429, headers: { 'x-request-id': 'r1' } }), 429],
  'a 401 that must not be stored': [() => error({ status: 401, headers: { 'cache-control': 'no-store' } }), 401],
  'a 422 with a cause': [() => error({ status: 422, cause: error({ status: 401 }) }), 422],
  'a string': [() => 'PRIVATE', 500],
  'a plain object': [() => ({ statusCode: 402, message: 'PRIVATE' }), 402],
  'http-errors': [() => createError(401, 'Sign in', { headers: challenge }), 401],
  'http-errors with a 502': [() => createError(502, 'PRIVATE'), 502],
  '@fastify/error with a 302': [() => new (createFastifyError('APP_MOVED', 'Moved', 302))(), 500, ['knownStatus', 302]],
  '@fastify/error': [() => new (createFastifyError('APP_GONE', 'Gone for good', 410))(), 410],
  'the error of an HTTP client': [() => error({ status: 401, response: { status: 401 } }), 401, ['otherServer', 500]],
}

const entries = Object.values(THROWN)

/** The value to throw for the last segment of a path. */
export const thrownFor = (index) => entries[index][0]()

/** The cases for a route that throws each value. */
export const thrownCases = (how, prefix) =>
  Object.fromEntries(
    Object.entries(THROWN).map(([name, [, status, differs]], index) => [
      `${how} ${name}`,
      [status, `${prefix}/${index}`, { differs }],
    ]),
  )
