import * as adapter from '@resp-result/fastify'
import { listen } from './http'
import { recordingGlobally } from './recording'

const kit = (request, reply) => ({
  params: request.params,
  header: (name) => request.headers[name],
  setHeader: (name, value) => void reply.header(name, value),
  setStatus: (status) => void reply.code(status),
  answer: (text) => void reply.send(text),
  ownAnswer: (text) => text,
  readJson: async () => request.body,
  extract: (...args) => adapter.extract(request, ...args),
})

export const fastifyTarget =
  ({ Fastify, plugin, http2 }) =>
  async (style, { routes, before, check, options, bodyLimit, requestId }) => {
    const app = Fastify({ http2, bodyLimit, genReqId: requestId, frameworkErrors: adapter.frameworkErrors(options) })
    await app.register(adapter.respResult, options)
    await app.register(plugin('formbody'))
    if (before) app.addHook('onRequest', async (request, reply) => before(kit(request, reply)))
    if (check)
      app.addHook(
        'preHandler',
        adapter.guard((request, reply) => check(kit(request, reply)), options),
      )
    for (const [url, handler, own = options] of routes) {
      const call = (request, reply) => handler(kit(request, reply))
      const styles = {
        handle: adapter.handle(call, own),
        respond: (request, reply) => adapter.respond(reply, call(request, reply), own),
        unwrapped: call,
      }
      // One at a time, because Fastify 4.21 adds no HEAD route for a list of methods.
      for (const method of ['GET', 'POST']) app.route({ method, url, handler: styles[style] })
    }
    await app.ready()
    return app.server
  }

/** Serves an app that `setUp` fills. `plugin` holds the plugin's options, or is false to leave it out. */
export async function serveFastify(Fastify, setUp, { config, plugin, fastify } = {}) {
  const record = recordingGlobally(config)
  const app = Fastify({ frameworkErrors: adapter.frameworkErrors(), ...fastify })
  if (plugin !== false) await app.register(adapter.respResult, plugin)
  await setUp(app)
  await app.ready()
  return { ...record, ...(await listen(app.server)) }
}
