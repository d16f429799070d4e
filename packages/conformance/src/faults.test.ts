import { created, defineErrors, ExtraFlag, err, flagOk, HttpError, ok } from '@resp-result/core'
import { describe, expect, it } from 'vitest'
import { BROKEN_JSON, failure, INTERNAL, success } from './harness/bodies'
import { postJson } from './harness/http'
import { everyStyle } from './harness/targets'

const fail = (thrown) => () => {
  throw thrown
}

function circular() {
  const node = {}
  node.self = node
  return node
}

const deep = () => Array.from({ length: 100_000 }).reduce((inner) => [inner], [])

describe.each(everyStyle)('$name', ({ ask, serve, framework, major, style, hasMiddleware }) => {
  it('sends a bigint as a string', async () => {
    expect((await ask(() => ok({ id: 1n }))).text).toBe(success({ id: '1' }))
  })

  it.each([
    ['is circular', circular, /circular/],
    ['has a toJSON that throws', () => ({ toJSON: fail(new Error('secret toJSON')) }), /secret toJSON/],
    [
      'has a getter that throws',
      () => Object.defineProperty({}, 'a', { enumerable: true, get: fail('secret getter') }),
      /secret getter/,
    ],
    ['throws at any touch', () => new Proxy({}, { get: fail(new Error('secret proxy')) }), /secret proxy/],
    ['is nested too deep', deep, /call stack/],
    ['is a promise', () => Promise.resolve('secret'), /await is missing/],
    ['is a promise that rejects', () => Promise.reject(new Error('secret')), /await is missing/],
    ['is itself an Err', () => err({ logMessage: 'secret' }), /itself a Result/],
    ['is an error', () => Object.assign(new Error('secret'), { toJSON: () => 'secret' }), /with err\(\), not ok\(\)/],
    ['is a RespError', () => HttpError.NotFound(), /with err\(\), not ok\(\)/],
    ['is a function', () => () => 'secret', /a function/],
  ])('gives Internal for a payload that %s, and logs why', async (_, payload, reason) => {
    const res = await ask(() => created(payload(), '/new'))
    expect([res.status, res.text, res.headers.location]).toEqual([500, INTERNAL, undefined])
    expect(res.errors.map(({ error }) => error.logMessage)).toEqual([expect.stringMatching(reason)])
    expect(res.responses).toHaveLength(1)
  })

  // Hono 4 hands nothing but an Error to onError, and with `respond` the throw comes before any of our code.
  const seesEveryThrow = !(framework === 'hono' && major === 4 && style === 'respond')

  describe.each([['secret'], [null], [undefined], [0], [''], ['route'], ['router'], [{ status: 'secret' }]])(
    'for %j',
    (value) => {
      // Express itself takes these for "carry on", unless the handler is wrapped or its app is opted in.
      const carriesOn = framework === 'express' && style === 'respond' && (!value || /^route/.test(value))

      it.each([
        ...(seesEveryThrow && !carriesOn ? [['thrown', fail(value)]] : []),
        ['rejected with', () => Promise.reject(value)],
        ['in an Err', () => err(value)],
      ])('gives Internal when it is %s', async (_, handler) => {
        const res = await ask(handler)
        expect([res.status, res.text]).toEqual([500, INTERNAL])
        expect(res.errors).toHaveLength(1)
        if (value) expect(res.errors[0].error.cause).toEqual(value)
      })
    },
  )

  if (seesEveryThrow)
    it('gives Internal for a Result that is thrown', async () => {
      const res = await ask(fail(err(HttpError.NotFound())))
      expect([res.status, res.text, res.errors.length]).toEqual([500, INTERNAL, 1])
    })

  it.runIf(hasMiddleware).each([
    ['throws', fail(new Error('boom'))],
    ['returns an Err', () => err(HttpError.Internal())],
    ['returns a payload that cannot be encoded', () => ok(circular())],
  ])('drops what was prepared for the success when the handler %s', async (_, finish) => {
    const prepared = {
      'content-type': 'text/xml',
      'content-length': '2',
      'content-encoding': 'gzip',
      'content-disposition': 'attachment',
      etag: '"v1"',
      'last-modified': 'Fri, 18 Dec 2026 00:00:00 GMT',
      expires: 'Fri, 18 Dec 2099 00:00:00 GMT',
      'cache-control': 'public, max-age=3600',
      'cdn-cache-control': 'max-age=3600',
    }
    const res = await ask(({ setHeader }) => {
      for (const [name, value] of Object.entries(prepared)) setHeader(name, value)
      return finish()
    })
    expect(res.text).toBe(INTERNAL)
    const left = Object.entries(res.headers).filter(([name]) => name in prepared)
    expect(Object.fromEntries(left)).toEqual({
      'content-type': 'application/json',
      'content-length': `${INTERNAL.length}`,
    })
  })

  it.runIf(hasMiddleware).each([
    ['cache-control', 'private, max-age=0', 'private, max-age=0'],
    ['cache-control', 'private,no-cache,must-revalidate', 'private,no-cache,must-revalidate'],
    ['cache-control', 'private, max-age=60', 'private'],
    ['cache-control', 'Public, Max-Age=060, immutable, no-transform', 'no-transform'],
    ['cache-control', 'max-age="0", s-maxage=9, stale-while-revalidate=9, stale-if-error=9', 'max-age="0"'],
    ['cache-control', 'no-cache="a, public, b", max-age=9', 'no-cache="a, public, b"'],
    ['cache-control', 'stale-if-error=60', undefined],
    ['cloudflare-cdn-cache-control', 'private, max-age=60', 'private'],
    ['surrogate-control', 'max-age=60+30, content="ESI/1.0"', 'content="ESI/1.0"'],
    ['expires', '0', '0'],
    ['expires', 'Thu, 01 Jan 1970 00:00:00 GMT', 'Thu, 01 Jan 1970 00:00:00 GMT'],
  ])('takes from %s: %s only what would get an error cached', async (name, value, left) => {
    const res = await ask(({ setHeader }) => setHeader(name, value) ?? err(HttpError.NotFound()))
    expect([res.status, res.headers[name]]).toEqual([404, left])
  })

  it.runIf(hasMiddleware).each([
    ['content-range', 'bytes */5', 416, 404],
    ['etag', '"v2"', 412, 409],
    ['cache-control', 'max-age=60', 304, 404],
    ['location', '/users/1', 409, 500],
  ])('keeps %s: %s on a %i, but not on a %i', async (name, value, keeps, drops) => {
    const app = await serve([
      [
        '/:status',
        ({ setHeader, params }) => setHeader(name, value) ?? err({ httpCode: +params.status, logMessage: 'no' }),
      ],
    ])
    expect((await app.request(`/${keeps}`)).headers[name]).toBe(value)
    expect((await app.request(`/${drops}`)).headers).not.toHaveProperty(name)
  })

  it.runIf(hasMiddleware)('corrects a stale type and length on a success, and keeps its caching', async () => {
    const res = await ask(({ setHeader }) => {
      setHeader('content-type', 'text/csv')
      setHeader('content-length', '2')
      setHeader('cache-control', 'max-age=60')
      return ok('größe')
    })
    expect(res).toMatchObject({
      text: success('größe'),
      headers: { 'content-type': 'application/json', 'cache-control': 'max-age=60' },
    })
  })

  it.runIf(hasMiddleware).each([
    ['throws', fail(new Error('boom'))],
    ['returns an Err', () => err(HttpError.Forbidden())],
    ['succeeds', () => ok(1)],
  ])('keeps CORS, no-store and a cookie, once, when the handler %s', async (_, handler) => {
    const kept = { 'access-control-allow-origin': '*', 'cache-control': 'no-store, max-age=0' }
    const before = ({ setHeader }) => {
      for (const [name, value] of Object.entries({ ...kept, 'set-cookie': 'a=1' })) setHeader(name, value)
    }
    expect((await ask(handler, { before })).headers).toMatchObject({ ...kept, 'set-cookie': ['a=1'] })
  })

  it("starts no second header from a user's text", async () => {
    const text = 'a\r\nx-injected: 1'
    const flagged = await ask(() => flagOk(1, ExtraFlag.insertHeader('x-name', text)))
    expect([flagged.text, flagged.headers['x-injected']]).toEqual([INTERNAL, undefined])
    expect(flagged.errors[0].error.logMessage).toContain('x-name')

    const { Echo } = defineErrors({ Echo: { httpCode: 400, logMessage: 'bad', extraMessage: (code) => code } })
    const coded = await ask(() => err(Echo(text)))
    expect([coded.text, coded.headers['extra-error']]).toEqual([failure(text, 'bad'), 'a%0D%0Ax-injected: 1'])
    expect(coded.headers).not.toHaveProperty('x-injected')
  })

  it.each([[204], [205], [304]])('sends no body with %i, and the connection stays usable', async (status) => {
    const stale = ({ setHeader }) => setHeader?.('content-length', '9')
    const app = await serve([
      ['/ok', (kit) => stale(kit) ?? flagOk({ id: 1 }, ExtraFlag.status(status))],
      ['/err', () => err({ logMessage: 'odd', httpCode: status })],
      ['/next', () => ok(1)],
    ])
    for (const path of ['/ok', '/err']) {
      const res = await app.request(path)
      expect([res.status, res.text, res.headers['content-type']]).toEqual([status, '', undefined])
      expect(await app.request('/next')).toMatchObject({ text: success(1), reusedSocket: true })
    }
  })

  it('answers HEAD with the headers of GET and no body', async () => {
    const app = await serve([
      ['/ok', () => ok('größe')],
      ['/err', () => err(HttpError.Gone())],
    ])
    for (const path of ['/ok', '/err', '/nowhere']) {
      const head = await app.request(path, { method: 'HEAD' })
      const get = await app.request(path)
      expect(head).toMatchObject({ status: get.status, text: '', headers: { 'content-length': `${get.bytes.length}` } })
      expect(get.reusedSocket).toBe(true)
    }
  })

  // On Hono `respond` only makes a response, and the one that a handler returns is the one that is sent.
  if (framework !== 'hono' || style === 'handle')
    it.runIf(hasMiddleware).each([
      ['an Ok', () => ok(1)],
      ['an Err', () => err(HttpError.Conflict())],
      ['a later Ok', async () => ok(1)],
    ])('lets the first answer stand before %s, and logs that once', async (_, late) => {
      const res = await ask(({ answer }) => answer('first') ?? late())
      expect([res.status, res.text]).toEqual([200, 'first'])
      expect(res.errors.map(({ error }) => error.logMessage)).toEqual([expect.stringContaining('already been sent')])
    })

  it.runIf(hasMiddleware)("gives the same built-in errors for the framework's own rejections", async () => {
    const app = await serve([['/echo', async ({ readJson }) => ok(await readJson())]], { bodyLimit: 64 })
    const answers = [
      await app.request('/echo', postJson('{"secret": ')),
      await app.request('/nowhere?x=%zz'),
      await app.request('/%g1'),
      await app.request('/echo', postJson({ text: 'x'.repeat(100) })),
    ]
    expect(answers.map(({ status, text }) => [status, text])).toEqual([
      [400, BROKEN_JSON],
      [404, failure('RouteNotFound', 'Route not found')],
      [400, failure('MalformedUrl', 'Malformed URL')],
      [413, failure('PayloadTooLarge', 'Payload too large')],
    ])
    expect(app.errors.map(({ context }) => context.path)).toEqual(['/echo', '/nowhere', '/%g1', '/echo'])
  })

  it("keeps a handler's own bad JSON.parse a 500", async () => {
    const handler = async ({ readJson }) => ok([await readJson(), JSON.parse('{')])
    expect((await ask(handler, { request: postJson({ fine: true }) })).text).toBe(INTERNAL)
  })
})
