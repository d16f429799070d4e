import { runInNewContext } from 'node:vm'
import { gzipSync } from 'node:zlib'
import { createClient as heyApi } from '@hey-api/client-fetch'
import { decode, decodeEvents } from '@resp-result/client'
import { ok } from '@resp-result/core'
import axios from 'axios'
import Fastify from 'fastify'
import ky from 'ky'
import ky1 from 'ky1'
import { ofetch } from 'ofetch'
import createClient from 'openapi-fetch'
import supertest from 'supertest'
import { describe, expect, it } from 'vitest'
import wretch from 'wretch'
import { upstream } from './harness/http'

const JSON_TYPE = { 'content-type': 'application/json' }
const ONE = '{"is-ok":true,"extra-msg":null,"error-message":null,"body":1}'
const GONE = '{"is-ok":false,"extra-msg":"Gone","error-message":"It left","body":null}'

const serving = async (status, headers, body) =>
  (await upstream((_, res) => res.writeHead(status, { ...headers, 'content-length': body.length }).end(body))).url

function intercepted(unwrap) {
  const client = axios.create({ proxy: false })
  client.interceptors.response.use(null, (error) => Promise.reject(unwrap(error)))
  return client.get
}

async function readFirst(error) {
  await error.response.text()
  return error
}

function withMiddleware(baseUrl, onResponse) {
  const client = createClient({ baseUrl })
  client.use({ onResponse: ({ response }) => onResponse(response) })
  return client.GET('/')
}

function throwStatus({ url, status, statusText }) {
  throw new Error(`${url}: ${status} ${statusText}`)
}

const KEEPS = Object.entries({
  'ofetch.raw': (url) => ofetch.raw(url, { retry: 0 }),
  'ky 1': (url) => ky1(url, { retry: 0 }),
  'hey-api': (baseUrl) => heyApi({ baseUrl }).get({ url: '/' }),
  'axios, rejecting with the response': intercepted((error) => error.response ?? error),
  'axios, rejecting with a cause': intercepted((cause) => new Error('Request failed', { cause })),
  'fetch, throwing the response': (url) => fetch(url).then((res) => (res.ok ? res : Promise.reject(res))),
})

describe.each(KEEPS)('%s', (_, call) => {
  it('gives the answer', async () => {
    expect(await decode(call(await serving(200, JSON_TYPE, ONE)))).toEqual(ok(1))
    expect((await decode(call(await serving(410, JSON_TYPE, GONE)))).error).toMatchObject({ code: 'Gone', status: 410 })
    const page = await serving(502, { 'content-type': 'text/html' }, '<h1>Bad Gateway</h1>')
    expect((await decode(call(page))).error).toMatchObject({ code: 'NotJson', status: 502 })
  })

  it('is a NetworkError without one', async () => {
    const { url } = await upstream((_, res) => res.destroy())
    expect((await decode(call(url))).error.code).toBe('NetworkError')
  })
})

it.each([
  ['the response', (response) => response],
  ['an Error that has it as its cause', (cause) => new Error('Bad signature', { cause })],
])('gives no Ok for a success if the app rejects with %s', async (_, wrap) => {
  const read = async (body) =>
    decode(fetch(await serving(200, JSON_TYPE, body)).then((response) => Promise.reject(wrap(response))))
  expect((await read(ONE)).error).toMatchObject({ code: 'UnexpectedShape', status: 200, cause: expect.anything() })
  expect((await read(GONE)).error.code).toBe('Gone')
})

it("reads the error of wretch's rejection", async () => {
  const url = await serving(410, JSON_TYPE, GONE)
  expect((await decode(wretch(url).get().res())).error).toMatchObject({ code: 'Gone', status: 410 })
})

it('takes a timeout that ofetch has wrapped for one', async () => {
  const { url } = await upstream(() => {})
  expect((await decode(ofetch.raw(url, { timeout: 20, retry: 0 }))).error.code).toBe('Aborted')
})

describe('a failure that has no mark of the network', () => {
  it('is a NetworkError if an interceptor keeps only its message', async () => {
    const { url } = await upstream((_, res) => res.destroy())
    const { error } = await decode(intercepted(({ message }) => new Error(message))(url))
    expect(error).toMatchObject({ code: 'NetworkError', message: 'socket hang up' })
  })

  it.each([
    ['an Error of the app', 'NetworkError', new Error('Gave up on 127.0.0.1:443 after 500 ms')],
    ["superagent's error in a browser", 'NetworkError', new Error('Request has been terminated')],
    ['the cancellation of axios 0.21', 'Aborted', Object.create({ __CANCEL__: true })],
    [
      'a DOMException of another realm',
      'Aborted',
      runInNewContext("new (class DOMException { name = 'TimeoutError' })()"),
    ],
  ])('keeps its code for %s', async (_, code, reason) => {
    const controller = new AbortController()
    const { url } = await upstream(() => controller.abort(reason))
    expect((await decode(fetch(url, { signal: controller.signal }))).error.code).toBe(code)
  })
})

