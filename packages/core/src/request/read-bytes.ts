import { RequestError } from '../error/request-error'

/** The log names the limit, since it may be a default that the app has never seen. */
export function overLimit(limit: number): ReturnType<typeof RequestError.PayloadTooLarge> {
  const message = `Payload too large: extract's limit option is ${limit} bytes`
  return Object.assign(RequestError.PayloadTooLarge(), { message, logMessage: message })
}

/**
 * Reads the body of a Fetch Request. Past `limit` bytes it stops and rejects with `PayloadTooLarge`, which `extract`
 * turns into an Err. A content-length can refuse a body early, but never vouches for one: middleware may have put a
 * longer body in its place.
 */
export async function readBytes(request: Request, limit: number): Promise<ArrayBuffer> {
  if (Number(request.headers.get('content-length')) > limit) throw overLimit(limit)
  // For a body that is used up, this gives the runtime's own error.
  if (request.bodyUsed || !request.body) return request.arrayBuffer()

  const reader = request.body.getReader()
  // One buffer that grows, since a list of tiny chunks would take many times the memory of their bytes.
  let bytes = new Uint8Array()
  let size = 0
  for (;;) {
    const { done, value } = await reader.read()
    if (done) return size < bytes.length ? bytes.buffer.slice(0, size) : bytes.buffer
    const end = size + value.length
    // The rest is left to the server. Cancelling could close the connection before the answer is sent.
    if (!(end <= limit)) throw overLimit(limit)
    if (end > bytes.length) {
      const larger = new Uint8Array(size ? Math.min(limit, end * 2) : end)
      larger.set(bytes)
      bytes = larger
    }
    bytes.set(value, size)
    size = end
  }
}
