import { METHODS } from 'node:http'
import type { Responder } from '@resp-result/core'
import { errorResponderOf, type Fn, type Found, linksOf } from './links'
import { placesOf } from './marks/registry'
import { concat, ROOT, type Syntax, type Template, templatesOf } from './paths'
import type { Link, Report, Route } from './route'
import { overlap, resolveSteps, type Step } from './table'

interface Layer {
  readonly handle: Fn
  readonly method?: string
  readonly route?: { readonly path: unknown; readonly stack: readonly Layer[] }
}

interface Router {
  readonly stack: readonly Layer[]
  readonly params: Readonly<Record<string, Fn[]>>
}

type Method = (this: never, ...args: unknown[]) => unknown

interface ExpressStep extends Step {
  /** The routers that it lies in, the outermost first. */
  readonly routers: readonly Router[]
  /** Express calls these only with an error. */
  readonly errorHandlers: readonly Fn[]
}

const BODY_PARSER = /^(json|urlencoded|text|raw)Parser$/

// A layer keeps only a matcher of its path, and only a closure over a mounted app.
const mountPaths = new WeakMap<Layer, unknown>()
const mountedApps = new WeakMap<Layer, object>()
const mounted = new WeakSet<object>()
const watched = new WeakSet<object>()

const isApp = (value: unknown): value is object => typeof value === 'function' && 'handle' in value && 'set' in value
const isRouter = (value: unknown): value is Router =>
  typeof value === 'function' && 'handle' in value && Array.isArray(Reflect.get(value, 'stack'))

// Reading `router` throws on Express 4.
const routerOf = (app: object): Router | undefined => Reflect.get(app, 'lazyrouter' in app ? '_router' : 'router')

function watchUse(holder: { use: Method }, onUse: (self: never, args: unknown[], use: () => unknown) => unknown): void {
  if (watched.has(holder)) return
  watched.add(holder)
  const { use } = holder
  holder.use = function (...args) {
    return onUse(this, args, () => use.apply(this, args))
  }
}

/** If `exports` is Express, has it tell `onApp` of each app, and record what is mounted where. */
export function watchExpress(exports: unknown, onApp: (found: Found) => void): void {
  if (typeof exports !== 'function') return
  // Express 5's router is a package, which an app may use by itself.
  if (Object.hasOwn(exports, 'Route') && exports.prototype?.use) watchRouter(exports.prototype)
  if (!Object.hasOwn(exports, 'application') || !Object.hasOwn(exports, 'Router')) return
  const { application, Router } = exports as unknown as {
    application: { use: Method; init: Method }
    Router: { use?: Method; prototype: { use: Method } }
  }
  if (watched.has(application)) return
  watchRouter(Router.use ? (Router as { use: Method }) : Router.prototype)
  watchUse(application, (app: object, args, use) => {
    const result = use()
    const given = args.flat(Number.POSITIVE_INFINITY).filter((item) => typeof item === 'function')
    for (const [index, layer] of routerOf(app)?.stack.slice(-given.length).entries() ?? []) {
      const child = given[index]
      if (isApp(child)) mountedApps.set(layer, child)
    }
    return result
  })
  const { init } = application
  application.init = function (...args) {
    onApp(found(this))
    return init.apply(this, args)
  }
}

function watchRouter(holder: { use: Method }): void {
  watchUse(holder, (router: Router, args, use) => {
    const from = router.stack.length
    const result = use()
    const hasPath = typeof [args[0]].flat(Number.POSITIVE_INFINITY)[0] !== 'function'
    for (const layer of router.stack.slice(from)) mountPaths.set(layer, hasPath ? args[0] : '/')
    return result
  })
}

