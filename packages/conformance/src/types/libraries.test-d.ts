import { createResponder, HttpError } from '@resp-result/core'
import * as forExpress from '@resp-result/express'
import * as forFastify from '@resp-result/fastify'
import * as forHono from '@resp-result/hono'
import { Result as Better } from 'better-result'
import express from 'express'
import Fastify from 'fastify'
import { Hono } from 'hono'
import { hc } from 'hono/client'
import { type AsyncResult, Err, Ok, type Result } from 'ts-results-es'
import { expectTypeOf, test } from 'vitest'
import {
  type BodyOf,
  type Failure,
  type StatusOf,
  type Success,
  type User,
  type UserError,
  type UserJson,
  user,
} from './fixtures'

type Missing = ReturnType<typeof UserError.NotFound>
declare const better: Better<User, Missing>
declare const tsResult: Result<User, Missing>
declare const tsLater: AsyncResult<User, Missing>
declare const any: typeof better | typeof tsResult | Promise<typeof better> | typeof tsLater

test('Express, Fastify and a responder take the Results of other libraries', () => {
  express()
    .get(
      '/',
      forExpress.guard(() => any),
      forExpress.handle(() => any),
    )
    .get(
      '/',
      forExpress.handle(async (req) => (req.path ? Better.ok(1) : Err(HttpError.Gone()))),
    )
    .get('/', (_req, res) => forExpress.respond(res, any))
  Fastify()
    .addHook(
      'onRequest',
      forFastify.guard(() => any),
    )
    .get<{ Reply: User }>(
      '/',
      forFastify.handle(() => any),
    )
    .get<{ Reply: User }>(
      '/',
      forFastify.handle(async () => Ok(user)),
    )
    .get('/', (_request, reply) => forFastify.respond(reply, any))
  createResponder().render(better)
  createResponder().toResponse(tsResult)
})

test('their payloads and errors are checked', () => {
  // @ts-expect-error a string is no RespError
  forExpress.handle(() => Better.err('text'))
  // @ts-expect-error a string is no RespError
  forFastify.handle(() => Err('text').toAsyncResult())
  // @ts-expect-error nor is an Error
  forHono.guard(async () => Err(new Error()))
  // @ts-expect-error nor is an Error
  createResponder().render(Better.err(new Error()))
  Fastify().get<{ Reply: User }>(
    '/',
    // @ts-expect-error not a User
    forFastify.handle(() => Better.ok(1)),
  )
})

test("Hono's client sees their exact answers", () => {
  const app = new Hono()
    .get(
      '/better',
      forHono.handle(() => better),
    )
    .get(
      '/betterLater',
      forHono.handle(async () => better),
    )
    .get(
      '/ts',
      forHono.handle(() => tsResult),
    )
    .get(
      '/tsLater',
      forHono.guard(() => any),
      forHono.handle(() => tsLater),
    )
    .get('/respond', (c) => forHono.respond(c, tsLater))
  const client = hc<typeof app>('')
  type Summary<Call> = [StatusOf<Call>, BodyOf<Call, 200>, BodyOf<Call, 404>]
  expectTypeOf<{ [Path in keyof typeof client]: Summary<ReturnType<(typeof client)[Path]['$get']>> }>().toEqualTypeOf<
    Record<'better' | 'betterLater' | 'ts' | 'tsLater' | 'respond', [200 | 404, Success<UserJson>, Failure<'NotFound'>]>
  >()
})
