import type { FlagsInput } from '../flags/extra-flags'
import { isStatus } from '../http/status'
import type { Json } from '../util/json'
import { isObject, isString } from '../util/values'

/** What an Err holds. Any object or class with these members is one; `defineErrors` makes them for you. */
export interface RespError {
  /** For the log. It is also what the client sees, unless there is a `respMessage`. */
  readonly logMessage: string
  /** For the client. Default: `logMessage`. */
  readonly respMessage?: string | undefined
  /** The status. Default: 500, which anything but an integer from 200 to 599 also gives. */
  readonly httpCode?: number | undefined
  /** A machine-readable code, sent in the body and in the extra header. */
  readonly extraMessage?: Json | undefined
  /** Public structured data, sent only when present. */
  readonly details?: Json | object | undefined
  /** Headers for the response, such as WWW-Authenticate or Retry-After. */
  readonly flags?: FlagsInput | undefined
  /** The name of the variant, on an error made by `defineErrors`. It is not sent. */
  readonly tag?: string | undefined
  /** What led to this error. It is logged and never sent. */
  readonly cause?: unknown
}

/** True of any object with a `logMessage`. */
export const isRespError = (value: unknown): value is RespError => isObject(value) && isString(value.logMessage)

/**
 * True of a thrown value that was written as a RespError. An app's older error class may have a `logMessage` that is
 * private, so that member alone is not enough. Nor are `details` or `flags` beside a status under another name.
 */
export const isThrownRespError = (value: unknown): value is RespError =>
  isRespError(value) &&
  ((value.httpCode ?? value.respMessage ?? value.extraMessage) !== undefined ||
    ((value.details ?? value.flags) !== undefined && !('status' in value || 'statusCode' in value)))

export function httpCodeOf(error: RespError): number {
  const { httpCode } = error
  return isStatus(httpCode) ? httpCode : 500
}
