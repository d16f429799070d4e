import { decode } from '@resp-result/client'
import {
  codeDataMessage,
  created,
  createResponder,
  defineShape,
  ExtraFlag,
  err,
  type FailureOutcome,
  HttpError,
  jsend,
  ok,
  okAsync,
  problemDetails,
  type RequestContext,
  type SuccessOutcome,
  slot,
  withFlags,
  withMeta,
} from '@resp-result/core'
import { handle } from '@resp-result/hono'
import { Hono } from 'hono'
import { hc } from 'hono/client'
import { expectTypeOf, test } from 'vitest'
import { type BodyOf, find, UserError, type UserJson, user } from './fixtures'

const shape = defineShape({
  success: { success: true, message: ({ meta }) => meta?.message ?? 'OK', data: slot.value, paging: slot.meta },
  failure: {
    success: false,
    errors: [{ code: slot.code, text: slot.message }],
    more: slot.details,
    issues: slot.issues,
    traceId: ({ request }) => request.id,
  },
})
const responder = createResponder({ shape })
const paged = () => (Math.random() ? withMeta(find('1'), { total: 1, since: new Date() }) : err(UserError.Taken('a')))
type Paging = { total: number; since: string }

const app = new Hono().get('/paged', handle(paged, { responder })).get(
  '/plain',
  handle(() => (Math.random() ? created(1n) : err(HttpError.InvalidRequest())), { responder }),
)
const client = hc<typeof app>('')

test("a slot has the route's type, and a function its return type", () => {
  const [withPaging, plain] = [client.paged.$get(), client.plain.$get()]
  expectTypeOf<BodyOf<typeof withPaging, 200>>().toEqualTypeOf<{
    success: true
    message: string
    data: UserJson
    paging: Paging
  }>()
  expectTypeOf<BodyOf<typeof plain, 201>>().toEqualTypeOf<{ success: true; message: string; data: string }>()
  expectTypeOf<BodyOf<typeof withPaging, 409>>().toEqualTypeOf<{
    success: false
    errors: [{ code: 4091; text: string }]
    more: { name: string }
    traceId?: string
  }>()
  expectTypeOf<BodyOf<typeof plain, 400>['issues'][number]['code']>().toEqualTypeOf<string | undefined>()
})

test('decode gives the payload and the errors of a template', async () => {
  const bare = defineShape({
    success: slot.value,
    failure: { code: slot.code, status: slot.httpCode, why: slot.details },
  })
  const bareApp = new Hono().get('/', handle(paged, { responder: createResponder({ shape: bare }) }))
  for (const result of [
    await decode(client.paged.$get(), { shape }),
    await decode(hc<typeof bareApp>('').index.$get(), { shape: bare }),
  ]) {
    if (result.isOk()) expectTypeOf(result.value).toEqualTypeOf<UserJson>()
    else if (result.error.kind === 'api') {
      expectTypeOf(result.error.code).toEqualTypeOf<'NotFound' | 4091 | 'Internal'>()
      if (result.error.code === 4091) expectTypeOf(result.error.details).toEqualTypeOf<{ name: string }>()
    }
  }
})

test('meta merges, in either order with flags, and shows in the built-in shapes', () => {
  const merged = () =>
    withMeta(withFlags(withMeta(okAsync(1n), { message: 'Hi', page: '1' }), ExtraFlag.status(202)), { page: 1 })
  const shaped = new Hono()
    .get('/default', handle(merged))
    .get('/jsend', handle(merged, { responder: createResponder({ shape: jsend() }) }))
    .get('/code', handle(merged, { responder: createResponder({ shape: codeDataMessage() }) }))
  const api = hc<typeof shaped>('')
  type Body<Path extends keyof typeof api> = BodyOf<ReturnType<(typeof api)[Path]['$get']>, 202>
  expectTypeOf<Body<'default'>['meta']>().toEqualTypeOf<{ message: string; page: number }>()
  expectTypeOf<Body<'jsend'>>().toEqualTypeOf<{
    status: 'success'
    data: string
    meta: { message: string; page: number }
  }>()
  expectTypeOf<Body<'code'>>().toEqualTypeOf<{ code: 200; data: string; message: string; meta: { page: number } }>()
})

