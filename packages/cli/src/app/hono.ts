import type { Responder } from '@resp-result/core'
import { errorResponderOf, type Fn, type Found, linksOf } from './links'
import { placesOf } from './marks/registry'
import { templatesOf } from './paths'
import type { Report, Route } from './route'
import { resolveSteps, type Step } from './table'

interface Entry {
  readonly method: string
  readonly path: string
  readonly handler: Fn
}

interface Hono {
  readonly routes: Entry[]
  readonly errorHandler: Fn
  readonly fetch: Fn
  route(path: string, app?: Hono): unknown
}

/** What Hono's own table does not say of an entry. */
interface Origin {
  readonly isUse?: boolean
  /** That of the innermost mounted app that has one. */
  readonly errorHandler?: Fn | undefined
}

const origins = new WeakMap<Entry, Origin>()
const mounted = new WeakSet<Entry[]>()
const watched = new WeakSet<object>()
let isMounting = false

const composedFrom = (handler: Fn): Fn | undefined => Reflect.get(handler, '__COMPOSED_HANDLER')

function innermost(handler: Fn): Fn {
  const inner = composedFrom(handler)
  return inner ? innermost(inner) : handler
}

function watchMounting(app: Hono): void {
  let prototype = app
  while (!Object.hasOwn(prototype, 'route') || 'route' in Object.getPrototypeOf(prototype)) {
    prototype = Object.getPrototypeOf(prototype)
  }
  if (watched.has(prototype)) return
  watched.add(prototype)
  const { route } = prototype
  prototype.route = function (path, child) {
    const from = this.routes.length
    const entries = [...(child?.routes ?? [])]
    isMounting = true
    try {
      return route.call(this, path, child)
    } finally {
      isMounting = false
      if (child && child.routes !== this.routes) mounted.add(child.routes)
      for (const [index, entry] of entries.entries()) {
        const copy = this.routes[from + index]
        const origin = origins.get(entry)
        const own = copy?.handler === entry.handler ? undefined : child?.errorHandler
        if (copy) origins.set(copy, { ...origin, errorHandler: origin?.errorHandler ?? own })
      }
    }
  }
}

/** `use` and `all` make the same entries. The constructor is about to assign `use`. */
function watchUse(app: Hono): void {
  let use: unknown
  const set = (given: (...args: unknown[]) => unknown): void => {
    use = (...args: unknown[]): unknown => {
      const from = app.routes.length
      const result = given.apply(app, args)
      for (const entry of app.routes.slice(from)) origins.set(entry, { isUse: true })
      return result
    }
  }
  const early = Reflect.get(app, 'use')
  if (early) set(early)
  Object.defineProperty(app, 'use', { get: () => use, set, enumerable: true, configurable: true })
}

function routesOf(app: Hono, responder: Responder, reports: Report[]): Route[] {
  const steps = app.routes.flatMap((entry): (Step & Origin)[] => {
    const origin = origins.get(entry)
    const links = linksOf(innermost(entry.handler), responder)
    const [link] = links
    const method = entry.method === 'ALL' ? undefined : entry.method.toLowerCase()
    const mayGoOn = !link || link.result === 'refusal' || link.fn.length > 1
    const isBelow = entry.path.endsWith('/*')
    const isMiddleware = origin?.isUse || link?.result === 'refusal' || (mayGoOn && (!method || isBelow))
    // `/users/*` also matches `/users`.
    const templates = templatesOf(isMiddleware && isBelow ? entry.path.slice(0, -2) : entry.path, 'hono')
    if (!templates) {
      const text = 'OpenAPI cannot write this pattern, so it is left out. Use a path with named parameters'
      reports.push({ place: link?.places[0], subject: `${entry.method} ${entry.path}`, text })
    }
    const kind = isMiddleware ? (isBelow ? 'prefix' : 'exact') : 'route'
    return (templates ?? []).map((template) => ({ ...origin, method, template, links, kind, mayGoOn }))
  })
  return resolveSteps(steps).map(({ method, step, chain }) => ({
    framework: 'hono',
    method,
    path: step.template.path || '/',
    parameters: step.template.parameters,
    chain,
    errorResponder: errorResponderOf(step.errorHandler ?? app.errorHandler, responder),
    parsesBody: false,
  }))
}

/** Watches an app that is being constructed, and tells `onApp` of it. */
export function watchHono(app: Hono, onApp: (found: Found) => void): void {
  // `route` makes a copy for its own use.
  if (isMounting) return
  watchMounting(app)
  watchUse(app)
  onApp({
    instance: app,
    table: () => app.routes,
    isMounted: () => mounted.has(app.routes),
    // A server is given `app.fetch`, and keeps it to itself.
    isServed: () => placesOf(app.fetch).length > 0,
    hasRoutes: () => app.routes.some((entry) => !origins.get(entry)?.isUse),
    read: (responder, reports) => routesOf(app, responder, reports),
  })
}
