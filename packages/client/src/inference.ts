import type { Shape, ShapeTypes } from '@resp-result/core'
import type { StandardSchema } from '@resp-result/core/adapter'
import type { Apply, EventText } from '@resp-result/core/internal'
import type { ApiError, TransportError } from './errors'
import type { DataBody, ErrorBody, EventBody, Sent } from './openapi-body'
import type { OpenApiResponse } from './sources'

type TypesOf<S> = S extends Shape<infer Types> ? Types : ShapeTypes

/** What a body of a known type reads as: `{ value, meta }`, or an ApiError. */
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

/** openapi-fetch has one type for the bodies of all 2xx statuses and one for the rest, so an error's status is lost. */
type OpenApiReadings<Types extends ShapeTypes, Res> = Res extends { data: infer Body }
  ? Body extends undefined
    ? { value: null }
    : AnyStatus<Reading<Types, DataBody<Types, Body>, 200>>
  : Res extends { error: infer Body }
    ? Extract<Reading<Types, ErrorBody<Types, Sent<Exclude<Body, undefined>>>, number>, ApiError>
    : { value: unknown } | ApiError

type AnyStatus<Read> = Read extends ApiError<infer Code, number, infer Details> ? ApiError<Code, number, Details> : Read

/** The readings of a response. `hono/client` and openapi-fetch type its body; the other clients do not. */
export type Readings<Res, S> = Res extends { status: infer Status; json(): Promise<infer Body> }
  ? Reading<TypesOf<S>, Body, Status>
  : Res extends OpenApiResponse
    ? OpenApiReadings<TypesOf<S>, Res>
    : { value: unknown } | ApiError

/** The readings of a response's events, and of the errors that may come in place of the stream. */
export type EventReadings<Res, S> = [EventBody<Res>] extends [never]
  ? StreamReadings<Res, S>
  : OpenApiReadings<TypesOf<S>, { data: EventBody<Res> } | Extract<Res, { error: unknown }>>

type StreamReadings<Res, S> = Res extends { status: infer Status; text(): Promise<EventText<infer Body>> }
  ? Reading<TypesOf<S>, Body, Status>
  : Readings<Res, S>

export type PayloadOf<Read, Schema> =
  Schema extends StandardSchema<infer Output> ? Output : Read extends { value: infer Value } ? Value : never

type MetaOf<Read> = Read extends { meta: infer Meta }
  ? Meta
  : Read extends { value: infer Value }
    ? unknown extends Value
      ? unknown
      : undefined
    : never

/** What an Ok of `decode` holds. */
export type ValueOf<Read, Schema, Full> = Full extends true
  ? { value: PayloadOf<Read, Schema>; meta: MetaOf<Read>; status: number; headers: Headers }
  : PayloadOf<Read, Schema>

// Any route may fail in a way that its type does not show.
type Internal<Types extends ShapeTypes> = Reading<
  Types,
  Apply<Types, 'failure', { status: 500; httpCode: 500; code: 'Internal'; details: undefined }>,
  number
>

export type ErrorOf<Read, S> = Extract<Read | Internal<TypesOf<S>>, ApiError> | TransportError
