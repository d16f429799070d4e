import {
  codeDataMessage,
  created,
  createResponder,
  defineShape,
  ExtraFlag,
  envelope,
  err,
  flagOk,
  HttpError,
  jsend,
  noContent,
  ok,
  okAsync,
  problemDetails,
  RawBody,
  type RespError,
  safeTry,
} from '@resp-result/core'
import { errorHandler, guard, handle, notFound, respond } from '@resp-result/hono'
import { type Context, Hono } from 'hono'
import { hc } from 'hono/client'
import { validator } from 'hono/validator'
import { expectTypeOf, test } from 'vitest'
import {
  type BodyOf,
  type Failure,
  find,
  type StatusOf,
  type Success,
  UserError,
  type UserJson,
  user,
} from './fixtures'

test('the context keeps its types', () => {
  const app = new Hono<{ Variables: { role: 'admin' } }>().onError(errorHandler()).notFound(notFound())
  app.get(
    '/users/:id',
    handle((c) => {
      expectTypeOf(c.req.param()).toEqualTypeOf<{ id: string }>() // needs TypeScript 5.9
      expectTypeOf(c.var.role).toEqualTypeOf<'admin'>() // needs TypeScript 5.9
      return ok()
    }),
  )
  app.use(
    '/admin/*',
    guard((c) => {
      expectTypeOf(c.var.role).toEqualTypeOf<'admin'>() // needs TypeScript 5.9
      return ok()
    }),
  )
})

test('an annotation or respond keeps the types on every compiler', () => {
  type Env = { Variables: { role: 'admin' } }
  const app = new Hono<Env>()
    .get(
      '/annotated/:id',
      guard((c: Context<Env>) => find(c.var.role)),
      handle((c: Context<Env, '/annotated/:id'>) => find(c.req.param('id') + c.var.role)),
    )
    .get('/respond/:id', (c) => respond(c, find(c.req.param('id') + c.var.role)))
  const client = hc<typeof app>('')
  const annotated = client.annotated[':id'].$get({ param: { id: '1' } })
  const responded = client.respond[':id'].$get({ param: { id: '1' } })
  expectTypeOf<BodyOf<typeof annotated, 200>>().toEqualTypeOf<Success<UserJson>>()
  expectTypeOf<BodyOf<typeof responded, 200>>().toEqualTypeOf<Success<UserJson>>()
})

test('every kind of handler gives the client the same exact types', async () => {
  const app = new Hono()
    .get(
      '/sync',
      handle(() => find('1')),
    )
    .get(
      '/branches',
      handle((c) => (c.req.query('a') ? ok(user) : err(UserError.NotFound('1')))),
    )
    .get(
      '/async',
      handle(async (c) => (c.req.query('a') ? ok(user) : err(UserError.NotFound('1')))),
    )
    .get(
      '/chain',
      handle(() => okAsync('1').andThen(find)),
    )
    .get(
      '/promise',
      handle(() => Promise.resolve('1').then((id) => (id ? ok(user) : err(UserError.NotFound(id))))),
    )
    .get(
      '/try',
      handle(() =>
        safeTry(async function* () {
          return ok(yield* find('1'))
        }),
      ),
    )
    .get(
      '/respond',
      validator('query', () => ({ id: '1' })),
      (c) => respond(c, find(c.req.valid('query').id)),
    )
    .get('/respondLater', (c) => respond(c, okAsync('1').andThen(find)))
  const client = hc<typeof app>('')

  type Each = { [Path in keyof typeof client]: ReturnType<(typeof client)[Path]['$get']> }
  type Summary<Call> = [StatusOf<Call>, BodyOf<Call, 200>, BodyOf<Call, 404>]
  expectTypeOf<{ [Path in keyof Each]: Summary<Each[Path]> }>().toEqualTypeOf<
    Record<
      'sync' | 'branches' | 'async' | 'chain' | 'promise' | 'try' | 'respond' | 'respondLater',
      [200 | 404, Success<UserJson>, Failure<'NotFound'>]
    >
  >()

  const res = await client.sync.$get()
  if (res.status === 200) expectTypeOf((await res.json()).body.joined).toEqualTypeOf<string>()
  else expectTypeOf((await res.json())['extra-msg']).toEqualTypeOf<'NotFound'>()
})

test('flags, guards, raw bodies and own responses are in the types', () => {
  const app = new Hono().post(
    '/',
    guard(() => (Math.random() ? ok() : err(HttpError.Unauthorized()))),
    handle((c) => {
      const a = c.req.query('a')
      if (a === '1') return created({ id: 1n })
      if (a === '2') return noContent()
      if (a === '3') return flagOk(undefined, ExtraFlag.status(202))
      if (a === '4') return c.json({ own: true }, 203)
      if (a === '5') return ok(RawBody.text(''))
      return a ? err(UserError.Taken(a)) : err(Math.random() ? UserError.NotFound('') : UserError.Hidden(''))
    }),
  )
  const call = hc<typeof app>('').index.$post()
  expectTypeOf<StatusOf<typeof call>>().toEqualTypeOf<200 | 201 | 202 | 203 | 204 | 401 | 404 | 409>() // needs Hono 4.10
  expectTypeOf<BodyOf<typeof call, 201>>().toEqualTypeOf<Success<{ id: string }>>()
  expectTypeOf<BodyOf<typeof call, 202>>().toEqualTypeOf<Success<null>>()
  expectTypeOf<BodyOf<typeof call, 203>>().toEqualTypeOf<{ own: true }>()
  expectTypeOf<BodyOf<typeof call, 401>>().toEqualTypeOf<Failure<'Unauthorized'>>() // needs Hono 4.10
  expectTypeOf<BodyOf<typeof call, 404>>().toEqualTypeOf<Failure<'NotFound'> | Failure<'Hidden'>>()
  expectTypeOf<BodyOf<typeof call, 409>['details']>().toEqualTypeOf<{ name: string }>()
})

