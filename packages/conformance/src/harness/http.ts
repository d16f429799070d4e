import http from 'node:http'
import { Readable } from 'node:stream'
import { onTestFinished } from 'vitest'
import { http2Client } from './http2'

function http1Client(port) {
  const agent = new http.Agent({ keepAlive: true, maxSockets: 1 })
  const send = ({ body, ...options }) =>
    new Promise((resolve, reject) => {
      http
        .request({ host: '127.0.0.1', port, agent, ...options }, resolve)
        .on('error', reject)
        .end(body)
    })
  return { send, close: () => agent.destroy() }
}

/**
 * Listens on a free loopback port until the test ends, and gives a client that keeps to one connection. The client
 * speaks HTTP/2 to a server of `node:http2`.
 */
export async function listen(server) {
  const sessions = []
  server.on('session', (session) => sessions.push(session))
  if (!server.listening) await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const { port } = server.address()
  const url = `http://127.0.0.1:${port}`
  const client = server instanceof http.Server ? http1Client(port) : http2Client(url)
  onTestFinished(async () => {
    client.close()
    server.closeAllConnections?.()
    for (const session of sessions) session.destroy()
    await new Promise((resolve) => server.close(resolve))
  })

  /** Resolves once the headers are in. */
  const open = (path = '/', { body, method = body === undefined ? 'GET' : 'POST', headers = {}, signal } = {}) =>
    client.send({ path, method, headers, body, signal })

  /** For a client that takes its own `fetch`, since Node's cannot speak cleartext HTTP/2. */
  async function fetch(input, options) {
    const { pathname, search } = new URL(input, url)
    const res = await open(pathname + search, options)
    return new Response(Readable.toWeb(res), { status: res.statusCode, headers: res.headers })
  }

  /** Resolves with the whole response, as it came over the wire. Rejects if it is cut. */
  async function request(path, options) {
    const res = await open(path, options)
    const { reusedSocket } = res.req
    const bytes = Buffer.concat(await res.toArray())
    const text = bytes.toString()
    return {
      status: res.statusCode,
      headers: res.headers,
      bytes,
      text,
      reusedSocket,
      everything: `${res.statusMessage}\n${res.rawHeaders.join('\n')}\n${text}`,
      get json() {
        return JSON.parse(text)
      },
    }
  }

  return { url, server, open, request, fetch }
}

export const upstream = (handler) => listen(http.createServer(handler))

export const postJson = (value, headers) => ({
  body: typeof value === 'string' ? value : JSON.stringify(value),
  headers: { 'content-type': 'application/json', ...headers },
})
