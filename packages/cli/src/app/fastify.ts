import { subscribe } from 'node:diagnostics_channel'
import type { Server } from 'node:net'
import type { Responder } from '@resp-result/core'
import { asChain, errorResponderOf, type Fn, type Found, linksOf } from './links'
import { templatesOf } from './paths'
import type { Report, Route } from './route'
import { USUAL_METHODS } from './table'

type Options = Record<string, unknown> & { readonly url: string; readonly method: string | string[] }

interface Instance {
  readonly server: Server
  readonly errorHandler: Fn
  addHook(name: 'onRoute', hook: (this: Instance, options: Options) => void): void
  addHook(name: 'onReady', hook: () => void): void
  setErrorHandler(this: Instance, handler: Fn): unknown
  after(callback: () => void): void
  ready(): PromiseLike<unknown>
  getSchemas(): Record<string, unknown>
}

interface Added {
  readonly scope: Instance
  /** Later `onRoute` hooks still change these. */
  options: Options
  /** Fastify goes on to use the options for the same path with a slash at its end. */
  readonly url: string
  errorHandler?: Fn
}

const HOOKS = ['onRequest', 'preParsing', 'preValidation', 'preHandler']
const WITHOUT_BODY = ['get', 'head', 'trace']

/** Fastify has no public way to list the hooks of a scope. */
function hooksOf(scope: Instance): Record<string, Fn[]> {
  const key = Object.getOwnPropertySymbols(scope).find(({ description }) => description === 'fastify.hooks')
  if (!key) throw new Error('This release of Fastify keeps its hooks in a new place: update @resp-result/cli')
  return Reflect.get(scope, key)
}

const isAutomaticHead = ({ method, onSend }: Options): boolean =>
  method === 'HEAD' && [onSend].flat().some((hook) => (hook as Fn | undefined)?.name === 'headRouteOnSendHandler')

function routesOf({ scope, options, url, errorHandler }: Added, global: Responder, reports: Report[]): Route[] {
  const responder: Responder = Reflect.get(scope, Symbol.for('resp-result.responder')) ?? global
  const hooks = hooksOf(scope)
  const before = HOOKS.flatMap((name) => [hooks[name], options[name]])
  const hasPlugin = Symbol.for('resp-result.registered') in scope
  const chain = asChain([
    ...linksOf(before, responder),
    ...linksOf(options.handler, responder, hasPlugin ? 'answer' : 'nothing'),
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
    (templates ?? []).map(({ path, parameters }) => ({
      framework: 'fastify',
      method,
      path: path || '/',
      parameters,
      chain,
      errorResponder: errorResponderOf(options.errorHandler ?? errorHandler, responder),
      ...(options.schema ? { schema: options.schema as Record<string, unknown> } : {}),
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
    const given = new WeakMap<Fn, Fn>()
    const { setErrorHandler } = app
    app.setErrorHandler = function (handler) {
      const returned = setErrorHandler.call(this, handler)
      given.set(this.errorHandler, handler)
      return returned
    }
    app.addHook('onRoute', function (options) {
      if (isAutomaticHead(options)) return
      const added: Added = { scope: this, options, url: options.url }
      all.push(added)
      // A route gets the error handler that its scope has once the plugins before it have loaded.
      this.after(() => {
        added.errorHandler = given.get(this.errorHandler)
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
      async read(responder, reports) {
        await app.ready()
        return all.flatMap((added) => routesOf(added, responder, reports))
      },
    })
  })
}
