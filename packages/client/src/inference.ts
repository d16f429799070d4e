import type { Shape, ShapeTypes } from '@resp-result/core'
import type { StandardSchema } from '@resp-result/core/adapter'
import type { Apply, EventText } from '@resp-result/core/internal'
import type { ApiError, TransportError } from './errors'

type TypesOf<S> = S extends Shape<infer Types> ? Types : ShapeTypes

/** What a body of a known type reads as: `{ value }`, or an ApiError. */
type Reading<Types extends ShapeTypes, Body, Status> = unknown extends Body
  ? Status extends 204 | 205 | 300 | 301 | 302 | 303 | 304 | 307 | 308
    ? { value: null }
    : { value: unknown } | ApiError
  : Body extends unknown
    ? Apply<Types, 'read', Body, { readonly status: Status }> extends infer Read
      ? Read extends { code: infer Code; details: infer Details }
        ? ApiError<Code, Status & number, Details>
        : Read
      : never
    : never

/** The readings of a response. `hono/client` types its body; plain fetch does not. */
export type Readings<Res, S> = Res extends { status: infer Status; json(): Promise<infer Body> }
  ? Reading<TypesOf<S>, Body, Status>
  : { value: unknown } | ApiError

/** The readings of a response's events, and of the errors that may come in place of the stream. */
export type EventReadings<Res, S> = Res extends { status: infer Status; text(): Promise<EventText<infer Body>> }
  ? Reading<TypesOf<S>, Body, Status>
  : Readings<Res, S>

export type PayloadOf<Read, Schema> =
  Schema extends StandardSchema<infer Output> ? Output : Read extends { value: infer Value } ? Value : never

// Any route may fail in a way that its type does not show.
type Internal<Types extends ShapeTypes> = Reading<
  Types,
  Apply<Types, 'failure', { status: 500; httpCode: 500; code: 'Internal'; details: undefined }>,
  number
>

export type ErrorOf<Read, S> = Extract<Read | Internal<TypesOf<S>>, ApiError> | TransportError