test("problemDetails' options and an outcome that is returned whole show as they are sent", () => {
  const taken = () => err(UserError.Taken('a'))
  const whole = defineShape({ success: (outcome) => outcome, failure: (outcome) => ({ error: outcome }) })
  const shaped = new Hono()
    .get(
      '/problem',
      handle(taken, { responder: createResponder({ shape: problemDetails({ instance: true, spreadDetails: true }) }) }),
    )
    .get('/whole', handle(taken, { responder: createResponder({ shape: whole }) }))
  const api = hc<typeof shaped>('')
  type Body<Path extends keyof typeof api> = BodyOf<ReturnType<(typeof api)[Path]['$get']>, 409>
  expectTypeOf<keyof Body<'problem'>>().toEqualTypeOf<
    'type' | 'title' | 'status' | 'detail' | 'instance' | 'code' | 'name'
  >()
  expectTypeOf<keyof Body<'whole'>['error']>().toEqualTypeOf<'status' | 'httpCode' | 'code' | 'message' | 'details'>()
})

test('a function may declare the meta that its app uses', () => {
  defineShape({
    success: {
      data: slot.value,
      pages: ({ meta }: SuccessOutcome & { meta?: { total: number }; request: RequestContext }) =>
        meta && meta.total / 10,
    },
    failure: ({ issues, message }: FailureOutcome) => issues?.map(({ code }) => code) ?? message,
  })
})

test('a function has its parameter, whatever the name of its member', () => {
  const shape = defineShape({
    success: {
      data: slot.value,
      at: ({ status }) => status,
      link: { search: ({ status }) => status, toFixed: [{ map: ({ status }) => status }] },
      call: ({ status }) => status,
      valueOf: ({ status }) => status,
      hasOwnProperty: ({ status }) => status,
    },
    failure: { at: ({ message }) => message, keys: [1, 'a'] },
  })
  const options = { responder: createResponder({ shape }) }
  const named = new Hono().get(
    '/',
    handle((c) => (c.req.query('a') ? ok(1) : err(HttpError.Gone())), options),
  )
  type Call = ReturnType<ReturnType<typeof hc<typeof named>>['index']['$get']>
  expectTypeOf<BodyOf<Call, 200>['at']>().toEqualTypeOf<number>()
  expectTypeOf<BodyOf<Call, 200>['link']>().toEqualTypeOf<{ search: number; toFixed: [{ map: number }] }>()
  expectTypeOf<BodyOf<Call, 410>>().toEqualTypeOf<{ at: string; keys: [1, 'a'] }>()
  // @ts-expect-error a success has no message
  defineShape({ success: { at: ({ message }) => message }, failure: 1 })
  // @ts-expect-error nor a code
  defineShape({ success: { at: ({ status }) => status, code: slot.code }, failure: 1 })
  // @ts-expect-error a Date is no template
  defineShape({ success: { at: new Date() }, failure: 1 })
})

test('a wrong slot or meta does not compile', () => {
  // @ts-expect-error an error has no payload
  defineShape({ success: slot.value, failure: { data: slot.value } })
  // @ts-expect-error a success has no code
  defineShape({ success: [slot.code], failure: slot.message })
  // @ts-expect-error meta has named members
  withMeta(ok(user), [1])
  // @ts-expect-error an await is missing
  withMeta(ok(user), Promise.resolve({ total: 1 }))
})

test('an outcome that is built by hand needs no request', () => {
  expectTypeOf({ status: 200, value: 1 }).toExtend<SuccessOutcome>()
  expectTypeOf({ status: 404, httpCode: 404, code: 'Gone', message: '', details: null }).toExtend<FailureOutcome>()
})
