import {
  codeDataMessage,
  createResponder,
  defineShape,
  err,
  HttpError,
  jsend,
  ok,
  problemDetails,
} from '@resp-result/core'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { failure, INTERNAL, success } from './harness/bodies'
import { targets } from './harness/targets'

const routes = [
  ['/ok', () => ok({ id: 1 })],
  ['/err', () => err(HttpError.NotFound('No user'))],
  ['/throw', () => Promise.reject(new Error('secret'))],
]

const custom = defineShape({ success: ({ value }) => ({ result: value }), failure: (error) => ({ error }) })

const SHAPES = [
  [
    'codeDataMessage',
    codeDataMessage(),
    'application/json',
    [
      '{"code":200,"data":{"id":1},"message":"success"}',
      '{"code":404,"data":null,"message":"No user"}',
      '{"code":500,"data":null,"message":"Internal Server Error"}',
    ],
  ],
  [
    'problemDetails',
    problemDetails(),
    'application/problem+json',
    [
      '{"id":1}',
      '{"type":"about:blank","title":"Not Found","status":404,"detail":"No user","code":"NotFound"}',
      '{"type":"about:blank","title":"Internal Server Error","status":500,"detail":"Internal Server Error","code":"Internal"}',
    ],
  ],
  [
    'jsend',
    jsend(),
    'application/json',
    [
      '{"status":"success","data":{"id":1}}',
      '{"status":"fail","data":{"message":"No user","code":"NotFound"}}',
      '{"status":"error","message":"Internal Server Error","data":{"code":"Internal"}}',
    ],
  ],
  [
    'a custom shape',
    custom,
    'application/json',
    [
      '{"result":{"id":1}}',
      '{"error":{"status":404,"httpCode":404,"code":"NotFound","message":"No user"}}',
      '{"error":{"status":500,"httpCode":500,"code":"Internal","message":"Internal Server Error"}}',
    ],
  ],
]

function consoleErrors() {
  const spy = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => spy.mockRestore())
  return () => spy.mock.calls.map((args) => args.join(' '))
}

describe.each(targets)('$name', ({ ask, serve }) => {
  it.each(SHAPES)('answers in %s', async (_, shape, errorType, bodies) => {
    const app = await serve(routes, { config: { shape } })
    const answers = await Promise.all(routes.map(([path]) => app.request(path)))
    expect(answers.map(({ text }) => text)).toEqual(bodies)
    expect(answers.map(({ headers }) => headers['content-type'])).toEqual(['application/json', errorType, errorType])
  })

  it('serves two responders side by side', async () => {
    const responder = createResponder({ shape: jsend() })
    const app = await serve([
      ['/v1', () => ok(1)],
      ['/v2', () => ok(1), { responder }],
    ])
    expect((await app.request('/v2')).text).toBe('{"status":"success","data":1}')
    expect((await app.request('/v1')).text).toBe(success(1))
  })

  it('sends numeric business codes with status 200', async () => {
    const codes = { NotFound: 40401, RouteNotFound: 40400, Internal: 50000 }
    const mapError = (error) => ({ ...error, extraMessage: codes[error.tag] })
    const app = await serve(routes, {
      config: { shape: codeDataMessage({ successCode: 0 }), errorStatus: 200, mapError },
    })
    const answers = await Promise.all(['/ok', '/err', '/throw', '/nowhere'].map((path) => app.request(path)))
    expect(answers.map(({ status, json }) => [status, json.code])).toEqual([
      [200, 0],
      [200, 40401],
      [200, 50000],
      [200, 40400],
    ])
    expect(app.errors[1].error.cause.message).toBe('secret')
  })

  it('translates by Accept-Language, built-in errors too', async () => {
    const mapError = (error, { header }) =>
      header('Accept-Language')?.startsWith('de') ? { ...error, respMessage: 'Nicht gefunden' } : undefined
    const app = await serve(routes, { config: { mapError } })
    const headers = { 'accept-language': 'de-CH, en;q=0.5' }
    expect((await app.request('/nowhere', { headers })).text).toBe(failure('RouteNotFound', 'Nicht gefunden'))
    expect((await app.request('/nowhere')).text).toBe(failure('RouteNotFound', 'Route not found'))
  })

  it('sends the logMessage of a server error only until maskServerErrors is set', async () => {
    const handler = () => err({ logMessage: 'db at 10.0.0.7 is down', httpCode: 503 })
    expect((await ask(handler)).text).toBe(failure(null, 'db at 10.0.0.7 is down'))
    expect((await ask(handler, { config: { maskServerErrors: true } })).text).toBe(failure(null, 'Service Unavailable'))
  })

  it('encodes the payload with stringify', async () => {
    const stringify = (payload) => JSON.stringify(payload, (_, value) => (value instanceof Set ? [...value] : value))
    expect((await ask(() => ok(new Set([1])), { config: { stringify } })).text).toBe(success([1]))
  })

  it('logs only server errors to the console by default, each message on one line', async () => {
    const logged = consoleErrors()
    const app = await serve([...routes, ['/lines', () => Promise.reject(new Error('a\nb'))]], {
      config: { onError: undefined },
    })
    await app.request('/err')
    await app.request('/lines?token=secret')
    expect(logged()).toEqual([
      expect.stringMatching(/^GET \/lines 500 Error: a\\nb\n {2}caused by Error: a\\nb\n +at /),
    ])
  })

  it('answers the same when onError and onResponse fail', async () => {
    const logged = consoleErrors()
    const config = { onError: () => JSON.parse('{'), onResponse: () => Promise.reject(new Error('metrics down')) }
    const app = await serve(routes, { config })
    expect([(await app.request('/ok')).text, (await app.request('/throw')).text]).toEqual([
      success({ id: 1 }),
      INTERNAL,
    ])
    expect(logged().join('\n')).toMatch(/onResponse failed.*metrics down.*onError failed.*secret/s)
  })
})
