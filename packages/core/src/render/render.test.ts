import { describe, expect, it, vi } from 'vitest'
import { createResponder, defineShape, ExtraFlag, err, flagOk, HttpError, jsend, ok, RawBody } from '../index'

const INTERNAL = '{"status":"error","message":"Internal Server Error","data":{"code":"Internal"}}'
const boom = () => JSON.parse('{')

function render(result, config, context) {
  const onError = vi.fn()
  const rendered = createResponder({ shape: jsend(), onError, ...config }).render(result, context)
  return { ...rendered, logged: onError.mock.calls.map(([{ error }]) => error.logMessage) }
}

describe('an error', () => {
  it.each([[undefined], [199], [600], [404.5], ['404'], [Number.NaN]])('with httpCode %j is a 500', (httpCode) => {
    expect(render(err({ logMessage: 'x', httpCode })).status).toBe(500)
  })

  it.each([
    ['a'.repeat(1024), 'a'.repeat(1024)],
    ['a'.repeat(1025), undefined],
    ['é'.repeat(200), undefined],
    [{ a: 1 }, undefined],
    [null, undefined],
    ['\ud800', '%EF%BF%BD'],
  ])('has an extra header only for a short scalar code (%#)', (extraMessage, header) => {
    const { headers, body } = render(err({ logMessage: 'x', extraMessage }))
    expect(Object.fromEntries(headers)['extra-error']).toBe(header)
    expect(JSON.parse(body).data.code).toEqual(extraMessage)
  })

  it('keeps its own status over a flag, and takes the other flags', () => {
    const flags = [ExtraFlag.status(200), ExtraFlag.removeHeader('extra-error'), ExtraFlag.emptyBody()]
    expect(render(err({ logMessage: 'x', httpCode: 401, extraMessage: 1, flags }))).toMatchObject({
      status: 401,
      headers: [],
      body: null,
    })
  })

  it('is masked only from 500, and only without a respMessage', () => {
    const message = (error) => render(err(error), { maskServerErrors: true }).body
    expect(message({ logMessage: 'log', httpCode: 499 })).toContain('log')
    expect(message({ logMessage: 'log', httpCode: 502 })).toContain('Bad Gateway')
    expect(message({ logMessage: 'log', respMessage: 'own' })).toContain('own')
  })

  it('reaches onError both as it was and as mapError made it', () => {
    const [original, error, onError] = [HttpError.Gone(), HttpError.NotFound(), vi.fn()]
    createResponder({ mapError: () => error, onError }).render(err(original))
    expect(onError.mock.calls).toMatchObject([[{ error, original, status: 404, context: { method: '', path: '' } }]])
    expect(onError.mock.calls[0][0].context.header('a')).toBeUndefined()
  })
})

describe('Internal, logged once with the reason, is the answer when', () => {
  const getter = (key) => Object.defineProperty({ logMessage: 'first' }, key, { get: boom })

  it.each([
    ['no Result is given', 'text', {}, /must be a Result/],
    ['httpCode throws', err(getter('httpCode')), {}, /first could not be rendered: SyntaxError/],
    ['logMessage throws', err(getter('logMessage')), {}, /could not be read: SyntaxError/],
    [
      'respMessage is no string',
      err({ logMessage: 'first', respMessage: new Error('x') }),
      {},
      /respMessage must be a string/,
    ],
    ['flags are no flags', err({ logMessage: 'first', flags: { a: 1 } }), {}, /flags must be made by/],
    ['mapError throws', err(HttpError.Gone()), { mapError: boom }, /Gone could not be rendered/],
    ['mapError returns no error', err(HttpError.Gone()), { mapError: () => 5 }, /mapError must be a RespError, got 5/],
    [
      'mapError is async',
      err(HttpError.Gone()),
      { mapError: async (error) => error },
      /mapError must be a RespError, got a promise/,
    ],
    ['stringify throws', ok(1), { stringify: boom }, /SyntaxError/],
    ['stringify returns nothing', ok(1), { stringify() {} }, /must be JSON text/],
    ['a promise is not even sent', flagOk(Promise.resolve(), ExtraFlag.status(204)), {}, /await is missing/],
    ['a RawBody is nested', ok({ file: RawBody.text('a') }), {}, /whole payload/],
    [
      'a stream cannot be iterated',
      ok(Object.create({ pipe() {}, on() {}, constructor: Map })),
      {},
      /not async iterable/,
    ],
  ])('%s', (_, result, config, reason) => {
    expect(render(result, config)).toMatchObject({
      status: 500,
      body: INTERNAL,
      logged: [expect.stringMatching(reason)],
    })
  })

  it('a Response was already read', async () => {
    const response = new Response('a')
    await response.text()
    expect(render(ok(response))).toMatchObject({
      body: INTERNAL,
      logged: [expect.stringContaining('already been read')],
    })
  })

  it('a shape fails: in that shape if it can, and else in the default one', () => {
    const half = defineShape({ success() {}, failure: ({ code }) => [code] })
    expect(render(ok(1), { shape: half })).toMatchObject({
      body: '["Internal"]',
      logged: [expect.stringContaining('success')],
    })
    const { body, logged } = render(err(HttpError.Gone()), { shape: defineShape({ success: boom, failure: boom }) })
    expect([JSON.parse(body)['extra-msg'], logged.length]).toEqual(['Internal', 1])
  })
})

it('encodes what JSON leaves out as null, and a nested FlagWrap as its value', () => {
  expect(render(ok({ toJSON() {} })).body).toBe('{"status":"success","data":null}')
  expect(render(ok([flagOk(1, ExtraFlag.status(201)).value])).body).toBe('{"status":"success","data":[1]}')
})

it('ignores a status from the framework that no response can have', () => {
  expect(render(ok(1), {}, { status: 100 }).status).toBe(200)
})

it('gives each response headers of its own', () => {
  const responder = createResponder()
  responder.render(ok(1)).headers.push(['x-a', '1'])
  expect(responder.render(ok(1)).headers).toEqual([['content-type', 'application/json']])
})
