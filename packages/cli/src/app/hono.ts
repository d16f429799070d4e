import type { Responder } from '@resp-result/core'
import { valuesHeldBy } from './inspect'
import { addedAt, catchersOf, type Fn, type Found, linksOf, shared } from './links'
import { currentCall, placesOf } from './marks/registry'
import { templatesOf } from './paths'
import { segmentsOf } from './reach'
import type { Link, Place, Report, Route } from './route'
import { registeredSchemes } from './security-schemes'
import { endpointsOf, resolveSteps, type Step } from './table'
import { isAddedAsHidden, noteMounting, zodOpenApiDeclarations } from './zod-openapi'

interface Entry {
  readonly method: string
  readonly path: string
  readonly handler: Fn
}

interface Hono {
  readonly routes: Entry[]
  readonly errorHandler: Fn
  readonly fetch: Fn
  getPath(request: Request, options: object): string
  route(path: string, app?: Hono): unknown
}

/** What Hono's own table does not say of an entry. */
interface Origin {
  /** The call that added it, such as one of `get`. */
  readonly call?: { readonly name: string; readonly site: Place | undefined }
  readonly mountedBy?: readonly Place[]
  readonly isHidden?: boolean
  /** Those of the mounted apps that it lies in, the innermost first. */
  readonly errorHandlers?: readonly Fn[]
  /** That of @hono/zod-openapi, from the innermost app that has one. */
  readonly defaultHook?: unknown
}

const REGISTRARS = ['use', 'on', 'all', 'get', 'post', 'put', 'patch', 'delete', 'options', 'query']

const origins = new WeakMap<Entry, Origin>()
const mounted = new WeakSet<Entry[]>()
const apps: Hono[] = []
const watched = new WeakSet<object>()
/** Whether the app that is being constructed is none of the project's. */
let isInternal = false

const composedFrom = (handler: Fn): Fn | undefined => Reflect.get(handler, '__COMPOSED_HANDLER')

function innermost(handler: Fn): Fn {
  const inner = composedFrom(handler)
  return inner ? innermost(inner) : handler
}

/** The prototype of the class that every app is made from. */
function baseOf(app: Hono): Hono {
  const prototype = Object.getPrototypeOf(app)
  return 'route' in prototype ? baseOf(prototype) : app
}

function blankLike(app: Hono): Hono {
  isInternal = true
  const blank = Reflect.construct(baseOf(app).constructor, [])
  isInternal = false
  return blank
}

function watchMounting(app: Hono): void {
  const prototype = baseOf(app)
  if (watched.has(prototype)) return
  watched.add(prototype)
  const { route } = prototype
  prototype.route = function (path, child) {
    const from = this.routes.length
    const entries = [...(child?.routes ?? [])]
    isInternal = true
    try {
      return route.call(this, path, child)
    } finally {
      isInternal = false
      if (child && child.routes !== this.routes) mounted.add(child.routes)
      if (child) noteMounting(this, path, child)
      for (const [index, entry] of entries.entries()) {
        const copy = this.routes[from + index]
        const origin = origins.get(entry)
        const own = child && copy?.handler !== entry.handler ? [child.errorHandler] : []
        if (copy)
          origins.set(copy, {
            ...origin,
            mountedBy: [currentCall() ?? [], origin?.mountedBy ?? []].flat(),
            defaultHook: origin?.defaultHook ?? Reflect.get(this, 'defaultHook'),
            errorHandlers: [...(origin?.errorHandlers ?? []), ...own],
          })
      }
    }
  }
}

/** The constructor is about to assign each member. `change` makes of it what the app then has. */
function onAssigned<T>(app: Hono, name: string, change: (given: T) => T): void {
  const set = (given: T): void => {
    Object.defineProperty(app, name, { value: change(given), writable: true, enumerable: true, configurable: true })
  }
  const early = Reflect.get(app, name)
  if (early) set(early)
  else Object.defineProperty(app, name, { get: () => undefined, set, enumerable: true, configurable: true })
}

/** `use` and `all` make the same entries, and so do one call with two functions and two calls. */
function watchCalls(app: Hono): void {
  for (const name of REGISTRARS.filter((known) => known in app)) {
    onAssigned<(...args: unknown[]) => unknown>(app, name, (register) => (...args) => {
      const from = app.routes.length
      const result = register.apply(app, args)
      const call = { name, site: currentCall() }
      const isHidden = name === 'on' && isAddedAsHidden(app, args)
      for (const entry of app.routes.slice(from))
        origins.set(entry, { call, isHidden, defaultHook: Reflect.get(app, 'defaultHook') })
      return result
    })
  }
}

const isUse = (entry: Entry): boolean => origins.get(entry)?.call?.name === 'use'
const goesOn = (link: Link | undefined): boolean => !link || link.result === 'refusal' || link.fn.length > 1