const LOSES = [
  ['the body', intercepted((error) => error.response.data), /rejection with (Object|Array|String).*no interceptor/],
  ['the bytes', (url) => intercepted((error) => error.response.data)(url, { responseType: 'arraybuffer' }), /Buffer/],
  ['the status', intercepted((error) => error.response.status), /rejection with Number/],
  ['nothing', intercepted(() => undefined), /rejection with undefined/],
  ["an Error with axios's message", intercepted(({ message }) => new Error(message)), /rejection with Error/],
  ['an Error that middleware makes of the status', (url) => withMiddleware(url, throwStatus), /rejection with Error/],
  [
    'a TypeError that has the status',
    intercepted(({ status }) => Object.assign(new TypeError(), { status })),
    /TypeError/,
  ],
  ["hey-api's throwOnError", (baseUrl) => heyApi({ baseUrl }).get({ url: '/', throwOnError: true }), /no throwOnError/],
  ['a body that middleware has read', (url) => withMiddleware(url, (res) => res.text().then(() => {})), /clone\(\)/],
  ['a body that a hook has read', (url) => ky1(url, { retry: 0, hooks: { beforeError: [readFirst] } }), /clone\(\)/],
]

describe.each([
  ['the API', 410, JSON_TYPE, GONE],
  ['a proxy', 502, { 'content-type': 'text/html' }, '<h1>Bad Gateway</h1>'],
  ['a router', 404, { 'content-type': 'text/plain' }, '404 Not Found'],
  ['a server that tells of its own timeout', 504, JSON_TYPE, '{"name":"TimeoutError","code":"ETIMEDOUT","response":1}'],
  ['a server that sends a list', 400, JSON_TYPE, '["name"]'],
])('a whole answer of %s', (_, status, headers, body) => {
  it.each(LOSES)('is no broken connection if the call rejects with %s', async (_, call, advice) => {
    const { error } = await decode(call(await serving(status, headers, body)))
    expect(error).toMatchObject({ code: 'UnexpectedShape', message: expect.stringMatching(advice) })
    expect(error.message).not.toContain('It left')
  })
})

it.each([
  ['read', (response) => response.text()],
  ['locked', (response) => response.body.getReader()],
])('says so if the body was %s', async (_, take) => {
  const response = await fetch(await serving(200, { 'content-type': 'text/event-stream' }, ONE))
  await take(response)
  const refusal = { code: 'UnexpectedShape', status: 200 }
  expect((await decode(response)).error).toMatchObject({ ...refusal, message: expect.stringContaining('clone()') })
  expect((await decodeEvents(response).next()).value.error).toMatchObject(refusal)
})

it('does not reject for what only looks like a response', async () => {
  const given = { status: 200, headers: {}, arrayBuffer: async () => new ArrayBuffer(0) }
  expect((await decode(given)).error).toMatchObject({ code: 'UnexpectedShape', cause: expect.any(TypeError) })
})

describe.each([
  ['fetch', (url) => fetch(url, { method: 'HEAD' })],
  ['ky', (url) => ky.head(url, { retry: 0 })],
  ['axios', (url) => axios.head(url, { proxy: false })],
  ['openapi-fetch', (baseUrl) => createClient({ baseUrl }).HEAD('/')],
  ['supertest', (url) => supertest(url).head('/')],
])('a HEAD of %s', (_, call) => {
  it('is an Ok of null', async () => {
    expect(await decode(call(await serving(200, JSON_TYPE, ONE)))).toEqual(ok(null))
  })

  it.each([[410], [200]])('is an Err for an error with status %i', async (status) => {
    const url = await serving(status, { ...JSON_TYPE, 'extra-error': 'Gone' }, GONE)
    expect((await decode(call(url))).error).toMatchObject({ code: 'EmptyBody', status })
  })
})

it('reads a HEAD of inject', async () => {
  const app = Fastify().get('/', () => JSON.parse(ONE))
  expect(await decode(app.inject({ method: 'HEAD', url: '/' }))).toEqual(ok(null))
})

it.each([
  ['HEAD', 410, 'EmptyBody'],
  ['GET', 304, null],
])("finds no cut in a browser's empty stream for a %s with %i under ky", async (method, status, expected) => {
  const headers = { ...JSON_TYPE, 'content-length': GONE.length }
  const fetch = async () =>
    Object.defineProperty(new Response('', { status: 500, headers }), 'status', { value: status })
  const read = await decode(ky('http://localhost/', { method, retry: 0, fetch }))
  expect(read.isOk() ? read.value : read.error.code).toBe(expected)
})

it('does not take an empty body that axios has unzipped for a HEAD', async () => {
  const url = await serving(200, { ...JSON_TYPE, 'content-encoding': 'gzip' }, gzipSync(''))
  expect((await decode(axios.get(url, { proxy: false, responseType: 'arraybuffer' }))).error.code).toBe('EmptyBody')
})
