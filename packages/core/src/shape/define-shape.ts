import type { Result } from 'neverthrow'
import { checkPayload, encodeJson } from '../body/encode-json'
import type { Jsonify } from '../util/json'
import { A_FUNCTION, checkOptions, refuse } from '../util/options'
import { isFunction, isObject } from '../util/values'
import {
  type FailureOutcome,
  JSON_TYPE,
  type PublicError,
  type ResponseHead,
  type Shape,
  type ShapeSchema,
  type ShapeTypes,
  type SuccessOutcome,
} from './shape'

/** What `defineShape` takes. */
export interface ShapeDefinition<Success = unknown, Failure = unknown> {
  /** The body of a success, as any JSON value. */
  readonly success: (outcome: SuccessOutcome) => Success
  /** The body of an error, as any JSON value. It sees public members only. */
  readonly failure: (outcome: FailureOutcome) => Failure
  /** For `@resp-result/client`: reads a parsed body back, or returns undefined if it is in another shape. */
  readonly read?: (body: unknown, head: ResponseHead) => Result<unknown, PublicError> | undefined
  /** For `@resp-result/openapi`: describes the two bodies as JSON Schema. */
  readonly schema?: ShapeSchema
}

/** The types of this shape. It is exported so that declaration files can name it. */
export interface CustomTypes<Success, Failure> extends ShapeTypes {
  readonly success: Jsonify<Success>
  readonly failure: Jsonify<Failure>
  readonly read: { value: unknown } | { code: unknown; details: unknown }
}

function checked(name: string, body: unknown): unknown {
  if (body === undefined) refuse(`The return value of the shape's ${name}`, 'a JSON value', body)
  checkPayload(body)
  return body
}

/**
 * A shape of your own, from two functions.
 *
 * @example
 * defineShape({
 *   success: ({ value }) => ({ result: value }),
 *   failure: ({ code, message }) => ({ error: { code, message } }),
 * })
 */
export function defineShape<const Success, const Failure>(
  definition: ShapeDefinition<Success, Failure>,
): Shape<CustomTypes<Success, Failure>> {
  const isSchema = (value: unknown): boolean =>
    isObject(value) && isFunction(value.success) && isFunction(value.failure)
  checkOptions(
    'defineShape',
    definition,
    {
      success: A_FUNCTION,
      failure: A_FUNCTION,
      read: A_FUNCTION,
      schema: ['{ success, failure } functions', isSchema],
    },
    ['success', 'failure'],
  )
  const { success, failure, read, schema } = definition
  return {
    errorMediaType: JSON_TYPE,
    opaque: true,
    // The payload may be anywhere in the body, so `encode` gets the whole of it.
    success: (value, status, encode) => encode(checked('success', success({ status, value }))),
    failure: (outcome) => encodeJson(checked('failure', failure(outcome))),
    read,
    schema,
  }
}