/** The entries that make one route or one piece of middleware, each with the last of them. */
function groupsOf({ routes }: Hono, responder: Responder): { last: Entry; links: Link[] }[] {
  const groups: { last: Entry; links: Link[] }[] = []
  for (const entry of routes) {
    const { last, links = [] } = groups.at(-1) ?? {}
    const isSame = last?.method === entry.method && last.path === entry.path && !isUse(last) && !isUse(entry)
    const call = origins.get(entry)?.call
    const joins = isSame && (goesOn(links.at(-1)) || (call && call === origins.get(last)?.call))
    if (joins) groups.pop()
    const own = addedAt(
      call?.site,
      origins.get(entry)?.mountedBy?.length ?? 0,
      linksOf(innermost(entry.handler), responder),
    )
    groups.push({ last: entry, links: [...(joins ? links : []), ...own] })
  }
  return groups
}

/** The entry by which `outer` runs another app by itself, as `mount` does. */
function entryRunning(outer: Hono, inner: Hono): Entry | undefined {
  if (outer.routes === inner.routes || mounted.has(inner.routes) || mounted.has(outer.routes)) return undefined
  const isInner = (value: unknown): boolean => value === inner || value === inner.fetch
  return outer.routes.find(({ method, handler }) => method === 'ALL' && valuesHeldBy(innermost(handler)).some(isInner))
}

/** What the app matches its routes against in a request for `/a/`. */
function probe(app: Hono): string | undefined {
  try {
    return app.getPath(new Request('http://localhost/a/'), {})
  } catch {
    return undefined
  }
}

function tableOf(app: Hono, responder: Responder, reports: Report[]): { routes: Route[]; steps: Step[] } {
  const seen = probe(app)
  if (seen !== '/a/' && seen !== '/a') {
    const text = 'Its `getPath` changes the path, so the paths in the document may not be those that a client sends'
    reports.push({ place: placesOf(app.getPath)[0], subject: 'The app', text })
  }
  for (const inner of apps) {
    const entry = entryRunning(app, inner)
    const text = 'The routes of the app that this runs cannot be seen, so they are left out. Add that app with `route`'
    if (entry)
      reports.push({ place: placesOf(inner.fetch)[0] ?? placesOf(entry.handler)[0], subject: entry.path, text })
  }
  // A new app of the base class has Hono's own.
  const outermost = app.errorHandler === blankLike(app).errorHandler ? [] : [app.errorHandler]
  const catchersFor = ({ errorHandlers = [] }: Origin = {}): NonNullable<Link['catchers']> =>
    catchersOf(shared(linksOf([...errorHandlers, ...outermost], responder)))
  const steps = groupsOf(app, responder).flatMap(({ last, links: bare }): (Step & Origin)[] => {
    const catchers = catchersFor(origins.get(last))
    const links = bare.map((link) => ({ ...link, catchers }))
    const link = links.at(-1)
    const method = last.method === 'ALL' ? undefined : last.method.toLowerCase()
    const isPrefix = last.path.endsWith('/*')
    const isRoute = !isUse(last) && link?.result !== 'refusal' && !(goesOn(link) && (!method || isPrefix))
    function leaveOut(text: string): [] {
      reports.push({ place: link?.places[0], subject: `${last.method} ${last.path}`, text })
      return []
    }
    if (seen === '/a' && /.\/$/.test(last.path)) {
      return leaveOut('With `strict: false`, no request gets here, so it is left out. Take the last slash off the path')
    }
    const templates = templatesOf(last.path, 'hono')
    if (!templates)
      return leaveOut('OpenAPI cannot write this pattern, so it is left out. Use a path with named parameters')
    return templates.map((template) => {
      const segments = segmentsOf({ ...template, path: template.path || '/' }, false)
      return {
        ...origins.get(last),
        origin: last,
        method,
        // `/users/*` also matches `/users`.
        reach: { segments: isPrefix ? segments.slice(0, -1) : segments, end: isPrefix ? 'below' : 'exact' },
        links: isRoute ? links : shared(links),
        route: isRoute ? { template, segments } : undefined,
      }
    })
  })
  const routes = resolveSteps(steps, reports, (step) => ({
    framework: 'hono',
    mountedBy: step.mountedBy,
    isHidden: step.isHidden,
    ...catchersFor(step),
    defaultHook: step.defaultHook,
    parsesBody: false,
  }))
  return { routes, steps }
}

/** Watches an app that is being constructed, and tells `onApp` of it. */
export function watchHono(app: Hono, onApp: (found: Found) => void): void {
  // `route` makes a copy for its own use.
  if (isInternal) return
  apps.push(app)
  watchMounting(app)
  watchCalls(app)
  let steps: readonly Step[] = []
  onApp({
    instance: app,
    table: () => app.routes,
    isMounted: () => mounted.has(app.routes) || apps.some((outer) => entryRunning(outer, app)),
    // A server is given `app.fetch`, and keeps it to itself.
    isServed: () => placesOf(app.fetch).length > 0,
    hasRoutes: () => app.routes.some((entry) => !isUse(entry)),
    securitySchemes: () => registeredSchemes(app),
    declarations: (reports) =>
      zodOpenApiDeclarations(
        apps.filter(({ routes }) => routes === app.routes),
        reports,
      ),
    endpoints: () => endpointsOf(steps),
    read(responder, reports) {
      const table = tableOf(app, responder, reports)
      steps = table.steps
      return table.routes
    },
  })
}
