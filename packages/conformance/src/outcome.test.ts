import { decode } from '@resp-result/client'
import {
  createResponder,
  defineErrors,
  defineShape,
  err,
  HttpError,
  ok,
  problemDetails,
  RawBody,
  slot,
  withMeta,
} from '@resp-result/core'
import { describeApi } from '@resp-result/openapi'
import { type } from 'arktype'
import express from 'express'
import * as v from 'valibot'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { serveExpress } from './harness/express'
import { serveFastify } from './harness/fastify'
import { postJson } from './harness/http'
import { targets } from './harness/targets'
import { FASTIFY } from './harness/versions'

const shape = defineShape({
  success: { data: slot.value, paging: slot.meta },
  failure: { error: slot.message, details: slot.details, issues: slot.issues, id: ({ request }) => request.id },
})
const { Unfit } = defineErrors({ Unfit: { httpCode: 422, logMessage: 'Unfit' } })

describe.each(targets)('$name', ({ ask, serve }) => {
  it.each([
    [z.number(), 'invalid_type'],
    [v.number(), 'number'],
    [type('number'), 'domain'],
  ])("gives a shape the validator's code, and keeps it out of the details (%#)", async (body, code) => {
    const { json } = await ask(({ extract }) => extract({ body }), { config: { shape }, request: postJson([]) })
    expect(json.details).toEqual([{ in: 'body', path: [], message: expect.any(String) }])
    expect(json.issues).toEqual([{ ...json.details[0], code }])
  })

  it.each([
    ['mapError', { mapError: () => Unfit() }, undefined],
    ['mapReject', {}, Unfit],
  ])('keeps the issues through %s', async (_, config, mapReject) => {
    const handler = ({ extract }) => extract({ body: z.number() }, mapReject)
    const res = await ask(handler, { config: { shape, ...config }, request: postJson([]) })
    expect([res.status, res.json.issues[0].code]).toEqual([422, 'invalid_type'])
  })

  it('sends meta with each event that has one', async () => {
    const res = await ask(() => ok(RawBody.events([withMeta(ok(1), { page: 2 }), 3])), { config: { shape } })
    expect(res.text).toContain('data: {"data":1,"paging":{"page":2}}\n\ndata: {"data":3}\n\n')
  })

  const UPPER = 'application/json;charset=UTF-8'

  it.each([
    [{ contentType: UPPER }, UPPER, UPPER],
    [{ contentType: UPPER, shape: problemDetails() }, UPPER, 'application/problem+json'],
    [{ contentType: { failure: UPPER }, shape: problemDetails() }, 'application/json', UPPER],
    [{ contentType: { success: 'application/hal+json' } }, 'application/hal+json', 'application/json'],
  ])('sends contentType exactly, and the client reads it (%#)', async (config, ...types) => {
    const app = await serve(
      [
        ['/ok', () => ok(1)],
        ['/text', () => ok(RawBody.text(''))],
      ],
      { config },
    )
    const answers = [await app.request('/ok'), await app.request('/nowhere'), await app.request('/text')]
    expect(answers.map(({ headers }) => headers['content-type'])).toEqual([...types, 'text/plain; charset=utf-8'])
    const [found, missing] = await Promise.all(
      answers.map((res) => decode(new Response(res.text, res), { shape: config.shape })),
    )
    expect([found.value, missing.error.code]).toEqual([1, 'RouteNotFound'])
  })
})

it.each([
  ['json', 'contentType must be a media type'],
  ['application/json\r\nx: 1', 'contentType must be a media type'],
  ['application/json; charset=latin1', 'no charset but UTF-8'],
  [{ success: 1 }, 'contentType: success must be a media type'],
  [{ error: 'application/json' }, 'contentType: unknown option "error"'],
])('refuses the contentType %j', (contentType, message) => {
  expect(() => createResponder({ contentType })).toThrow(message)
})

it('documents the media types of contentType, and meta', () => {
  const responder = createResponder({ shape, contentType: 'application/vnd.api+json; charset=utf-8' })
  const responses = describeApi({ responder }).responses({ meta: { type: 'object' } })
  expect(Object.values(responses).flatMap(({ content }) => Object.keys(content))).toEqual(
    Array(2).fill('application/vnd.api+json'),
  )
  expect(responses[200].content['application/vnd.api+json'].schema.properties.paging).toEqual({ type: 'object' })
})

it.each([
  [
    defineShape({ success: { data: ({ value }) => value }, failure: slot.message }),
    undefined,
    'its success has no slot.value',
  ],
  [
    defineShape({ success: slot.value, failure: slot.message }),
    200,
    'no constant tells its success from an error sent as 200',
  ],
])('refuses to read a shape that cannot be read, and says why (%#)', (given, errorStatus, reason) => {
  const { config } = createResponder({ shape: given, errorStatus })
  expect(() => decode(new Response('1'), { shape: config.shape })).toThrow(reason)
})

const row = { name: 'Ada', passwordHash: 'secret' }

it("takes Express's request id from req.id, or else from the response, and applies its replacer to meta", async () => {
  const setUp = (app) => {
    app.set('json replacer', (key, value) => (key === 'passwordHash' ? undefined : value))
    app.use((_req, res, next) => res.set('x-request-id', 'header') && next())
    app.get('/counted', (req) => Object.assign(req, { id: 7 }) && err(HttpError.Gone()))
    app.get('/meta', () => withMeta(ok(row), { viewer: row }))
  }
  const { request, errors } = await serveExpress(express, setUp, { shape })
  expect([(await request('/counted')).json.id, (await request('/x')).json.id]).toEqual(['7', 'header'])
  expect(errors.map(({ context }) => context.id)).toEqual(['7', 'header'])
  expect((await request('/meta')).text).toBe('{"data":{"name":"Ada"},"paging":{"viewer":{"name":"Ada"}}}')
})

describe.each(FASTIFY)('fastify $label', ({ Fastify }) => {
  const schema = { type: 'object', properties: { name: { type: 'string' } }, required: ['name'] }

  it.each(['application/json', 'application/vnd.api+json'])(
    'filters the payload by a schema for %s, and not meta',
    async (type) => {
      const options = {
        schema: { response: { 200: { content: { [type]: { schema } } } } },
        preSerialization: async (_request, _reply, payload) => ({ ...payload }),
      }
      const setUp = (app) => app.get('/', options, () => withMeta(ok(row), { total: 1 }))
      const { request } = await serveFastify(Fastify, setUp, {
        config: { shape, contentType: 'application/vnd.api+json' },
      })
      expect((await request()).text).toBe('{"data":{"name":"Ada"},"paging":{"total":1}}')
    },
  )

  it("gives Ajv's keyword as the code, and keeps Fastify's error as the cause", async () => {
    const setUp = (app) => app.post('/', { schema: { body: schema } }, () => ok())
    const { request, errors } = await serveFastify(Fastify, setUp, { config: { shape } })
    expect((await request('/', postJson({}))).json).toMatchObject({
      id: 'req-1',
      issues: [{ path: ['name'], code: 'required' }],
    })
    expect(errors[0].error.cause).toMatchObject({ code: 'FST_ERR_VALIDATION', validation: [{ keyword: 'required' }] })
  })
})
