import { expect, it } from 'vitest'
import {
  codeDataMessage,
  created,
  createResponder,
  ExtraFlag,
  envelope,
  err,
  HttpError,
  jsend,
  ok,
  okAsync,
  problemDetails,
  withFlags,
  withMeta,
} from '../index'

const render = (shape, result) => createResponder({ shape, onError() {} }).render(result)
const PAGED = withMeta(ok([1]), { message: 'Found', total: 1n })

it.each([
  [
    envelope(),
    '{"is-ok":true,"extra-msg":null,"error-message":null,"body":[1],"meta":{"message":"Found","total":"1"}}',
  ],
  [jsend(), '{"status":"success","data":[1],"meta":{"message":"Found","total":"1"}}'],
  [codeDataMessage(), '{"code":200,"data":[1],"message":"Found","meta":{"total":"1"}}'],
  [problemDetails(), '[1]'],
])('is sent last where there is room (%#)', (shape, body) => {
  expect(render(shape, PAGED).body).toBe(body)
})

it.each([
  [{ message: 'Deleted' }, '{"code":200,"data":null,"message":"Deleted"}'],
  [{ message: 5 }, '{"code":200,"data":null,"message":"success","meta":{"message":5}}'],
])('gives codeDataMessage a message only from text (%#)', (meta, body) => {
  const shape = codeDataMessage()
  expect(render(shape, withMeta(ok(), meta)).body).toBe(body)
  expect([shape.read(JSON.parse(body), { status: 200 }), shape.readMeta(JSON.parse(body))]).toEqual([ok(null), meta])
})

it('merges, in either order with flags, on a ResultAsync too', async () => {
  const first = withFlags(withMeta(okAsync(1), { a: 1, b: 1 }), ExtraFlag.status(201))
  for (const result of [await withMeta(first, { toJSON: () => ({ b: 2 }) }), withMeta(created(1), { a: 1, b: 2 })]) {
    expect(render(jsend(), result)).toMatchObject({
      status: 201,
      body: '{"status":"success","data":1,"meta":{"a":1,"b":2}}',
    })
  }
})

it('leaves an Err alone', () => {
  expect(withMeta(err(HttpError.Gone()), { a: 1 })).toEqual(err(HttpError.Gone()))
})

it('does not overwrite a member that an envelope calls meta', () => {
  const shape = envelope({ statusSign: false, fixedField: false, bodyName: 'meta' })
  expect([render(shape, ok(1)).body, render(shape, PAGED).status]).toEqual(['{"meta":1}', 500])
})

it.each([
  [undefined],
  [null],
  ['text'],
  [[1]],
  [new Map()],
  [new Date()],
  [new Error()],
  [Promise.resolve({})],
  [okAsync({})],
  [ok({})],
])('refuses %o as meta', (meta) => {
  expect(() => withMeta(ok(1), meta)).toThrow('withMeta: meta must be an object of data')
})

it('refuses a payload without ok()', () => {
  expect(() => withMeta([1], {})).toThrow('withMeta: result must be a Result')
})
