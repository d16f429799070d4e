import { err, ok } from 'neverthrow'
import { encodeJson } from '../body/encode-json'
import type { Flatten } from '../util/json'
import { checkOptions } from '../util/options'
import { isObject, isString, type Loose } from '../util/values'
import { framed } from './framed'
import { constant, object, STRING } from './schema-parts'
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
    ? { value: Value }
    : { code: Get<Get<Body, 'data'>, 'code'>; details: Get<Get<Body, 'data'>, 'details'> }

/** The types of this shape. It is exported so that declaration files can name it. */
export interface JsendTypes extends ShapeTypes {
  readonly success: Flatten<Success<this['input']>>
  readonly failure: Failure<this['input']>
  readonly read: Read<this['input']>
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
  return {
    errorMediaType: JSON_TYPE,
    success: framed('{"status":"success","data":', 'data', '}'),
    failure({ httpCode, code, message, details }) {
      const text = `"message":${encodeJson(message)}`
      const data = `"code":${encodeJson(code)}${details === undefined ? '' : `,"details":${encodeJson(details)}`}`
      return httpCode < 500
        ? `{"status":"fail","data":{${text},${data}}}`
        : `{"status":"error",${text}${Number.isFinite(code) ? `,"code":${code}` : ''},"data":{${data}}}`
    },
    read(body) {
      if (!isObject(body)) return undefined
      if (body.status === 'success') return body.data === undefined ? undefined : ok(body.data)
      const data: Loose = isObject(body.data) ? body.data : {}
      const message = body.status === 'fail' ? data.message : body.status === 'error' && body.message
      return isString(message) ? err({ code: data.code ?? body.code, message, details: data.details }) : undefined
    },
    schema: {
      success: (payload) => object(['status', constant('success')], ['data', payload]),
      failure({ httpCode, code, details }) {
        const fail = httpCode < 500
        return object(
          ['status', constant(fail ? 'fail' : 'error')],
          [!fail && 'message', STRING],
          [!fail && (code === undefined || typeof code === 'number') && 'code', { type: 'number' }, code === undefined],
          ['data', object([fail && 'message', STRING], ['code', constant(code)], ['details', details, true])],
        )
      },
    },
  }
}
