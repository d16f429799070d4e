import type { RequestContext } from '../http/request-context'
import type { Flatten, Jsonify } from '../util/json'
import type { SlotName } from './layout'
import type { Get, ShapeTypes } from './shape'
import type { Slot } from './slot'

type AnyFunction = (...args: never[]) => unknown

// As a method, so that a function may declare the `meta` or `details` that its app uses.
type Computed<Outcome> = { compute(outcome: Outcome): unknown }['compute']

/** A JSON value in which a leaf may be a slot or a function of the outcome. */
export type Template<Outcome> =
  | Slot<keyof Outcome & SlotName>
  | Computed<Outcome>
  | string
  | number
  | boolean
  | null
  | readonly Template<Outcome>[]
  | { readonly [name: string]: Template<Outcome> | undefined; readonly '~slot'?: never }

// biome-ignore lint/complexity/noBannedTypes: the names that every function inherits
type Inherited = keyof Function | keyof Object

/**
 * What gives each function of a template its parameter. `Template` cannot: the compiler would take a member named `at`
 * or `link` for the method of an array or a string.
 */
export interface Place<Outcome> extends Record<Inherited, Place<Outcome>> {
  (outcome: Outcome): unknown
  readonly [name: string]: Place<Outcome>
}

/** A template whose functions have yet to be typed. It must pass for one, and have no members of its own. */
// biome-ignore lint/suspicious/noExplicitAny: no other type does both
export type Pending = any

/** Never if `T` is a template. */
export type Misfit<T, Outcome> = [T] extends [Template<Outcome>] ? never : true

/** What a function returns, without the members of an outcome that are not enumerable, and so are not sent. */
export type Sent<T> = T extends { readonly status: number; readonly request: RequestContext }
  ? Omit<T, 'request' | 'meta' | 'issues'>
  : T extends AnyFunction | { toJSON(): unknown } | Iterable<unknown>
    ? T
    : T extends object
      ? { [K in keyof T]: Sent<T[K]> }
      : T

// biome-ignore lint/suspicious/noConfusingVoidType: what a function without a return value gives
type Nothing = undefined | void

/** The type at a place of a template: undefined where the member is left out. */
type Filled<T, Values> =
  T extends Slot<infer Name>
    ? Get<Values, Name>
    : T extends (...args: never[]) => infer Result
      ? Result extends Nothing
        ? undefined
        : Jsonify<Sent<Result>>
      : T extends readonly unknown[]
        ? { -readonly [K in keyof T]: Body<T[K], Values> }
        : T extends object
          ? Members<{ -readonly [K in keyof T]: Filled<T[K], Values> }>
          : T

type Presence<V> = unknown extends V
  ? 'always'
  : [V] extends [undefined]
    ? 'never'
    : undefined extends V
      ? 'maybe'
      : 'always'

type Members<T> = Flatten<
  { [K in keyof T as Presence<T[K]> extends 'always' ? K : never]: T[K] } & {
    [K in keyof T as Presence<T[K]> extends 'maybe' ? K : never]?: Exclude<T[K], undefined>
  }
>

/** The type of a whole body or of an item, which is null where a member would be left out. */
type Body<T, Values> = Filled<T, Values> extends infer V ? (V extends undefined ? null : V) : never

type SuccessBody<T, Value, Status, Meta> = Body<T, { value: Value; status: Status; meta: Meta }>
type FailureBody<T, E> = E extends unknown ? Body<T, E & { message: string }> : never

/** What every body of a template has: its constants, and the members that are always there. */
type Pattern<T> = Filled<T, { value: unknown; code: unknown; message: string; status: number; httpCode: number }>

/** `[type]` of what a body holds at the place of the slot `Name`; never if the template has no such place. */
type Found<T, Name, B> =
  T extends Slot<infer Own>
    ? Own extends Name
      ? [B]
      : never
    : T extends AnyFunction
      ? never
      : T extends object
        ? { [K in keyof T]: Found<T[K], Name, Get<B, K>> }[T extends readonly unknown[]
            ? keyof T & `${number}`
            : keyof T]
        : never

type At<T, Name, B, Default> = [Found<T, Name, B>] extends [never]
  ? Default
  : Found<T, Name, B> extends [infer Value]
    ? Value
    : never

type IsError<Status> = number extends Status ? true : `${Status & number}` extends `${4 | 5}${string}` ? true : false

// As the reader does: by what the body fits, and by the status if it fits both.
type Fails<S, F, B, Status> = B extends Pattern<S> ? (B extends Pattern<F> ? IsError<Status> : false) : true

type Read<S, F, B, Status> =
  Fails<S, F, B, Status> extends true
    ? { code: At<F, 'code', B, null>; details: At<F, 'details', B, undefined> }
    : { value: At<S, 'value', B, unknown>; meta: At<S, 'meta', B, undefined> }

/** The types of a shape that is made from templates. It is exported so that declaration files can name it. */
export interface TemplateTypes<Success, Failure> extends ShapeTypes {
  readonly success: SuccessBody<Success, this['input'], Get<this, 'status'>, Get<this, 'meta'>>
  readonly failure: FailureBody<Failure, this['input']>
  readonly read: Read<Success, Failure, this['input'], Get<this, 'status'>>
}
