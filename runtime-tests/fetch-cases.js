import assert from 'node:assert/strict'
import { it } from 'node:test'
import { setTimeout as sleep } from 'node:timers/promises'
import { BROKEN_JSON, failure, INTERNAL, JSON_TYPE, post, success } from './wire.js'

const TOO_LARGE = [413, failure('PayloadTooLarge', 'Payload too large')]
const named = (length) => post(JSON_TYPE, JSON.stringify({ name: 'x'.repeat(length) }))
// A stream goes without a Content-Length, so only counting can find it too large.
const chunked = (init) => ({ ...init, duplex: 'half' })

/** Path, status, body, headers (null for absent), request. */
const CASES = [
  ['/ok', 200, success({ id: '1', name: '東京' }), { 'content-type': JSON_TYPE }],
  ['/ok', 200, '', { 'content-type': JSON_TYPE }, { method: 'HEAD' }],
  ['/created', 201, success(1), { location: '/users/1' }],
  ['/empty', 204, '', { 'content-type': null }],
  ['/cookies', 200, success(1), { 'set-cookie': 'a=1, b=2' }],
  ['/err', 404, failure('NotFound', 'User not found'), { 'extra-error': 'NotFound' }],
  ['/throw-error', ...INTERNAL],
  ['/throw-null', ...INTERNAL],
  ['/forgets', ...INTERNAL],
  ['/async-ok', 200, success(1)],
  ['/async-err', 502, failure('BadGateway', 'Bad Gateway')],
  ['/stream', 200, '0,1,2,', { 'content-type': 'text/csv' }],
  ['/fails-at-once', ...INTERNAL],
  [
    '/events',
    200,
    `:\n\ndata: ${success(1)}\n\ndata: ${success(2)}\n\nevent: error\ndata: ${failure('Gone', 'Gone')}\n\n`,
  ],
  ['/users/7', 200, success({ id: 7 })],
  [
    '/users/x',
    400,
    failure('InvalidRequest', 'Invalid request', [{ in: 'params', path: ['id'], message: 'Not a number' }]),
  ],
  ['/query?name=%C3%A9', 200, success({ name: 'é' })],
  ['/extract', 200, success(200_000), {}, named(200_000)],
  ['/extract', ...BROKEN_JSON, {}, post(JSON_TYPE, '{')],
  ['/limited', 200, success(9), {}, chunked(named(9))],
  ['/limited', ...TOO_LARGE, {}, named(10)],
  ['/limited', ...TOO_LARGE, {}, chunked(named(10))],
  ['/generous', 200, success(2 ** 20), {}, named(2 ** 20)],
  ['/extract', ...TOO_LARGE, {}, named(2 ** 20)],
  ['/extract', ...TOO_LARGE, {}, chunked(named(2 ** 20))],
]

/** A `fetch` for paths of the server that `server()` gives once it has started. */
export const asker = (server) => (path, init) =>
  fetch(server().origin + path, { signal: AbortSignal.timeout(30_000), redirect: 'manual', ...init })

/** What the app has logged and cancelled so far. */
export const seenBy = async (ask) => (await (await ask('/fetch/seen')).json()).body

/** Declares a test that a request gets this answer. */
export function itAnswers(ask, path, status, body, headers = {}, init = {}) {
  it(`${init.method ?? 'GET'} ${path}${init.duplex ? ', chunked,' : ''} gives ${status}`, async () => {
    const response = await ask(path, init.duplex ? { ...init, body: new Blob([init.body]).stream() } : init)
    const got = Object.fromEntries(Object.keys(headers).map((name) => [name, response.headers.get(name)]))
    assert.deepEqual([response.status, await response.text(), got], [status, body, headers])
  })
}

/** Declares the tests that the Fetch adapter passes on every host. */
export function itServesFetchRoutes(ask) {
  it('a throw reaches the global onError once', async () => {
    const before = (await seenBy(ask)).logs.length
    await (await ask('/fetch/throw-error')).text()
    const logs = (await seenBy(ask)).logs.slice(before)
    assert.equal(logs.length, 1)
    assert.match(logs[0], /secret/)
  })

  it('a client that leaves cancels the source', async () => {
    const before = (await seenBy(ask)).cancelled
    const reader = (await ask('/fetch/endless', { headers: { 'accept-encoding': 'identity' } })).body.getReader()
    await reader.read()
    await reader.cancel()
    for (let tries = 0; tries < 100 && (await seenBy(ask)).cancelled === before; tries++) await sleep(30)
    assert.equal((await seenBy(ask)).cancelled, before + 1)
  })

  for (const [path, ...rest] of CASES) itAnswers(ask, `/fetch${path}`, ...rest)
}
