import http from 'node:http'
import { codeDataMessage, defineShape, envelope, err, jsend, ok, problemDetails } from '@resp-result/core'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { z } from 'zod'
import { decode, decodeEvents } from './index'

const JSON_TYPE = { 'content-type': 'application/json' }
const EVENTS = { 'content-type': 'text/event-stream' }
const success = (json) => `{"is-ok":true,"extra-msg":null,"error-message":null,"body":${json}}`
const GONE = '{"is-ok":false,"extra-msg":"Gone","error-message":"It left","body":null,"details":[1]}'

let answer = () => {}
const server = http.createServer((_req, res) => answer(res))
beforeAll(() => new Promise((resolve) => server.listen(0, '127.0.0.1', resolve)))
afterAll(() => server.close().closeAllConnections())

function ask(handler, init) {
  answer = handler
  return fetch(`http://127.0.0.1:${server.address().port}`, init)
}

const sends = (status, headers, body) => (res) => res.writeHead(status, headers).end(body)
const cuts = (headers, body) => (res) =>
  res.writeHead(200, headers).write(body, () => setTimeout(() => res.destroy(), 10))

describe('decode', () => {
  it.each([
    ['bytes that are not UTF-8', Buffer.from(success('"Zoë"'), 'latin1'), 'NotJson'],
    ['a body that ends inside a character', Buffer.from(success('"ë"')).subarray(0, -3), 'IncompleteBody'],
  ])('does not guess at %s', async (_, bytes, code) => {
    expect((await decode(ask(sends(200, JSON_TYPE, bytes)))).error.code).toBe(code)
  })

  it.each([
    ['a success', sends(200, JSON_TYPE, success('{"id":1}')), { id: 1 }],
    ['a byte-order mark', sends(200, JSON_TYPE, `\ufeff${success('1')}`), 1],
    ['UTF-16', sends(200, JSON_TYPE, Buffer.from(`\ufeff${success('"ë"')}`, 'utf16le')), 'ë'],
    [
      'a declared charset',
      sends(200, { 'content-type': 'application/json; charset=latin1' }, Buffer.from(success('"ë"'), 'latin1')),
      'ë',
    ],
    ['JSON under another type', sends(200, { 'content-type': 'text/plain' }, success('1')), 1],
    ['an Ok with status 500', sends(500, JSON_TYPE, success('1')), 1],
    ['204', sends(204), null],
    ['304', sends(304, JSON_TYPE), null],
    ['a redirect that is not followed', sends(302, { location: '/' }), null],
  ])('reads %s', async (_, handler, value) => {
    expect(await decode(ask(handler, { redirect: 'manual' }))).toEqual(ok(value))
  })

  it.each([[410], [200]])('reads an error that is sent with status %i', async (status) => {
    const { error } = await decode(await ask(sends(status, { ...JSON_TYPE, 'retry-after': 5 }, GONE)))
    expect(error).toMatchObject({ kind: 'api', code: 'Gone', status, message: 'It left', details: [1] })
    expect(error.headers.get('retry-after')).toBe('5')
  })

  it.each([
    ['NetworkError', undefined, (res) => res.destroy()],
    ['NotJson', 502, sends(502, { 'content-type': 'text/html' }, '<h1>Bad Gateway</h1>')],
    ['NotJson', 200, sends(200, JSON_TYPE, '<h1>Log in</h1>')],
    ['NotJson', 200, sends(200, {}, 'OK')],
    ['NotJson', 200, sends(200, JSON_TYPE, success('NaN'))],
    ['NotJson', 200, sends(200, JSON_TYPE, `${success('"{\\""')}<b>Warning</b>`)],
    ['IncompleteBody', 200, sends(200, JSON_TYPE, '"a\\"')],
    ['IncompleteBody', 200, cuts({ ...JSON_TYPE, 'content-length': 99 }, '{"is-ok"')],
    ['IncompleteBody', 200, sends(200, JSON_TYPE, '{"is-ok"')],
    ['EmptyBody', 200, sends(200)],
    ['EmptyBody', 201, sends(201, JSON_TYPE, '\n')],
    ['EmptyBody', 503, sends(503)],
    ['UnexpectedShape', 404, sends(404, JSON_TYPE, '{"message":"no route"}')],
  ])('gives %s (%#)', async (code, status, handler) => {
    expect((await decode(ask(handler))).error).toMatchObject({
      kind: 'transport',
      code,
      status,
      message: expect.stringMatching(/\w/),
    })
  })

  it.each([
    ['before the request', () => {}, () => AbortSignal.abort()],
    ['with a reason of its own', () => {}, () => AbortSignal.abort('left the page')],
    ['by a timeout', () => {}, () => AbortSignal.timeout(20)],
    ['during the body', (res) => res.writeHead(200, JSON_TYPE).write('{'), () => AbortSignal.timeout(50)],
  ])('gives Aborted for an abort %s', async (_, handler, signal) => {
    expect((await decode(ask(handler, { signal: signal() }))).error.code).toBe('Aborted')
  })

  const foreign = [
    'null',
    '5',
    '[]',
    '{}',
    '{"status":"success"}',
    '{"status":"fail"}',
    '{"code":"200","data":1,"message":""}',
    '{"is-ok":true}',
  ]

  it.each([[envelope()], [envelope({ statusSign: false })], [codeDataMessage()], [jsend()], [problemDetails()]])(
    'does not take foreign JSON for its shape (%#)',
    async (shape) => {
      for (const body of foreign) {
        expect((await decode(new Response(body, { status: 400 }), { shape })).error).toMatchObject({
          code: 'UnexpectedShape',
          text: body,
        })
      }
    },
  )

  it("reads another server's problem details, whose members are all optional", async () => {
    const read = (body) =>
      decode(
        new Response(body, { status: 403, headers: { 'content-type': 'Application/Problem+JSON; charset=utf-8' } }),
        { shape: problemDetails() },
      )
    expect((await read('{"title":"No credit","detail":5}')).error).toMatchObject({
      kind: 'api',
      code: null,
      message: 'No credit',
    })
    expect([(await read('{}')).error.message, (await read('[]')).error.code]).toEqual(['', 'UnexpectedShape'])
  })

  it('checks and converts the payload with a schema', async () => {
    const check = (json, schema) => decode(new Response(success(json)), { schema })
    expect(await check('"2026-01-01"', z.coerce.date())).toEqual(ok(new Date('2026-01-01')))
    expect((await check('{"id":"x"}', z.object({ id: z.number() }))).error).toMatchObject({
      code: 'InvalidPayload',
      cause: [{ path: ['id'] }],
    })
    expect(
      (
        await check(
          '"{"',
          z.string().transform((text) => JSON.parse(text)),
        )
      ).error.code,
    ).toBe('InvalidPayload')
  })

  it('reads a custom shape that says how, even if that throws', async () => {
    const shape = defineShape({
      success() {},
      failure() {},
      read: (body) => (body.error ? err(body.error) : ok(body.result)),
    })
    const read = (json) => decode(new Response(json), { shape })
    expect([await read('{"result":1}'), (await read('{"error":{"message":"no"}}')).error.message]).toEqual([
      ok(1),
      'no',
    ])
    expect((await read('null')).error).toMatchObject({ code: 'UnexpectedShape', cause: expect.any(TypeError) })
  })

  it('refuses wrong options by name', () => {
    expect(() => decode(new Response(), { shape: defineShape({ success() {}, failure() {} }) })).toThrow(
      'read must be given to defineShape',
    )
    expect(() => decode(new Response(), { schema: {} })).toThrow('decode: schema must be a Standard Schema validator')
    expect(() => decodeEvents(new Response(), { responder: 1 })).toThrow('decodeEvents: unknown option "responder"')
  })
})

