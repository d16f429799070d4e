import { err, ok } from 'neverthrow'
import { encodeJson } from '../body/encode-json'
import type { Exact, Later } from '../util/inference'
import type { Flatten } from '../util/json'
import { A_STRING, checkOptions } from '../util/options'
import { isObject, isString } from '../util/values'
import type { Option } from './envelope-options'
import { framed } from './framed'
import { constant, object, STRING } from './schema-parts'
import { type DetailsField, type Get, JSON_TYPE, type Shape, type ShapeTypes } from './shape'

/** The options of `codeDataMessage`. */
export interface CodeDataMessageOptions {
  /** The `code` of every success, whatever its status. Default: 200. */
  readonly successCode?: number
  /** The `message` of every success. Default: `'success'`. */
  readonly successMessage?: string
}

type NumericCode<Code, HttpCode> = Code extends number ? Code : HttpCode
type Success<O, Data> = {
  code: Option<O, 'successCode', 200>
  data: Data
  message: Option<O, 'successMessage', 'success'>
}
type Failure<E> = Flatten<
  { code: NumericCode<Get<E, 'code'>, Get<E, 'httpCode'>>; data: null; message: string } & DetailsField<
    'details',
    Get<E, 'details'>
  >
>
type Read<O, Body> =
  Body extends Success<O, infer Data> ? { value: Data } : { code: Get<Body, 'code'>; details: Get<Body, 'details'> }

/** The types of this shape. It is exported so that declaration files can name it. */
export interface CodeDataMessageTypes<O> extends ShapeTypes {
  readonly success: Flatten<Success<O, this['input']>>
  readonly failure: Failure<this['input']>
  readonly read: Read<O, this['input']>
}

/**
 * The common `{ code, data, message }` wrapper. An error's `code` is its `extraMessage` when that is a number, and its
 * status otherwise.
 *
 * @example
 * // {"code":200,"data":{"id":1},"message":"success"}
 * // {"code":404,"data":null,"message":"User not found"}
 */
export function codeDataMessage<const Options extends CodeDataMessageOptions = Record<never, never>>(
  options?: Exact<Options, CodeDataMessageOptions>,
): Shape<CodeDataMessageTypes<Later<Options>>>
export function codeDataMessage(options: CodeDataMessageOptions = {}): Shape {
  checkOptions('codeDataMessage', options, { successCode: ['a number', Number.isFinite], successMessage: A_STRING })
  const { successCode = 200, successMessage = 'success' } = options
  const head = `{"code":${successCode},"data":`
  const tail = `,"message":${encodeJson(successMessage)}}`
  const numeric = (code: unknown, httpCode: number): number => (Number.isFinite(code) ? (code as number) : httpCode)

  return {
    errorMediaType: JSON_TYPE,
    success: framed(head, 'data', tail),
    failure: ({ code, httpCode, message, details }) =>
      `{"code":${numeric(code, httpCode)},"data":null,"message":${encodeJson(message)}${
        details === undefined ? '' : `,"details":${encodeJson(details)}`
      }}`,
    read(body) {
      if (!isObject(body)) return undefined
      const { code, data, message, details } = body
      if (typeof code !== 'number' || !isString(message) || data === undefined) return undefined
      return code === successCode && (data !== null || message === successMessage)
        ? ok(data)
        : err({ code, message, details })
    },
    schema: {
      success: (payload) =>
        object(['code', constant(successCode)], ['data', payload], ['message', constant(successMessage)]),
      failure: ({ code, httpCode, details }) =>
        object(
          ['code', code === undefined ? { type: 'number' } : constant(numeric(code, httpCode))],
          ['data', constant(null)],
          ['message', STRING],
          ['details', details, true],
        ),
    },
  }
}
