import { METHODS } from 'node:http'
import type { Responder } from '@resp-result/core'
import { patternTest } from './express-pattern'
import { valuesHeldBy } from './inspect'
import { addedAt, catchersOf, type Fn, type Found, linksOf, shared } from './links'
import { placesOf } from './marks/registry'
import { concat, ROOT, type Template, templatesOf } from './paths'
import { overlap, type Segment, segmentsOf } from './reach'
import { ReachIndex } from './reach-index'
import type { Link, Place, Report, Route } from './route'
import { endpointsOf, resolveSteps, type Step } from './table'
import { givenFor, type Layer, mountPathOf, type Router, routerOf, siteOf } from './watch-express'

/** Where a router is mounted. */
interface Scope {
  /** The innermost app around it. */
  readonly app: object
  /** The routers that lead there, the outermost first and itself last. */
  readonly routers: readonly Router[]
  readonly mountedBy: readonly Place[]
  readonly template: Template
  readonly segments: readonly Segment[]
}

interface ExpressStep extends Step {
  readonly scope: Scope
  readonly position: number
  /** Express calls these only with an error. */
  readonly errorHandlers: readonly Link[]
}

const BODY_PARSER = /^(json|urlencoded|text|raw)Parser$/
const UNWRITTEN = 'OpenAPI cannot write this pattern, so what it leads to is left out. Use a path with named parameters'
const SLASHLESS = 'No request gets here, so it is left out. Begin the path with a slash'
const UNSEEN = 'This was not added by `use`, so its path is not known and it is left out. Add it with `use`'
const HIDDEN =
  'This middleware holds a router whose routes cannot be seen, so they are left out. Give the router to `use` itself'
const [SLASH] = segmentsOf({ ...ROOT, path: '/' }, false) as [Segment]

const mounted = new WeakSet<object>()

const isApp = (value: Fn): boolean => 'handle' in value && 'set' in value
const isRouter = (value: unknown): value is Router =>
  typeof value === 'function' && 'handle' in value && Array.isArray(Reflect.get(value, 'stack'))

/** The paths that `path` stands for in an app's syntax, or why there is none. */
function ownTemplates(path: unknown, app: object): Template[] | string {
  const templates = typeof path === 'string' && templatesOf(path, 'lazyrouter' in app ? 'express4' : 'express5')
  if (!templates) return UNWRITTEN
  // A wildcard at the start takes the slash as well.
  const rooted = templates.map((own) => {
    const [first, ...rest] = own.parameters
    const isWild = first?.spans && own.path.startsWith('{')
    return isWild ? { path: `/${own.path}`, parameters: [{ ...first, mayBeEmpty: true }, ...rest] } : own
  })
  return rooted.every((own) => /^(\/|$)/.test(own.path)) ? rooted : SLASHLESS
}

/** The layers of a route for each of its methods; undefined stands for all others. */
function methodsOf(stack: readonly Layer[], responder: Responder): [method: string | undefined, layers: Layer[]][] {
  const methods = new Set(stack.map(({ method }) => method))
  const layersFor = (method: string | undefined): Layer[] => stack.filter((own) => !own.method || own.method === method)
  // `app.all` adds its functions once for each method that Node knows.
  if (methods.size >= METHODS.length) return [[undefined, layersFor('get')]]
  // GET takes HEAD too, unless the same route has that.
  const named = [...methods].filter(Boolean).sort((a, b) => Number(b === 'head') - Number(a === 'head'))
  const isOnlyShared =
    named.length > 0 && (linksOf(layersFor(undefined).map(givenFor), responder).at(-1)?.fn.length ?? 0) > 2
  return [...named, ...(methods.has(undefined) && !isOnlyShared ? [undefined] : [])].map((method) => [
    method,
    layersFor(method),
  ])
}

