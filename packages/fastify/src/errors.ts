import { tracingChannel } from 'node:diagnostics_channel'
import { err, type ResponderOptions } from '@resp-result/core'
import { readThrown, responderOption, routeNotFound } from '@resp-result/core/adapter'
import { isObject, type Uncalled } from '@resp-result/core/internal'
import { ignoreEcho } from './echo'
import { type AnyReply, type AnyRequest, Exchange } from './exchange'
import { mark } from './mark'
import { recognise } from './rejections'
import { giveUpAnswer, HOLD, type Reply } from './reply-state'
import { send } from './respond'
import { dropUnsendableHeaders, prepareForSecondFailure } from './second-failure'

// Node's types lack `hasSubscribers`, which it has from 20.13 on.
const tracing: object & { hasSubscribers?: boolean } = /* @__PURE__ */ tracingChannel('fastify.request.handler')

/** The status on the reply, if it is the app that set it, as @fastify/auth does with 401 before it passes on an error. */
function statusSetByApp(reply: Reply, thrown: unknown): number | undefined {
  const status = reply.statusCode
  if (status === reply[HOLD]?.status) return undefined
  // While a tracer listens, Fastify 5 copies the error's status to the reply, and that may be another server's.
  const copied = tracing.hasSubscribers && isObject(thrown) && [thrown.statusCode, thrown.status].includes(status)
  return copied ? undefined : status
}

// Not Fastify's own types, from which `Fastify({ frameworkErrors })` would infer a wrong server type for the app.
type ErrorHandler = (thrown: unknown, request: object, reply: object) => void

function makeErrorHandler(where: string, options: ResponderOptions | undefined): ErrorHandler {
  const responder = responderOption(where, options)
  const wrapper: ErrorHandler = (thrown, _request, given) => {
    const reply = given as Reply
    giveUpAnswer(reply)
    const failure = reply[HOLD]?.failure
    const isUnencodable = failure !== undefined && failure.thrown === thrown
    const error = isUnencodable
      ? failure.error
      : readThrown(recognise(thrown, reply.request), statusSetByApp(reply, thrown))
    if (!reply.raw.headersSent) {
      dropUnsendableHeaders(reply)
      prepareForSecondFailure(reply, responder)
    }
    send(reply, err(error), isUnencodable ? failure.responder : responder)
    ignoreEcho(reply)
  }
  return mark(wrapper, 'thrown', responder)
}

/** The error handler that the plugin sets. Call it from your own to have it answer what yours does not. */
export const errorHandler: (options?: ResponderOptions, _?: Uncalled<'errorHandler'>) => ErrorHandler = (options) =>
  makeErrorHandler('errorHandler', options)

/**
 * Answers the requests that Fastify's router turns down before any plugin can see them, such as `GET /%g1`.
 *
 * @example
 * const app = Fastify({ frameworkErrors: frameworkErrors() })
 */
export const frameworkErrors = (options?: ResponderOptions): ErrorHandler =>
  makeErrorHandler('frameworkErrors', options)

/** The 404 handler that the plugin sets. It answers `RouteNotFound`. */
export function notFound(options?: ResponderOptions): (request: AnyRequest, reply: AnyReply) => void {
  const responder = responderOption('notFound', options)
  return (_request, reply) => {
    // A preSerialization hook may have called `reply.callNotFound()`.
    giveUpAnswer(reply)
    send(reply, routeNotFound(new Exchange(reply).path), responder)
    ignoreEcho(reply)
  }
}
