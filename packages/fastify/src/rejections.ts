import type { RequestIssue } from '@resp-result/core'
import { HttpError } from '@resp-result/core'
import { isRespError, toRequestIssues } from '@resp-result/core/adapter'
import { isObject, refuseBody, refuseParsed } from '@resp-result/core/internal'
import type { FastifyError, FastifyRequest } from 'fastify'

const BY_CODE = new Map<unknown, (cause: unknown, headers: FastifyRequest['headers']) => unknown>([
  ['FST_ERR_CTP_INVALID_JSON_BODY', (cause, headers) => refuseParsed('json', headers, cause)],
  ['FST_ERR_CTP_EMPTY_JSON_BODY', (cause) => refuseBody('empty', cause)],
  ['FST_ERR_CTP_INVALID_CONTENT_LENGTH', (cause, headers) => refuseParsed('length', headers, cause)],
  ['FST_ERR_CTP_BODY_TOO_LARGE', HttpError.PayloadTooLarge],
  ['FST_ERR_CTP_INVALID_MEDIA_TYPE', (cause) => refuseBody('type', cause)],
  ['FST_ERR_BAD_URL', HttpError.MalformedUrl],
  ['FST_ERR_MAX_PARAM_LENGTH', HttpError.MalformedUrl],
])

// The parser inside @fastify/multipart throws bare errors.
const BROKEN_FORM = /^Multipart: (Boundary) not found$|unexpected end of multipart data$/i

/** A failure of the route's own schema, with the details that `extract` would give. */
function invalidRequest(error: FastifyError, request: FastifyRequest): unknown {
  const { validationContext = 'body', validation } = error
  const part: RequestIssue['in'] = validationContext === 'querystring' ? 'query' : validationContext
  const issues = (Array.isArray(validation) ? validation : []).map(
    ({ instancePath = '', keyword, params, message = 'is invalid' }) => {
      const steps = instancePath.split('/').slice(1)
      const path = steps.map((step) =>
        /^(0|[1-9]\d*)$/.test(step) ? Number(step) : step.replaceAll('~1', '/').replaceAll('~0', '~'),
      )
      const missing = params?.missingProperty
      return { ...params, code: keyword, message, path: typeof missing === 'string' ? [...path, missing] : path }
    },
  )
  return HttpError.InvalidRequest(toRequestIssues(part, issues, request[part]), error)
}

/** The built-in error for a rejection by Fastify. Anything else is returned as it is. */
export function recognise(thrown: unknown, request: FastifyRequest): unknown {
  if (!isObject(thrown) || isRespError(thrown)) return thrown
  if (thrown.statusCode === 400) {
    if (thrown.validationContext) return invalidRequest(thrown as unknown as FastifyError, request)
    // Fastify 4 passes on the parser's own error.
    if (thrown.name === 'SyntaxError') return refuseParsed('json', request.headers, thrown)
  }
  const broken = BROKEN_FORM.exec(String(thrown.message))
  if (broken) return refuseBody(broken[1] ? 'boundary' : 'form', thrown)
  return BY_CODE.get(thrown.code)?.(thrown, request.headers) ?? thrown
}
