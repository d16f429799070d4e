import { createExtract, type Extract } from '@resp-result/core/adapter'
import { parsedBody, parsedQuery } from '@resp-result/core/internal'
import type { AnyRequest } from './exchange'
import { A_REQUEST } from './exchange'

/**
 * Validates parts of the request with Standard Schema validators. A rejection is a built-in error, or whatever
 * `mapReject` makes of it. Fastify parses the body first, so a form needs `@fastify/formbody`.
 *
 * @example
 * app.post('/users', (request) => extract(request, { body: NewUser }).andThen(({ body }) => users.create(body)))
 */
export const extract: Extract<AnyRequest> = /* @__PURE__ */ (() =>
  createExtract<AnyRequest>({
    request: A_REQUEST,
    params: (request) => request.params,
    ...parsedQuery<AnyRequest>((request) => request.url),
    headers: (request) => request.headers,
    body: (request, schema) => parsedBody(request.body, request.headers, schema),
  }))()