function stepsOf(root: object, responder: Responder, reports: Report[]): ExpressStep[] {
  const steps: ExpressStep[] = []

  function walk(router: Router | undefined, outer: Scope): void {
    if (!router || outer.routers.includes(router)) return
    const scope = { ...outer, routers: [...outer.routers, router] }
    for (const layer of router.stack) {
      const path = layer.route ? layer.route.path : mountPathOf(layer)
      const parts = layer.route ? methodsOf(layer.route.stack, responder) : [[undefined, [layer]] as const]
      for (const [method, layers] of parts) {
        const origin = {}
        for (const one of [path].flat(Number.POSITIVE_INFINITY)) add(scope, layer, one, { origin, method, layers })
      }
    }
  }

  function add(
    scope: Scope,
    layer: Layer,
    path: unknown,
    { layers, ...common }: Pick<Step, 'origin' | 'method'> & { readonly layers: readonly Layer[] },
  ): void {
    const router = scope.routers.at(-1) as Router
    const fns = layers.map(givenFor)
    const [first] = fns as [Fn]
    const child = !layer.route && (isApp(first) || isRouter(first)) ? first : undefined
    if (child) mounted.add(child)
    const own = child
      ? []
      : layers.flatMap((each) =>
          givenFor(each).length < 4
            ? addedAt(siteOf(each), scope.mountedBy.length, linksOf(givenFor(each), responder))
            : [],
        )
    const catching = linksOf(
      fns.filter(({ length }) => length === 4),
      responder,
    )
    const errorHandlers = layer.route ? catching : shared(catching)
    const last = own.at(-1)
    const mayAnswer = layer.route && last && last.result !== 'refusal'
    // As in `app.all('/admin/*', requireUser)`.
    const isRouteAt = (isWide: boolean): boolean => !!mayAnswer && !(isWide && !common.method && last.fn.length > 2)
    const push = (step: Pick<Step, 'reach' | 'links' | 'route' | 'test'>): void =>
      void steps.push({ ...common, ...step, scope, errorHandlers, position: steps.length })

    const isStrict = layer.route && router.strict
    const loose = typeof path === 'string' && !isStrict ? path.replace(/\/$/, '') : path
    const templates = path === undefined ? UNSEEN : ownTemplates(loose, scope.app)
    if (templates === UNWRITTEN && !child && !isRouteAt(true)) {
      const test = patternTest(layer, path, scope.segments.length)
      push({ reach: { segments: scope.segments, end: 'below' }, test, links: shared(own), route: undefined })
      return
    }
    if (typeof templates === 'string') {
      const fn = fns.at(-1) as Fn
      const place = placesOf(fn)[0] ?? linksOf(fn, responder)[0]?.places[0]
      reports.push({ place, subject: `${scope.template.path}${path ?? ''}` || '/', text: templates })
      return
    }

    for (const written of templates) {
      // A router is given `/` for the path at which it is mounted, so a strict one never sees the empty path.
      if (isStrict && written.path === '') continue
      const tail = written.path === '/' ? ROOT : written
      const template = concat(scope.template, tail)
      const segments = [...scope.segments, ...segmentsOf(tail, !router.caseSensitive)]
      const callbacks = tail.parameters.flatMap(({ ownName }) =>
        Object.hasOwn(router.params, ownName) ? (router.params[ownName] as Fn[]).map(givenFor) : [],
      )
      const isRoute = isRouteAt(segments.at(-1)?.spans === true)
      // As `/*` does on Express 4.
      const takesRoot = segments.length === scope.segments.length + 1 && segments.at(-1)?.matcher.test('')
      push({
        reach:
          takesRoot && segments.at(-1)?.spans && callbacks.length === 0
            ? { segments: scope.segments, end: 'below' }
            : { segments, end: layer.route ? (isStrict && tail !== ROOT ? 'exact' : 'slash') : 'below' },
        links: [...shared(linksOf(callbacks, responder)), ...(isRoute ? own : shared(own))],
        route: isRoute ? { template, segments: segments.length > 0 ? segments : [SLASH] } : undefined,
      })
      const inner = { ...scope, template, segments, mountedBy: scope.mountedBy.concat(siteOf(layer) ?? []) }
      if (isRouter(child)) walk(child, inner)
      else if (child) walk(routerOf(child), { ...inner, app: child })
    }
  }

  walk(routerOf(root), { app: root, routers: [], mountedBy: [], template: ROOT, segments: [] })
  return steps
}

/** Middleware that runs a router by itself, as `vhost` does, keeps its routes out of the table. */
function reportHidden(app: object, steps: readonly ExpressStep[], reports: Report[]): void {
  const isHidden = (value: unknown): boolean =>
    typeof value === 'function' && (isRouter(value) || isApp(value as Fn)) && value !== app && !mounted.has(value)
  const links = new Map(steps.flatMap(({ links, scope }) => links.map((link) => [link.fn, { link, scope }] as const)))
  for (const { link, scope } of links.values()) {
    if (link.isShared && valuesHeldBy(link.fn).some(isHidden))
      reports.push({ place: link.places[0], subject: scope.template.path || '/', text: HIDDEN })
  }
}

function routesOf(app: object, responder: Responder, reports: Report[]): Route[] {
  const steps = stepsOf(app, responder, reports)
  reportHidden(app, steps, reports)
  const catching = new ReachIndex<ExpressStep>()
  for (const step of steps) if (step.errorHandlers[0]?.isShared) catching.add(step.reach, step)

  /** An error leaves routers and enters none. */
  function catchersAfter({ route, position, scope }: ExpressStep): Link[] {
    const path = route?.segments ?? []
    const around = catching.near(path, 'some').filter((other) => {
      const isAround = other.position > position && scope.routers.includes(other.scope.routers.at(-1) as Router)
      return isAround && overlap(other.reach, path) && other.test?.(path) !== false
    })
    return [...new Map(around.map((other) => [other.origin, other.errorHandlers])).values()].flat()
  }

  return resolveSteps(steps, reports, (step, method, chain) => ({
    framework: 'express',
    mountedBy: step.scope.mountedBy,
    ...catchersOf([...step.errorHandlers, ...catchersAfter(step)]),
    request: Reflect.get(step.scope.app, 'request'),
    response: Reflect.get(step.scope.app, 'response'),
    parsesBody: method !== 'get' && method !== 'head' && chain.some(({ fn }) => BODY_PARSER.test(fn.name)),
  }))
}

/** An Express app, as the command reads it. */
export const expressApp = (app: object): Found => ({
  instance: app,
  isMounted: () => mounted.has(app) || 'parent' in app,
  isServed: (servers) => servers.some((server) => server.listeners('request').includes(app as Fn)),
  // No responder is read here.
  hasRoutes: () => stepsOf(app, undefined as never, []).some(({ route }) => route),
  endpoints: () => endpointsOf(stepsOf(app, undefined as never, [])),
  read: (responder, reports) => routesOf(app, responder, reports),
})
