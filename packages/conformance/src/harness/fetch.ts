import { createServer } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import { routeNotFound } from '@resp-result/core/adapter'
import * as adapter from '@resp-result/fetch'

/** Serves a function from a Request to a Response, with the runtime's own classes of both left in place. */
export const fetchServer = (fetch) => createServer(getRequestListener(fetch, { overrideGlobalObjects: false }))

const kit = (request, params) => ({
  params,
  header: (name) => request.headers.get(name) ?? undefined,
  ownAnswer: (text) => new Response(text),
  extract: (...args) => adapter.extract(request, ...args),
})

/** The adapter has no router, so this one finds the route, and passes its parameters as Next.js does. */
export const fetchTarget =
  () =>
  (_style, { routes, options }) => {
    const table = routes.map(([path, handler, own = options]) => [
      new RegExp(`^${path.replace(/:(\w+)/g, '(?<$1>[^/]+)')}$`),
      adapter.handle((request, { found }) => handler(kit(request, found)), own),
    ])
    const catchAll = adapter.handle((request) => routeNotFound(new URL(request.url).pathname), options)
    return fetchServer((request) => {
      for (const [pattern, route] of table) {
        const match = pattern.exec(new URL(request.url).pathname)
        if (!match) continue
        const found = Object.fromEntries(Object.entries(match.groups ?? {}).map(([k, v]) => [k, decodeURIComponent(v)]))
        return route(request, { params: Promise.resolve(found), found })
      }
      return catchAll(request)
    })
  }
