import type { hc } from 'hono/client'
import { expectTypeOf, test } from 'vitest'
import type { onHono } from '../test/apps/transactions/shop'

type Pair<Res> = Res extends { status: infer Status; json(): Promise<{ 'extra-msg': infer Code }> }
  ? [Status, Code]
  : never

test('a handler that signs in, validates and makes three writes has each error in its type', () => {
  type Answers = Awaited<ReturnType<ReturnType<typeof hc<typeof onHono>>['orders']['$post']>>
  expectTypeOf<Pair<Answers>>().toEqualTypeOf<
    | [201, null]
    | [400, 'InvalidRequest']
    | [400, 'MalformedBody']
    | [401, 'Unauthorized']
    | [402, 'OverLimit']
    | [404, 'NoSuchItem']
    | [409, 'Repeated']
    | [413, 'PayloadTooLarge']
    | [415, 'UnsupportedMediaType']
    | [422, 'OutOfStock']
    | [500, 'Internal']
  >()
})
