import {
  codeDataMessage,
  createResponder,
  defineErrors,
  defineShape,
  envelope,
  err,
  HttpError,
  jsend,
  ok,
  problemDetails,
} from '@resp-result/core'
import Ajv from 'ajv/dist/2020'
import * as v from 'valibot'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { describeApi } from './index'

const Errors = defineErrors({
  Missing: { httpCode: 404, logMessage: 'missing' },
  Hidden: { httpCode: 404, logMessage: 'hidden', extraMessage: 'versteckt é' },
  Taken: { httpCode: 409, logMessage: 'taken', extraMessage: (code) => code, details: (code) => ({ code }) },
  Down: { httpCode: 503, logMessage: 'down', extraMessage: 5031 },
})
const User = z.object({ id: z.number() })
const api = (config, errors) => describeApi({ responder: createResponder({ onError() {}, ...config }), errors })
const schemaOf = (response) => Object.values(response.content)[0].schema
const payloadOf = (payload) => schemaOf(api({ shape: problemDetails() }).responses({ payload })[200])

it('groups errors by status, with their codes and the extra header', () => {
  const responses = api({}, [HttpError.Unauthorized, Errors.Missing]).responses({
    payload: User,
    status: 201,
    errors: [Errors],
  })
  expect(
    Object.entries(responses).map(([status, { description, headers }]) => [
      status,
      description,
      headers?.['extra-error'].schema.enum,
    ]),
  ).toEqual([
    ['201', 'Created', undefined],
    ['401', 'Unauthorized', ['Unauthorized']],
    ['404', 'Missing, Hidden ("versteckt é")', ['Missing', 'versteckt %C3%A9']],
    ['409', 'Taken', undefined],
    ['500', 'Internal', ['Internal']],
    ['503', 'Down (5031)', ['5031']],
  ])
  expect(schemaOf(responses[404]).anyOf.map(({ properties }) => properties['extra-msg'].const)).toEqual([
    'Missing',
    'versteckt é',
  ])
})

const SHAPES = [
  envelope(),
  envelope({ statusSign: false, extraMessageName: false, fixedField: false }),
  codeDataMessage(),
  problemDetails(),
  jsend(),
]
const CONFIGS = [
  {},
  { errorStatus: 200, extraHeader: false },
  { mapError: (error) => ({ ...error, httpCode: 400, extraMessage: error.tag?.length }) },
]

describe.each(SHAPES.flatMap((shape) => CONFIGS.map((config) => ({ ...config, shape }))))(
  'configuration %#',
  (config) => {
    const responder = createResponder({ ...config, onError() {} })
    const handWritten = { logMessage: 'teapot', httpCode: 418, details: [] }
    const responses = describeApi({ responder }).responses({
      payload: User,
      errors: [Errors, HttpError.InvalidRequest, handWritten],
    })

    function fits(result) {
      const { status, headers, body } = responder.render(result)
      const { schema } = responses[status].content[Object.fromEntries(headers)['content-type']]
      return new Ajv({ validateFormats: false }).validate(schema, JSON.parse(body))
    }

    it('accepts what is really sent', () => {
      const issues = [{ in: 'body', path: ['a', 0], message: '' }]
      const errors = [
        Errors.Missing(),
        Errors.Taken('x'),
        Errors.Taken(7),
        Errors.Down(),
        HttpError.InvalidRequest(issues),
        handWritten,
        'thrown',
      ]
      expect([ok({ id: 1 }), ...errors.map(err)].filter((result) => !fits(result))).toEqual([])
    })

    it('rejects another payload', () => {
      expect(fits(ok({ id: 'x' }))).toBe(false)
    })
  },
)

it('gives no content to a status without a body, and null to a missing payload', () => {
  const { responses } = api()
  expect([responses({ status: 204 })[204], responses({ status: 303, description: 'Elsewhere' })[303]]).toEqual([
    { description: 'No Content' },
    { description: 'Elsewhere' },
  ])
  expect(responses({ errors: [{ logMessage: '', httpCode: 304 }] })[304]).toEqual({ description: 'Not Modified' })
  expect(schemaOf(responses()[200]).properties.body).toEqual({ type: 'null' })
})

it('takes a schema for details', () => {
  const responses = api().responses({ errors: [{ error: Errors.Taken, details: z.object({ code: z.string() }) }] })
  expect(schemaOf(responses[409]).properties.details.properties).toEqual({ code: { type: 'string' } })
})

it('leaves a code open when mapError cannot be asked about it', () => {
  const responses = api({ mapError: (error) => ({ ...error, extraMessage: error.cause.code }) }).responses()
  expect(schemaOf(responses[500]).properties['extra-msg']).toEqual({})
})

describe('a payload schema', () => {
  it('describes a Date and a bigint as the strings that they become', () => {
    expect(payloadOf(z.object({ at: z.date(), n: z.bigint() })).properties).toMatchObject({
      at: { type: 'string', format: 'date-time' },
      n: { type: 'string' },
    })
  })

  it("has its own references written out, and keeps those to the document's", () => {
    const schema = {
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      properties: {
        definitions: { $ref: '#/$defs/a~1b', title: 'A' },
        user: { $ref: '#/components/schemas/User' },
        self: { $ref: '#' },
      },
      examples: [{ $ref: '#' }],
      $defs: { 'a/b': { type: 'array', items: { $ref: '#/$defs/a~1b' } } },
    }
    expect(payloadOf(schema)).toEqual({
      properties: {
        definitions: { type: 'array', items: {}, title: 'A' },
        user: { $ref: '#/components/schemas/User' },
        self: {},
      },
      examples: [{ $ref: '#' }],
    })
  })
})

it.each([
  [() => describeApi({}), 'describeApi: responder must be made by createResponder'],
  [() => api({ shape: defineShape({ success() {}, failure() {} }) }), 'schema must be given to defineShape'],
  [() => api({}, Errors), 'errors must be an array'],
  [() => api({}, [() => Errors.Down()]), 'Each of errors must be a variant'],
  [() => api({}, [{ status: 404 }]), 'Each of errors must be a variant'],
  [() => api().responses({ body: User }), 'responses: unknown option "body"'],
  [() => api().responses({ status: '201' }), 'status must be an integer'],
  [() => payloadOf('string'), 'payload must be a JSON Schema'],
  [() => payloadOf(v.string()), 'is a valibot validator without Standard JSON Schema'],
  [() => payloadOf({ $ref: '#/$defs/x' }), '$ref must be one that it defines'],
])('refuses bad input by name (%#)', (make, message) => {
  expect(make).toThrow(message)
})
