import { subscribe } from 'node:diagnostics_channel'
import type { Server } from 'node:net'
import type { Responder } from '@resp-result/core'
import { customOf, watchCustom } from './fastify-custom'
import { type Sites, watchSites } from './fastify-sites'
import { type Registration, swaggersAmong } from './fastify-swagger'
import { addedAt, asChain, catchersOf, type Fn, type Found, linksOf, shared } from './links'
import { currentCall } from './marks/registry'
import { pathOf, templatesOf } from './paths'
import type { Link, Place, Report, Route } from './route'
import { swaggerSchemes } from './security-schemes'
import { USUAL_METHODS } from './table'

type Options = Record<string, unknown> & { readonly url: string; readonly method: string | string[] }

interface Instance {
  readonly server: Server
  readonly errorHandler: Fn
  addHook(name: 'onRoute', hook: (this: Instance, options: Options) => void): void
  addHook(name: 'onReady', hook: () => void): void
  setErrorHandler(this: Instance, handler: Fn): unknown
  register(this: Instance, plugin: unknown, options?: unknown): unknown
  after(callback: () => void): void
  ready(): PromiseLike<unknown>
  getSchemas(): Record<string, unknown>
}

interface Added {
  readonly scope: Instance
  /** Later `onRoute` hooks still change these. */
  options: Options
  /** As they were at first. Fastify goes on to use the options for the same path with a slash at its end. */
  readonly first: Options
  readonly site: Place | undefined
  readonly mountedBy: readonly Place[]
  /** The innermost first: each gets what the one before it throws. */
  errorHandlers: readonly Fn[]
}

const HOOKS = ['onRequest', 'preParsing', 'preValidation', 'preHandler']
const LATER_HOOKS = ['preSerialization', 'onSend', 'onResponse', 'onError']
const WITHOUT_BODY = ['get', 'head', 'trace']

/** Fastify has no public way to get at the hooks of a scope, or at its classes. */
function hidden<T>(scope: Instance, name: 'hooks' | 'Request' | 'Reply'): T {
  const key = Object.getOwnPropertySymbols(scope).find(({ description }) => description === `fastify.${name}`)
  if (!key) throw new Error(`This release of Fastify keeps its ${name} in a new place: update @resp-result/cli`)
  return Reflect.get(scope, key)
}

const isForHead = (hook: unknown): boolean => (hook as Fn | undefined)?.name === 'headRouteOnSendHandler'
const isAutomaticHead = ({ method, onSend }: Options): boolean => method === 'HEAD' && [onSend].flat().some(isForHead)

