import { decode, decodeEvents, orThrow } from '@resp-result/client'
import { codeDataMessage, createResponder, envelope, jsend, ok, problemDetails, withMeta } from '@resp-result/core'
import { errorHandler } from '@resp-result/hono'
import { QueryClient } from '@tanstack/query-core'
import axios from 'axios'
import Fastify from 'fastify'
import got from 'got'
import { Hono } from 'hono'
import ky from 'ky'
import createClient from 'openapi-fetch'
import supertest from 'supertest'
import { describe, expect, it, onTestFinished } from 'vitest'
import { z } from 'zod'
import { upstream } from './harness/http'

const JSON_TYPE = { 'content-type': 'application/json' }
const EVENTS = { 'content-type': 'text/event-stream' }
const success = (json) => `{"is-ok":true,"extra-msg":null,"error-message":null,"body":${json}}`
const GONE = '{"is-ok":false,"extra-msg":"Gone","error-message":"It left","body":null,"trace":"t1"}'
const bare = { shape: problemDetails() }

const chunks = (status, headers, body) => (_, res) => res.writeHead(status, headers).end(body)
const sends = (status, headers, body = '') =>
  chunks(status, { ...headers, 'content-length': Buffer.byteLength(body) }, body)
const cuts = (status) => (_, res) =>
  res.writeHead(status, JSON_TYPE).write('{"is-ok"', () => setTimeout(() => res.destroy(), 20))

// Each takes a handler, and gives a function that makes the request.
const over = (call) => async (handler, options) => {
  const { url } = await upstream(handler)
  return () => call(url, options)
}
const viaKy = (more) => over((url, options) => ky.get(url, { retry: 0, ...more, ...options }))
const viaAxios = (more) => over((url, options) => axios.get(url, { proxy: false, ...more, ...options }))
const viaOpenApi = (more) =>
  over((baseUrl, { timeout, signal = timeout && AbortSignal.timeout(timeout) } = {}) =>
    createClient({ baseUrl }).GET('/', { ...more, signal }),
  )
const viaSupertest = over((url, { timeout, signal } = {}) => {
  const test = supertest(url).get('/')
  signal?.addEventListener('abort', () => void test.abort())
  return timeout ? test.timeout(timeout) : test
})
const viaInject = (more) => async (handler) => {
  const app = Fastify().get('/', (request, reply) => void handler(request.raw, reply.hijack().raw))
  onTestFinished(() => app.close())
  return () => app.inject({ url: '/', ...more })
}

const NETWORKED = [
  ['ky', viaKy()],
  ['ky without throwHttpErrors', viaKy({ throwHttpErrors: false })],
  ...['http', 'fetch'].flatMap((adapter) =>
    [undefined, 'json', 'text', 'arraybuffer', 'blob', 'stream'].map((responseType) => [
      `axios over ${adapter} as ${responseType}`,
      viaAxios({ adapter, responseType }),
    ]),
  ),
  ['axios as document', viaAxios({ responseType: 'document' })],
  ...['json', 'blob', 'arrayBuffer', 'stream'].map((parseAs) => [
    `openapi-fetch as ${parseAs}`,
    viaOpenApi({ parseAs }),
  ]),
  ['supertest', viaSupertest],
]
const ALL = [...NETWORKED, ['inject', viaInject()], ['inject as a stream', viaInject({ payloadAsStream: true })]]

