import assert from 'node:assert/strict'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { after, before, describe, it } from 'node:test'
import { setTimeout as sleep } from 'node:timers/promises'
import { gzipSync } from 'node:zlib'
import { RUNTIMES } from './runtimes.js'
import { BROKEN_FORM, BROKEN_JSON, failure, INTERNAL, JSON_TYPE, post, success, WRONG_TYPE } from './wire.js'

const OK = success({ id: '1', name: '東京' })

/** Path, status, body, headers (null for absent), request. */
const CASES = [
  ['/ok', 200, OK, { 'content-type': JSON_TYPE }],
  [
    '/ok',
    200,
    '',
    { 'content-length': `${Buffer.byteLength(OK)}` },
    { method: 'HEAD', headers: { 'accept-encoding': 'identity' } },
  ],
  ['/created', 201, success(1), { location: '/users/1' }],
  ['/err', 404, failure('NotFound', 'User not found'), { 'extra-error': 'NotFound' }],
  ['/cors/err', 404, failure('NotFound', 'User not found'), { 'access-control-allow-origin': '*' }],
  ['/problem', 410, '{"type":"about:blank","title":"Gone","status":410,"detail":"Gone","code":"Gone"}'],
  ['/empty', 204, '', { 'content-type': null }],
  ['/reset', 205, ''],
  ['/redirect', 302, '', { location: '/st%C3%A4dte/%E6%9D%B1%E4%BA%AC' }, { redirect: 'manual' }],
  ['/cookies', 200, success(1), { 'set-cookie': 'a=1, b=2, c=3' }],
  ['/cors/cookies', 200, success(1), { 'set-cookie': 'a=1, b=2, c=3' }],
  ['/stale', 409, failure('Conflict', 'Conflict'), { etag: null }],
  ['/cors/stale', 409, failure('Conflict', 'Conflict'), { etag: null }],
  ['/exception', 403, failure('Forbidden', 'Admins only')],
  ['/unknown', 404, failure('RouteNotFound', 'Route not found')],
  ['/%g1', 400, failure('MalformedUrl', 'Malformed URL')],
  ...['/throw-error', '/throw-null', '/circular', '/unawaited', '/guarded/ok', '/fails-at-once'].map((path) => [
    path,
    ...INTERNAL,
  ]),
  ['/extract', 200, success({ name: 'é' }), {}, post(JSON_TYPE, '\ufeff{"name":"é"}')],
  ['/extract', 200, success({ name: 'é' }), {}, post(JSON_TYPE, Buffer.from('\ufeff{"name":"é"}', 'utf16le'))],
  ['/extract', 200, success({ name: 'é' }), {}, post('application/x-www-form-urlencoded', 'name=%C3%A9')],
  ['/extract', ...BROKEN_JSON, {}, post(JSON_TYPE, '{')],
  ['/extract', ...BROKEN_FORM, {}, post('multipart/form-data; boundary=x', 'broken')],
  ['/extract', ...WRONG_TYPE, {}, post('text/xml', '<a/>')],
  [
    '/extract',
    400,
    failure('InvalidRequest', 'Invalid request', [
      { in: 'body', path: ['name'], message: 'Invalid type: Expected string' },
    ]),
    {},
    post(JSON_TYPE, '{"name":12345}'),
  ],
  ['/json', ...BROKEN_JSON, {}, post(JSON_TYPE, '{')],
  ['/form', ...BROKEN_FORM, {}, post('multipart/form-data; boundary=x', 'broken')],
  ['/bytes', 200, '\x01\x02\x03', { 'content-type': 'application/octet-stream' }],
  ['/blob', 200, 'a,b', { 'content-type': 'text/csv' }],
  ['/stream', 200, '0,1,2,', { 'content-type': 'text/csv' }],
  [
    '/events',
    200,
    `:\n\ndata: ${success(1)}\n\ndata: ${success(2)}\n\nevent: error\ndata: ${failure('Gone', 'Gone')}\n\n`,
  ],
  ['/decode', 200, success('round trip')],
]

for (const [runtime, start] of Object.entries(RUNTIMES)) {
  describe(runtime, { timeout: 120_000 }, () => {
    let server
    before(async () => {
      server = await start()
    })
    after(() => server.stop())

    for (const major of [4, 5]) {
      const ask = (path, init) =>
        fetch(`${server.origin}/${major}${path}`, { signal: AbortSignal.timeout(5000), ...init })
      const seen = async () => (await (await ask('/seen')).json()).body

      for (const [path, status, body, headers = {}, init] of CASES) {
        it(`Hono ${major}: ${init?.method ?? 'GET'} ${path} gives ${status}`, async () => {
          const response = await ask(path, init)
          const got = Object.fromEntries(Object.keys(headers).map((name) => [name, response.headers.get(name)]))
          assert.deepEqual([response.status, await response.text(), got], [status, body, headers])
        })
      }

      it(`Hono ${major}: a stream that fails later is logged, and cut`, async () => {
        const before = (await seen()).logs.length
        await assert.rejects(
          ask('/fails-later').then((response) => response.text()),
          { name: 'TypeError' },
        )
        assert.deepEqual((await seen()).logs.slice(before), ['The stream failed: Error: secret'])
      })

      it(`Hono ${major}: a client that leaves cancels the source`, async () => {
        const before = (await seen()).cancelled
        const reader = (await ask('/endless', { headers: { 'accept-encoding': 'identity' } })).body.getReader()
        await reader.read()
        await reader.cancel()
        for (let tries = 0; tries < 100 && (await seen()).cancelled === before; tries++) await sleep(30)
        assert.equal((await seen()).cancelled, before + 1)
      })

      it(`Hono ${major}: a compressed upstream is passed on, and one that is down is a BadGateway`, async () => {
        const upstream = createServer((_req, res) => {
          res.writeHead(200, { 'content-type': 'text/plain', 'content-encoding': 'gzip', connection: 'close' })
          res.end(gzipSync('from upstream'))
        }).listen(0, '127.0.0.1')
        await once(upstream, 'listening')
        const path = `/proxy?port=${upstream.address().port}`
        const text = await ask(path)
          .then((response) => response.text())
          .finally(() => upstream.close())
        assert.equal(text, 'from upstream')
        assert.equal(await (await ask(path)).text(), failure('BadGateway', 'Bad Gateway'))
      })
    }
  })
}
