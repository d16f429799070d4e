import { err, ok } from 'neverthrow'
import type { Flatten } from '../util/json'
import { checkOptions } from '../util/options'
import { isObject, isString, type Loose } from '../util/values'
import { CODE, constant, DETAILS, type Layout, type Leaf, MESSAGE, META, type Outcome, object, VALUE } from './layout'
import { failureSchema, successSchema } from './layout-schema'
import { successWriter, writerOf } from './layout-writer'
import { rememberFailures } from './remember-failures'
import { type DetailsField, type Get, JSON_TYPE, type Shape, type ShapeTypes } from './shape'

type Data<E> = { code: Get<E, 'code'> } & DetailsField<'details', Get<E, 'details'>>
type Success<Value> = { status: 'success'; data: Value }
type Fail<E> = { status: 'fail'; data: Flatten<{ message: string } & Data<E>> }
type ServerError<E> = Flatten<
  { status: 'error'; message: string; data: Flatten<Data<E>> } & DetailsField<
    'code',
    Get<E, 'code'> extends infer Code ? (Code extends number ? Code : undefined) : never
  >
>
type Failure<E, HttpCode = Get<E, 'httpCode'>> = number extends HttpCode
  ? Fail<E> | ServerError<E>
  : `${HttpCode & number}` extends `5${string}`
    ? ServerError<E>
    : Fail<E>
type Read<Body> =
  Body extends Success<infer Value>
    ? { value: Value; meta: Get<Body, 'meta'> }
    : Body extends { status: 'error' } | { data: { message: string } }
      ? { code: Get<Get<Body, 'data'>, 'code'>; details: Get<Get<Body, 'data'>, 'details'> }
      : { code: null; details: Get<Body, 'data'> }

/** The types of this shape. It is exported so that declaration files can name it. */
export interface JsendTypes extends ShapeTypes {
  readonly success: Flatten<Success<this['input']> & DetailsField<'meta', Get<this, 'meta'>>>
  readonly failure: Failure<this['input']>
  readonly read: Read<this['input']>
}

const NUMERIC_CODE: Leaf = {
  optional: true,
  get: ({ code }) => (Number.isFinite(code) ? code : undefined),
  describe: ({ code }) => (code === undefined || typeof code === 'number' ? { type: 'number' } : undefined),
}

const OWN_DATA = ['message', 'code', 'details']

// JSend has three kinds of body and the common reader knows only two, so it has a reader of its own.
const read: Shape['read'] = (body) => {
  if (!isObject(body)) return undefined
  if (body.status === 'success') return body.data === undefined ? undefined : ok(body.data)
  const data: Loose = isObject(body.data) ? body.data : {}
  const message = body.status === 'fail' ? data.message : body.status === 'error' && body.message
  if (isString(message)) {
    // Other servers put anything in `data`, and then all of it is the details.
    const isOwn = 'details' in data || (data === body.data && Object.keys(data).every((key) => OWN_DATA.includes(key)))
    return err({ code: data.code ?? body.code, message, details: isOwn ? data.details : (body.data ?? undefined) })
  }
  // JSend's usual `fail` has a text for each field that is wrong, so a `code` in it is a field like any other.
  if (body.status !== 'fail' || (body.data === undefined && !isString(body.message))) return undefined
  return err({ code: body.code, message: isString(body.message) ? body.message : '', details: body.data })
}

/**
 * JSend: `success` for an Ok, `fail` for an error below 500 and `error` from 500. JSend's own `code` must be a number,
 * so the error's code is always in `data`, and beside it only when it is one.
 *
 * @example
 * // {"status":"success","data":{"id":1}}
 * // {"status":"fail","data":{"message":"User not found","code":"NotFound"}}
 * // {"status":"error","message":"Internal Server Error","data":{"code":"Internal"}}
 */
export function jsend(): Shape<JsendTypes>
export function jsend(options: object = {}): Shape {
  checkOptions('jsend', options, {})
  const success = object(['status', constant('success')], ['data', VALUE], ['meta', META])
  const fail = object(
    ['status', constant('fail')],
    ['data', object(['message', MESSAGE], ['code', CODE], ['details', DETAILS])],
  )
  const errorWith = (code: Leaf): Layout =>
    object(
      ['status', constant('error')],
      ['message', MESSAGE],
      ['code', code],
      ['data', object(['code', CODE], ['details', DETAILS])],
    )
  const [writeFail, writeError] = [writerOf(fail), writerOf(errorWith(NUMERIC_CODE))]
  return {
    errorMediaType: JSON_TYPE,
    success: successWriter(success),
    failure: rememberFailures((error) => (error.httpCode < 500 ? writeFail : writeError)(error as Outcome)),
    read,
    readMeta: (body) => (body as Loose).meta,
    schema: {
      success: successSchema(success),
      failure: (error) =>
        failureSchema(
          error.httpCode < 500 ? fail : errorWith({ ...NUMERIC_CODE, optional: error.code === undefined }),
          error,
        ),
    },
  }
}