describe.each(ALL)('decode with %s', (_, client) => {
  const read = async (handler, options) => decode((await client(handler))(), options)

  it('reads a success, in full too', async () => {
    expect(await read(sends(200, JSON_TYPE, success('{"name":"Zoë"}')))).toEqual(ok({ name: 'Zoë' }))
    const headers = { ...JSON_TYPE, 'set-cookie': ['a=1', 'b=2'] }
    const { value } = await read(chunks(201, headers, success('1,"meta":{"total":9}')), { full: true })
    expect(value).toEqual({ value: 1, meta: { total: 9 }, status: 201, headers: expect.any(Headers) })
    expect(value.headers.getSetCookie()).toEqual(['a=1', 'b=2'])
    expect(await read(chunks(204))).toEqual(ok(null))
  })

  it.each([[410], [200]])('reads an error with status %i', async (status) => {
    const { error } = await read(sends(status, { ...JSON_TYPE, 'retry-after': 5 }, GONE))
    expect(error).toMatchObject({ kind: 'api', code: 'Gone', status, message: 'It left', body: JSON.parse(GONE) })
    expect(error.headers.get('retry-after')).toBe('5')
  })

  it('gives a bare payload as it was sent', async () => {
    for (const payload of ['Zoë', '12', '{"a":1}', '[draft]', null, 0, false, [], { pipe: 1, response: {} }]) {
      for (const send of [sends, chunks])
        expect(await read(send(200, JSON_TYPE, JSON.stringify(payload)), bare)).toEqual(ok(payload))
    }
    for (const payload of ['', '{"a":'])
      expect(await read(sends(200, JSON_TYPE, JSON.stringify(payload)), bare)).toEqual(ok(payload))
  })

  it.each([
    ['NotJson', sends(502, { 'content-type': 'text/html' }, '<h1>Bad Gateway</h1>')],
    ['NotJson', chunks(200, { 'content-type': 'text/html' }, '<h1>Log in</h1>')],
    ['NotJson', sends(200, JSON_TYPE, '<h1>Log in</h1>')],
    ['EmptyBody', sends(503, JSON_TYPE)],
    ['EmptyBody', chunks(503)],
    ['EmptyBody', sends(200, JSON_TYPE)],
    ['IncompleteBody', sends(500, JSON_TYPE, '{"a":')],
    [/IncompleteBody|NotJson/, chunks(200, JSON_TYPE, '{"a":')],
    ['UnexpectedShape', sends(404, JSON_TYPE, '{"message":"no route"}')],
  ])('gives %s (%#)', async (code, handler) => {
    expect((await read(handler, bare)).error.code).toMatch(code)
  })
})

describe.each(NETWORKED)('a failure of %s', (_, client) => {
  const codeOf = async (handler, options) => (await decode((await client(handler, options))())).error.code

  it('is a NetworkError without a response', async () => {
    expect(await codeOf((_, res) => res.destroy())).toBe('NetworkError')
  })

  it('is Aborted after a timeout or an abort', async () => {
    expect(await codeOf(() => {}, { timeout: 20 })).toBe('Aborted')
    const controller = new AbortController()
    expect(await codeOf(() => controller.abort(), { signal: controller.signal })).toBe('Aborted')
  })

  it.each([[200], [500]])('is never an answer when a %i is cut', async (status) => {
    // Some clients reject without the response.
    expect(await codeOf(cuts(status))).toMatch(/IncompleteBody|NetworkError/)
  })
})

it.each([
  ['ky', viaKy()],
  ['axios', viaAxios()],
])('keeps the status of a body that is cut under %s', async (_, client) => {
  expect((await decode((await client(cuts(500)))())).error).toMatchObject({ code: 'IncompleteBody', status: 500 })
})

it('does not take UTF-16 that axios has misread for a string payload', async () => {
  const handler = sends(200, JSON_TYPE, Buffer.from('\ufeff{"a":1}', 'utf16le'))
  expect((await decode((await viaAxios()(handler))(), bare)).error.code).toBe('NotJson')
  expect(await decode((await viaAxios({ responseType: 'arraybuffer' })(handler))(), bare)).toEqual(ok({ a: 1 }))
})

it('refuses anything else by name', async () => {
  const { url } = await upstream(sends(200, JSON_TYPE, success('1')))
  const missing = await upstream(sends(404, JSON_TYPE, GONE))
  for (const [given, name] of [
    [() => undefined, 'undefined'],
    [() => url, 'String'],
    [() => fetch, 'Function'],
    [() => new Request(url), 'Request'],
    [() => ky.get(url).json(), 'Object'],
    [() => got(url), 'IncomingMessage'],
    [() => got(missing.url), 'IncomingMessage'],
  ]) {
    const { error } = await decode(given())
    expect([error.code, error.message]).toEqual([
      'UnexpectedShape',
      expect.stringMatching(`^Expected a .*got \\w*${name}$`),
    ])
  }
})

