// Compiled apart from the type tests, because it needs TypeScript 5.9.
import { ok } from '@resp-result/core'
import * as forFastify from '@resp-result/fastify'
import Fastify, { type FastifyRequest, type FastifyTypeProvider } from 'fastify'
import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'
import { find } from '../fixtures'

interface ZodProvider extends FastifyTypeProvider {
  // Fastify 4 has `input` and `output`, and 5 the rest.
  input: unknown
  schema: unknown
  output: z.output<this['input']>
  validator: z.output<this['schema']>
}

test("a guard in a Fastify route's options has the route's types", () => {
  const { guard, handle } = forFastify
  const schema = { body: z.object({ name: z.string() }) }
  Fastify().get(
    '/',
    {
      onRequest: guard((request) => ok(request.url)),
      preParsing: guard((request, reply) => ok(request.url + reply.statusCode)),
      preValidation: [guard(() => ok()), guard(async (request) => ok(request.url))],
      preHandler: guard((request: FastifyRequest) => ok(request.url)),
    },
    handle(() => ok()),
  )
  Fastify().get(
    '/',
    { preHandler: guard((request: FastifyRequest<{ Params: { id: string } }>) => find(request.params.id)) },
    handle(() => ok()),
  )
  Fastify({ http2: true }).route({
    method: 'GET',
    url: '/',
    preHandler: guard((request) => ok(request.raw.stream.id)),
    handler: () => 1,
  })
  Fastify()
    .withTypeProvider<ZodProvider>()
    .post(
      '/',
      {
        schema,
        preValidation: [guard((request) => ok(expectTypeOf(request.body).toEqualTypeOf<{ name: string }>()))],
        preHandler: guard((request) => ok(expectTypeOf(request.body).toEqualTypeOf<{ name: string }>())),
      },
      handle((request) => ok(request.body.name)),
    )
})
