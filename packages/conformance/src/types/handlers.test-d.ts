import {
  createResponder,
  defineErrors,
  err,
  errAsync,
  HttpError,
  ok,
  okAsync,
  type RespError,
  type RespResult,
  type RespResultAsync,
} from '@resp-result/core'
import * as forExpress from '@resp-result/express'
import * as forFastify from '@resp-result/fastify'
import * as forHono from '@resp-result/hono'
import express, { type Request, type Response } from 'express'
import Fastify, { type FastifyRequest } from 'fastify'
import { Hono } from 'hono'
import { hc } from 'hono/client'
import { expectTypeOf, test } from 'vitest'
import { type BodyOf, find, type StatusOf, type Success } from './fixtures'

test('a promise needs no type argument', () => {
  express().get(
    '/',
    forExpress.guard(() => new Promise((resolve) => resolve(ok()))),
    forExpress.handle((req) => new Promise((resolve) => (req.path ? resolve(find('')) : resolve()))),
  )
  Fastify().addHook(
    'onRequest',
    forFastify.guard(() => new Promise((resolve) => resolve(ok()))),
  )
  Fastify().get(
    '/',
    forFastify.handle((request) => new Promise((resolve) => resolve(find(request.url)))),
  )
})

test('a generic function can make a handler', () => {
  const wrap = <T, E extends RespError, R extends RespResult<T>>(
    now: RespResult<T, E>,
    later: RespResultAsync<T, E>,
    whole: R,
  ) => {
    express().get(
      '/',
      forExpress.guard(() => later),
      forExpress.handle(() => now),
      forExpress.handle(async () => now),
      forExpress.handle(() => whole),
    )
    Fastify()
      .addHook(
        'onRequest',
        forFastify.guard(() => later),
      )
      .get(
        '/',
        forFastify.handle(() => now),
      )
      .get(
        '/',
        forFastify.handle(async () => now),
      )
      .get(
        '/',
        forFastify.handle(() => whole),
      )
    new Hono().get(
      '/',
      forHono.guard(() => later),
      forHono.handle(() => now),
    )
  }
  expectTypeOf(wrap).toBeFunction()
})

test('type arguments, a choice of handlers and the type of the parameter can be used', () => {
  express().get(
    '/:id',
    forExpress.guard<Request<{ id: string }>, Response>((req) => find(req.params.id)),
    forExpress.handle<Request<{ id: string }>, Response>((req) => okAsync(req.params.id)),
    forExpress.handle(Math.random() ? () => ok(1) : () => errAsync(HttpError.Gone())),
  )
  // @ts-expect-error a string is no RespError
  forExpress.handle<Request, Response>(() => err('text'))
  forFastify.guard<FastifyRequest<{ Params: { id: string } }>>((request) => find(request.params.id))
  // @ts-expect-error a string is no RespError
  forFastify.guard<FastifyRequest>(() => err('text'))

  const onExpress: Parameters<typeof forExpress.handle>[0] = (req) => okAsync(req.path)
  const onFastify: Parameters<typeof forFastify.handle>[0] = (request) => errAsync(HttpError.Gone(request.url))
  const check: Parameters<typeof forFastify.guard>[0] = (request) => ok(request.url)
  forExpress.handle(onExpress)
  forFastify.handle(onFastify)
  forFastify.guard(check)
})

test("a route's Reply keeps the literals of a payload, and still checks it", () => {
  type Route = { Reply: { kind: 'a' | 'b'; pair: [number, string] } }
  Fastify()
    .get<Route>(
      '/',
      forFastify.handle(() => ok({ kind: 'a', pair: [1, ''] })),
    )
    .get<Route>(
      '/',
      forFastify.handle(async (request) => ok({ kind: 'a', pair: [1, request.url] })),
    )
    .get<Route>(
      '/',
      forFastify.handle(() => okAsync({ kind: 'a', pair: [1, ''] })),
    )
    .get<Route>(
      '/',
      forFastify.handle(async () => ({ kind: 'b', pair: [1, ''] })),
    )
})

test('a wrapper of render can narrow the Result', () => {
  const inner = createResponder()
  const outer: typeof inner = {
    ...inner,
    render: (result) => inner.render(result.isErr() ? err(result.error) : ok(result.value)),
  }
  expectTypeOf(outer.render(ok()).status).toBeNumber()
})

test('Hono sees the exact answers of a promise in a handler that uses its context', () => {
  const app = new Hono().get(
    '/',
    forHono.handle((c) => Promise.resolve(c.req.path).then((path) => ok(path))),
  )
  const call = hc<typeof app>('').index.$get()
  expectTypeOf<StatusOf<typeof call>>().toEqualTypeOf<200>()
  expectTypeOf<BodyOf<typeof call, 200>>().toEqualTypeOf<Success<string>>()
})

test("a variant's parameter may have a default in place of a type", () => {
  const Errors = defineErrors({ A: { logMessage: (count = 1) => count.toFixed() } })
  expectTypeOf(Errors.A(2).tag).toEqualTypeOf<'A'>()
})

test('a function that makes a handler is refused in place of that handler', () => {
  // @ts-expect-error not called
  express().use(forExpress.errorHandler)
  // @ts-expect-error not called
  express().use(forExpress.notFound)
  // @ts-expect-error not called
  express().use('/api', forExpress.notFound(), forExpress.errorHandler)
  // @ts-expect-error not called
  Fastify().setErrorHandler(forFastify.errorHandler)
  // @ts-expect-error not called
  Fastify().setNotFoundHandler(forFastify.notFound)
  // @ts-expect-error not called
  Fastify({ frameworkErrors: forFastify.frameworkErrors })
  // @ts-expect-error not called
  new Hono().onError(forHono.errorHandler)
  // @ts-expect-error not called
  new Hono().notFound(forHono.notFound)
})
