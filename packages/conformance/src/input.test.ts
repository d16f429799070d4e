import { gzipSync } from 'node:zlib'
import { createAdaptorServer } from '@hono/node-server'
import * as forFetch from '@resp-result/fetch'
import * as forHono from '@resp-result/hono'
import { type } from 'arktype'
import axios from 'axios'
import Joi from 'joi'
import * as v from 'valibot'
import { describe, expect, it, vi } from 'vitest'
import * as yup from 'yup'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { z as z3 } from 'zod/v3'
import { listen } from './harness/http'
import { readers } from './harness/readers'
import { HONO } from './harness/versions'

const FORM = 'application/x-www-form-urlencoded'
const JSON_TYPE = 'application/json'
const MULTIPART = 'multipart/form-data; boundary="x"'

const latin1 = (text) => Buffer.from(text, 'latin1')
const utf16 = (text) => Buffer.from(text, 'utf16le')
const part = (head, value) =>
  Buffer.concat([`--x\r\n${head}\r\n\r\n`, value, '\r\n--x--\r\n'].map((each) => Buffer.from(each)))
const field = (charset, value) =>
  part(`Content-Type: text/plain; charset=${charset}\r\nContent-Disposition: form-data; name="name"`, value)
const PICTURE = latin1('--x\r\nContent-Disposition: form-data; name="file"; filename="a.png"\r\n\r\n\x89PNG\xff\0\r\n')

/** What the schema gave, or the status and the details as one text. */
const outcome = ({ status, json }) =>
  status === 200
    ? (json.body.query ?? json.body.body)
    : `${status} ${json.details?.map(({ path, message }) => `${path}: ${message}`)}`
const refused = (cause) => expect.stringMatching(new RegExp(`^4\\d\\d .*(${cause.source})`))

const Ids = z.array(z.string()).optional()
const Search = z.strictObject({
  ids: Ids,
  filter: z.object({ name: z.string() }).optional(),
  rows: z.array(z.object({ n: z.string() })).optional(),
})
const Named = z.object({ name: z.string().optional() })
const search = { ids: ['1', '2'], filter: { name: 'Zoë B' }, rows: [{ n: '1' }, { n: '2' }] }
const zoe = { name: 'Zoë' }

