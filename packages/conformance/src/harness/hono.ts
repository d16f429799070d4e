import { createServer as createHttp2Server } from 'node:http2'
import { createAdaptorServer } from '@hono/node-server'
import * as adapter from '@resp-result/hono'
import { listen } from './http'
import { recordingGlobally } from './recording'

const kit = (c) => ({
  params: c.req.param(),
  header: (name) => c.req.header(name),
  setHeader: (name, value) => c.header(name, value),
  setStatus: (status) => c.status(status),
  answer(text) {
    c.res = c.text(text)
  },
  ownAnswer: (text) => c.text(text),
  readJson: () => c.req.json(),
  extract: (...args) => adapter.extract(c, ...args),
})

const honoServer = (app, http2) =>
  createAdaptorServer({ fetch: app.fetch, createServer: http2 ? createHttp2Server : undefined })

export const honoTarget =
  ({ Hono, load, http2 }) =>
  async (style, { routes, before, check, options, bodyLimit, requestId }) => {
    const app = new Hono()
    if (requestId) app.use((await load('/request-id')).requestId({ generator: requestId }))
    if (bodyLimit) app.use((await load('/body-limit')).bodyLimit({ maxSize: bodyLimit }))
    if (before) {
      app.use(async (c, next) => {
        before(kit(c))
        // As cors() does: from here on Hono lays these headers over those of the handler's response.
        c.res.headers.has('vary')
        await next()
      })
    }
    if (check) app.use(adapter.guard((c) => check(kit(c)), options))
    for (const [path, handler, own = options] of routes) {
      const call = (c) => handler(kit(c))
      app.all(path, style === 'handle' ? adapter.handle(call, own) : (c) => adapter.respond(c, call(c), own))
    }
    app.onError(adapter.errorHandler(options))
    app.notFound(adapter.notFound(options))
    return honoServer(app, http2)
  }

/** Serves an app that `setUp` fills. `bare` leaves the adapter out, for comparing. */
export async function serveHono(Hono, setUp, { bare, http2 } = {}) {
  const record = recordingGlobally()
  const app = new Hono()
  setUp(app)
  if (!bare) app.onError(adapter.errorHandler()).notFound(adapter.notFound())
  return { ...record, ...(await listen(honoServer(app, http2))) }
}
