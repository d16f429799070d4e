import { createExtract, type Extract } from '@resp-result/core/adapter'
import { parsedQuery } from '@resp-result/core/internal'
import { A_REQUEST } from './exchange'
import type { AnyRequest } from './handle'
import { requestBody } from './request-body'

/**
 * Validates parts of the request with Standard Schema validators. A rejection is a built-in error, or whatever
 * `mapReject` makes of it. A JSON or form body that no parser has read is read here, up to `limit` or 100 KiB.
 *
 * @example
 * app.post('/users', handle((req) => extract(req, { body: NewUser }).andThen(({ body }) => users.create(body))))
 */
export const extract: Extract<AnyRequest> = /* @__PURE__ */ (() =>
  createExtract<AnyRequest>({
    request: A_REQUEST,
    params: (req) => req.params,
    ...parsedQuery<AnyRequest>((req) => req.url),
    headers: (req) => req.headers,
    body: requestBody,
  }))()
