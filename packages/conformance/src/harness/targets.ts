import formbody5 from '@fastify/formbody'
import express5 from 'express'
import express4 from 'express4'
import fastify5 from 'fastify'
import fastify4 from 'fastify4'
import formbody4 from 'fastify4-formbody'
import { Hono as Hono5 } from 'hono'
import { bodyLimit as bodyLimit5 } from 'hono/body-limit'
import { Hono as Hono4 } from 'hono4'
import { bodyLimit as bodyLimit4 } from 'hono4/body-limit'
import { expressTarget } from './express'
import { fastifyTarget } from './fastify'
import { honoTarget } from './hono'
import { listen } from './http'
import { recording } from './recording'

const FRAMEWORKS = [
  ['express', 4, expressTarget(express4)],
  ['express', 5, expressTarget(express5)],
  ['fastify', 4, fastifyTarget(fastify4, formbody4)],
  ['fastify', 5, fastifyTarget(fastify5, formbody5)],
  ['hono', 4, honoTarget(Hono4, bodyLimit4)],
  ['hono', 5, honoTarget(Hono5, bodyLimit5)],
]

function target([framework, major, build], style) {
  /**
   * Serves `routes`, or one handler at `/`. `before` is middleware, `check` is a guard, and `global` leaves the
   * choice of responder to setConfig.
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

  return { name: `${framework} ${major}, ${style}`, framework, major, style, serve, ask }
}

/** Each major of each framework, through `handle`. */
export const targets = FRAMEWORKS.map((entry) => target(entry, 'handle'))

/** The same, and every other way to answer with a Result. */
export const everyStyle = FRAMEWORKS.flatMap((entry) =>
  ['handle', 'respond', ...(entry[0] === 'hono' ? [] : ['unwrapped'])].map((style) => target(entry, style)),
)