describe.each(readers)('input on $name', ({ name, serve, parser }) => {
  const app = (schemas) => serve((extract) => extract(schemas))
  const get = async (query, schema) => outcome(await (await app({ query: schema })).request(`/?${query}`))
  async function post(contentType, body, schema = Named, more = {}) {
    const headers = { ...(contentType && { 'content-type': contentType }), ...more }
    return outcome(await (await app({ body: schema })).request('/', { body, headers }))
  }
  const both = async (text, schema) => [await get(text, schema), await post(FORM, text, schema)]

  it("reads axios's query, form and multipart form", async () => {
    const client = axios.create({ proxy: false, transformResponse: (text) => JSON.parse(text).body })
    const [byQuery, byBody] = [await app({ query: Search }), await app({ body: Search })]
    expect((await client.get(byQuery.url, { params: search })).data).toEqual({ query: search })
    expect((await client.post(byBody.url, search, { headers: { 'content-type': FORM } })).data).toEqual({
      body: search,
    })
    expect((await client.postForm(byBody.url, search)).data).toEqual({ body: search })
  })

  it.each([
    [
      "jQuery's $.param",
      'ids%5B%5D=1&ids%5B%5D=2&filter%5Bname%5D=Zo%C3%AB%20B&rows%5B0%5D%5Bn%5D=1&rows%5B1%5D%5Bn%5D=2',
      search,
    ],
    ['a list of one, from curl -g', 'ids[]=1', { ids: ['1'] }],
    ["indexes out of order, from .NET's FormUrlEncodedContent", 'ids%5B1%5D=a+b&ids%5B0%5D=c', { ids: ['c', 'a b'] }],
  ])('reads %s', async (_, text, expected) => {
    expect(await both(text, Search)).toEqual([expected, expected])
  })

  it.each([
    ['ids[]=1&ids[]=2', z.strictObject({ 'ids[]': Ids }), { 'ids[]': ['1', '2'] }],
    ['ids[]=1', z.strictObject({ 'ids[]': z.string() }), { 'ids[]': '1' }],
    ['a[b]=1&c[]=2', z.strictObject({ 'a[b]': z.string(), c: Ids }), { 'a[b]': '1', c: ['2'] }],
  ])('gives %s to a schema that names the key', async (text, schema, expected) => {
    expect(await both(text, schema)).toEqual([expected, expected])
  })

  it('runs a check once', async () => {
    const check = vi.fn(() => false)
    expect(await get('ids[]=1', Search.refine(check, 'No'))).toBe('400 : No')
    expect(check).toHaveBeenCalledOnce()
  })

  it('loses no parameter of a long query', async () => {
    const got = await get(`${'a=1&'.repeat(1000)}name=Ada`, Named)
    expect(got).toEqual(name.startsWith('express') ? refused(/1000 parameters/) : { name: 'Ada' })
  })

  it.each(['name=Zo%EB', 'name=Zo%u00eb', 'name=Zo%C3'])('refuses the query %s', async (query) => {
    for (const schema of [Named, z.any(), z.looseObject({ page: z.string().optional() })])
      expect(await get(query, schema)).toEqual(refused(/me: Bytes are not valid utf-8/))
  })

  it('refuses a garbled key that the schema may take', async () => {
    for (const schema of [z.object({ näme: z.string().optional() }), z.any(), Named.loose()])
      expect(await get('n%E4me=a', schema)).toEqual(refused(/me: Bytes are not valid utf-8/))
  })

  it.each([
    ['name=Zo%C3%AB&utm_term=caf%E9', 'Zoë'],
    ['name=Zo%C3%AB&caf%E9=1', 'Zoë'],
    ['name=%EF%BF%BD%25EB', '\ufffd%EB'],
    ['name=100%', '100%'],
  ])('accepts the query %s', async (query, name) => {
    expect(await get(query, Named)).toEqual({ name })
  })

  it.each([
    '{"name":"Ada"}',
    '{"name":"a=b&c","ids":[1]}',
    '[{"name":"Ada"}]',
    '{}',
    "'{name:Ada}'",
    '\n{\n "a": 1\n}',
  ])('refuses curl -d %j', async (text) => {
    expect(await post(FORM, text)).toEqual(refused(/form content-type for JSON/))
  })

  it('reads a form with a later key that looks like JSON', async () => {
    expect(await post(FORM, 'name=Zo%C3%AB&%7B%22a%22%7D=1')).toEqual(zoe)
  })

  it.skipIf(parser === 'express').each(['ISO-8859-1', 'us-ascii'])('reads UTF-8 escapes under %s', async (charset) => {
    expect(await post(`${FORM}; charset=${charset}`, 'name=Zo%C3%AB')).toEqual(zoe)
  })

  // Express 4's parser refuses the charset, and Fastify's gives the same for %E9 and %25E9.
  it.skipIf(parser && /^express (oldest )?4/.test(name))('keeps the escapes of a URL in a Latin-1 form', async () => {
    for (const url of ['/caf%C3%A9', ...(parser === 'fastify' ? [] : ['/caf%E9'])])
      expect(await post(`${FORM}; charset=ISO-8859-1`, `name=${encodeURIComponent(url)}`)).toEqual({ name: url })
  })

  it.each(['a\ufffd', 'a\0b', 'Content-Type: image/png; name="=?utf-8?B?w6k=?="'])(
    'reads the text %j beside a binary file',
    async (name) => {
      expect(await post(MULTIPART, Buffer.concat([PICTURE, field('utf-8', name)]))).toEqual({ name })
    },
  )

  it.skipIf(parser).each([
    [field('utf-8', Buffer.concat([Buffer.from('\ufffd'), latin1('ë')])), /not valid utf-8/],
    [part('Content-Disposition: form-data; name="=?utf-8?B?w6k=?="', 'a'), /charset/],
    [part('Content-Disposition: form-data; name="a"; filename="=?utf-8?B?w6k=?="', 'a'), /charset/],
  ])('refuses garbled part %# beside a binary file', async (garbled, cause) => {
    expect(await post(MULTIPART, Buffer.concat([PICTURE, garbled]))).toEqual(refused(cause))
  })

  it.each([
    ['a form with a mark', FORM, '\ufeffname=Zo%C3%AB'],
    ['JSON with a mark', `${JSON_TYPE}; charset=utf-8`, '\ufeff{"name":"Zoë"}'],
    ["curl -F 'name=Zoë;type=…'", MULTIPART, field('utf-8', 'Zoë')],
  ])('reads %s', async (_, contentType, body) => {
    expect(await post(contentType, body)).toEqual(zoe)
  })

  it.each([
    ['Latin-1 JSON', `${JSON_TYPE}; charset=iso-8859-1`, latin1('{"name":"Zoë"}')],
    ['UTF-8 JSON whose mark is against its charset', `${JSON_TYPE}; charset=iso-8859-1`, '\ufeff{"name":"Zoë"}'],
    ['UTF-16 JSON', `${JSON_TYPE}; charset=utf-16`, utf16('\ufeff{"name":"Zoë"}')],
    ['Latin-1 escapes', `${FORM}; charset=ISO-8859-1`, 'name=Zo%EB'],
    ['a Latin-1 form', `${FORM}; charset=ISO-8859-1`, latin1('name=Zoë')],
    ['a form whose mark is against its charset', `${FORM}; charset=iso-8859-1`, '\ufeffname=Zo%C3%AB'],
    ['a UTF-16 form', FORM, utf16('\ufeffname=Zo%C3%AB')],
    ['windows-1252', `${FORM}; charset=windows-1252`, 'name=%80%FF', '€ÿ'],
    ['Shift_JIS', `${FORM}; charset=shift_jis`, 'name=%83e%83X%83g+%26', 'テスト &'],
  ])('reads %s, unless a parser that cannot came first', async (_, contentType, body, name = 'Zoë') => {
    const got = await post(contentType, body)
    expect(got).toEqual(parser && typeof got === 'string' ? refused(/charset/) : { name })
  })

  it.each([
    ['a Latin-1 part', field('iso-8859-1', latin1('Zoë'))],
    ['a UTF-16 part', field('utf-16le', utf16('Ada')), 'Ada'],
    ['a part that holds U+FFFD', field('utf-8', '\ufffd'), '\ufffd', true],
    [
      "a part from .NET's StringContent",
      part('Content-Type: text/plain; charset=utf-8\r\nContent-Disposition: form-data; name=name', 'Zoë'),
    ],
  ])('reads %s, or names the cause', async (_, body, name = 'Zoë', isRead = false) => {
    const got = await post(MULTIPART, body)
    expect(got).toEqual(typeof got === 'string' && !isRead ? refused(/charset|utf-8|not quoted/) : { name })
  })

  it.each([
    ['text/plain', 'text/plain;charset=UTF-8', '{}', /content-type/],
    ['no type', undefined, '{}', /content-type/],
    ['an empty JSON body', JSON_TYPE, '', /empty/],
    ['broken JSON', JSON_TYPE, '{"name":', /not valid JSON/],
    ['an unknown charset', `${JSON_TYPE}; charset=utf8mb4`, latin1('{"name":"Zoë"}'), /charset/],
    ['no boundary', 'multipart/form-data', '--x--', /boundary/],
    ['compressed JSON', JSON_TYPE, gzipSync('{}'), /content-encoding/, { 'content-encoding': 'x-other' }],
    ['a compressed form', FORM, gzipSync('name=a'), /content-encoding/, { 'content-encoding': 'x-other' }],
  ])('names the cause for %s', async (_, contentType, body, cause, headers) => {
    expect(await post(contentType, body, Named, headers)).toEqual(refused(cause))
  })

  it.skipIf(parser !== 'express')('takes a form that the parser has decompressed', async () => {
    expect(await post(FORM, gzipSync('name=Zo%C3%AB'), Named, { 'content-encoding': 'gzip' })).toEqual(zoe)
  })
})

