import type { Meta } from '../flags/flag-wrap'
import type { Exact, Later } from '../type-tools/inference'
import type { Flatten } from '../util/json'
import { A_STRING, checkOptions } from '../util/options'
import { isString, type Loose } from '../util/values'
import type { Option } from './envelope-types'
import { constant, DETAILS, type Layout, type Leaf, MESSAGE, object, VALUE } from './layout'
import { schemaOfConstant, successSchema } from './layout-schema'
import { shapeOf } from './layout-shape'
import type { DetailsField, Get, JsonSchema, Shape, ShapeSchema, ShapeTypes, SuccessDescription } from './shape'

/** The options of `codeDataMessage`. */
export interface CodeDataMessageOptions {
  /** The `code` of every success, whatever its status. Default: 200. */
  readonly successCode?: number
  /** The `message` of a success, unless `withMeta` gives one. Default: `'success'`. */
  readonly successMessage?: string
}

type NumericCode<Code, HttpCode> = Code extends number ? Code : HttpCode
type Rest<M> = M extends object
  ? Exclude<keyof M, 'message'> extends never
    ? undefined
    : Flatten<Omit<M, 'message'>>
  : undefined
type Message<O, Given> = Given extends string ? Given : Option<O, 'successMessage', 'success'>
type Success<O, Data, M> = Flatten<
  { code: Option<O, 'successCode', 200>; data: Data; message: Message<O, Get<M, 'message'>> } & DetailsField<
    'meta',
    Rest<M>
  >
>
type MetaIn<O, Body> =
  Get<Body, 'message'> extends Option<O, 'successMessage', 'success'>
    ? Get<Body, 'meta'>
    :
        | Flatten<{ message?: Get<Body, 'message'> } & ('meta' extends keyof Body ? Body['meta'] : unknown)>
        | Extract<Get<Body, 'meta'>, undefined>
type Failure<E> = Flatten<
  { code: NumericCode<Get<E, 'code'>, Get<E, 'httpCode'>>; data: null; message: string } & DetailsField<
    'details',
    Get<E, 'details'>
  >
>
type Read<O, Body> = Body extends { code: Option<O, 'successCode', 200>; data: infer Data }
  ? { value: Data; meta: MetaIn<O, Body> }
  : { code: Get<Body, 'code'>; details: Get<Body, 'details'> }

/** The types of this shape. It is exported so that declaration files can name it. */
export interface CodeDataMessageTypes<O> extends ShapeTypes {
  readonly success: Success<O, this['input'], Get<this, 'meta'>>
  readonly failure: Failure<this['input']>
  readonly read: Read<O, this['input']>
}

const numeric = (code: unknown, httpCode: number): number => (Number.isFinite(code) ? (code as number) : httpCode)

const NUMERIC_CODE: Leaf = {
  slot: 'code',
  get: ({ code, httpCode }) => numeric(code, httpCode),
  describe: ({ code, httpCode }) =>
    code === undefined ? { type: 'number' } : schemaOfConstant(numeric(code, httpCode)),
  accepts: (code) => typeof code === 'number',
}

/** What is left of `meta` once its message has its own place. */
function restOf(meta: Meta | undefined): object | undefined {
  if (!meta || !isString(meta.message)) return meta
  const { message: _, ...rest } = meta
  return Object.values(rest).some((value) => value !== undefined) ? rest : undefined
}

/** The same for the schema of `meta`. Where a message may hide in a part that cannot be read, any object fits. */
function restOfSchema(given: JsonSchema, resolve: SuccessDescription['resolve']): JsonSchema {
  const meta = resolve?.(given) ?? given
  if (meta.$ref || meta.allOf) return { type: 'object' }
  const choices = (meta.anyOf ?? meta.oneOf) as JsonSchema[] | undefined
  if (choices) return { anyOf: choices.map((choice) => restOfSchema(choice, resolve)) }
  const { message, ...properties } = Object(meta.properties)
  const required = meta.required as string[] | undefined
  if (!message && !required?.includes('message')) return given
  return {
    ...meta,
    // A message that is no string stays where it is.
    ...(message?.type === 'string' && { properties }),
    ...(required && { required: required.filter((name) => name !== 'message') }),
  }
}

/**
 * The common `{ code, data, message }` wrapper. An error's `code` is its `extraMessage` when that is a number, and its
 * status otherwise. A `message` in `withMeta` is the success's message.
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
  const message: Leaf = {
    slot: 'message',
    get: ({ meta }) => (isString(meta?.message) ? meta.message : successMessage),
  }
  const successWith = (text: Layout): Layout =>
    object(
      ['code', constant(successCode)],
      ['data', VALUE],
      ['message', text],
      ['meta', { slot: 'meta', get: ({ meta }) => restOf(meta), optional: true }],
    )
  const shape = shapeOf([
    successWith(message),
    object(['code', NUMERIC_CODE], ['data', constant(null)], ['message', MESSAGE], ['details', DETAILS]),
  ])
  return {
    ...shape,
    readMeta(body) {
      const { message, meta } = body as Loose
      return message === successMessage ? meta : { message, ...(meta as object) }
    },
    schema: {
      ...(shape.schema as ShapeSchema),
      // The message is constant on a route without `meta`.
      success: (payload, { meta, resolve } = {}) =>
        successSchema(successWith(meta ? message : constant(successMessage)))(payload, {
          meta: meta && restOfSchema(meta, resolve),
        }),
    },
  }
}
