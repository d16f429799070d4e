import type { RawBody } from '../body/raw-body'
import type { RequestIssue } from '../error/request-error'
import type { RespError } from '../error/resp-error'
import type { FlagWrap } from '../flags/flag-wrap'
import type { EnvelopeTypes } from '../shape/envelope-types'
import type { Apply, Get, Shape, ShapeTypes } from '../shape/shape'
import type { Jsonify } from '../util/json'
import type { GlobalResponder } from './global'

/** One response that a handler can give, as types. */
export interface Answer<Status, Body, Format> {
  readonly status: Status
  readonly body: Body
  readonly format: Format
}

/** The text of an event stream. Its mark, which exists in the types only, holds the bodies of the events. */
export type EventText<Body> = string & { readonly '~events': Body }

// A `Responder` that may be undefined was not given, and the global one answers.
type ConfigOf<Responder> = NonNullable<Get<undefined extends Responder ? GlobalResponder : Responder, '~config'>>

/** The type-level functions of a responder's shape. */
type TypesOf<Responder> =
  NonNullable<Get<ConfigOf<Responder>, 'shape'>> extends infer S
    ? [S] extends [never]
      ? EnvelopeTypes<Record<never, never>>
      : S extends Shape<infer Types>
        ? Types
        : never
    : never

type Or<Value, Default> = Value extends undefined ? Default : Value

// A member of which mapError's type says nothing, as after `{ ...error, respMessage }`, is taken to be unchanged.
type Swap<E, Swapped> = Swapped extends RespError
  ? {
      [Key in 'httpCode' | 'extraMessage' | 'details']: Get<RespError[Key] extends Get<Swapped, Key> ? E : Swapped, Key>
    }
  : E

type Mapped<E, Map> = Map extends (...args: never[]) => infer Swapped
  ? E extends unknown
    ? Swap<E, Swapped>
    : never
  : E

// Only a failed validation has issues, and an error without a known tag may be one.
type IssuesOf<Tag> = [Tag] extends ['InvalidRequest']
  ? Jsonify<RequestIssue>[]
  : 'InvalidRequest' extends Tag
    ? Jsonify<RequestIssue>[] | undefined
    : undefined

type FailureAnswer<E, Tag, Types extends ShapeTypes, ErrorStatus, HttpCode = Or<Get<E, 'httpCode'>, 500>> = Answer<
  Or<ErrorStatus, HttpCode>,
  Apply<
    Types,
    'failure',
    {
      status: Or<ErrorStatus, HttpCode>
      httpCode: HttpCode
      code: Jsonify<Get<E, 'extraMessage'>>
      details: Get<E, 'details'> extends infer D ? (D extends undefined ? D : Jsonify<D>) : never
      issues: IssuesOf<Tag>
    }
  >,
  'json'
>

/** The responses for the errors `E`. */
export type FailureAnswers<E, Responder> = E extends unknown
  ? Mapped<E, Get<ConfigOf<Responder>, 'mapError'>> extends infer M
    ? M extends unknown
      ? FailureAnswer<M, Get<E, 'tag'>, TypesOf<Responder>, Get<ConfigOf<Responder>, 'errorStatus'>>
      : never
    : never
  : never

type SuccessBody<Payload, Status, Meta, Responder> = Apply<
  TypesOf<Responder>,
  'success',
  Payload,
  { readonly status: Or<Status, 200>; readonly meta: Meta extends undefined ? Meta : Jsonify<Meta> }
>

type ItemBodies<Item, Responder> = Item extends { isOk(): boolean }
  ? Answers<Item, Responder>['body']
  : SuccessBody<Jsonify<Item>, 200, undefined, Responder>

type Bytes = ArrayBufferView | ArrayBuffer | Blob | AsyncIterable<unknown> | { getReader(): unknown }

type PayloadAnswer<T, Status, Responder, Meta = undefined> = Status extends 204 | 205 | 304
  ? Answer<Status, null, 'empty'>
  : unknown extends T
    ? Answer<Or<Status, 200>, SuccessBody<T, Status, Meta, Responder>, 'json'>
    : T extends RawBody<infer Kind, infer Item>
      ? Kind extends 'text'
        ? Answer<Or<Status, 200>, string, 'text'>
        : Kind extends 'events'
          ? Answer<Or<Status, 200>, EventText<ItemBodies<Item, Responder>>, 'text'>
          : Answer<Or<Status, 200>, unknown, 'raw'>
      : T extends Response
        ? Answer<Or<Status, number>, unknown, 'raw'>
        : T extends Bytes
          ? Answer<Or<Status, 200>, unknown, 'raw'>
          : Answer<Or<Status, 200>, SuccessBody<Jsonify<T>, Status, Meta, Responder>, 'json'>

type SuccessAnswers<T, Responder> = unknown extends T
  ? PayloadAnswer<T, 200, Responder>
  : T extends FlagWrap<infer Value, infer Flags>
    ? Flags['emptyBody'] extends true
      ? Answer<Or<Flags['status'], 200>, null, 'empty'>
      : PayloadAnswer<Value, Flags['status'], Responder, Get<T, 'meta'>>
    : PayloadAnswer<T, 200, Responder>

/** Every response that a Result of type `R` can give under `Responder`. */
export type Answers<R, Responder> = R extends { readonly value: infer T }
  ? SuccessAnswers<T, Responder>
  : R extends { readonly error: infer E }
    ? FailureAnswers<E, Responder>
    : never
