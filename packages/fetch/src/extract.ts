import { ResultAsync } from '@resp-result/core'
import { createExtract, type Extract, groupPairs, isThenable } from '@resp-result/core/adapter'
import { checkArgument, readBytes } from '@resp-result/core/internal'
import { A_REQUEST, type RequestOrEvent, requestOf } from './exchange'
import { paramsOf } from './params'

const LIMIT = 1024 * 1024

// A body can be read only once, so the first reading serves every later call.
const bodies = /* @__PURE__ */ new WeakMap<Request, Promise<ArrayBuffer>>()

const extractParts = /* @__PURE__ */ createExtract<{ request: Request; params: unknown }>({
  params: ({ params }) => params,
  query: ({ request }) => groupPairs(new URL(request.url).searchParams),
  url: ({ request }) => request.url,
  headers: ({ request }) => Object.fromEntries(request.headers),
  async body({ request }, _schema, limit = LIMIT) {
    const bytes = bodies.get(request) ?? readBytes(request, limit)
    bodies.set(request, bytes)
    // Behind a proxy.js, Next.js cuts a large body short and leaves its content-length.
    return { bytes: new Uint8Array(await bytes), mayBeCut: true }
  },
})

/**
 * Validates parts of the request with Standard Schema validators. A rejection is a built-in error, or whatever
 * `mapReject` makes of it. It takes the Request or the host's event, and reads the body up to `limit` or 1 MiB.
 *
 * @example
 * export const POST = handle((request) => extract(request, { body: NewUser }).andThen(({ body }) => users.create(body)))
 */
export const extract: Extract<RequestOrEvent> = (source, schemas, options) => {
  checkArgument('extract: the first argument', A_REQUEST, source)
  const request = requestOf(source) as Request
  const from = (params: unknown) => extractParts({ request, params }, schemas, options)
  const params = schemas?.params && paramsOf(source, request)
  return isThenable(params) ? ResultAsync.fromSafePromise(params).andThen(from) : from(params)
}
