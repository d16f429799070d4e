import { err, ok, type Result } from 'neverthrow'
import type { RespError } from '../error/resp-error'

/**
 * An Ok of `value`, or an Err when it is null or undefined. `0`, `''` and `false` are values.
 * Pass a function to make the error only when it is needed.
 *
 * @example
 * return okOr(await users.find(id), UserError.NotFound(id))
 */
export const okOr = <T, E extends RespError>(value: T, error: E | (() => E)): Result<NonNullable<T>, E> =>
  value === null || value === undefined ? err(typeof error === 'function' ? error() : error) : ok(value)
