import { expressTarget } from './express'
import { fastifyTarget } from './fastify'
import { fetchTarget } from './fetch'
import { honoTarget } from './hono'
import { listen } from './http'
import { recording } from './recording'
import { EXPRESS, FASTIFY, HONO, withHttp2 } from './versions'

const RELEASES = [
  ['express', expressTarget, EXPRESS],
  ['fastify', fastifyTarget, withHttp2(FASTIFY)],
  ['hono', honoTarget, withHttp2(HONO)],
  ['fetch', fetchTarget, [{ label: 'on Node', oldest: false }]],
].flatMap(([framework, builder, releases]) =>
  releases.map((release) => ({ framework, http2: false, ...release, build: builder(release) })),
)

function target({ framework, label, major, oldest, http2, build }, style) {
  /**
   * Serves `routes`, or one handler at `/`. `before` is middleware, `check` is a guard, `requestId` makes each
   * request's id in the framework's own way, and `global` leaves the choice of responder to setConfig.
   */
  async function serve(routes, { config, global, ...rest } = {}) {
    const record = recording(config)
    const options = global ? undefined : record.options
    const server = await build(style, { routes: Array.isArray(routes) ? routes : [['/', routes]], options, ...rest })
    return { ...record, ...(await listen(server)) }
  }

  /** Serves a handler and makes one request of it. */
  async function ask(handler, { request, ...rest } = {}) {
    const app = await serve(handler, rest)
    return Object.assign(await app.request('/', request), { errors: app.errors, responses: app.responses })
  }

  // A bare Fetch handler has no middleware, no request id, and no response to prepare before it returns one.
  const hasMiddleware = framework !== 'fetch'

  return { name: `${framework} ${label}, ${style}`, framework, hasMiddleware, major, oldest, http2, style, serve, ask }
}

/** `respond` writes as `handle` does, so one release of each major and one protocol are enough for it. */
const stylesOf = ({ framework, oldest, http2 }) => [
  'handle',
  ...(oldest || http2 || framework === 'fetch' ? [] : ['respond']),
  ...(framework === 'hono' || framework === 'fetch' ? [] : ['unwrapped']),
]

/** The oldest and newest release of each major, and the newest over HTTP/2 where it can, through `handle`. */
export const targets = RELEASES.map((release) => target(release, 'handle'))

/** Those that have middleware, and so guards. */
export const withMiddleware = targets.filter(({ hasMiddleware }) => hasMiddleware)

/** The same as `targets`, and every other way to answer with a Result. */
export const everyStyle = RELEASES.flatMap((release) => stylesOf(release).map((style) => target(release, style)))
