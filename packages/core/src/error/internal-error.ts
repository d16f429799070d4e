import { describe, isString } from '../util/values'
import type { ErrorSpec, InternalError } from './error-spec'
import { defineVariant, takingAnyCause } from './variant'

export const INTERNAL = {
  httpCode: 500,
  logMessage: /* @__PURE__ */ takingAnyCause((cause: unknown = 'Internal Server Error'): string =>
    isString(cause) ? cause : describe(cause),
  ),
  respMessage: 'Internal Server Error',
} as const satisfies ErrorSpec

const make = /* @__PURE__ */ defineVariant('Internal', INTERNAL)

/** The masked 500. `cause` may be anything; `reason` says in the log what was being done. */
export function internal(cause: unknown, reason?: string): InternalError {
  const text = cause === undefined ? (reason ?? 'undefined was thrown') : reason && `${reason}: ${describe(cause)}`
  const error = make(text ?? cause)
  if (cause !== undefined) error.cause = cause
  return error as InternalError
}
