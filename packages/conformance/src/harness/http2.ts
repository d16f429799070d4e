import { connect } from 'node:http2'
import { Readable } from 'node:stream'

/** HTTP/2 frames a body by itself, so a request that would be chunked is one without a length. */
function requestHeaders({ path, method, headers, body }) {
  const lowerCased = Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value])
  const { 'transfer-encoding': chunked, ...rest } = Object.fromEntries(lowerCased)
  const length = body === undefined || chunked ? {} : { 'content-length': Buffer.byteLength(body) }
  return { ':path': path, ':method': method, ...length, ...rest }
}

/** A stream's response in the form of `node:http`, where one that is cut fails with ECONNRESET. */
function asMessage(stream, received, leave) {
  const headers = Object.entries(received).filter(([name]) => !name.startsWith(':'))
  const message = new Readable({
    read: () => stream.resume(),
    destroy(error, done) {
      leave()
      done(message.listenerCount('error') > 0 ? error : null)
    },
  })
  stream.on('data', (chunk) => message.push(chunk) || stream.pause())
  stream.on('end', () => {
    if (stream.rstCode) return
    message.complete = true
    message.push(null)
  })
  stream.on('close', () => message.complete || message.destroy(reset(stream)))
  return Object.assign(message, {
    statusCode: received[':status'],
    statusMessage: '',
    headers: Object.fromEntries(headers),
    rawHeaders: headers.flat(2),
    complete: false,
  })
}

const reset = ({ rstCode }) => Object.assign(new Error('aborted'), { code: 'ECONNRESET', rstCode })

/** A client for cleartext HTTP/2 that keeps to one connection for as long as the server does. */
export function http2Client(url) {
  let session = null

  const send = (options) =>
    new Promise((resolve, reject) => {
      const reusedSocket = !!session && !session.closed && !session.destroyed
      // A connection's failure is also that of each of its streams, and is reported there.
      if (!reusedSocket) session = connect(url).on('error', () => {})
      const left = new AbortController()
      const leave = () => left.abort()
      if (options.signal?.aborted) leave()
      options.signal?.addEventListener('abort', leave)
      const endStream = options.body === undefined
      const stream = session.request(requestHeaders(options), { endStream, signal: left.signal })
      stream.on('response', (headers) =>
        resolve(Object.assign(asMessage(stream, headers, leave), { req: Object.assign(stream, { reusedSocket }) })),
      )
      stream.on('error', (error) => reject(stream.rstCode && !left.signal.aborted ? reset(stream) : error))
      stream.on('close', () => reject(reset(stream)))
      if (!endStream) stream.end(options.body)
    })

  return { send, close: () => session?.destroy() }
}
