import { err, type Result, type ResultAsync } from 'neverthrow'
import { checkPayload } from '../body/encode-json'
import { isRaw, toRaw } from '../body/raw'
import { Rejected } from '../error/http-error'
import { internal } from '../error/internal'
import type { RespError } from '../error/resp-error'
import { payloadOf } from '../flags/flag-wrap'
import { refuse } from '../util/options'
import { describe, isFunction } from '../util/values'

/** A Result of neverthrow, now or later, for an adapter's handler to return. `Other` is the framework's own way. */
export type Returned<T = unknown, Other = never> =
  Result<T, RespError> | ResultAsync<T, RespError> | Other | PromiseLike<Result<T, RespError> | Other>

/** Refuses, where it is written, a handler that is not a function. */
export function checkHandler(where: string, fn: unknown): void {
  if (!isFunction(fn)) refuse(`${where}: the handler`, 'a function', fn)
}

/** The Err for a handler or guard that returned `value` where a Result was due. */
export const notAResult = (who: string, value: unknown, fix = 'wrap it in ok() or err()'): Result<never, RespError> =>
  err(internal(undefined, `The ${who} returned ${isRaw(value) ? 'a body' : describe(value)}, not a Result: ${fix}`))

/** The Err for a request that no route took. One whose path cannot be decoded could never have matched. */
export function routeNotFound(path: string): Result<never, RespError> {
  try {
    decodeURIComponent(path)
    return err(Rejected.RouteNotFound())
  } catch {
    return err(Rejected.MalformedUrl())
  }
}

/** Releases the stream of a Result that will not be sent. */
export function discard(result: Result<unknown, unknown>): void {
  try {
    const payload = result.isOk() ? payloadOf(result.value) : undefined
    const content = toRaw(payload)?.content
    if (typeof content === 'function') content(() => ({ text: '', failed: false })).cancel()
    checkPayload(payload)
  } catch {
    // It was unusable anyway, and the lateness is what gets logged.
  }
}
