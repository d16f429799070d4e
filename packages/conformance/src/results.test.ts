import {
  created,
  defineErrors,
  ExtraFlag,
  envelope,
  err,
  errAsync,
  flagOk,
  fromPromise,
  HttpError,
  noContent,
  notModified,
  ok,
  okAsync,
  okOr,
  redirect,
  respTry,
  safeTry,
  setConfig,
  withFlags,
} from '@resp-result/core'
import { resetConfig } from '@resp-result/core/testing'
import * as secondNeverthrow from 'neverthrow-old'
import { describe, expect, it, onTestFinished } from 'vitest'
import { failure, INTERNAL, success } from './harness/bodies'
import { everyStyle } from './harness/targets'

const UserError = defineErrors({
  NotFound: { httpCode: 404, logMessage: (id) => `no row for ${id}`, respMessage: 'User not found' },
  BadId: { httpCode: 'Bad Request', logMessage: 'Bad id', from: RangeError },
  DbDown: {
    httpCode: 503,
    logMessage: 'db down',
    respMessage: 'Try later',
    flags: ExtraFlag.insertHeader('retry-after', 5),
  },
})

describe.each(everyStyle)('$name', ({ ask, serve, style, hasMiddleware }) => {
  it.each([
    ['a Result', () => ok({ id: 1 })],
    ['a promise', async () => ok({ id: 1 })],
    ['a ResultAsync', () => okAsync({ id: 1 })],
    ['a promise of a ResultAsync', () => Promise.resolve(1).then((id) => okAsync({ id }))],
    ['a Result of another neverthrow', () => secondNeverthrow.ok({ id: 1 })],
    ['a ResultAsync of another neverthrow', () => secondNeverthrow.okAsync({ id: 1 })],
  ])('sends the Ok in %s', async (_, handler) => {
    const res = await ask(handler)
    expect([res.status, res.headers['content-type'], res.text]).toEqual([200, 'application/json', success({ id: 1 })])
    expect(res.headers['content-length']).toBe(String(res.bytes.length))
    expect(res.errors).toEqual([])
    expect(res.responses).toMatchObject([{ status: 200, error: undefined, context: { method: 'GET', path: '/' } }])
  })

  it.each([
    [undefined],
    [null],
    [0],
    [''],
    [false],
    ['größe 😀'],
    [[1]],
    [{ isOk: true }],
    [{ buffer: new ArrayBuffer(1) }],
  ])('sends the payload %j', async (payload) => {
    expect((await ask(() => ok(payload))).text).toBe(success(payload ?? null))
  })

  it.each([
    ['returned', () => err(UserError.NotFound('7'))],
    ['returned later', () => errAsync(UserError.NotFound('7'))],
    ['made by okOr', () => okOr(null, UserError.NotFound('7'))],
    [
      'yielded in safeTry',
      () =>
        safeTry(async function* () {
          return ok(yield* errAsync(UserError.NotFound('7')))
        }),
    ],
  ])('sends an Err that is %s, and reports it once', async (_, handler) => {
    const res = await ask(handler)
    expect([res.status, res.text]).toEqual([404, failure('NotFound', 'User not found')])
    expect(res.headers).toMatchObject({ 'content-type': 'application/json', 'extra-error': 'NotFound' })
    expect(res.errors).toMatchObject([{ status: 404, error: { logMessage: 'no row for 7' } }])
    expect(res.responses).toHaveLength(1)
  })

  it('converts what respTry and fromPromise catch, and keeps the cause for the log', async () => {
    const cause = new Error('password=hunter2')
    const app = await serve([
      ['/from', () => respTry(() => 'a'.repeat(-1), UserError)],
      ['/unmatched', () => respTry(() => Promise.reject(cause), UserError)],
      ['/cause', () => fromPromise(Promise.reject(cause), UserError.DbDown)],
    ])
    expect((await app.request('/from')).text).toBe(failure('BadId', 'Bad id'))
    expect((await app.request('/unmatched')).text).toBe(INTERNAL)
    const res = await app.request('/cause')
    expect([res.status, res.headers['retry-after'], res.text]).toEqual([503, '5', failure('DbDown', 'Try later')])
    expect(app.errors.slice(1).map(({ error }) => error.cause)).toEqual([cause, cause])
  })

  it('uses the global configuration, even when it is set after the routes', async () => {
    resetConfig()
    onTestFinished(resetConfig)
    const app = await serve(() => err({ logMessage: 'something wrong', httpCode: 400, extraMessage: 10001 }), {
      global: true,
    })
    setConfig({
      shape: envelope({
        statusSign: { field: 'status', ok: 'ok', err: 'fail' },
        extraMessageName: 'reterror',
        errMsgName: 'message',
      }),
    })
    expect((await app.request()).text).toBe(
      '{"status":"fail","reterror":10001,"message":"something wrong","body":null}',
    )
    expect((await app.request('/nowhere')).json.reterror).toBe('RouteNotFound')
  })

  it('passes route parameters on', async () => {
    const app = await serve([['/users/:id', ({ params }) => ok(params.id)]])
    expect((await app.request('/users/a%20b')).text).toBe(success('a b'))
  })

  if (style !== 'respond')
    it('leaves a handler that answers in its own way alone', async () => {
      const res = await ask(({ ownAnswer }) => ownAnswer('plain'))
      expect([res.status, res.text, res.responses]).toEqual([200, 'plain', []])
    })

  it.runIf(hasMiddleware)('prefers a status flag to the status that the handler set, and that to 200', async () => {
    const after =
      (result, status = 202) =>
      ({ setStatus }) =>
        setStatus(status) ?? result
    expect((await ask(after(ok(1)))).status).toBe(202)
    expect((await ask(after(created(1)))).status).toBe(201)
    expect((await ask(after(err(HttpError.Gone())))).status).toBe(410)
    expect(await ask(after(ok(1), 204))).toMatchObject({ status: 204, text: '' })
  })

  it('has shorthands for the usual statuses', async () => {
    expect(await ask(() => created({ id: 1 }, '/users/1'))).toMatchObject({
      status: 201,
      headers: { location: '/users/1' },
      text: success({ id: 1 }),
    })
    expect(await ask(() => notModified('"v1"'))).toMatchObject({ status: 304, headers: { etag: '"v1"' }, text: '' })
    expect(await ask(noContent)).toMatchObject({ status: 204, text: '' })
    expect(await ask(() => redirect('/städte/東京'))).toMatchObject({
      status: 302,
      headers: { location: '/st%C3%A4dte/%E6%9D%B1%E4%BA%AC' },
      text: '',
    })
  })

  it.runIf(hasMiddleware)('applies flags to the headers that middleware set', async () => {
    const before = ({ setHeader }) => {
      for (const name of ['x-kept', 'x-replaced', 'x-appended', 'x-removed']) setHeader(name, 'old')
      setHeader('set-cookie', 'a=1')
    }
    const first = flagOk(1, [ExtraFlag.insertHeader('X-Replaced', 'new'), ExtraFlag.appendHeader('x-appended', 'new')])
    const more = [ExtraFlag.removeHeader('x-removed'), ExtraFlag.appendHeader('set-cookie', 'b=2')]
    const { headers } = await ask(() => withFlags(first, more), { before })
    expect(headers).toMatchObject({ 'x-kept': 'old', 'x-replaced': 'new', 'x-appended': 'old, new' })
    expect(headers['set-cookie']).toEqual(['a=1', 'b=2'])
    expect(headers).not.toHaveProperty('x-removed')
  })

  it('lets a flag replace the content-type, but not the length', async () => {
    const flags = [
      ExtraFlag.insertHeader('content-type', 'application/vnd.x+json'),
      ExtraFlag.insertHeader('content-length', 2),
    ]
    const res = await ask(() => flagOk(1, flags))
    expect([res.headers['content-type'], res.text]).toEqual(['application/vnd.x+json', success(1)])
  })
})
