import { METHODS } from 'node:http'
import type { Fn } from './links'
import { currentCall } from './marks/registry'
import type { Place } from './route'

// A layer keeps only a matcher of its path, and only a closure over a mounted app. Tracers and express-async-errors
// replace its function too. So what the app gives Express is recorded as it is given.

/** An entry of a router or of a route. */
export interface Layer {
  readonly handle: Fn
  readonly method?: string
  readonly route?: { readonly path: unknown; readonly stack: readonly Layer[] }
  /** What the last `match` matched, before router 2.3. */
  readonly path?: string
  match(path: string): boolean | { readonly path: string }
}

/** A router of Express 4 or 5. */
export interface Router {
  readonly stack: readonly Layer[]
  readonly params: Readonly<Record<string, Fn[]>>
  readonly strict?: boolean
  readonly caseSensitive?: boolean
}

type Method = (this: never, ...args: unknown[]) => unknown
type Holder = Record<string, Method>

const givenFunctions = new WeakMap<object, Fn>()
const mountPaths = new WeakMap<Layer, unknown>()
const sites = new WeakMap<object, Place | undefined>()
const watched = new WeakSet<object>()
const renewals: (() => void)[] = []

/** The function that the app gave for a layer, or for a callback of `param`. */
export const givenFor = (held: Layer | Fn): Fn =>
  givenFunctions.get(held) ?? (typeof held === 'function' ? held : held.handle)

/** The call that added a layer. */
export const siteOf = (layer: Layer): Place | undefined => sites.get(layer)

/** The path that `use` was given; undefined for a layer that it did not make. */
export const mountPathOf = (layer: Layer): unknown => mountPaths.get(layer)

/** The router of an app. Reading `router` throws on Express 4. */
export const routerOf = (app: object): Router | undefined =>
  Reflect.get(app, 'lazyrouter' in app ? '_router' : 'router')

/** Calls `after` when the method has run. Ours must be the outermost wrapper, so it is put back around any later one. */
function watch<Self>(holder: Holder, name: string, after: (self: Self, args: unknown[]) => void): void {
  let ours: Method | undefined
  function renew(): void {
    const method = holder[name]
    if (!method || method === ours) return
    ours = function (this: unknown, ...args) {
      const result = method.apply(this as never, args)
      after(this as Self, args)
      return result
    }
    holder[name] = Object.assign(ours, method)
  }
  renewals.push(renew)
  renew()
}

/** Pairs the functions among `args` with the last of `held`, and gives those. */
function record<Held extends object>(held: readonly Held[] = [], args: unknown[]): Held[] {
  const given = args.flat(Number.POSITIVE_INFINITY).filter((item) => typeof item === 'function')
  const added = held.slice(held.length - given.length)
  for (const [index, item] of added.entries()) {
    givenFunctions.set(item, given[index] as Fn)
    sites.set(item, currentCall())
  }
  return added
}

function watchRouter(router: Holder, route: Holder): void {
  if (watched.has(router)) return
  watched.add(router)
  watch<Router>(router, 'use', ({ stack }, args) => {
    const hasPath = typeof [args[0]].flat(Number.POSITIVE_INFINITY)[0] !== 'function'
    for (const layer of record(stack, args)) mountPaths.set(layer, hasPath ? args[0] : '/')
  })
  watch<Router>(router, 'param', ({ params }, [name, callback]) => {
    if (typeof name === 'string') record(params[name], [callback])
  })
  for (const name of ['all', ...METHODS]) {
    watch<Pick<Router, 'stack'>>(route, name.toLowerCase(), ({ stack }, args) => record(stack, args))
  }
}

/** Gets the exports of each module. If they are Express, it tells `onApp` of each app from now on. */
export function watchExpress(exports: unknown, onApp: (app: object) => void): void {
  for (const renew of renewals) renew()
  if (typeof exports !== 'function' || !Object.hasOwn(exports, 'Route')) return
  const { application, Router, Route } = exports as unknown as { application?: Holder; Router?: Fn; Route?: Fn }
  // Express 5's router is a package, which an app may use by itself.
  const made = Router ?? exports
  const router = 'use' in made ? made : made.prototype
  if (!router?.use || !Route?.prototype?.dispatch) return
  watchRouter(router, Route.prototype)
  if (!application || watched.has(application)) return
  watched.add(application)
  watch<object>(application, 'use', (app, args) => record(routerOf(app)?.stack, args))
  const init = application.init as Method
  application.init = function (...args) {
    for (const renew of renewals) renew()
    onApp(this)
    return init.apply(this as never, args)
  }
}
