import { err, HttpError, type ResponderOptions } from '@resp-result/core'
import { isRespError, readThrown, responderOption, routeNotFound } from '@resp-result/core/adapter'
import { isObject, malformedBody, notCalled, refuseBody, type Uncalled } from '@resp-result/core/internal'
import type { ErrorRequestHandler, RequestHandler } from 'express'
import { reopen } from './ending'
import { Exchange } from './exchange'
import { mark } from './mark'
import { expressAnswersOptions } from './options-request'
import { send } from './respond'
import { refusedUpload } from './uploads'

const BY_PARSER_TYPE = new Map<unknown, (cause: Record<string, unknown>) => unknown>([
  ['entity.parse.failed', (cause) => refuseBody(cause.name === 'SyntaxError' ? 'json' : 'form', cause)],
  ['request.aborted', (cause) => refuseBody('length', cause)],
  ['request.size.invalid', (cause) => refuseBody('length', cause)],
  ['querystring.parse.rangeError', (cause) => malformedBody('The form is nested too deeply', cause)],
  ['entity.too.large', HttpError.PayloadTooLarge],
  ['parameters.too.many', HttpError.PayloadTooLarge],
  ['charset.unsupported', (cause) => refuseBody('charset', cause)],
  ['encoding.unsupported', (cause) => refuseBody('encoding', cause)],
])

/** The built-in error for a rejection by Express or a body parser. Anything else is returned as it is. */
function recognise(thrown: unknown): unknown {
  if (!isObject(thrown) || isRespError(thrown)) return thrown
  if (typeof thrown.status !== 'number') return refusedUpload(thrown) ?? thrown
  if (thrown.name === 'URIError' && thrown.status === 400) return HttpError.MalformedUrl(thrown)
  // body-parser passes on zlib's error for a body that does not decompress.
  if (thrown.status === 400 && /^(Z_|ERR__ERROR_)/.test(String(thrown.code)))
    return malformedBody('The body does not match its content-encoding', thrown)
  return BY_PARSER_TYPE.get(thrown.type)?.(thrown) ?? thrown
}

/**
 * Error middleware that answers whatever was thrown in the configured shape. Add it last.
 *
 * @example
 * app.use(notFound(), errorHandler())
 */
export function errorHandler(options?: ResponderOptions, _?: Uncalled<'errorHandler'>): ErrorRequestHandler
export function errorHandler(options?: ResponderOptions): ErrorRequestHandler {
  const responder = responderOption('errorHandler', options)
  // Express knows error middleware by its four parameters.
  const wrapper: ErrorRequestHandler = (thrown, _req, res, _next) => {
    reopen(res)
    send(res, err(readThrown(recognise(thrown), res.statusCode)), responder)
  }
  return mark(wrapper, 'thrown', responder)
}

/** Middleware that answers `RouteNotFound`. Add it after the routes. */
export function notFound(options?: ResponderOptions, _?: Uncalled<'notFound'>): RequestHandler
export function notFound(options?: ResponderOptions): RequestHandler {
  const responder = responderOption('notFound', options)
  return (req, res, next) => {
    reopen(res)
    if (req.method === 'OPTIONS' && expressAnswersOptions(req)) next()
    // A handler may answer and still call `next`.
    else if (!res.headersSent) send(res, routeNotFound(new Exchange(req, res).path), responder)
  }
}

/**
 * Refuses a function that is registered without being called. `app.use` reads `handle` to see if it is given an app, so
 * that fails at start-up. On a router it fails at the first request for which Express calls it.
 */
function mustBeCalled(make: object, name: string, length: number): void {
  const refuse = (): never => {
    throw notCalled(name)
  }
  Object.defineProperties(make, { handle: { get: refuse }, length: { value: length } })
}

// With four parameters Express takes it for error middleware, in place of sending its HTML page without a word.
mustBeCalled(errorHandler, 'errorHandler', 4)
mustBeCalled(notFound, 'notFound', 1)