function routesOf(added: Added, sites: Sites, global: Responder, reports: Report[]): Route[] {
  const { scope, options, first, site, mountedBy, errorHandlers } = added
  const responder: Responder = Reflect.get(scope, Symbol.for('resp-result.responder')) ?? global
  const hooks = hidden<Record<string, Fn[]>>(scope, 'hooks')
  const hooksFor = (name: string): Link[] => [
    ...(hooks[name] ?? []).flatMap((hook) =>
      shared(linksOf(hook, responder)).map((link) => ({ ...link, ...sites.ofHook(scope, hook) })),
    ),
    ...linksOf(options[name], responder),
  ]
  const { url } = options.routePath === first.routePath ? options : first
  const hasPlugin = Symbol.for('resp-result.registered') in scope
  const chain = asChain([
    ...HOOKS.flatMap(hooksFor),
    ...addedAt(site, mountedBy.length, linksOf(options.handler, responder, hasPlugin ? 'answer' : 'nothing')),
  ])
  const templates = templatesOf(url.replace(/^\*/, '/*'), 'fastify')
  if (!templates) {
    const text = 'OpenAPI cannot write this pattern, so it is left out. Use a path with named parameters'
    reports.push({ place: chain.at(-1)?.places[0], subject: `${options.method} ${url}`, text })
  }
  const methods = [options.method].flat().map((method) => method.toLowerCase())
  // `all` lists every method that Fastify knows.
  const isAll = [...USUAL_METHODS, 'head', 'options'].every((method) => methods.includes(method))
  return (isAll ? USUAL_METHODS : methods).flatMap((method) =>
    (templates ?? []).map((template) => ({
      framework: 'fastify',
      method,
      ...pathOf(template),
      chain,
      shadowedBy: [],
      mountedBy,
      ...catchersOf([...linksOf(options.errorHandler, responder), ...shared(linksOf(errorHandlers, responder))]),
      afterHooks: ['preSerialization', 'onSend'].flatMap(hooksFor).filter(({ fn }) => !isForHead(fn)),
      laterHooks: LATER_HOOKS.flatMap(hooksFor).flatMap((link) => link.site ?? []),
      request: hidden<Fn>(scope, 'Request').prototype,
      response: hidden<Fn>(scope, 'Reply').prototype,
      ...(Object.keys(options.constraints ?? {}).length > 0 && { constraints: options.constraints as Options }),
      ...(options.schema ? { schema: options.schema as Record<string, unknown> } : {}),
      hasPlugin,
      custom: customOf(scope, options, responder),
      timesOut: !!(options.handlerTimeout ?? Reflect.get(scope, 'initialConfig')?.handlerTimeout),
      sharedSchemas: scope.getSchemas(),
      parsesBody: !WITHOUT_BODY.includes(method),
    })),
  )
}

/** Tells `onApp` of each Fastify app that is made from now on. */
export function watchFastify(onApp: (found: Found) => void): void {
  subscribe('fastify.initialization', (message) => {
    const app = (message as { fastify: Instance }).fastify
    const all: Added[] = []
    // Fastify keeps a bound copy of an error handler, which lacks the mark of the one that it was given.
    const given = new WeakMap<Fn, Fn[]>()
    const { setErrorHandler } = app
    app.setErrorHandler = function (handler) {
      const outer = given.get(this.errorHandler) ?? []
      const returned = setErrorHandler.call(this, handler)
      given.set(this.errorHandler, [handler, ...outer])
      return returned
    }
    watchCustom(app)
    const sites = watchSites(app)
    const registrations: Registration[] = []
    const { register } = app
    app.register = function (...args) {
      registrations.push({ scope: this, plugin: args[0], options: args[1], site: currentCall() })
      return register.apply(this, args)
    }
    app.addHook('onRoute', function (options) {
      if (isAutomaticHead(options)) return
      const added: Added = {
        scope: this,
        options,
        first: { ...options },
        site: currentCall(),
        mountedBy: sites.plugins(),
        errorHandlers: [],
      }
      all.push(added)
      // A route gets the error handler that its scope has once the plugins before it have loaded.
      this.after(() => {
        added.errorHandlers = given.get(this.errorHandler) ?? []
      })
    })
    // From its own `onReady` hook on, the plugin no longer shows in a route's options which hooks it watches.
    app.addHook('onReady', () => {
      for (const added of all) added.options = { ...added.options }
    })
    onApp({
      instance: app,
      isMounted: () => false,
      isServed: (servers) => servers.includes(app.server),
      // Plugins add theirs only when the app is made ready.
      hasRoutes: () => true,
      securitySchemes: () => Object.assign({}, ...registrations.map(({ options }) => swaggerSchemes(options))),
      declarations: (reports) => swaggersAmong(registrations).flatMap((swagger) => swagger.declaration(reports) ?? []),
      async read(responder, reports) {
        await app.ready()
        const swaggers = swaggersAmong(registrations)
        return all.flatMap((added) => {
          const isHidden = swaggers.length > 0 && swaggers.every(({ hides }) => hides(added.scope, added.options))
          return routesOf(added, sites, responder, reports).map((route) => ({ ...route, isHidden }))
        })
      },
    })
  })
}
