import { getRequestListener } from '@hono/node-server'
import * as forExpress from '@resp-result/express'
import * as forFastify from '@resp-result/fastify'
import * as forHono from '@resp-result/hono'
import { upstream } from '../harness/http'
import { recordingGlobally } from '../harness/recording'

/**
 * Builds an app twice, once for all the tests that use it. What it gives serves both until the test ends, as `plain`
 * and `ours`.
 */
function twins(build) {
  let built = null
  return async () => {
    const { responses } = recordingGlobally()
    built ??= Promise.all([build(false), build(true)])
    const [plain, ours] = await Promise.all((await built).map(upstream))
    return { plain, ours, responses }
  }
}

/** `setUp` gets the app, and whether it is the one that has adopted the library. */
export const expressTwins = ({ express }, setUp) =>
  twins((adopted) => {
    const app = adopted ? forExpress.respResult(express()) : express()
    // Under any other name Express prints each error.
    app.set('env', 'test')
    setUp(app, adopted)
    return adopted ? app.use(forExpress.notFound(), forExpress.errorHandler()) : app
  })

/** The same for Fastify, whose constructor gets `options`. */
export const fastifyTwins = ({ Fastify }, setUp, options) =>
  twins(async (adopted) => {
    const app = Fastify(adopted ? { ...options, frameworkErrors: forFastify.frameworkErrors() } : { ...options })
    if (adopted) await app.register(forFastify.respResult)
    await setUp(app, adopted)
    await app.ready()
    return app.routing
  })

/** The same for Hono. `setUp` also gets `handle`, which in the plain app changes nothing. */
export const honoTwins = ({ Hono }, setUp) =>
  twins(async (adopted) => {
    const app = new Hono()
    await setUp(app, adopted, adopted ? forHono.handle : (handler) => handler)
    if (adopted) app.onError(forHono.errorHandler()).notFound(forHono.notFound())
    return getRequestListener(app.fetch)
  })
