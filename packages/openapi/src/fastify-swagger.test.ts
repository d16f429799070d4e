import swagger from '@fastify/swagger'
import { createResponder, HttpError, jsend } from '@resp-result/core'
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
