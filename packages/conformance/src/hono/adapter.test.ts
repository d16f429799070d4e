import { err, HttpError, ok, RawBody } from '@resp-result/core'
import { errorHandler, extract, guard, handle, notFound, respond } from '@resp-result/hono'
import { describe, expect, it, vi } from 'vitest'
import { z } from 'zod'
import { BROKEN_FORM, BROKEN_JSON, INTERNAL, success } from '../harness/bodies'
import { serveHono } from '../harness/hono'
import { postJson } from '../harness/http'
import { recording } from '../harness/recording'
import { HONO, withHttp2 } from '../harness/versions'

describe.each(withHttp2(HONO))('hono $label', async ({ load, http2 }) => {
  const { Hono } = await load('')
  const { validator } = await load('/validator')
  const serve = (setUp) => serveHono(Hono, setUp, { http2 })

  it('answers a synchronous handler synchronously', () => {
    const app = new Hono().get(
      '/',
      handle(() => ok(1), recording().options),
    )
    expect(app.request('/')).toBeInstanceOf(Response)
  })

  it.each([[{ id: 1 }], [undefined], ['text']])('gives Internal when ok is forgotten around %j', async (value) => {
    const { request, errors } = await serve((app) =>
      app.get(
        '/',
        handle(() => value),
      ),
    )
    expect((await request()).text).toBe(INTERNAL)
    expect(errors[0].error.logMessage).toContain('not a Result')
  })

  it('leaves a wrapped handler that calls next alone', async () => {
    const { request, errors } = await serve((app) =>
      app.get(
        '/',
        handle((_c, next) => next()),
        (c) => c.text('next'),
      ),
    )
    expect([(await request()).text, errors]).toEqual(['next', []])
  })

  it('shows thrown errors, and not returned ones, to middleware as c.error', async () => {
    const thrown = HttpError.Gone()
    const seen = []
    const { request, errors } = await serve((app) => {
      app.use((c, next) => next().then(() => void seen.push(c.error)))
      app
        .get(
          '/thrown',
          handle(() => Promise.reject(thrown)),
        )
        .get(
          '/returned',
          handle(() => err(thrown)),
        )
    })
    expect([(await request('/thrown')).status, (await request('/returned')).status]).toEqual([410, 410])
    expect([seen, errors.length]).toEqual([[thrown, undefined], 2])
  })

  it('replaces the answer, its headers and its stream when middleware throws after the handler', async () => {
    const cancel = vi.fn()
    const { request } = await serve((app) => {
      app.use((_c, next) => next().then(() => JSON.parse('{')))
      app.get('/', (c) =>
        c.body(new ReadableStream({ cancel }), 200, { etag: '"a"', 'content-length': '2', 'set-cookie': 'a=1' }),
      )
    })
    const res = await request()
    expect([res.status, res.text, res.headers.etag, res.headers['set-cookie']]).toEqual([
      500,
      INTERNAL,
      undefined,
      ['a=1'],
    ])
    expect(cancel).toHaveBeenCalledOnce()
  })

  it('keeps a header that middleware sets after the handler', async () => {
    const { request } = await serve((app) => {
      app.use((c, next) => next().then(() => c.header('x-late', '1')))
      app.get(
        '/',
        handle(() => ok(1)),
      )
    })
    expect(await request()).toMatchObject({ text: success(1), headers: { 'x-late': '1' } })
  })

  const brokenForm = { body: 'x', headers: { 'content-type': 'multipart/form-data; boundary=x' } }

  it.each([
    ['c.req.json() in a plain handler', [async (c) => c.json(await c.req.json())], postJson('{'), BROKEN_JSON],
    ['c.req.formData()', [async (c) => c.json(await c.req.formData())], brokenForm, BROKEN_FORM],
    ['c.req.parseBody()', [async (c) => c.json(await c.req.parseBody())], brokenForm, BROKEN_FORM],
    ['the JSON validator', [validator('json', (value) => value), (c) => respond(c, ok())], postJson('{'), BROKEN_JSON],
    ['the form validator', [validator('form', (value) => value), (c) => respond(c, ok())], brokenForm, BROKEN_FORM],
    [
      "the handler's own JSON.parse, beside a bad body",
      [async (c) => (await c.req.text()) && JSON.parse('x')],
      postJson('{'),
      INTERNAL,
    ],
    ["the handler's own TypeError, beside a body", [async (c) => (await c.req.json()).a.b], postJson({}), INTERNAL],
  ])('tells whose fault a failure in %s is', async (_, handlers, options, text) => {
    const { request } = await serve((app) => app.post('/', ...handlers))
    expect((await request('/', options)).text).toBe(text)
  })

  it('shares the body between extract and Hono', async () => {
    const read = (c) => extract(c, { body: z.array(z.number()) })
    const { request } = await serve((app) =>
      app.post(
        '/',
        guard(async (c) => ok(await c.req.json())),
        handle((c) => read(c).map(async ({ body }) => [body, await c.req.json()])),
      ),
    )
    expect((await request('/', postJson([1]))).text).toBe(success([[1], [1]]))
  })

  it('fails a stream without its cause where the connection cannot be cut', async () => {
    async function* source() {
      yield 'first'
      throw new Error('secret')
    }
    const { options, errors } = recording()
    const res = await new Hono()
      .get(
        '/',
        handle(() => ok(RawBody.stream(source())), options),
      )
      .request('/')
    await expect(res.text()).rejects.toThrow(/^The response stream failed$/)
    expect(errors).toHaveLength(1)
  })

  it('refuses wrong arguments where they are written', () => {
    expect(() => handle()).toThrow('handle: the handler must be a function')
    expect(() => errorHandler({ shape: 1 })).toThrow('errorHandler: unknown option "shape"')
    expect(() => notFound(null)).toThrow('notFound: options must be an object')
  })
})
