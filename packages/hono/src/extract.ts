import { type Extract, groupPairs } from '@resp-result/core/adapter'
import { extractWith } from '@resp-result/core/internal'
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
export const extract: Extract<AnyContext> = /* @__PURE__ */ extractWith<AnyContext>(
  {
    request: A_CONTEXT,
    params: (c) => c.req.param(),
    query: (c) => groupPairs(new URL(c.req.url).searchParams),
    url: (c) => c.req.url,
    headers: (c) => c.req.header(),
  },
  async (c, _schema, limit) => [await requestBody(c, limit)],
)
