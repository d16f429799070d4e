import { type ApiError, decode, decodeEvents, orThrow, type TransportError } from '@resp-result/client'
import {
  codeDataMessage,
  createResponder,
  defineShape,
  envelope,
  jsend,
  ok,
  problemDetails,
  slot,
  withMeta,
} from '@resp-result/core'
import { handle } from '@resp-result/hono'
import { QueryClient } from '@tanstack/query-core'
import axios from 'axios'
import Fastify from 'fastify'
import { Hono } from 'hono'
import { hc } from 'hono/client'
import ky from 'ky'
import createClient from 'openapi-fetch'
import supertest from 'supertest'
import { expectTypeOf, test } from 'vitest'

type Codes<R> = R extends { error: { kind: 'api'; code: infer Code } | TransportError } ? Code : never
type Payload<R> = R extends { value: infer Value } ? Value : never
type Read<R> = [Payload<R>, Codes<R>]
type User = { id: string; nick: string | null; tags: string[] }

// In the form that openapi-typescript emits.
type Answer<Body, Type extends string = 'application/json'> = {
  headers: { [name: string]: unknown }
  content: { [K in Type]: Body }
}
type Empty = { headers: { [name: string]: unknown }; content?: never }
type Path<Responses> = {
  parameters: { query?: never; header?: never; path?: never; cookie?: never }
  get: {
    parameters: { query?: never; header?: never; path?: never; cookie?: never }
    requestBody?: never
    responses: Responses
  }
  put?: never
}
type Good<T> = { 'is-ok': true; 'extra-msg': null; 'error-message': null; body: T }
type Bad<Code> = { 'is-ok': false; 'extra-msg': Code; 'error-message': string; body: null }
type Problem<Status, Code> = Answer<
  { type: string; title: string; status: Status; detail: string; code: Code },
  'application/problem+json'
>
interface paths {
  '/users/{id}': {
    get: {
      parameters: { query?: never; header?: never; path: { id: string }; cookie?: never }
      requestBody?: never
      responses: {
        200: Answer<Good<User> & { meta: { total: number } }>
        404: Answer<Bad<'NotFound'>>
        409: Answer<(Bad<4091> & { details: { name: string } }) | Bad<null>>
        500: Answer<Bad<'Internal'>>
      }
    }
  }
  '/null': Path<{ 200: Answer<Good<null>> }>
  '/empty': Path<{ 200: Answer<Good<User>>; 204: Empty; 401: Empty }>
  '/as-200': Path<{ 200: Answer<Good<User> | Bad<'NotFound'>> }>
  '/unsigned': Path<{ 200: Answer<{ body: User } | { 'extra-msg': 'NotFound'; 'error-message': string }> }>
  '/code': Path<{
    200: Answer<{ code: 200; data: User; message: 'success' }>
    404: Answer<{ code: 404; data: null; message: string }>
  }>
  '/jsend': Path<{
    200: Answer<{ status: 'success'; data: User }>
    404: Answer<{ status: 'fail'; data: { message: string; code: 'NotFound' } }>
    503: Answer<{ status: 'error'; message: string; data: { code: null } }>
  }>
  '/problem': Path<{ 200: Answer<User>; 404: Problem<404, 'NotFound'>; 409: Problem<409, null> }>
  '/template': Path<{
    200: Answer<{ success: true; error: null; result: { data: User } }>
    404: Answer<{ success: false; result: null; errors: [{ code: 'NotFound'; text: string }] }>
  }>
  '/bare': Path<{ 200: Answer<string>; 404: Answer<{ code: 'NotFound'; message: string }> }>
}
const client = createClient<paths>()

test('openapi-fetch gives the payload and the errors, and a switch on the code is exhaustive', async () => {
  const result = await decode(client.GET('/users/{id}', { params: { path: { id: '1' } } }), { full: true })
  if (result.isOk()) {
    expectTypeOf(result.value.meta).toEqualTypeOf<{ total: number }>()
    return expectTypeOf(result.value.value).toEqualTypeOf<User>()
  }
  const { error } = result
  if (error.kind === 'transport') return undefined
  switch (error.code) {
    case 4091:
      return expectTypeOf(error.details).toEqualTypeOf<{ name: string }>()
    case 'NotFound':
    case 'Internal':
    case null:
      return expectTypeOf(error.status).toEqualTypeOf<number>()
    default:
      return error satisfies never
  }
})

