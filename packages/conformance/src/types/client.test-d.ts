import { type ApiError, decode, decodeEvents, type TransportError } from '@resp-result/client'
import {
  codeDataMessage,
  createResponder,
  envelope,
  err,
  HttpError,
  jsend,
  noContent,
  ok,
  problemDetails,
  RawBody,
} from '@resp-result/core'
import { handle } from '@resp-result/hono'
import { Hono } from 'hono'
import { hc } from 'hono/client'
import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'
import { find, UserError, type UserJson, user } from './fixtures'

type Codes<R> = R extends { error: { kind: 'api'; code: infer Code } | TransportError } ? Code : never
type Payload<R> = R extends { value: infer Value } ? Value : never

const handler = () => (Math.random() ? find('1') : err(UserError.Taken('a')))

async function* updates() {
  yield new Date()
  yield find('1')
}

const app = new Hono()
  .get('/user', handle(handler))
  .delete(
    '/user',
    handle(() => (Math.random() ? noContent() : ok(user))),
  )
  .get(
    '/events',
    handle(() => (Math.random() ? ok(RawBody.events(updates())) : err(HttpError.Forbidden()))),
  )
const client = hc<typeof app>('')

test('hono/client gives the payload and the errors, and a switch on the code is exhaustive', async () => {
  const result = await decode(client.user.$get())
  if (result.isOk()) return expectTypeOf(result.value).toEqualTypeOf<UserJson>()
  const { error } = result
  switch (error.code) {
    case 'NotFound':
      return expectTypeOf(error.status).toEqualTypeOf<404>()
    case 4091:
      return expectTypeOf(error.details).toEqualTypeOf<{ name: string }>()
    case 'Internal':
      return expectTypeOf(error.kind).toEqualTypeOf<'api'>()
    case 'NetworkError':
    case 'Aborted':
    case 'IncompleteBody':
    case 'EmptyBody':
    case 'NotJson':
    case 'UnexpectedShape':
    case 'InvalidPayload':
      return expectTypeOf(error.kind).toEqualTypeOf<'transport'>()
    // @ts-expect-error this route has no such error
    case 'Hidden':
      return undefined
    default:
      return error satisfies never
  }
})

test('no body is null', async () => {
  const result = await decode(await client.user.$delete())
  expectTypeOf<Payload<typeof result>>().toEqualTypeOf<UserJson | null>()
})

test('every built-in shape is read, with errorStatus too', async () => {
  const shapes = {
    bare: envelope({ statusSign: false, fixedField: false }),
    code: codeDataMessage(),
    problem: problemDetails(),
    jsend: jsend(),
  }
  const shaped = new Hono()
    .get('/bare', handle(handler, { responder: createResponder({ shape: shapes.bare, errorStatus: 200 }) }))
    .get('/code', handle(handler, { responder: createResponder({ shape: shapes.code, errorStatus: 200 }) }))
    .get('/problem', handle(handler, { responder: createResponder({ shape: shapes.problem }) }))
    .get('/jsend', handle(handler, { responder: createResponder({ shape: shapes.jsend }) }))
  const api = hc<typeof shaped>('')
  const results = {
    bare: await decode(api.bare.$get(), { shape: shapes.bare }),
    code: await decode(api.code.$get(), { shape: shapes.code }),
    problem: await decode(api.problem.$get(), { shape: shapes.problem }),
    jsend: await decode(api.jsend.$get(), { shape: shapes.jsend }),
  }
  type Tagged = [UserJson, 'NotFound' | 4091 | 'Internal']
  expectTypeOf<{
    [Name in keyof typeof results]: [Payload<(typeof results)[Name]>, Codes<(typeof results)[Name]>]
  }>().toEqualTypeOf<{
    bare: Tagged
    code: [UserJson, 404 | 4091 | 500]
    problem: Tagged
    jsend: Tagged
  }>()
})

test('plain fetch gives unknown, or what the schema gives', async () => {
  const [plain, checked] = [await decode(fetch('')), await decode(fetch(''), { schema: z.coerce.date() })]
  expectTypeOf<Payload<typeof plain>>().toEqualTypeOf<unknown>()
  expectTypeOf<Payload<typeof checked>>().toEqualTypeOf<Date>()
  expectTypeOf(checked._unsafeUnwrapErr()).toExtend<ApiError | TransportError>()
})

test('events have the types of their items', async () => {
  for await (const event of decodeEvents(client.events.$get())) {
    expectTypeOf<Payload<typeof event>>().toEqualTypeOf<string | UserJson>()
    expectTypeOf<Codes<typeof event>>().toEqualTypeOf<'NotFound' | 'Forbidden' | 'Internal'>()
  }
  for await (const event of decodeEvents(client.events.$get(), { full: true })) {
    expectTypeOf(event._unsafeUnwrap().value).toEqualTypeOf<string | UserJson>()
    expectTypeOf(event._unsafeUnwrap().id).toEqualTypeOf<string | undefined>()
  }
})
