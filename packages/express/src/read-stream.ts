import type { RequestBody } from '@resp-result/core/adapter'
import { overLimit, refuseBody } from '@resp-result/core/internal'
import type { AnyRequest } from './handle'

/** The fault of an app whose middleware used up the body. The client did nothing wrong, so it is no rejection. */
export const bodyIsGone = (): Error =>
  new Error(
    'extract: earlier middleware has read the request body, or decoded it with req.setEncoding, and it cannot be ' +
      'restored. Put a body parser before that middleware, or have it leave the body in req.body',
  )

/** Calls `keep` with each chunk of bytes, whatever encoding other listeners have asked for. */
function listen(req: AnyRequest, keep: (chunk: Uint8Array) => void): void {
  const toBytes = (chunk: Uint8Array | string, encoding?: BufferEncoding | null): Uint8Array =>
    typeof chunk === 'string' ? Buffer.from(chunk, encoding ?? undefined) : chunk
  if (!req.readableEncoding || req.readableLength > 0 || req.readableDidRead) {
    req.on('data', (chunk) => keep(toBytes(chunk, req.readableEncoding)))
    return
  }
  // Decoding can lose bytes. None has been decoded yet, so they are taken on their way into the stream.
  const { push } = req
  req.push = (chunk, encoding) => {
    if (chunk) keep(toBytes(chunk, encoding))
    return push.call(req, chunk, encoding)
  }
}

/** Gets the stream moving, also when middleware has paused it. */
function flow(req: AnyRequest): void {
  req.resume()
  if (req.listenerCount('readable') === 0) return
  // A 'readable' listener keeps a stream from flowing. It gets the first turn, and what it leaves is read here.
  const drain = (): void => void setImmediate(() => req.read())
  req.on('readable', drain)
  drain()
}

/** Reads what is left of the request, and fails unless that is the whole body. */
export async function readStream(req: AnyRequest, limit: number): Promise<RequestBody> {
  const begun = req.readableDidRead
  const chunks: Uint8Array[] = []
  let size = 0
  const rejection = await new Promise<RequestBody | undefined>((resolve) => {
    const cutOff = (): void => resolve({ rejected: refuseBody('length', 'The client left before the body ended') })
    if (req.destroyed) return cutOff()
    // Past the limit it reads on without keeping anything, so that the connection stays usable.
    listen(req, (chunk) => {
      size += chunk.length
      if (size <= limit) chunks.push(chunk)
      else if (size - chunk.length <= limit) resolve({ rejected: overLimit(limit) })
    })
    req.on('end', () => resolve(undefined))
    req.on('error', cutOff)
    req.on('close', () => req.readableEnded || cutOff())
    flow(req)
  })
  if (rejection) return rejection

  // Middleware that looked at the start may have put it back. Only the announced length can show that.
  const length = req.headers['content-length']
  if (length === undefined ? begun : (begun || req.readableEncoding) && size !== Number(length)) throw bodyIsGone()
  return { bytes: Buffer.concat(chunks) }
}
