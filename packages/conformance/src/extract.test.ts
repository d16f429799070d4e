import { defineErrors } from '@resp-result/core'
import { type } from 'arktype'
import * as v from 'valibot'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { BROKEN_JSON, failure, INTERNAL, malformed, unsupported } from './harness/bodies'
import { postJson } from './harness/http'
import { targets } from './harness/targets'

const VALIDATORS = {
  zod: {
    params: z.object({ id: z.coerce.number() }),
    query: z.object({ tag: z.array(z.string()) }),
    headers: z.object({ 'x-key': z.string().length(2) }),
    body: z.object({ name: z.string(), tags: z.array(z.string()).optional() }),
    cookie: z.object({ cookie: z.string().refine(() => false, { error: (issue) => `No session ${issue.input}` }) }),
    list: z.array(z.string()),
  },
  valibot: {
    params: v.object({ id: v.pipe(v.string(), v.toNumber()) }),
    query: v.object({ tag: v.array(v.string()) }),
    headers: v.object({ 'x-key': v.pipe(v.string(), v.length(2)) }),
    body: v.objectAsync({ name: v.string(), tags: v.optional(v.array(v.string())) }),
    cookie: v.object({ cookie: v.pipe(v.string(), v.uuid()) }),
    list: v.array(v.string()),
  },
  arktype: {
    params: type({ id: 'string.numeric.parse' }),
    query: type({ tag: 'string[]' }),
    headers: type({ 'x-key': 'string == 2', '+': 'delete' }),
    body: type({ name: 'string', 'tags?': 'string[]' }),
    cookie: type({ cookie: 'string.email' }),
    list: type('string[]'),
  },
}

const UNSUPPORTED = [415, unsupported('The content-type is missing or not supported')]
const typed = (contentType, body) => ({ body, headers: { 'content-type': contentType } })

