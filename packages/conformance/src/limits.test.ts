import { createServer } from 'node:http'
import { createAdaptorServer } from '@hono/node-server'
import { HttpError } from '@resp-result/core'
import * as forExpress from '@resp-result/express'
import * as forFastify from '@resp-result/fastify'
import * as forHono from '@resp-result/hono'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { BROKEN_JSON, failure, malformed } from './harness/bodies'
import { listen, postJson } from './harness/http'
import { recording } from './harness/recording'
import { samplesOf } from './harness/samples'
import { EXPRESS, FASTIFY, HONO } from './harness/versions'

const { verify, strictJson } = await samplesOf('reference/input.md')('strict-json.ts')
const schemas = { body: z.unknown() }

const onExpress = ({ label, express }, ...parsers) => ({
  name: `express ${label}${parsers.length ? ' with a parser' : ''}`,
  serve(options) {
    const route = forExpress.handle((req) => forExpress.extract(req, schemas, options))
    return listen(createServer(express().use(...parsers, route, forExpress.errorHandler())))
  },
})
const onHono = ({ label, Hono }) => ({
  name: `hono ${label}`,
  serve: (options) =>
    listen(
      createAdaptorServer(
        new Hono().post(
          '/',
          forHono.handle((c) => forHono.extract(c, schemas, options)),
        ),
      ),
    ),
})
const onFastify = ({ label, Fastify }) => ({
  name: `fastify ${label}`,
  async serve() {
    const app = Fastify()
    await app.register(forFastify.respResult)
    strictJson(app)
    await app.post('/', (request) => forFastify.extract(request, schemas)).ready()
    return listen(app.server)
  },
})
const READERS = [...EXPRESS.map((release) => onExpress(release)), ...HONO.map(onHono)]
const PARSERS = [
  ...EXPRESS.map((release) => onExpress(release, release.express.json({ verify }))),
  ...FASTIFY.map(onFastify),
]

describe.each(READERS)('limit on $name', ({ serve }) => {
  it.each([{}, { 'transfer-encoding': 'chunked' }])('is exact to the byte, with the headers %j', async (headers) => {
    const { request } = await serve({ limit: 300_000 })
    const text = 'é'.repeat(149_999)
    expect((await request('/', postJson(`"${text}"`, headers))).json.body).toEqual({ body: text })
    const res = await request('/', postJson(`"${text}" `, headers))
    expect([res.status, res.text]).toEqual([413, failure('PayloadTooLarge', 'Payload too large')])
  })

  it.each([{}, { 'transfer-encoding': 'chunked' }])('is named for the log, with the headers %j', async (headers) => {
    const { request } = await serve({ limit: 10, mapReject: ({ logMessage }) => HttpError.Conflict(logMessage) })
    const res = await request('/', postJson('"eleven..."', headers))
    expect(res.json['error-message']).toBe("Payload too large: extract's limit option is 10 bytes")
  })

  it('answers through mapReject before the body has ended', async () => {
    const { url } = await serve({ limit: 10, mapReject: ({ tag }) => HttpError.Conflict(tag) })
    const body = new ReadableStream({ start: (controller) => controller.enqueue(new Uint8Array(11)) })
    const res = await fetch(url, { method: 'POST', body, duplex: 'half' })
    expect(await res.text()).toEqual(failure('Conflict', 'PayloadTooLarge'))
  })
})

it.each(EXPRESS)('logs the default limit that refuses an upload on express $label', async ({ express }) => {
  const { options, errors } = recording()
  const upload = { body: z.object({ file: z.file().max(1e6) }) }
  const route = forExpress.handle((req) => forExpress.extract(req, upload), options)
  const { url } = await listen(createServer(express().use(route)))
  const body = new FormData()
  body.set('file', new Blob([new Uint8Array(300_000)]))
  const res = await fetch(url, { method: 'POST', body })
  expect([res.status, await res.text()]).toEqual([413, failure('PayloadTooLarge', 'Payload too large')])
  expect(errors[0].error.logMessage).toContain('limit option is 102400 bytes')
})

describe.each([...READERS, ...PARSERS])('a body on $name', ({ serve }) => {
  it.each([
    ['[', ']'],
    ['{"":', '}'],
  ])('may be nested 1,000 deep in %s%s, and no more', async (open, close) => {
    const { request } = await serve()
    const post = (depth) => request('/', postJson(`${open.repeat(depth)}1${close.repeat(depth)}`))
    expect((await post(1000)).status).toBe(200)
    for (const res of [await post(1001), await post(20_000)]) {
      expect([res.status, res.text]).toEqual([400, malformed('Nested more than 1000 levels deep')])
    }
  })

  it('is not deep for being wide, or for brackets in its strings', async () => {
    const body = ['\\', `"${'['.repeat(2000)}`, ...Array(2000).fill({})]
    expect((await (await serve()).request('/', postJson(body))).json.body).toEqual({ body })
  })

  it('has details for invalid bytes, and for broken JSON', async () => {
    const { request } = await serve()
    const res = await request('/', { ...postJson(''), body: Buffer.from('["Zoë"]', 'latin1') })
    expect([res.status, res.text]).toEqual([400, malformed('Bytes are not valid utf-8')])
    expect((await request('/', postJson('{'))).text).toEqual(BROKEN_JSON)
  })
})

describe.each(HONO)('on hono $label', ({ Hono }) => {
  const post = (init, handler) =>
    new Hono()
      .onError(forHono.errorHandler())
      .post('/', forHono.handle(handler))
      .request('/', { method: 'POST', duplex: 'half', ...init })

  it('an endless body is read to 128 MiB, whatever length it claims', async () => {
    const chunk = new Uint8Array(2 ** 20)
    let pulls = 0
    const pull = (controller) => {
      pulls++
      controller.enqueue(chunk)
    }
    const body = new ReadableStream({ pull }, { highWaterMark: 0 })
    const res = await post({ body, headers: { 'content-length': '2' } }, (c) => forHono.extract(c, schemas))
    expect([res.status, pulls]).toEqual([413, 129])
  })

  it('a longer body that middleware has put in place is counted', async () => {
    const app = new Hono().post(
      '/',
      forHono.handle((c) => {
        c.req.raw = new Request(c.req.raw, { body: '123456' })
        return forHono.extract(c, schemas, { limit: 5 })
      }),
    )
    expect((await (await listen(createAdaptorServer(app))).request('/', postJson('1'))).status).toBe(413)
  })

  it("Hono's reader throws the refusal, and gives no part of the body", async () => {
    const res = await post(postJson('12345'), async (c) => {
      await forHono.extract(c, schemas, { limit: 2 })
      return c.req.json()
    })
    expect(res.status).toBe(413)
  })

  it('deep JSON is refused after c.req.json()', async () => {
    const res = await post(postJson('['.repeat(1001) + ']'.repeat(1001)), async (c) => {
      await c.req.json()
      return forHono.extract(c, schemas)
    })
    expect(res.status).toBe(400)
  })
})

it.each(FASTIFY)('takes an upload whose parts refer to each other on fastify $label', async ({ Fastify, plugin }) => {
  const app = Fastify()
  await app.register(forFastify.respResult)
  await app.register(plugin('multipart'), { attachFieldsToBody: true })
  await app.post('/', (request) => forFastify.extract(request, schemas).map(({ body }) => Object.keys(body))).ready()
  const body = new FormData()
  body.append('name', 'Ada')
  body.append('photo', new Blob(['x']))
  const res = await fetch((await listen(app.server)).url, { method: 'POST', body })
  expect((await res.json()).body).toEqual(['name', 'photo'])
})