test('openapi-fetch is read in every shape', async () => {
  type Usual = [User, 'NotFound' | 'Internal']
  const nothing = await decode(client.GET('/null'))
  expectTypeOf<Read<typeof nothing>>().toEqualTypeOf<[null, 'Internal']>()
  const empty = await decode(await client.GET('/empty'))
  expectTypeOf<Read<typeof empty>>().toEqualTypeOf<[User | null, 'Internal']>()
  const as200 = await decode(client.GET('/as-200'))
  expectTypeOf<Read<typeof as200>>().toEqualTypeOf<Usual>()
  const unsigned = await decode(client.GET('/unsigned'), { shape: envelope({ statusSign: false, fixedField: false }) })
  expectTypeOf<Read<typeof unsigned>>().toEqualTypeOf<Usual>()
  const code = await decode(client.GET('/code'), { shape: codeDataMessage() })
  expectTypeOf<Read<typeof code>>().toEqualTypeOf<[User, 404 | 500]>()
  const sent = await decode(client.GET('/jsend'), { shape: jsend() })
  expectTypeOf<Read<typeof sent>>().toEqualTypeOf<[User, Usual[1] | null]>()
  const problem = await decode(client.GET('/problem'), { shape: problemDetails() })
  expectTypeOf<Read<typeof problem>>().toEqualTypeOf<[User, Usual[1] | null]>()
  const nested = defineShape({
    success: { success: true, error: null, result: { data: slot.value } },
    failure: { success: false, result: null, errors: [{ code: slot.code, text: slot.message }] },
  })
  const template = await decode(client.GET('/template'), { shape: nested })
  expectTypeOf<Read<typeof template>>().toEqualTypeOf<Usual>()
  const flat = defineShape({ success: slot.value, failure: { code: slot.code, message: slot.message } })
  const bare = await decode(client.GET('/bare'), { shape: flat })
  expectTypeOf<Read<typeof bare>>().toEqualTypeOf<[string, Usual[1]]>()
  const blob = await decode(client.GET('/null', { parseAs: 'blob' }))
  expectTypeOf<Payload<typeof blob>>().toEqualTypeOf<unknown>()
})

test('the other clients give unknown, and what is no response is refused', async () => {
  expectTypeOf(await orThrow(decode(ky.get('')))).toEqualTypeOf<unknown>()
  expectTypeOf(await orThrow(decode(axios.get('')))).toEqualTypeOf<unknown>()
  expectTypeOf(await orThrow(decode(supertest('').get('')))).toEqualTypeOf<unknown>()
  expectTypeOf(await orThrow(decode(Fastify().inject('')))).toEqualTypeOf<unknown>()
  decodeEvents(axios.get('', { responseType: 'stream' }))
  // @ts-expect-error a parsed body
  decode(ky.get('').json<User>())
  // @ts-expect-error supertest cannot stream
  decodeEvents(supertest('').get(''))
})

test('full gives the exact value and meta through hono/client', async () => {
  const shape = defineShape({ success: { data: slot.value, paging: slot.meta }, failure: { error: slot.message } })
  const page = () => withMeta(ok([new Date()]), { total: Math.random() })
  const app = new Hono()
    .get('/page', handle(page))
    .get('/own', handle(page, { responder: createResponder({ shape }) }))
    .get('/problem', handle(page, { responder: createResponder({ shape: problemDetails() }) }))
  const api = hc<typeof app>('')
  type Full<Meta> = { value: string[]; meta: Meta; status: number; headers: Headers }
  expectTypeOf(await orThrow(decode(api.page.$get(), { full: true }))).toEqualTypeOf<Full<{ total: number }>>()
  expectTypeOf(await orThrow(decode(api.own.$get(), { shape, full: true }))).toEqualTypeOf<Full<{ total: number }>>()
  const bare = await orThrow(decode(api.problem.$get(), { shape: problemDetails(), full: true }))
  expectTypeOf(bare).toEqualTypeOf<Full<undefined>>()
})

declare module '@tanstack/query-core' {
  interface Register {
    defaultError: Error & (ApiError | TransportError)
  }
}

test('TanStack Query has the value and the error', async () => {
  const data = await new QueryClient().fetchQuery({
    queryKey: ['user'],
    queryFn: () => orThrow(decode(client.GET('/as-200'))),
    retry: (_, error) => error.kind === 'api' && error.status >= 500,
  })
  expectTypeOf(data).toEqualTypeOf<User>()
})
