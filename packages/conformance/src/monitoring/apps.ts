import { once } from 'node:events'
import { createServer } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import * as forExpress from '@resp-result/express'
import * as forFastify from '@resp-result/fastify'
import * as forHono from '@resp-result/hono'
import { onTestFinished } from 'vitest'
import { textOf } from '../harness/samples'

async function listen(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  return `http://127.0.0.1:${server.address().port}`
}

// Each of these serves `handler` at `/` and gives the URL. `prepare` gets the app first.

export async function serveExpress({ express }, handler, prepare) {
  const app = express()
  prepare?.(app)
  return listen(app.get('/', forExpress.handle(handler)).use(forExpress.notFound(), forExpress.errorHandler()))
}

export async function serveFastify({ Fastify }, handler, prepare) {
  const app = Fastify({ forceCloseConnections: true })
  await prepare?.(app)
  await app.register(forFastify.respResult)
  onTestFinished(() => app.close())
  return app.get('/', forFastify.handle(handler)).listen({ port: 0, host: '127.0.0.1' })
}

export async function serveHono({ Hono }, handler, prepare) {
  const app = new Hono()
  prepare?.(app)
  app.get('/', forHono.handle(handler)).notFound(forHono.notFound()).onError(forHono.errorHandler())
  return listen(getRequestListener(app.fetch, { overrideGlobalObjects: false }))
}

/** Runs the sample of the manual that names `file`, with `scope` in place of its imports. */
export function runSample(file, scope) {
  const page = textOf('guides/log-and-monitor.md', 'reference/logging.md')
  const [source] = page.split(`// ${file}\n`)[1].split('```')
  new Function(...Object.keys(scope), source.replace(/^(import|export) .*$/gm, ''))(...Object.values(scope))
}
