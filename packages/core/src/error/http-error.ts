import { type HttpStatus, reasonPhrase } from '../http/status'
import { isString } from '../util/values'
import { defineErrors } from './define-errors'
import { INTERNAL } from './internal-error'
import { REQUEST_SPECS } from './request-error'
import { takingAnyCause } from './variant'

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
    ...REQUEST_SPECS,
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
