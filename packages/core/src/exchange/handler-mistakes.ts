import { err, type Result } from 'neverthrow'
import { isRaw } from '../body/to-raw'
import { internal } from '../error/internal-error'
import type { RespError } from '../error/resp-error'
import { refuse } from '../util/options'
import { describe, isFunction } from '../util/values'

/** Refuses, where it is written, a handler that is not a function. */
export function checkHandler(where: string, fn: unknown): void {
  if (!isFunction(fn)) refuse(`${where}: the handler`, 'a function', fn)
}

/** The Err for a handler or guard that returned `value` where a Result was due. */
export const notAResult = (who: string, value: unknown, fix = 'wrap it in ok() or err()'): Result<never, RespError> =>
  err(internal(undefined, `The ${who} returned ${isRaw(value) ? 'a body' : describe(value)}, not a Result: ${fix}`))
