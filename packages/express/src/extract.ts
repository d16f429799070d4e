import { createExtract, type Extract, type RequestBody } from '@resp-result/core/adapter'
import { isObject, Rejected } from '@resp-result/core/internal'
import type { AnyRequest } from './handle'

// The default of express.json(). An app that needs more installs a parser with its own limit.
const LIMIT = 100 * 1024

const bodies = new WeakMap<AnyRequest, Promise<RequestBody>>()

const readBytes = (req: AnyRequest): Promise<RequestBody> =>
  new Promise((resolve) => {
    const chunks: Buffer[] = []
    let size = 0
    const cutOff = (): void => resolve({ rejected: Rejected.MalformedBody('The client left before the body ended') })
    if (req.destroyed) cutOff()
    // Past the limit it reads on without keeping anything, so that the connection stays usable.
    req.on('data', (chunk: Buffer) => {
      size += chunk.length
      if (size <= LIMIT) chunks.push(chunk)
      else if (size - chunk.length <= LIMIT) resolve({ rejected: Rejected.PayloadTooLarge() })
    })
    req.on('end', () => resolve({ bytes: Buffer.concat(chunks) }))
    req.on('error', cutOff)
  })

function body(req: AnyRequest): RequestBody | Promise<RequestBody> {
  // A body that no parser took is undefined, or {} on Express 4.
  const unset = req.body === undefined || (isObject(req.body) && Object.keys(req.body).length === 0)
  if (unset && !req.readableEnded && !bodies.has(req)) bodies.set(req, readBytes(req))
  return bodies.get(req) ?? { parsed: req.body }
}

/**
 * Validates parts of the request with Standard Schema validators. A rejection is a built-in error, or whatever
 * `mapReject` makes of it. A JSON or form body that no parser has read is read here, up to 100 KiB.
 *
 * @example
 * app.post('/users', handle((req) => extract(req, { body: NewUser }).andThen(({ body }) => users.create(body))))
 */
export const extract: Extract<AnyRequest> = /* @__PURE__ */ createExtract<AnyRequest>({
  params: (req) => req.params,
  query: (req) => req.query,
  headers: (req) => req.headers,
  body,
})
