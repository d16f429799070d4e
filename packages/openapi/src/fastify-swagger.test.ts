import swagger from '@fastify/swagger'
import { createResponder, err, HttpError, jsend, ok, problemDetails } from '@resp-result/core'
import { respResult } from '@resp-result/fastify'
import Ajv from 'ajv/dist/2020'
import Fastify from 'fastify'
import { expect, it } from 'vitest'
import { z } from 'zod'
import { describeApi } from './index'

const api = describeApi({ responder: createResponder({ shape: jsend() }) })
const user = { type: 'object', properties: { id: { type: 'number' } } }
const dataOf = (response) => response.content['application/json'].schema.properties.data

async function operation(options) {
  const app = Fastify()
    .setValidatorCompiler(() => () => true)
    .setSerializerCompiler(() => JSON.stringify)
  await app.register(swagger, { openapi: { openapi: '3.1.0' }, transform: api.swaggerTransform() })
  app.addSchema({ $id: 'User', ...user })
  await app.post('/', options, () => {}).ready()
  return app.swagger().paths['/']?.post
}

it("envelopes the route's payloads, adds its errors, and leaves its schema as it was", async () => {
  const response = {
    201: { ...user, description: 'Made', headers: { location: { type: 'string' } } },
    302: { type: 'null' },
    404: user,
  }
  const before = structuredClone(response)
  const { responses } = await operation({
    schema: { response },
    config: { swaggerTransform: api.swaggerTransform({ errors: [HttpError.Conflict] }) },
  })
  expect(Object.keys(responses)).toEqual(['201', '302', '404', '409', '500'])
  expect(responses[201]).toMatchObject({ description: 'Made', headers: { location: { schema: { type: 'string' } } } })
  expect(dataOf(responses[201]).properties).toEqual(user.properties)
  expect(responses[302]).toEqual({ description: 'Found' })
  expect(responses[409].headers['extra-error'].schema.enum).toEqual(['Conflict'])
  expect(response).toEqual(before)
})

it('takes shared schemas, media types and Zod', async () => {
  const csv = { 'text/csv': { schema: { type: 'string' } } }
  const response = {
    200: { $ref: 'User#' },
    201: z.object({ id: z.number() }),
    202: { content: csv },
    '2xx': { content: { ...csv, 'application/json': { schema: user } } },
  }
  const { responses, requestBody } = await operation({ schema: { response, body: z.object({ name: z.string() }) } })
  expect(dataOf(responses[200]).$ref).toMatch(/^#\/components\/schemas\//)
  expect([dataOf(responses[201]).properties, dataOf(responses['2XX']).properties]).toEqual([
    user.properties,
    user.properties,
  ])
  expect([responses[202].content, responses['2XX'].content['text/csv']]).toEqual([csv, csv['text/csv']])
  expect(requestBody.content['application/json'].schema.required).toEqual(['name'])
})

it('describes a route without a schema, and respects one that is hidden or opts out', async () => {
  expect(dataOf((await operation({})).responses[200])).toEqual({})
  expect(await operation({ schema: { hide: true } })).toBeUndefined()
  const { responses } = await operation({ schema: { response: { 200: user } }, config: { swaggerTransform: false } })
  expect(responses[200].content['application/json'].schema).toEqual(user)
})

it.each([{}, { shape: problemDetails() }, { shape: jsend() }, { errorStatus: 200 }])(
  'documents each answer of a route that declares only failures (%#)',
  async (config) => {
    const responder = createResponder({ ...config, onError() {} })
    const app = Fastify()
    await app.register(respResult, { responder })
    const transform = describeApi({ responder }).swaggerTransform()
    await app.register(swagger, { openapi: { openapi: '3.1.0' }, transform })
    const own = { type: 'object', properties: { why: { type: 'string' } }, required: ['why'] }
    const response = { 404: { ...own, description: 'No such user' }, '4xx': own }
    const answers = [ok({ why: 1 }), err(HttpError.NotFound()), err(HttpError.Gone())]
    app.post(
      '/',
      { schema: { body: user, response } },
      async ({ body }, reply) => answers[body.id] ?? reply.code(404).send({ why: 'x' }),
    )
    await app.ready()
    const { responses } = app.swagger().paths['/'].post
    expect(responses[404].description).toBe('No such user')
    const ajv = new Ajv({ validateFormats: false })
    for (const payload of ['{"id":0}', '{"id":1}', '{"id":2}', '{"id":3}', '{"id":"x"}', '{']) {
      const answer = await app.inject({
        method: 'POST',
        url: '/',
        headers: { 'content-type': 'application/json' },
        payload,
      })
      const { content } = responses[answer.statusCode] ?? responses['4XX']
      const { schema } = content[answer.headers['content-type'].split(';')[0]]
      expect(ajv.validate(schema, answer.json()), answer.body).toBe(true)
      if (answer.statusCode >= 400) expect(ajv.validate(schema, { other: 1 })).toBe(false)
    }
  },
)

it('takes default for an error, and gives every route a success', async () => {
  const { responses } = await operation({
    schema: { querystring: user, response: { default: user, 304: { type: 'null' } } },
  })
  expect(Object.keys(responses)).toEqual(['200', '304', '400', '500', 'default'])
  expect(responses[400].description).toBe('InvalidRequest')
  expect(JSON.stringify(responses.default)).not.toContain('success')
  expect(dataOf(responses[200])).toEqual({})
})

it("keeps examples with the payload that they show, and takes Fastify 4's short form", async () => {
  const examples = { one: { value: { id: 'a' } } }
  const response = {
    200: { content: { 'application/json': { schema: user, examples, example: { id: 2 } } } },
    201: { ...user, 'x-examples': examples, 'x-response-description': 'Made' },
    202: user.properties,
    203: { isFluentSchema: true, valueOf: () => user },
  }
  const { responses } = await operation({ schema: { response } })
  expect(dataOf(responses[200]).examples).toEqual([{ id: 'a' }, { id: 2 }])
  expect([dataOf(responses[201]).examples, responses[201].description]).toEqual([[{ id: 'a' }], 'Made'])
  expect([dataOf(responses[202]), dataOf(responses[203])]).toEqual([user, user])
})

it('refers to named schemas, but lists parameters one by one', async () => {
  const named = describeApi({ responder: createResponder({ shape: jsend() }), components: true })
  const Id = z.object({ id: z.string() }).meta({ id: 'Id' })
  const { responses, parameters, requestBody } = await operation({
    schema: { querystring: Id, body: Id, response: { 200: Id } },
    config: { swaggerTransform: named.swaggerTransform() },
  })
  expect(parameters).toMatchObject([{ name: 'id' }])
  expect([requestBody.content['application/json'].schema, dataOf(responses[200])]).toEqual(
    Object.keys(named.components.schemas).map((name) => ({ $ref: `#/components/schemas/${name}` })),
  )
})