const fromQuery = async (query, schema) =>
  (await forFetch.extract(new Request(`http://localhost/?${query}`), { query: schema })).match(
    (parts) => parts.query,
    ({ details }) => details,
  )

describe('brackets', () => {
  it.each([
    (key) => z.strictObject({ [key]: Ids }),
    (key) =>
      z
        .object({ [key]: Ids })
        .transform((query) => query)
        .optional(),
    (key) => z.union([z.object({ other: z.string() }), z.object({ [key]: Ids })]),
    (key) => z.object({ [key]: Ids }).and(z.object({})),
    (key) => z.preprocess((query) => query, z.object({ [key]: Ids })),
    (key) => z.lazy(() => z.object({ [key]: Ids })),
    (key) => z3.lazy(() => z3.object({ [key]: z3.array(z3.string()) })),
    (key) => v.lazy(() => v.object({ [key]: v.array(v.string()) })),
    (key) => mini.object({ [key]: mini.array(mini.string()) }),
    (key) =>
      z3
        .object({ [key]: z3.array(z3.string()) })
        .strict()
        .refine(() => true),
    (key) => v.strictObject({ [key]: v.optional(v.array(v.string())) }),
    (key) => v.optional(v.pipe(v.object({ [key]: v.array(v.string()) }), v.readonly())),
    (key) => type({ [`${key}?`]: 'string[]', '+': 'reject' }),
    (key) => type({ [key]: 'string[]' }).pipe((query) => query),
    (key) => Joi.object({ [key]: Joi.array() }),
    (key) => yup.object({ [key]: yup.array() }).noUnknown(),
  ])('follow the names in schema %#', async (schemaWith) => {
    for (const key of ['ids', 'ids[]'])
      expect(await fromQuery('ids[]=1&ids[]=2', schemaWith(key))).toEqual({ [key]: ['1', '2'] })
  })

  it.each([
    z.any(),
    z.record(z.string(), Ids),
    z.looseObject({ page: z.string().optional() }),
    z.object({ ids: z.string().optional(), 'ids[]': Ids }),
  ])('stay in the key for schema %#', async (schema) => {
    expect(await fromQuery('ids[]=1&ids[]=2', schema)).toEqual({ 'ids[]': ['1', '2'] })
  })

  it('are still there for a step that renames the key', async () => {
    const renaming = z.preprocess((query) => ({ ids: query['ids[]'] }), Search)
    expect(await fromQuery('ids[]=1&ids[]=2', renaming)).toEqual({ ids: ['1', '2'] })
  })

  const Open = z.object({ a: z.any() })

  it.each([
    ['a[4294967294]=1', { 4294967294: '1' }],
    ['a[constructor][prototype][x]=1', { constructor: { prototype: { x: '1' } } }],
    ['a[0][]=1&a[0][]=2&a[1][]=3', [['1', '2'], ['3']]],
  ])('read %s as data', async (query, a) => {
    expect(JSON.stringify(await fromQuery(query, Open))).toBe(JSON.stringify({ a }))
    expect({}.x).toBeUndefined()
  })

  it.each([
    'a=1&a[]=2',
    'a[]=1&a[b]=2',
    'a[0]=1&a[]=2',
    'a[b]=1&a[b][c]=2',
    'a[][b]=1',
    'a[=1',
    'a[__proto__][x]=1',
    `a${'[b]'.repeat(21)}=1`,
  ])('are refused in %s', async (query) => {
    expect(await fromQuery(query, Open)).toEqual([
      { in: 'query', path: ['a'], message: expect.stringContaining('brackets') },
    ])
  })
})

