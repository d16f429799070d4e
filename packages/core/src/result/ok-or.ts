import { err, ok, type Result } from 'neverthrow'
import type { RespError } from '../error/resp-error'
import { refuse } from '../util/options'

/**
 * An Ok of `value`, or an Err when it is null or undefined. `0`, `''` and `false` are values.
 * Pass a function to make the error only when it is needed.
 *
 * @example
 * return okOr(await users.find(id), UserError.NotFound(id))
 */
export function okOr<T, E extends RespError>(value: T, error: E | (() => E)): Result<NonNullable<T>, E> {
  if (value !== null && value !== undefined) return ok(value)
  if (error === undefined) refuse('okOr: the second argument', 'an error, such as HttpError.NotFound()', error)
  return err(typeof error === 'function' ? error() : error)
}
