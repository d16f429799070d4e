import { gunzipSync } from 'node:zlib'
import { ExtraFlag, err, flagOk, HttpError, ok, RawBody } from '@resp-result/core'
import { handle } from '@resp-result/hono'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { failure, INTERNAL, success } from '../harness/bodies'
import { serveHono } from '../harness/hono'
import { postJson } from '../harness/http'
import { HONO, withHttp2 } from '../harness/versions'

const big = 'x'.repeat(5000)

describe.each(withHttp2(HONO))('hono $label with its usual middleware', async ({ load, http2 }) => {
  const modules = ['', '/cors', '/etag', '/compress', '/secure-headers', '/basic-auth', '/body-limit', '/cookie']
  const { Hono, cors, etag, compress, secureHeaders, basicAuth, bodyLimit, setCookie } = Object.assign(
    {},
    ...(await Promise.all(modules.map(load))),
  )

  function setUp(app) {
    app.use(cors({ origin: 'https://app.example' }), secureHeaders(), compress(), etag(), bodyLimit({ maxSize: 16 }))
    app.use((c, next) => setCookie(c, 'seen', '1') ?? next())
    const users = new Hono()
      .get(
        '/:id',
        handle((c) => flagOk(c.req.param(), ExtraFlag.appendHeader('set-cookie', 'b=2'))),
      )
      .get(
        '/:id/gone',
        handle(() => err(HttpError.Gone())),
      )
      .get(
        '/:id/fail',
        handle(() => JSON.parse('{')),
      )
    app.route('/orgs/:org/users', users)
    app.all(
      '/big',
      handle(() => ok(big)),
    )
    app.get(
      '/admin',
      basicAuth({ username: 'a', password: 'b' }),
      handle(() => ok('in')),
    )
    app.get('/own', (c) => c.json({ a: 1 }, 202))
  }

  const serve = (options) => serveHono(Hono, setUp, { http2, ...options })
  const origin = { headers: { origin: 'https://app.example' } }

  it('keeps their headers and each cookie, once, on successes, errors and 404s', async () => {
    const { request } = await serve()
    const answers = await Promise.all(
      ['/1', '/1/gone', '/1/fail', '/1/nowhere'].map((path) => request(`/orgs/a/users${path}`, origin)),
    )
    expect(answers.map(({ text }) => text)).toEqual([
      expect.stringMatching(/"org":"a"/),
      failure('Gone', 'Gone'),
      INTERNAL,
      failure('RouteNotFound', 'Route not found'),
    ])
    for (const { headers } of answers) {
      expect(headers).toMatchObject({
        'access-control-allow-origin': 'https://app.example',
        'x-content-type-options': 'nosniff',
      })
    }
    const seen = 'seen=1; Path=/'
    expect(answers.map(({ headers }) => headers['set-cookie'])).toEqual([[seen, 'b=2'], [seen], [seen], [seen]])
  })

  it('gets ETag, 304 and compression', async () => {
    const { request } = await serve()
    const { etag: tag } = (await request('/big')).headers
    expect(await request('/big', { headers: { 'if-none-match': tag } })).toMatchObject({ status: 304, text: '' })
    expect(String(gunzipSync((await request('/big', { headers: { 'accept-encoding': 'gzip' } })).bytes))).toBe(
      success(big),
    )
  })

  it("keeps basicAuth's challenge, and recognises bodyLimit", async () => {
    const { request } = await serve()
    expect(await request('/admin')).toMatchObject({
      status: 401,
      text: failure('Unauthorized', 'Unauthorized'),
      headers: { 'www-authenticate': 'Basic realm="Secure Area"' },
    })
    expect((await request('/admin', { headers: { authorization: `Basic ${btoa('a:b')}` } })).text).toBe(success('in'))
    expect((await request('/big', postJson([big]))).text).toBe(failure('PayloadTooLarge', 'Payload too large'))
  })

  it("keeps the answer to HEAD out of hono/cache, in the manual's way", async () => {
    const [{ cache }, { except }] = [await load('/cache'), await load('/combine')]
    // Node has no Cache API.
    const stored = new Map()
    const store = { match: async (key) => stored.get(key)?.clone(), put: async (key, res) => stored.set(key, res) }
    vi.stubGlobal('caches', { open: async () => store })
    onTestFinished(() => vi.unstubAllGlobals())
    const handler = vi.fn(() => ok(RawBody.stream(new Blob(['whole']).stream())))
    const { request } = await serveHono(
      Hono,
      (app) => {
        app.use(except((c) => c.req.method === 'HEAD', cache({ cacheName: 'files', wait: true })))
        app.get('/', handle(handler))
      },
      { http2 },
    )
    expect((await request('/', { method: 'HEAD' })).status).toBe(200)
    expect([(await request()).text, (await request()).text]).toEqual(['whole', 'whole'])
    expect(handler).toHaveBeenCalledTimes(2)
  })

  it('leaves routes without Results as they were', async () => {
    const [a, b] = [await (await serve()).request('/own'), await (await serve({ bare: true })).request('/own')]
    expect([a.status, a.text, { ...a.headers, date: '' }]).toEqual([b.status, b.text, { ...b.headers, date: '' }])
  })
})
