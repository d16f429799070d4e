import { err, HttpError, ok, RawBody } from '@resp-result/core'
import { guard } from '@resp-result/express'
import { middleware as openApiValidator } from 'express-openapi-validator'
import { describe, expect, it, vi } from 'vitest'
import { failure, INTERNAL, success } from '../harness/bodies'
import { serveExpress } from '../harness/express'
import { EXPRESS } from '../harness/versions'

const row = { name: 'Ada', passwordHash: 'secret' }
const GONE = failure('Gone', 'Gone')

/** Middleware that wraps `res.json`, as loggers, validators and redactors do. */
const wrapJson = (wrapper) => (_req, res, next) => {
  const { json } = res
  res.json = (body) => wrapper(body, (changed) => json.call(res, changed))
  next()
}

describe.each(EXPRESS)('express $label', ({ express }) => {
  const serve = (setUp) =>
    serveExpress(express, (app) => {
      setUp(app)
      app.get('/ok', () => ok(row)).get('/raw', () => ok(RawBody.text('raw')))
      app.get('/err', () => err(HttpError.Gone())).get('/thrown', () => Promise.reject(HttpError.Gone()))
    })
  const texts = async ({ request }, ...paths) =>
    (await Promise.all(paths.map((path) => request(path)))).map(({ text }) => text)

  it('shows each body to a wrapper of res.json, and sends the same bytes and headers', async () => {
    const seen = []
    const watch = wrapJson((body, json) => seen.push(JSON.stringify(body)) && json(body))
    const [wrapped, plain] = [await serve((app) => app.use(watch)), await serve(() => {})]
    for (const path of ['/ok', '/err', '/thrown', '/raw']) {
      const [a, b] = [await wrapped.request(path), await plain.request(path)]
      expect([a.status, a.text, { ...a.headers, date: '' }]).toEqual([b.status, b.text, { ...b.headers, date: '' }])
    }
    expect(seen).toEqual([success(row), GONE, GONE])
  })

  const redact = (body) =>
    JSON.parse(JSON.stringify(body, (key, value) => (key === 'passwordHash' ? undefined : value)))

  it.each([
    ['at once', (app) => app.use(wrapJson((body, json) => json(redact(body))))],
    ['later', (app) => app.use(wrapJson((body, json) => setImmediate(() => json(redact(body)))))],
    [
      'on app.response',
      (app) => {
        app.response.json = function (body) {
          return express.response.json.call(this, redact(body))
        }
      },
    ],
  ])('hides what a wrapper hides %s', async (_, setUp) => {
    expect(await texts(await serve(setUp), '/ok', '/err')).toEqual([success({ name: 'Ada' }), GONE])
  })

  it('does not add the envelope that a wrapper adds, nor apply a replacer to its own', async () => {
    const app = await serve((app) => app.set('json replacer', ['name']).use(wrapJson((name, json) => json({ name }))))
    expect(await texts(app, '/ok', '/err')).toEqual([success({ name: 'Ada' }), GONE])
  })

  it('answers in the shape when a wrapper throws', async () => {
    const app = await serve((app) => app.use(wrapJson(() => JSON.parse('secret'))))
    expect(await texts(app, '/ok', '/err', '/thrown')).toEqual([INTERNAL, GONE, GONE])
  })

  it("is seen by express-openapi-validator's check of responses", async () => {
    const answering = (member) => {
      const schema = { type: 'object', properties: { body: { type: 'object', required: [member] } } }
      return { get: { responses: { 200: { description: '', content: { 'application/json': { schema } } } } } }
    }
    const paths = { '/fit': answering('name'), '/unfit': answering('id') }
    const apiSpec = { openapi: '3.0.3', info: { title: '', version: '1' }, paths }
    const app = await serve((app) =>
      app.use(openApiValidator({ apiSpec, validateResponses: true })).get(['/fit', '/unfit'], () => ok(row)),
    )
    expect(await texts(app, '/fit', '/unfit')).toEqual([success(row), INTERNAL])
  })

  it.each([
    [() => ok(), 'in'],
    [async () => err(HttpError.Gone()), GONE],
    [() => Promise.reject(new Error('secret')), INTERNAL],
  ])('lets middleware that awaits a guard go on only after an Ok', async (check, text) => {
    const after = vi.fn()
    const app = await serve((app) =>
      app
        .use(async (req, res, next) => next(after(await guard(check)(req, res))))
        .get('/', (_req, res) => res.send('in')),
    )
    expect([...(await texts(app, '/')), after.mock.calls.length]).toEqual([text, text === 'in' ? 1 : 0])
  })
})
