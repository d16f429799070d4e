import type { Result } from 'neverthrow'
import type { Json } from '../util/json'
import type { Rule } from '../util/options'
import { isFunction, isObject } from '../util/values'
import type { FailureOutcome, SuccessExtras } from './outcome'

/** What can be read back from the body of an error. */
export interface PublicError {
  readonly code?: unknown
  readonly message: string
  readonly details?: unknown
}

/** What is known of a response besides its body. */
export interface ResponseHead {
  readonly status: number
  /** The media type in lower case, without parameters. */
  readonly mediaType: string
  /** Whether the head says that this is an error: by its status, or by an `extra-error` header. */
  readonly failed?: boolean
}

/** A JSON Schema (draft 2020-12, as OpenAPI 3.1 uses it). */
export type JsonSchema = { readonly [keyword: string]: unknown }

/** An error variant, for describing its body. */
export interface FailureDescription {
  readonly status: number
  readonly httpCode: number
  /** The code, when it is the same for every error of the variant. */
  readonly code: Json | undefined
  /** The schema of the details, when the variant has any. */
  readonly details: JsonSchema | undefined
  /** The schema of the issues, when the variant is a failed validation. */
  readonly issues?: JsonSchema | undefined
  /** What a `$ref` among these schemas leads to. A schema that is no known reference comes back as it is. */
  readonly resolve?: ((schema: JsonSchema) => JsonSchema) | undefined
}

/** What is known of a success besides its payload. */
export interface SuccessDescription {
  readonly status?: number | undefined
  /** The schema of what `withMeta` adds, when the route has that. */
  readonly meta?: JsonSchema | undefined
  /** What a `$ref` among these schemas leads to. A schema that is no known reference comes back as it is. */
  readonly resolve?: ((schema: JsonSchema) => JsonSchema) | undefined
}

/** Describes a shape's bodies as JSON Schema. */
export interface ShapeSchema {
  success(payload: JsonSchema, success?: SuccessDescription): JsonSchema
  failure(error: FailureDescription): JsonSchema
}

/** Type-level functions of a shape. Each member is worked out from `this['input']`, and from the `status` and `meta` that a caller may add. */
export interface ShapeTypes {
  readonly input: unknown
  /** From the payload's JSON type to the body. */
  readonly success: unknown
  /** From a {@link FailureOutcome} with literal types to the body. */
  readonly failure: unknown
  /** From a body to `{ value, meta }` or `{ code, details }`. */
  readonly read: unknown
}

/** Calls one of a shape's type-level functions. */
export type Apply<Types extends ShapeTypes, Member extends keyof ShapeTypes, Input, More = unknown> = (Types & {
  readonly input: Input
} & More)[Member]

/** The member `Key` of `T`; undefined if it has none. */
export type Get<T, Key> = Key extends keyof T ? T[Key] : undefined

/** A member such as an error's details, which is absent when they are. */
export type DetailsField<Name extends string, Details> = [Details] extends [undefined]
  ? unknown
  : undefined extends Details
    ? { [K in Name]?: Exclude<Details, undefined> }
    : { [K in Name]: Details }

/**
 * The form of every body. Make one with `envelope`, `codeDataMessage`, `problemDetails`, `jsend` or `defineShape`;
 * the members are for the library's own packages.
 */
export interface Shape<Types extends ShapeTypes = ShapeTypes> {
  readonly errorMediaType: string
  /** The body for a payload. `encode` turns the payload into JSON text. */
  success(value: unknown, status: number, encode: (value: unknown) => string, extras?: SuccessExtras): string
  failure(error: Omit<FailureOutcome, 'request'>): string
  /** Reads a parsed body back; undefined if it is not in this shape. */
  readonly read?: ((body: unknown, head: ResponseHead) => Result<unknown, PublicError> | undefined) | undefined
  /** The `meta` in the body of a success. */
  readonly readMeta?: ((body: unknown) => unknown) | undefined
  /** Set when only the status tells `read` whether a body is an error. */
  readonly needsStatus?: boolean | undefined
  /** Why there is no `read`. */
  readonly unreadable?: string | undefined
  readonly schema?: ShapeSchema | undefined
  /** Set when `success` needs the payload as a value, not as text. */
  readonly opaque?: true
  /** Exists in the types only. */
  readonly '~types'?: Types
}

export const JSON_TYPE = 'application/json'

export const A_SHAPE: Rule = [
  'made by envelope(), defineShape() or another shape function',
  (value) => isObject(value) && isFunction(value.success) && 'errorMediaType' in value,
  true,
]