describe('decodeEvents', () => {
  async function collect(response, options) {
    const seen = []
    for await (const event of decodeEvents(response, options)) seen.push(event.isOk() ? event.value : event.error.code)
    return seen
  }

  it.each([['\n'], ['\r\n'], ['\r']])('reads events with %j line breaks, a byte at a time', async (lineBreak) => {
    const lines = [
      '\ufeff: hello',
      '',
      'event: ping',
      'data: x',
      '',
      'id: 1',
      `data:${success('[\ndata: "é😀"]')}`,
      '',
      'event: error',
      `data: ${GONE}`,
      '',
      '',
    ]
    const bytes = new TextEncoder().encode(lines.join('\n').replaceAll('\n', lineBreak))
    const body = ReadableStream.from([...bytes].map((byte) => Uint8Array.of(byte)))
    expect(await collect(new Response(body, { headers: EVENTS }))).toEqual([['é😀'], 'Gone'])
  })

  const one = `data: ${success('1')}\n\n`

  it.each([
    ['an error response', sends(410, JSON_TYPE, GONE), ['Gone']],
    ['a success that is no stream', sends(200, JSON_TYPE, success('1')), ['UnexpectedShape']],
    ['204', sends(204), []],
    ['no response', (res) => res.destroy(), ['NetworkError']],
    ['a 502 without a body', sends(502, EVENTS), ['EmptyBody']],
    ['an error that is typed as a stream', sends(410, EVENTS, `${GONE}\n`), ['Gone']],
    ['an error that is written as an event', sends(410, EVENTS, `event: error\ndata: ${GONE}\n\n`), ['Gone']],
    ['a success under an error status', sends(502, EVENTS, one), ['UnexpectedShape']],
    ['nothing after an error event', sends(200, EVENTS, `event: error\ndata: ${GONE}\n\n${one}`), ['Gone']],
    ['an error event that holds a success', sends(200, EVENTS, `event: error\n${one}${one}`), ['UnexpectedShape']],
    ['no keep-alive', sends(200, EVENTS, `data:\n\ndata\n\n${one}data: \n: bye`), [1]],
    ['a whole event that is no JSON', sends(200, EVENTS, `data: [DONE\n\n${one}`), ['NotJson', 1]],
    ['a cut connection', cuts(EVENTS, one), [1, 'IncompleteBody']],
    ['an end inside an event', sends(200, EVENTS, `${one}data: {`), [1, 'IncompleteBody']],
    ['an item that fails the schema', sends(200, EVENTS, `data: ${success('"x"')}\n\n${one}`), ['InvalidPayload', 1]],
  ])('reports %s as an item', async (_, handler, expected) => {
    expect(await collect(ask(handler), { schema: z.number() })).toEqual(expected)
  })

  it('closes the connection when the loop is left', async () => {
    let closed = false
    const events = decodeEvents(
      ask((res) =>
        res
          .on('close', () => (closed = true))
          .writeHead(200, EVENTS)
          .write(one),
      ),
    )
    expect((await events.next()).value).toEqual(ok(1))
    await events.return()
    await expect.poll(() => closed).toBe(true)
  })
})