function stepsOf(app: object, responder: Responder, reports: Report[]): ExpressStep[] {
  const steps: ExpressStep[] = []

  function under(prefix: Template, paths: unknown, syntax: Syntax, handler: unknown): Template[] {
    return [paths].flat(Number.POSITIVE_INFINITY).flatMap((path) => {
      const templates = typeof path === 'string' ? templatesOf(path, syntax) : undefined
      if (!templates) {
        const text =
          'OpenAPI cannot write this pattern, so what it leads to is left out. Use a path with named parameters'
        reports.push({
          place: placesOf(handler as Fn)[0] ?? linksOf(handler, responder)[0]?.places[0],
          subject: `${prefix.path}${path}`,
          text,
        })
      }
      // Express does not mind a slash at the end.
      return (templates ?? []).map((own) => concat(prefix, { ...own, path: own.path.replace(/\/$/, '') }))
    })
  }

  function walk(router: Router | undefined, prefix: Template, outer: readonly Router[], syntax: Syntax): void {
    if (!router || outer.includes(router)) return
    const routers = [...outer, router]
    function add(template: Template, method: string | undefined, fns: Fn[], kind: Step['kind']): void {
      const names = template.parameters.slice(prefix.parameters.length).map(({ name }) => name)
      const callbacks = names.flatMap((name) =>
        router && Object.hasOwn(router.params, name) ? router.params[name] : [],
      )
      const own = linksOf(
        fns.filter(({ length }) => length < 4),
        responder,
      )
      const last = own.at(-1)
      const mayGoOn = !last || last.result === 'refusal' || last.fn.length > 2
      // As in `app.all('/admin/*', requireUser)`.
      const isMiddleware = !last || last.result === 'refusal' || (mayGoOn && !method && template.isOpen)
      steps.push({
        method,
        template,
        links: [...linksOf(callbacks, responder), ...own],
        kind: kind === 'route' && isMiddleware ? 'exact' : kind,
        mayGoOn,
        routers,
        errorHandlers: fns.filter(({ length }) => length === 4),
      })
    }

    for (const layer of router.stack) {
      const { route, handle } = layer
      if (route) {
        for (const template of under(prefix, route.path, syntax, route.stack.at(-1)?.handle)) {
          const methods = new Set(route.stack.map(({ method }) => method))
          // `app.all` adds its functions once for each method that Node knows.
          const isAll = methods.size >= METHODS.length
          const named = isAll ? [] : [...methods].filter(Boolean)
          for (const method of isAll || methods.has(undefined) ? [...named, undefined] : named) {
            const layers = route.stack.filter((own) => !own.method || own.method === (isAll ? 'get' : method))
            const isOnlyShared =
              !method && named.length > 0 && (linksOf(layers.at(-1)?.handle, responder)[0]?.fn.length ?? 0) > 2
            if (!isOnlyShared)
              add(
                template,
                method,
                layers.map((own) => own.handle),
                'route',
              )
          }
        }
        continue
      }
      const child = mountedApps.get(layer) ?? (isApp(handle) ? handle : undefined)
      if (child) mounted.add(child)
      for (const template of under(prefix, mountPaths.get(layer) ?? '/', syntax, handle)) {
        if (child) walk(routerOf(child), template, routers, syntaxOf(child))
        else if (isRouter(handle)) walk(handle, template, routers, syntax)
        else add(template, undefined, [handle], 'prefix')
      }
    }
  }

  walk(routerOf(app), ROOT, [], syntaxOf(app))
  return steps
}

const syntaxOf = (app: object): Syntax => ('lazyrouter' in app ? 'express4' : 'express5')

function routesOf(app: object, responder: Responder, reports: Report[]): Route[] {
  const steps = stepsOf(app, responder, reports)
  const catching = [...steps.entries()].filter(([, { errorHandlers }]) => errorHandlers.length > 0)
  const isParser = ({ fn }: Link): boolean => BODY_PARSER.test(fn.name)
  return resolveSteps(steps).map(({ method, step, chain }) => {
    const position = steps.indexOf(step)
    // An error leaves routers and enters none. The app's own error middleware is taken to pass it on, as a logger does.
    const handlers = catching.flatMap(([index, other]) => {
      const isAround =
        index > position && other.kind === 'prefix' && step.routers.includes(other.routers.at(-1) as Router)
      return other === step || (isAround && overlap(other, step.template) !== undefined) ? other.errorHandlers : []
    })
    return {
      framework: 'express',
      method,
      path: step.template.path || '/',
      parameters: step.template.parameters,
      chain,
      errorResponder: handlers.map((handler) => errorResponderOf(handler, responder)).find(Boolean),
      parsesBody: method !== 'get' && method !== 'head' && chain.some(isParser),
    }
  })
}

const found = (app: object): Found => ({
  instance: app,
  isMounted: () => mounted.has(app) || 'parent' in app,
  isServed: (servers) => servers.some((server) => server.listeners('request').includes(app as Fn)),
  // No responder is read here.
  hasRoutes: () => stepsOf(app, undefined as never, []).some(({ kind }) => kind === 'route'),
  read: (responder, reports) => routesOf(app, responder, reports),
})
