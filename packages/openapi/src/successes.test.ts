import {
  codeDataMessage,
  createResponder,
  err,
  HttpError,
  ok,
  problemDetails,
  RawBody,
  withMeta,
} from '@resp-result/core'
import Ajv from 'ajv/dist/2020'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { malformed } from '../../core/src/request/parse-body'
import { refuseBody } from '../../core/src/request/rejection'
import { describeApi } from './index'

const responder = createResponder({ onError() {} })
const api = describeApi({ responder })
const User = z.object({ id: z.number() })
const schemaOf = (response) => Object.values(response.content)[0].schema
const sent = (result, by = responder) => JSON.parse(by.render(result).body)
const fits = (schema, value, components = {}) =>
  new Ajv({ validateFormats: false, keywords: ['components'] }).validate({ ...schema, components }, value)

it('describes several successes, also under one status', () => {
  const responses = api.responses({
    successes: [
      { payload: User, description: 'A user', headers: { ETag: { required: true } } },
      { payload: z.string(), description: 'a name', headers: { etag: {} } },
      ...['text/csv; charset=utf-8', 'image/png', '*/*'].map((raw) => ({ raw })),
      { status: 202, raw: 'application/json', payload: { type: 'array' } },
      { status: 303, headers: { Location: { required: true, description: 'Where' } } },
    ],
  })
  const { content, ...head } = responses[200]
  expect(head).toEqual({
    description: 'A user, or a name',
    headers: { ETag: { description: 'The ETag header', schema: { type: 'string' } } },
  })
  expect([{ id: 1 }, 'a', 1].map((value) => fits(schemaOf(responses[200]), sent(ok(value))))).toEqual([
    true,
    true,
    false,
  ])
  expect(['text/csv', 'image/png', '*/*'].map((type) => content[type].schema)).toEqual([
    { type: 'string' },
    { type: 'string', format: 'binary' },
    {},
  ])
  expect(schemaOf(responses[202])).toEqual({ type: 'array' })
  expect(responses[303]).toEqual({
    description: 'See Other',
    headers: { Location: { description: 'Where', required: true, schema: { type: 'string' } } },
  })
})

it("keeps a success's headers when errors share its status", () => {
  const { responses } = describeApi({ responder: createResponder({ errorStatus: 200 }) })
  const { headers } = responses({ headers: { Location: { required: true } } })[200]
  expect([Object.keys(headers), headers.Location.required]).toEqual([['Location', 'extra-error'], undefined])
})

it('describes the data of each event in the shape', async () => {
  const media = api.responses({ events: User })[200].content['text/event-stream']
  const text = await new Response(responder.render(ok(RawBody.events([{ id: 1 }, { id: 'x' }]))).body).text()
  const { contentSchema } = media['x-oai-itemSchema'].anyOf[0].properties.data
  expect([...text.matchAll(/^data: (.*)$/gm)].map(([, data]) => fits(contentSchema, JSON.parse(data)))).toEqual([
    true,
    false,
  ])
  expect(media.schema).toEqual({ type: 'string' })
})

it("leaves a sample's code open when it varies", () => {
  const error = { httpCode: 409, logMessage: '', extraMessage: 'A' }
  const other = sent(err({ ...error, extraMessage: 'B' }))
  expect(
    [true, false].map((codeVaries) => fits(schemaOf(api.responses({ errors: [{ error, codeVaries }] })[409]), other)),
  ).toEqual([true, false])
})

it("describes MalformedBody's details, which it has only at times", () => {
  const schema = schemaOf(api.responses({ errors: [HttpError.MalformedBody] })[400])
  const bodies = [
    sent(malformed('Too deep')),
    sent(err(HttpError.MalformedBody())),
    { ...sent(malformed('')), details: [1] },
  ]
  expect(bodies.map((body) => fits(schema, body))).toEqual([true, true, false])
})

it("describes UnsupportedMediaType's details", () => {
  const schema = schemaOf(api.responses({ errors: [HttpError.UnsupportedMediaType] })[415])
  const refused = sent(err(refuseBody('charset')))
  const bodies = [refused, sent(err(HttpError.UnsupportedMediaType())), { ...refused, details: [1] }]
  expect(bodies.map((body) => fits(schema, body))).toEqual([true, true, false])
})

describe.each([true, false])('a $ref whose members the shape moves (known: %s)', (known) => {
  function setUp(shape, schema) {
    const by = createResponder({ shape, onError() {} })
    const own = describeApi({ responder: by })
    const holder = known ? own : describeApi({ responder: by })
    return { by, own, source: holder.schema(schema), components: holder.components }
  }
  const total = z.number()

  it.each([
    z.object({ message: z.string(), total }).meta({ id: 'Told' }),
    z
      .union([z.object({ message: z.string(), total }), z.object({ page: total }).meta({ id: 'Page' })])
      .meta({ id: 'Either' }),
  ])("fits codeDataMessage's meta (%#)", (Meta) => {
    const { by, own, source, components } = setUp(codeDataMessage(), Meta)
    const schema = schemaOf(own.responses({ meta: source })[200])
    const answers = [1, 'x'].map((total) => sent(withMeta(ok(null), { message: 'Hi', total }), by))
    expect(answers.map((body) => fits(schema, body, components))).toEqual([true, !known])
  })

  it('fits spread details', () => {
    const Details = z.object({ total, title: z.string() }).meta({ id: 'Details' })
    const { by, own, source, components } = setUp(problemDetails({ spreadDetails: true }), Details)
    const error = { httpCode: 409, logMessage: '' }
    const schema = schemaOf(own.responses({ errors: [{ error, details: source }] })[409])
    const answers = [1, 'x'].map((total) => sent(err({ ...error, details: { total, title: 'T' } }), by))
    expect(answers.map((body) => fits(schema, body, components))).toEqual([true, !known])
  })
})

it.each([
  [{ successes: [], status: 201 }, 'status cannot go with successes'],
  [{ successes: [{ body: User }] }, 'successes[0]: unknown option "body"'],
  [{ raw: 'csv' }, 'raw must be a media type'],
  [{ raw: 'text/csv', meta: User }, 'no envelope to hold meta'],
  [{ events: User, payload: User }, 'events cannot go with'],
  [{ headers: { Location: { type: 'string' } } }, 'headers.Location: unknown option "type"'],
])('refuses a wrong success (%#)', (options, message) => {
  expect(() => api.responses(options)).toThrow(message)
})

it.each([
  [(error) => ({ ...error, extraMessage: 1 }), { type: 'object' }],
  [(error) => ({ ...error, details: [error.details] }), {}],
  [(error) => ({ ...error, details: undefined }), undefined],
  [(error) => error.details.a.b, {}],
])('claims a schema for details only if mapError passes them on (%#)', (mapError, expected) => {
  const { responses } = describeApi({ responder: createResponder({ mapError }) })
  const errors = [{ error: { httpCode: 409, logMessage: '' }, details: { type: 'object' } }]
  expect(schemaOf(responses({ successes: [], errors })[409]).properties.details).toEqual(expected)
})
