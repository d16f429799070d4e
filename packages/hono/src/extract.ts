import { createExtract, type Extract, groupPairs } from '@resp-result/core/adapter'
import type { AnyContext } from './exchange'
import { A_CONTEXT } from './exchange'
import { requestBody } from './request-body'

/**
 * Validates parts of the request with Standard Schema validators. A rejection is a built-in error, or whatever
 * `mapReject` makes of it. A body that nothing has read yet is read here, up to `limit` or 128 MiB.
 *
 * @example
 * app.post('/users', handle((c) => extract(c, { body: NewUser }).andThen(({ body }) => users.create(body))))
 */
export const extract: Extract<AnyContext> = /* @__PURE__ */ createExtract<AnyContext>({
  request: A_CONTEXT,
  params: (c) => c.req.param(),
  query: (c) => groupPairs(new URL(c.req.url).searchParams),
  headers: (c) => c.req.header(),
  body: requestBody,
})
