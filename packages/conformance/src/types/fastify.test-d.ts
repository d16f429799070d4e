import { created, err, HttpError, noContent, ok, okAsync, RawBody, safeTry } from '@resp-result/core'
import {
  errorHandler,
  extract,
  frameworkErrors,
  guard,
  handle,
  notFound,
  respond,
  respResult,
} from '@resp-result/fastify'
import Fastify, { type FastifyRequest, type FastifyTypeProvider, type RawServerDefault } from 'fastify'
import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'
import { find, type User, user } from './fixtures'

const app = Fastify({ frameworkErrors: frameworkErrors() })

type Route = { Params: { id: string }; Reply: User }

test('the plugin and its parts fit an app, and leave its type alone', () => {
  expectTypeOf(app.server).toEqualTypeOf<RawServerDefault>()
  app.register(respResult).register(respResult, { notFound: false }).setErrorHandler(errorHandler())
  app.setNotFoundHandler(notFound())
  app.get('/', () => ok()).get('/', (_request, reply) => respond(reply, ok()))
  app.post('/', (request) =>
    extract(request, { body: z.string() }).map(({ body }) => expectTypeOf(body).toEqualTypeOf<string>()),
  )
  // @ts-expect-error wrong type
  app.register(respResult, { notFound: 'no' })
})

test('route generics type the request and check the payload', () => {
  app.get<Route>(
    '/',
    handle((request) => {
      expectTypeOf(request.params).toEqualTypeOf<{ id: string }>()
      return find(request.params.id)
    }),
  )
  app.get<Route>(
    '/',
    handle(async (request) => (request.params.id ? created(user) : noContent())),
  )
  app.get<Route>(
    '/',
    handle(() =>
      safeTry(async function* () {
        return ok(yield* find('1'))
      }),
    ),
  )
  app.get<Route>(
    '/',
    handle(() => ok(RawBody.text('csv'))),
  )
  app.get<Route>(
    '/',
    handle(async () => user),
  )
  app.get<Route>(
    '/',
    handle((_request, reply) => reply.send(user)),
  )
  app.get<Route>(
    '/',
    // @ts-expect-error not a User
    handle(() => ok({ name: 'Ada' })),
  )
  app.get<Route>(
    '/',
    // @ts-expect-error not a User
    handle(async () => created('Ada')),
  )
  app.get<Route>(
    '/',
    // @ts-expect-error not a User
    handle(() => okAsync(1)),
  )
  app.get<Route>(
    '/',
    // @ts-expect-error no payload
    handle(() => ok()),
  )
  app.get<{ Reply: { 200: User } }>(
    '/',
    handle(() => ok(user)),
  )
})

interface ZodProvider extends FastifyTypeProvider {
  // Fastify 4 has `input` and `output`, and 5 the rest.
  input: unknown
  schema: unknown
  output: z.output<this['input']>
  validator: z.output<this['schema']>
  serializer: z.input<this['schema']>
}

test('a type provider types the request and checks the payload', () => {
  const typed = app.withTypeProvider<ZodProvider>()
  const schema = { body: z.object({ name: z.string() }), response: { 200: z.object({ id: z.number() }) } }
  typed.post(
    '/',
    { schema },
    handle((request) => {
      expectTypeOf(request.body).toEqualTypeOf<{ name: string }>()
      return request.body.name ? ok({ id: 1 }) : err(HttpError.Gone())
    }),
  )
  typed.post(
    '/',
    { schema },
    // @ts-expect-error the id is no number
    handle(() => ok({ id: 'a' })),
  )
})

test('an untyped route takes any payload and any answer of its own, but no other error', () => {
  app
    .get(
      '/',
      handle(() => ok(1)),
    )
    .get(
      '/',
      handle(async () => user),
    )
    .get(
      '/',
      handle(() => 'text'),
    )
    .get(
      '/',
      handle(() => [1]),
    )
  app.get(
    '/',
    // @ts-expect-error a string is no RespError
    handle(() => err('text')),
  )
  app.get(
    '/',
    // @ts-expect-error nor is an Error
    handle(async () => err(new Error())),
  )
})

test('a guard fits every hook before the handler, and leaves the route its types', () => {
  const check = guard((request) => ok(request.headers.authorization))
  app
    .addHook('onRequest', check)
    .addHook('preParsing', check)
    .addHook(
      'preHandler',
      guard((request) => ok(request.url)),
    )
  app.get<Route>(
    '/',
    { preHandler: [check, guard((request: FastifyRequest<Route>) => find(request.params.id))] },
    handle((request) => find(request.params.id)),
  )
  app.get<Route>(
    '/',
    { preHandler: guard((request) => find(request.params.id)) },
    handle(() => ok(user)),
  )
  // @ts-expect-error a guard must give a verdict
  guard(async () => true)
})