test("the body follows the responder's shape", () => {
  const handler = () => (Math.random() ? ok(1n) : err(Math.random() ? UserError.NotFound('') : HttpError.BadGateway()))
  const renamed = envelope({
    statusSign: { field: 'status', ok: 'ok', err: 'fail' },
    extraMessageName: 'reterror',
    errMsgName: 'message',
    fixedField: false,
  })
  const custom = defineShape({
    success: ({ value }) => ({ result: value }),
    failure: ({ message }) => ({ error: message }),
  })
  const app = new Hono()
    .get('/renamed', handle(handler, { responder: createResponder({ shape: renamed }) }))
    .get(
      '/code',
      handle(handler, { responder: createResponder({ shape: codeDataMessage({ successCode: 0 }), errorStatus: 200 }) }),
    )
    .get('/problem', handle(handler, { responder: createResponder({ shape: problemDetails() }) }))
    .get('/jsend', handle(handler, { responder: createResponder({ shape: jsend() }) }))
    .get('/custom', handle(handler, { responder: createResponder({ shape: custom }) }))
  const client = hc<typeof app>('')
  type Body<Path extends keyof typeof client, Status> = BodyOf<ReturnType<(typeof client)[Path]['$get']>, Status>

  expectTypeOf<Body<'renamed', 200>>().toEqualTypeOf<{ status: 'ok'; body: string }>()
  expectTypeOf<Body<'renamed', 404>>().toEqualTypeOf<{ status: 'fail'; reterror: 'NotFound'; message: string }>()
  expectTypeOf<Body<'code', 200>>().toEqualTypeOf<
    | { code: 0; data: string; message: 'success' }
    | { code: 404; data: null; message: string }
    | { code: 502; data: null; message: string }
  >()
  expectTypeOf<Body<'problem', 200>>().toEqualTypeOf<string>()
  expectTypeOf<Body<'problem', 404>>().toEqualTypeOf<{
    type: string
    title: string
    status: 404
    detail: string
    code: 'NotFound'
  }>()
  expectTypeOf<Body<'jsend', 200>>().toEqualTypeOf<{ status: 'success'; data: string }>()
  expectTypeOf<Body<'jsend', 404>>().toEqualTypeOf<{ status: 'fail'; data: { message: string; code: 'NotFound' } }>()
  expectTypeOf<Body<'jsend', 502>>().toEqualTypeOf<{ status: 'error'; message: string; data: { code: 'BadGateway' } }>()
  expectTypeOf<Body<'custom', 404>>().toEqualTypeOf<{ error: string }>()
})

test('the errors follow mapError', () => {
  const translate = (error: RespError) => ({ ...error, respMessage: 'Nein' })
  const app = new Hono()
    .get(
      '/kept',
      handle(() => find(''), { responder: createResponder({ mapError: translate }) }),
    )
    .get(
      '/swapped',
      handle(() => find(''), { responder: createResponder({ mapError: () => HttpError.Gone() }) }),
    )
    .get(
      '/unknown',
      handle(() => find(''), {
        responder: createResponder({ mapError: (error) => ({ ...error, extraMessage: 1 as number }) }),
      }),
    )
  const client = hc<typeof app>('')
  expectTypeOf<StatusOf<ReturnType<typeof client.kept.$get>>>().toEqualTypeOf<200 | 404>()
  expectTypeOf<StatusOf<ReturnType<typeof client.swapped.$get>>>().toEqualTypeOf<200 | 410>()
  expectTypeOf<BodyOf<ReturnType<typeof client.unknown.$get>, 404>['extra-msg']>().toEqualTypeOf<number>()
})

test('what is no RespResult does not compile', () => {
  const app = new Hono()
  // @ts-expect-error a bare Result would be an empty 200
  app.get('/', () => ok(1))
  app.get(
    '/',
    // @ts-expect-error a string is no RespError
    handle(() => err('text')),
  )
  app.get(
    '/',
    // @ts-expect-error ok is forgotten
    handle(async () => ({ id: 1 })),
  )
  // @ts-expect-error a guard must give a verdict
  app.use(guard(() => true))
})

test('a responder that is passed in leaves the context its types', async () => {
  const responder = createResponder({ shape: jsend() })
  const app = new Hono<{ Variables: { role: 'admin' } }>().get(
    '/users/:id',
    guard((c) => find(c.req.param('id')), { responder }), // needs TypeScript 5.9
    handle(
      async (c) => {
        expectTypeOf(c.req.param('id')).toEqualTypeOf<string>() // needs TypeScript 5.9
        expectTypeOf(c.var.role).toEqualTypeOf<'admin'>() // needs TypeScript 5.9
        return ok(1 as number)
      },
      { responder },
    ),
  )
  const res = await hc<typeof app>('').users[':id'].$get({ param: { id: '1' } })
  if (res.status === 200) expectTypeOf(await res.json()).toEqualTypeOf<{ status: 'success'; data: number }>()
  if (res.status === 404) expectTypeOf((await res.json()).status).toEqualTypeOf<'fail'>() // needs Hono 4.10

  const unset = new Hono().get(
    '/',
    handle(() => ok(1 as number), {}),
  )
  expectTypeOf((await (await hc<typeof unset>('').index.$get()).json()).body).toEqualTypeOf<number>()
  // @ts-expect-error the option is misspelt
  handle(() => ok(), { respondr: responder })
  // @ts-expect-error a string is no RespError
  handle(() => err('text'), { responder })
})
