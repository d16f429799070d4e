import { once } from 'node:events'
import { buffer } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { extract, handle } from '@resp-result/express'
import { type } from 'arktype'
import Joi from 'joi'
import serverless from 'serverless-http'
import * as v from 'valibot'
import { describe, expect, it, vi } from 'vitest'
import * as yup from 'yup'
import { z } from 'zod'
import { INTERNAL } from '../harness/bodies'
import { serveExpress } from '../harness/express'
import { postJson } from '../harness/http'
import { EXPRESS } from '../harness/versions'

const User = z.object({ name: z.string() })
const zoe = { name: 'Zoë!' }
const Bytes = z.instanceof(Buffer).transform(String)

describe.each(EXPRESS)('extract on express $label', ({ express }) => {
  const raw = (options) => (express.raw ?? EXPRESS.find(({ oldest }) => !oldest).express.raw)(options)
  const step = (act) => (req, _res, next) => Promise.resolve(act(req)).then(() => next(), next)

  async function post(before, body = User, request = postJson(zoe)) {
    const app = await serveExpress(express, (app) => app.post('/', before, (req) => extract(req, { body })))
    return Object.assign(await app.request('/', request), { errors: app.errors })
  }

  it.each(['utf8', 'latin1', 'hex', 'base64', 'base64url', 'ascii', 'utf16le'])(
    'reads after setEncoding(%s)',
    async (name) => {
      const before = (req, _res, next) => {
        req.setEncoding(name).on('data', () => {})
        next()
      }
      for (const sent of [zoe, { name: 'Zoë' }])
        expect((await post(before, User, postJson(sent))).json.body).toEqual({ body: sent })
    },
  )

  it.each([
    ...['utf8', 'latin1', 'hex', 'base64'].map((name) => [
      `decoded it as ${name}`,
      (req) => sleep(20, req.setEncoding(name)),
    ]),
    ['paused it', (req) => sleep(20, req.pause())],
    [
      'listens without reading',
      (req) =>
        sleep(
          20,
          req.on('readable', () => {}),
        ),
    ],
    ['put the start back', (req) => once(req, 'readable').then(() => req.unshift(req.read(3)))],
    ['kept it in rawBody', async (req) => Object.assign(req, { rawBody: await buffer(req) })],
    ['left a Buffer', async (req) => Object.assign(req, { body: await buffer(req) })],
    ['left a string', async (req) => Object.assign(req, { body: String(await buffer(req)) })],
  ])('reads the body after middleware that %s', async (_, act) => {
    expect((await post(step(act))).json.body).toEqual({ body: zoe })
  })

  it.each([
    ['a part', (req) => once(req, 'readable').then(() => req.read(1)), {}],
    [
      'a part of a chunked body',
      (req) => once(req, 'readable').then(() => req.read(1)),
      { 'transfer-encoding': 'chunked' },
    ],
    ['all', buffer, {}],
  ])('never takes the rest for the body when middleware has read %s', async (_, act, headers) => {
    const res = await post(step(act), z.any(), postJson('123', headers))
    expect(res.text).toBe(INTERNAL)
    expect(res.errors[0].error.logMessage).toMatch(/earlier middleware has read the request body/)
  })

  it("gives express.raw()'s Buffer to a schema that wants it, once", async () => {
    expect((await post(raw({ type: '*/*' }), Bytes, postJson('{ "a":'))).json.body).toEqual({ body: '{ "a":' })
    const signed = vi.fn(() => false)
    const res = await post(raw({ type: '*/*' }), z.any().refine(signed, 'Bad signature'))
    expect([res.json.details[0].message, signed.mock.calls.length]).toEqual(['Bad signature', 1])
  })

  it.each([v.instance(Buffer), type.instanceOf(Buffer), Joi.binary(), yup.mixed(Buffer.isBuffer), z.any()])(
    "keeps express.raw()'s Buffer for schema %#",
    async (schema) => {
      expect((await post(raw({ type: '*/*' }), schema, postJson('1'))).json.body.body).toEqual(
        Buffer.from('1').toJSON(),
      )
    },
  )

  it('does not parse a JSON string twice', async () => {
    const res = await post(express.json({ strict: false }), User, postJson(JSON.stringify(JSON.stringify(zoe))))
    expect(res.json['extra-msg']).toBe('InvalidRequest')
  })

  it.each([Buffer.alloc(1000), Array(1000).fill(0), 'x'.repeat(1000)].map((body) => [body]))(
    'lists no keys of a large body %#',
    async (body) => {
      const keys = vi.spyOn(Object, 'keys')
      const res = await post(
        step((req) => Object.assign(req, { body })),
        z.any().transform(({ length }) => length),
      )
      const listed = keys.mock.calls.some(([value]) => value === body)
      keys.mockRestore()
      expect([res.json.body, listed]).toEqual([{ body: 1000 }, false])
    },
  )

  describe('under serverless-http', () => {
    async function invoke(schema, body, contentType = 'application/json', before = []) {
      const app = express().post(
        '/',
        before,
        handle((req) => extract(req, { body: schema })),
      )
      const http = { method: 'POST', sourceIp: '127.0.0.1' }
      const event = {
        version: '2.0',
        rawPath: '/',
        body,
        headers: { 'content-type': contentType },
        requestContext: { http },
      }
      return JSON.parse((await serverless(app)(event, {})).body)
    }

    it.each([
      User.partial(),
      User.partial().transform((user) => user),
      v.object({ name: v.optional(v.string()) }),
      v.union([v.object({ name: v.string() }), v.null()]),
      type({ 'name?': 'string' }),
      Joi.object({ name: Joi.string() }),
      yup.object({ name: yup.string() }),
    ])('reads JSON and forms for schema %#', async (schema) => {
      expect((await invoke(schema, JSON.stringify(zoe))).body).toEqual({ body: zoe })
      expect((await invoke(schema, 'name=Zo%C3%AB!', 'application/x-www-form-urlencoded')).body).toEqual({ body: zoe })
    })

    it.each([
      ['MalformedBody', '{', undefined],
      ['MalformedBody', '', undefined],
      ['UnsupportedMediaType', '<a/>', 'application/xml'],
      ['PayloadTooLarge', `"${'x'.repeat(200_000)}"`, undefined],
      ['InvalidRequest', '{"name":1}', undefined],
    ])('answers %s as on a server', async (tag, body, contentType) => {
      expect((await invoke(User.partial(), body, contentType))['extra-msg']).toBe(tag)
    })

    it('gives the Buffer to a schema that wants it', async () => {
      for (const before of [[], raw({ type: '*/*' })]) {
        expect((await invoke(Bytes, '{ }', undefined, before)).body).toEqual({ body: '{ }' })
      }
    })
  })
})
