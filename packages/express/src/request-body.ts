import type { RequestBody, StandardSchema } from '@resp-result/core/adapter'
import { isObject, overLimit, parsedBody } from '@resp-result/core/internal'
import { describesData } from './describes-data'
import type { AnyRequest } from './handle'
import { bodyIsGone, readStream } from './read-stream'

// The default of express.json().
const LIMIT = 100 * 1024

const bodies = new WeakMap<AnyRequest, Promise<RequestBody>>()

/** A body that no parser took is undefined, or {} on Express 4. Keys are never listed for bytes or an array. */
const isUnset = (body: unknown): boolean =>
  body === undefined || (isObject(body) && !(Symbol.iterator in body) && Object.keys(body).length === 0)

/** True of a copy of the body as it was sent. A string that a JSON parser made is shorter, by its quotes at least. */
const isAsSent = (req: AnyRequest, body: unknown): body is string | Buffer =>
  (typeof body === 'string' || Buffer.isBuffer(body)) &&
  Buffer.byteLength(body) === Number(req.headers['content-length']) &&
  /^(identity)?$/i.test(req.headers['content-encoding'] ?? '')

/** What is in req.body. A raw body is to be parsed, unless the schema may want it as it is, as a webhook's does. */
function givenBody(req: AnyRequest, body: unknown, schema: StandardSchema, limit: number): RequestBody {
  // A host such as serverless-http sets req.body and leaves the stream alone, which no parser does.
  const byHost = !req.readableDidRead && !req.readableEnded
  if (!Buffer.isBuffer(body) && !(typeof body === 'string' && (byHost || isAsSent(req, body))))
    return parsedBody(body, req.headers, schema, true)
  const toParse = byHost && Buffer.byteLength(body) > limit ? { rejected: overLimit(limit) } : { bytes: body }
  if (describesData(schema)) return toParse
  return byHost ? { parsed: body, otherwise: toParse } : { parsed: body }
}

/** The body, from wherever the host, a parser or other middleware has left it. */
export function requestBody(
  req: AnyRequest,
  schema: StandardSchema,
  limit = LIMIT,
): RequestBody | Promise<RequestBody> {
  const known = bodies.get(req)
  if (known) return known

  const { body, rawBody } = req as { body?: unknown; rawBody?: unknown }
  if (!isUnset(body)) return givenBody(req, body, schema, limit)

  // Middleware that reads the stream to check a signature keeps a copy under this name, by custom.
  if (req.readableDidRead && isAsSent(req, rawBody)) return { bytes: Buffer.from(rawBody) }
  if (req.readableEnded) {
    if (body === undefined && req.readableDidRead) throw bodyIsGone()
    return { parsed: body }
  }
  const read = readStream(req, limit)
  bodies.set(req, read)
  return read
}
