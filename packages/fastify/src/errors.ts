import { err, type RequestIssue, type ResponderOptions } from '@resp-result/core'
import { isRespError, responderOption, routeNotFound, toRequestIssues } from '@resp-result/core/adapter'
import { isObject, Rejected } from '@resp-result/core/internal'
import type { FastifyError, FastifyRequest } from 'fastify'
import { type AnyReply, type AnyRequest, Exchange } from './exchange'
import { send } from './respond'
import { SENDING, type TrackedReply } from './stage'

const BY_CODE = new Map<unknown, (cause: unknown) => unknown>([
  ['FST_ERR_CTP_INVALID_JSON_BODY', Rejected.MalformedBody],
  ['FST_ERR_CTP_EMPTY_JSON_BODY', Rejected.MalformedBody],
  ['FST_ERR_CTP_INVALID_CONTENT_LENGTH', Rejected.MalformedBody],
  ['FST_ERR_CTP_BODY_TOO_LARGE', Rejected.PayloadTooLarge],
  ['FST_ERR_CTP_INVALID_MEDIA_TYPE', Rejected.UnsupportedMediaType],
  ['FST_ERR_BAD_URL', Rejected.MalformedUrl],
  ['FST_ERR_MAX_PARAM_LENGTH', Rejected.MalformedUrl],
])

/** A failure of the route's own schema, with the details that `extract` would give. */
function invalidRequest(error: FastifyError, request: FastifyRequest): unknown {
  const { validationContext = 'body', validation } = error
  const part: RequestIssue['in'] = validationContext === 'querystring' ? 'query' : validationContext
  const issues = (Array.isArray(validation) ? validation : []).map(
    ({ instancePath = '', params, message = 'is invalid' }) => {
      const steps = instancePath.split('/').slice(1)
      const path = steps.map((step) =>
        /^(0|[1-9]\d*)$/.test(step) ? Number(step) : step.replaceAll('~1', '/').replaceAll('~0', '~'),
      )
      const missing = params?.missingProperty
      return { ...params, message, path: typeof missing === 'string' ? [...path, missing] : path }
    },
  )
  return Rejected.InvalidRequest(toRequestIssues(part, issues, request[part]))
}

/** The built-in error for a rejection by Fastify. Anything else is returned as it is. */
function recognise(thrown: unknown, request: FastifyRequest): unknown {
  if (!isObject(thrown) || isRespError(thrown)) return thrown
  if (thrown.statusCode === 400) {
    if (thrown.validationContext) return invalidRequest(thrown as unknown as FastifyError, request)
    // Fastify 4 passes on the parser's own error.
    if (thrown.name === 'SyntaxError') return Rejected.MalformedBody(thrown)
  }
  return BY_CODE.get(thrown.code)?.(thrown) ?? thrown
}

// Not Fastify's own types, from which `Fastify({ frameworkErrors })` would infer a wrong server type for the app.
type ErrorHandler = (thrown: unknown, request: object, reply: object) => void

function makeErrorHandler(where: string, options: ResponderOptions | undefined): ErrorHandler {
  const responder = responderOption(where, options)
  return (thrown, _request, given) => {
    const reply = given as TrackedReply
    reply[SENDING] = false
    send(reply, err(recognise(thrown, reply.request)), responder)
  }
}

/** The error handler that the plugin sets. Call it from your own to have it answer what yours does not. */
export const errorHandler = (options?: ResponderOptions): ErrorHandler => makeErrorHandler('errorHandler', options)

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
  return (_request, reply) => send(reply, routeNotFound(new Exchange(reply).path), responder)
}
