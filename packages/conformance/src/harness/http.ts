import http from 'node:http'
import { onTestFinished } from 'vitest'

/** Listens on a free loopback port until the test ends, and gives a client that keeps to one connection. */
export async function listen(server) {
  if (!server.listening) await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const { port } = server.address()
  const agent = new http.Agent({ keepAlive: true, maxSockets: 1 })
  onTestFinished(async () => {
    agent.destroy()
    server.closeAllConnections()
    await new Promise((resolve) => server.close(resolve))
  })

  /** Resolves once the headers are in. */
  const open = (path = '/', { body, method = body === undefined ? 'GET' : 'POST', headers = {}, signal } = {}) =>
    new Promise((resolve, reject) => {
      http
        .request({ host: '127.0.0.1', port, path, method, headers, agent, signal }, resolve)
        .on('error', reject)
        .end(body)
    })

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

  return { url: `http://127.0.0.1:${port}`, server, open, request }
}

export const upstream = (handler) => listen(http.createServer(handler))

export const postJson = (value, headers) => ({
  body: typeof value === 'string' ? value : JSON.stringify(value),
  headers: { 'content-type': 'application/json', ...headers },
})