describe('decodeEvents', () => {
  const one = `data: ${success('1')}\n\n`
  async function collect(response) {
    const seen = []
    for await (const event of decodeEvents(response)) seen.push(event.isOk() ? event.value : event.error.message)
    return seen
  }
  const streaming = ALL.filter(([name]) => /^ky|stream$/.test(name))

  it.each(streaming)('reads the events and the errors of %s', async (_, client) => {
    expect(await collect((await client(chunks(200, EVENTS, one + one)))())).toEqual([1, 1])
    expect(await collect((await client(sends(410, JSON_TYPE, GONE)))())).toEqual(['It left'])
  })

  it.each(streaming.slice(0, -1))('closes the connection of %s when the loop is left', async (_, client) => {
    let closed = false
    const call = await client((_, res) =>
      res
        .on('close', () => (closed = true))
        .writeHead(200, EVENTS)
        .write(one),
    )
    const events = decodeEvents(call())
    expect((await events.next()).value).toEqual(ok(1))
    await events.return()
    await expect.poll(() => closed).toBe(true)
  })

  it.each([
    ['axios', viaAxios()],
    ['openapi-fetch', viaOpenApi({ parseAs: 'text' })],
    ['supertest', viaSupertest],
    ['inject', viaInject()],
  ])('refuses a stream that %s has read', async (name, client) => {
    expect(await collect((await client(chunks(200, EVENTS, one)))())).toEqual([expect.stringContaining(name)])
  })
})

it.each([
  [envelope(), { total: 1 }],
  [jsend(), { total: 1 }],
  [codeDataMessage(), { total: 1 }],
  [problemDetails(), undefined],
])('gives meta beside the checked payload (%#)', async (shape, meta) => {
  const response = createResponder({ shape }).toResponse(withMeta(ok('7'), { total: 1 }))
  const { value } = await decode(response, { shape, schema: z.coerce.number(), full: true })
  expect([value.value, value.meta]).toEqual([7, meta])
})

it.each([
  [{ status: 'fail', data: { title: 'Required', code: 'Too short' } }, null, ''],
  [{ status: 'fail', data: ['title'] }, null, ''],
  [{ status: 'fail', data: null }, null, ''],
  [{ status: 'fail', message: 'No such tour' }, null, 'No such tour'],
  [{ status: 'fail', data: { message: 'Required', title: 'Required' } }, null, 'Required'],
  [{ status: 'error', message: 'Down', code: 7, data: { host: 'db' } }, 7, 'Down'],
])("reads another server's JSend: %j", async (body, code, message) => {
  const { error } = await decode(Response.json(body, { status: 400 }), { shape: jsend() })
  expect(error).toMatchObject({ kind: 'api', code, message, details: body.data, body })
})

describe('orThrow', () => {
  async function query(handler) {
    const { url } = await upstream(handler)
    const queryFn = ({ signal }) => orThrow(decode(fetch(url, { signal })))
    return new QueryClient().fetchQuery({ queryKey: ['user'], queryFn })
  }

  it('gives TanStack Query the value', async () => {
    expect([await query(sends(200, JSON_TYPE, success('[1]'))), await query(chunks(204))]).toEqual([[1], null])
  })

  it.each([
    [sends(410, JSON_TYPE, GONE), { name: 'ApiError', code: 'Gone', status: 410, message: 'It left' }],
    [sends(410, JSON_TYPE, GONE.replace('It left', '')), { message: 'Status 410' }],
    [(_, res) => res.destroy(), { name: 'TransportError', code: 'NetworkError', cause: expect.any(TypeError) }],
  ])('gives it a real Error (%#)', async (handler, members) => {
    const error = await query(handler).catch((thrown) => thrown)
    expect(error).toBeInstanceOf(Error)
    expect(error).toMatchObject(members)
  })

  it.each([[GONE], ['Log in']])("does not make another server's status that of a route (%#)", async (body) => {
    const { url } = await upstream(sends(401, JSON_TYPE, body))
    const app = new Hono().onError(errorHandler({ responder: createResponder({ onError() {} }) }))
    app.get('/', () => orThrow(decode(fetch(url))))
    expect((await app.request('/')).status).toBe(500)
  })
})
