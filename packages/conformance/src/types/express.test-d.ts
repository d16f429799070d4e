import { err, HttpError, ok, okAsync } from '@resp-result/core'
import { errorHandler, extract, guard, handle, notFound, respond, respResult } from '@resp-result/express'
import express, { type Express, type Request, type Response, type Router } from 'express'
import * as v from 'valibot'
import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'
import { find } from './fixtures'

const app = respResult(express())

test('route parameters keep their types', () => {
  app.get(
    '/users/:id',
    handle((req) => {
      expectTypeOf(req.params.id).toEqualTypeOf<string>() // needs TypeScript 5.9
      // @ts-expect-error the route has no such parameter
      req.params.name
      return find(req.params.id) // needs TypeScript 5.9
    }),
  )
  app.get(
    '/users/:id',
    guard((req) => find(req.params.id)), // needs TypeScript 5.9
    handle(async (req) => {
      expectTypeOf(req.params.id).toEqualTypeOf<string>() // needs TypeScript 5.9
      return ok()
    }),
  )
})

test('an annotation or respond keeps the types on every compiler', () => {
  app.get(
    '/users/:id',
    guard((req: Request<{ id: string }>) => find(req.params.id)),
    handle((req: Request<{ id: string }>, res: Response) => (req.query.raw ? res.json(1) : find(req.params.id))),
  )
  app.get('/users/:id', (req, res) => respond(res, find(req.params.id)))
})

test('every way to answer compiles', () => {
  expectTypeOf(app).toEqualTypeOf<Express>()
  expectTypeOf(respResult(express.Router())).toEqualTypeOf<Router>()
  const shared = handle((req: Request<{ id: string }>) => okAsync(req.params.id))
  const bare = handle((req) => ok(req.path))
  app
    .get('/:id', shared)
    .get('/a', bare)
    .get('/b', () => ok())
    .get('/c', (_req, res) => respond(res, okAsync()))
  app.get(
    '/d',
    handle((req, res) => (req.query.raw ? res.json(1) : err(HttpError.Gone()))), // needs TypeScript 5.9
  )
  app.use(
    guard((req) => ok(req.path)),
    notFound(),
    errorHandler(),
  )
})

test('what is no RespResult does not compile', () => {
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
  app.get(
    '/',
    // @ts-expect-error ok is forgotten
    handle(() => ({ id: 1 })),
  )
  // @ts-expect-error a guard must give a verdict
  app.use(guard(() => {}))
})

test('extract gives the parts and the rejections their types', async () => {
  const req = {} as Request
  const result = await extract(req, {
    params: z.object({ id: z.coerce.number() }),
    body: v.object({ name: v.string() }),
  })
  expectTypeOf(result._unsafeUnwrap()).toEqualTypeOf<{ params: { id: number }; body: { name: string } }>()
  expectTypeOf(result._unsafeUnwrapErr().tag).toEqualTypeOf<
    'InvalidRequest' | 'MalformedBody' | 'PayloadTooLarge' | 'UnsupportedMediaType'
  >()
  expectTypeOf((await extract(req, {}, () => HttpError.Gone()))._unsafeUnwrapErr().tag).toEqualTypeOf<'Gone'>()
  // @ts-expect-error no such part
  extract(req, { body: z.string(), querystring: z.string() })
})
