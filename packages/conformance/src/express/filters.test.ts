import { ExtraFlag, err, flagOk, HttpError, ok, RawBody } from '@resp-result/core'
import { describe, expect, it } from 'vitest'
import { failure, INTERNAL, success } from '../harness/bodies'
import { serveExpress } from '../harness/express'
import { EXPRESS } from '../harness/versions'

const CARD = 'card 4111111111111111'
const mask = (text) => (typeof text === 'string' ? text.replace(/\d{16}/g, '****') : text)

const wrapping = (method, wrapper) => (_req, res, next) => {
  const original = res[method].bind(res)
  res[method] = (body) => wrapper(body, original, res)
  next()
}

const ROUTES = {
  '/ok': () => ok(CARD),
  '/err': () => err(HttpError.Gone(CARD)),
  '/thrown': () => Promise.reject(HttpError.Gone(CARD)),
  '/text': () => ok(RawBody.text(CARD)),
  '/untyped': () => flagOk(CARD, ExtraFlag.removeHeader('content-type')),
  '/bytes': () => flagOk(new Uint8Array([1]), ExtraFlag.removeHeader('content-type')),
}

describe.each(EXPRESS)('express $label', ({ express }) => {
  const serve = (setUp, config) =>
    serveExpress(express, (app) => [setUp(app), Object.entries(ROUTES).map((route) => app.get(...route))], config)

  it.each([
    ['at once', (body, send) => send(mask(body))],
    ['later', (body, send) => setImmediate(() => send(mask(body)))],
  ])('has a wrapper of res.send mask each body %s, and changes no header but its length', async (_, wrapper) => {
    const [wrapped, plain] = [await serve((app) => app.use(wrapping('send', wrapper))), await serve(() => {})]
    const rest = ({ date, etag, 'content-length': length, ...headers }) => headers
    for (const path of Object.keys(ROUTES)) {
      const [a, b] = [await wrapped.request(path), await plain.request(path)]
      expect([a.status, a.text, rest(a.headers)]).toEqual([b.status, mask(b.text), rest(b.headers)])
    }
  })

  it('gives an error no ETag or 304 through a wrapper of res.send', async () => {
    const { request } = await serve((app) => app.use(wrapping('send', (body, send) => send(body))), {
      errorStatus: 200,
    })
    const res = await request('/err', { headers: { 'if-none-match': '*' } })
    expect([res.status, res.headers.etag]).toEqual([200, undefined])
  })

  it('answers in the shape when a wrapper of res.send throws', async () => {
    const { request } = await serve((app) => app.use(wrapping('send', () => JSON.parse('{'))))
    expect((await request('/ok')).text).toBe(INTERNAL)
  })

  it("applies json replacer to an error's message", async () => {
    const { request } = await serve((app) => app.set('json replacer', (_key, value) => mask(value)))
    expect((await request('/err')).text).toBe(failure('Gone', 'card ****'))
  })

  it("keeps an error's status under a replacer that expects an object", async () => {
    const { request } = await serve((app) =>
      app.set('json replacer', (key, value) => (key === '' && 'a' in value ? {} : value)),
    )
    expect((await request('/err')).status).toBe(410)
  })

  it.each([
    ['moves', (list) => list.slice(1), [{ price: 25, name: 'b&amp;' }]],
    ['renames', ([{ price, name }]) => ({ cost: price, title: name }), { cost: 10, title: 'a&amp;' }],
    ['doubles', ([{ price }]) => ({ price: price * 2 }), { price: 20 }],
    ['expands', () => [{ price: 10, hash: 'secret' }], ['a user']],
  ])('applies json replacer once to what a wrapper of res.json %s', async (_, change, sent) => {
    const convert = (_key, value) =>
      typeof value === 'number' ? value / 100 : value?.hash ? 'a user' : (value?.replaceAll?.('&', '&amp;') ?? value)
    const { request } = await serve((app) =>
      app
        .set('json replacer', convert)
        .use(wrapping('json', (body, json) => json({ ...body, body: change(body.body) })))
        .get('/list', () =>
          ok([
            { price: 1000, name: 'a&' },
            { price: 2500, name: 'b&' },
          ]),
        ),
    )
    expect((await request('/list')).json.body).toEqual(sent)
  })

  it('masks what a wrapper of res.json adds under a key that the payload has too', async () => {
    const hide = (key, value) => (/^(account|emails|card)$/.test(key) ? '***' : value)
    const payee = { account: 1234, emails: ['a@example.com'], card: { no: '4111' }, id: 1n }
    const { request } = await serve((app) =>
      app
        .set('json replacer', (key, value) => (typeof value === 'bigint' ? `${value}` : hide(key, value)))
        .use(wrapping('json', (body, json) => json({ ...body, payee })))
        .get('/payer', () => ok({ account: 1, emails: [], card: { no: '1' }, tags: [] })),
    )
    expect((await request('/payer')).json.payee).toEqual({ account: '***', emails: '***', card: '***', id: '1' })
  })

  it('lets a wrapper of res.send set the headers that it has read', async () => {
    const { request } = await serve((app) =>
      app.use(wrapping('send', (body, send, res) => res.set(res.getHeaders()) && send(body))),
    )
    expect((await request('/ok')).text).toBe(success(CARD))
  })

  const user = { name: 'Ada', passwordHash: 'secret' }

  describe.each([
    ['a function', (key, value) => (key === 'passwordHash' ? undefined : value)],
    ['a list', ['user', 'name']],
  ])('with json replacer as %s', (_, replacer) => {
    it.each([
      ['a copy', (body) => ({ ...body, user })],
      ['the body itself', (body) => Object.assign(body, { user })],
    ])('filters what a wrapper of res.json adds to %s', async (_, add) => {
      const { request } = await serve((app) =>
        app.set('json replacer', replacer).use(wrapping('json', (body, json) => json(add(body)))),
      )
      expect((await request('/ok')).json).toEqual({ ...JSON.parse(success(CARD)), user: { name: 'Ada' } })
      expect((await request('/err')).json).toEqual({ ...JSON.parse(failure('Gone', CARD)), user: { name: 'Ada' } })
    })
  })
})