it.each([
  ['latin1', '%E9'],
  ['utf-8', '%C3%A9'],
])('reads millions of escapes in %s', { timeout: 30_000 }, async (charset, letter) => {
  const init = { method: 'POST', headers: { 'content-type': `${FORM}; charset=${charset}` } }
  const request = new Request('http://localhost', { ...init, body: `name=${letter.repeat(3e6)}` })
  const { value } = await forFetch.extract(request, { body: Named }, { limit: Infinity })
  expect(value?.body.name === 'é'.repeat(3e6)).toBe(true)
})

const cutForm = { method: 'POST', body: 'name=Ad', headers: { 'content-type': FORM, 'content-length': '8' } }

it('refuses a form that a Fetch host has cut short', async () => {
  const { error } = await forFetch.extract(new Request('http://localhost', cutForm), { body: Named })
  expect(error.details[0].message).toMatch(/content-length/)
})

describe.each(HONO)('on hono $label', ({ Hono, major }) => {
  const after = (before) =>
    new Hono().post(
      '/',
      forHono.handle(async (c) => {
        await before?.(c)
        return forHono.extract(c, { body: Named })
      }),
    )

  it('a form that the host has cut short is refused', async () => {
    expect(await (await after().request('/', cutForm)).text()).toMatch(/content-length/)
  })

  it('a shorter form that middleware has put in place is read', async () => {
    const app = after((c) => {
      c.req.raw = new Request(c.req.raw, { body: 'name=A' })
    })
    const { request } = await listen(createAdaptorServer(app))
    expect(outcome(await request('/', { body: 'name=Ada', headers: { 'content-type': FORM } }))).toEqual({ name: 'A' })
  })

  it('Latin-1 after c.req.text() is read if Hono has kept the bytes, and otherwise refused', async () => {
    const init = {
      method: 'POST',
      body: latin1('{"name":"Zoë"}'),
      headers: { 'content-type': `${JSON_TYPE}; charset=latin1` },
    }
    expect(await (await after((c) => c.req.text()).request('/', init)).text()).toMatch(
      major === 4 ? /charset is not supported/ : /Zoë/,
    )
  })
})
