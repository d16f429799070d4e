import { type HttpStatus, reasonPhrase } from '../http/status'
import { isString } from '../util/values'
import { defineErrors } from './define-errors'
import { INTERNAL } from './internal-error'
import { takingAnyCause } from './variant'

/** One thing that is wrong with a request. It never holds the input itself. */
export type RequestIssue = {
  /** The part of the request. */
  readonly in: 'params' | 'query' | 'headers' | 'body'
  /** The keys that lead to the value; empty for the part as a whole. */
  readonly path: readonly (string | number)[]
  readonly message: string
  /** The validator's own code, such as `too_small`. It is sent in a shape's `issues`, and not in `details`. */
  readonly code?: string
}

export const MAX_ISSUES = 100

type Fixed<Code> = { httpCode: Code; logMessage: string; respMessage: string }

const fixed = <const Code extends HttpStatus>(httpCode: Code, message: string): Fixed<Code> => ({
  httpCode,
  logMessage: message,
  respMessage: message,
})

type Message = (messageOrCause?: unknown) => string

function everyday<const Code extends HttpStatus & number>(
  httpCode: Code,
): { httpCode: Code; logMessage: Message; respMessage: Message } {
  const message: Message = takingAnyCause((text) => (isString(text) ? text : reasonPhrase(httpCode)))
  return { httpCode, logMessage: message, respMessage: message }
}

/**
 * The built-in errors. Each one's name is also its code.
 *
 * Those named after a status take an optional public message, or an `Error` as the cause to log:
 * `HttpError.Forbidden('Admins only')`, `fromPromise(fetch(url), HttpError.BadGateway)`.
 * What is passed to `Internal` is only ever logged.
 */
export const HttpError = /* @__PURE__ */ (() =>
  defineErrors({
    MalformedBody: fixed(400, 'Malformed request body'),
    MalformedUrl: fixed(400, 'Malformed URL'),
    InvalidRequest: {
      ...fixed(400, 'Invalid request'),
      details: (issues: readonly RequestIssue[] = []): RequestIssue[] => issues.slice(0, MAX_ISSUES),
    },
    RouteNotFound: fixed(404, 'Route not found'),
    PayloadTooLarge: fixed(413, 'Payload too large'),
    UnsupportedMediaType: fixed(415, 'Unsupported media type'),
    Internal: INTERNAL,
    BadRequest: everyday(400),
    Unauthorized: everyday(401),
    PaymentRequired: everyday(402),
    Forbidden: everyday(403),
    NotFound: everyday(404),
    MethodNotAllowed: everyday(405),
    NotAcceptable: everyday(406),
    RequestTimeout: everyday(408),
    Conflict: everyday(409),
    Gone: everyday(410),
    PreconditionFailed: everyday(412),
    UnprocessableEntity: everyday(422),
    Locked: everyday(423),
    PreconditionRequired: everyday(428),
    TooManyRequests: everyday(429),
    NotImplemented: everyday(501),
    BadGateway: everyday(502),
    ServiceUnavailable: everyday(503),
    GatewayTimeout: everyday(504),
  }))()