describe.each(targets)('$name', ({ ask, serve, framework, major, oldest }) => {
  describe.each(Object.entries(VALIDATORS))('with %s', (_, { cookie, list, ...schemas }) => {
    const routes = [['/users/:id', ({ extract }) => extract(schemas)]]

    it('gives the validated parts', async () => {
      const res = await (await serve(routes)).request(
        '/users/7?tag=a&tag=b+%C3%A4',
        postJson({ name: 'Ada' }, { 'X-Key': 'ab' }),
      )
      expect(res.json.body).toEqual({
        params: { id: 7 },
        query: { tag: ['a', 'b ä'] },
        headers: { 'x-key': 'ab' },
        body: { name: 'Ada' },
      })
    })

    it('lists what is wrong with every part', async () => {
      const res = await (await serve(routes)).request('/users/x', postJson({ name: 'Ada', tags: ['a', 5] }))
      expect([res.status, res.json['extra-msg'], res.json['error-message']]).toEqual([
        400,
        'InvalidRequest',
        'Invalid request',
      ])
      const message = expect.stringMatching(/\w{3}/)
      expect(res.json.details).toEqual([
        { in: 'params', path: ['id'], message },
        { in: 'query', path: ['tag'], message },
        { in: 'headers', path: ['x-key'], message },
        { in: 'body', path: ['tags', 1], message },
      ])
    })

    it('echoes no input', async () => {
      const res = await ask(({ extract }) => extract({ headers: cookie }), {
        request: { headers: { cookie: 'sid=hunter2' } },
      })
      expect(res.json.details).toEqual([{ in: 'headers', path: ['cookie'], message: expect.any(String) }])
      expect(res.everything).not.toContain('hunter2')
    })

    it('sends at most 100 details for 100,000 invalid items', async () => {
      const request = postJson(Array(100_000).fill(1))
      const res = await ask(({ extract }) => extract({ body: list }), { request, bodyLimit: 1_000_000 })
      expect(res.json.details).toHaveLength(100)
    })
  })

  const readBody = ({ extract }) => extract({ body: VALIDATORS.zod.body })
  const clean = { name: 'Zoë', tags: ['a', 'b'] }
  const json = JSON.stringify(clean)

  it.each([
    ['a byte-order mark', typed('application/json', `\ufeff${json}`)],
    ['a quoted charset', typed('application/json;CHARSET="utf-8"', json)],
    ['Content-Encoding: Identity', postJson(json, { 'content-encoding': 'Identity' })],
    ['an empty Content-Encoding', postJson(json, { 'content-encoding': '' })],
    ['a form', typed('application/x-www-form-urlencoded', 'name=Zo%C3%AB&tags=a&tags=b')],
  ])('reads %s like the clean body', async (_, request) => {
    expect((await ask(readBody, { request })).json.body).toEqual({ body: clean })
  })

  it.each([
    typed('Application/JSON; charset=UTF-8', json),
    typed('Application/X-WWW-Form-URLEncoded', 'name=Zo%c3%ab&tags=a&tags=b'),
  ])('reads a content-type in capitals %#', async (request) => {
    const res = await ask(readBody, { request })
    // Fastify 5.0 compares the type by its case, and turns the request down before any handler.
    if (framework === 'fastify' && major === 5 && oldest) expect([res.status, res.text]).toEqual(UNSUPPORTED)
    else expect(res.json.body).toEqual({ body: clean })
  })

  const part = (name, value) => `--x\r\ncontent-disposition: form-data; name="${name}"\r\n\r\n${value}\r\n`

  // Fastify turns down, before any handler, a type that the app has no parser for.
  it.each([
    ['a +json type', typed('application/vnd.x+json', json)],
    [
      'multipart',
      typed('multipart/form-data; boundary=x', `${part('name', 'Zoë')}${part('tags', 'a')}${part('tags', 'b')}--x--`),
    ],
  ])('reads %s, or says that it is unsupported', async (_, request) => {
    const res = await ask(readBody, { request })
    if (framework === 'fastify') expect([res.status, res.text]).toEqual(UNSUPPORTED)
    else expect(res.json.body).toEqual({ body: clean })
  })

  it.each([
    ['malformed JSON', postJson('{"name":'), [400, BROKEN_JSON]],
    ['an empty JSON body', postJson(''), [400, malformed('The JSON body is empty')]],
    ['XML', typed('application/xml', '<a/>'), UNSUPPORTED],
    ['JSON sent as plain text', typed('text/plain', json), UNSUPPORTED],
    ['a body without a type', { body: json }, UNSUPPORTED],
  ])('names the cause for %s', async (_, request, expected) => {
    const res = await ask(readBody, { request })
    expect([res.status, res.text]).toEqual(expected)
  })

  it('gives the schema undefined when there is no body', async () => {
    const request = { method: 'POST' }
    expect((await ask(readBody, { request })).json.details).toMatchObject([{ in: 'body', path: [] }])
    expect((await ask(({ extract }) => extract({ body: z.undefined() }), { request })).status).toBe(200)
  })

  it('can be called twice', async () => {
    const request = typed('application/x-www-form-urlencoded', 'name=Ada')
    const res = await ask((kit) => readBody(kit).andThen(() => readBody(kit)), { request })
    expect(res.json.body).toEqual({ body: { name: 'Ada' } })
  })

  it("answers with the app's own error through mapReject", async () => {
    const { Bad } = defineErrors({
      Bad: { httpCode: 422, extraMessage: 4220, logMessage: (rejection) => `Bad ${rejection.details[0].path}` },
    })
    const res = await ask(({ extract }) => extract({ body: VALIDATORS.zod.body }, Bad), { request: postJson({}) })
    expect([res.status, res.text]).toEqual([422, failure(4220, 'Bad name')])
  })

  it.each([
    ['an unknown part', [{ querystring: z.object({}) }], /unknown option "querystring"/],
    ['a JSON Schema', [{ query: { type: 'object' } }], /query must be a Standard Schema validator/],
    ['a mapReject that is no function', [{}, 422], /mapReject must be a function/],
    ['a validator that throws', [{ query: z.any().transform(() => JSON.parse('{')) }], /JSON/],
  ])('gives Internal for %s, and logs why', async (_, args, reason) => {
    const res = await ask(({ extract }) => extract(...args))
    expect(res.text).toBe(INTERNAL)
    expect(res.errors[0].error.logMessage).toMatch(reason)
  })
})
