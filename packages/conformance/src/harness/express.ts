import http from 'node:http'
import * as adapter from '@resp-result/express'
import { listen } from './http'
import { recordingGlobally } from './recording'

/** The framework's request, behind the few calls that shared cases make. */
const kit = (req, res) => ({
  params: req.params,
  header: (name) => req.get(name),
  setHeader: (name, value) => void res.setHeader(name, value),
  setStatus: (status) => void res.status(status),
  answer: (text) => void res.send(text),
  ownAnswer: (text) => res.type('text/plain').send(text),
  readJson: async () => req.body,
  extract: (...args) => adapter.extract(req, ...args),
})

export const expressTarget =
  ({ express }) =>
  (style, { routes, before, check, options, bodyLimit, requestId }) => {
    const app = style === 'unwrapped' ? adapter.respResult(express(), options) : express()
    if (requestId) {
      app.use((req, _res, next) => {
        req.id = requestId()
        next()
      })
    }
    app.use(express.json({ limit: bodyLimit }))
    if (before) {
      app.use((req, res, next) => {
        before(kit(req, res))
        next()
      })
    }
    if (check) app.use(adapter.guard((req, res) => check(kit(req, res)), options))
    for (const [path, handler, own = options] of routes) {
      const call = (req, res) => handler(kit(req, res))
      const styles = {
        handle: adapter.handle(call, own),
        respond: (req, res) => adapter.respond(res, call(req, res), own),
        unwrapped: call,
      }
      app.all(path, styles[style])
    }
    app.use(adapter.notFound(options), adapter.errorHandler(options))
    return http.createServer(app)
  }

/** Serves an opted-in app that `setUp` fills. `bare` leaves the adapter out, for comparing. */
export async function serveExpress(express, setUp, config, { bare } = {}) {
  const record = recordingGlobally(config)
  const app = bare ? express() : adapter.respResult(express())
  setUp(app)
  if (!bare) app.use(adapter.notFound(), adapter.errorHandler())
  return { ...record, ...(await listen(http.createServer(app))) }
}
