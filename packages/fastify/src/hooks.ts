import { isObject, standIn } from '@resp-result/core/internal'
import type { FastifyInstance } from 'fastify'
import { mark } from './mark'
import { type Hook, stopOnErr } from './stop-on-err'

/** The hooks that run before the handler, and where `done` is among their parameters. */
const DONE_AT = new Map([
  ['onRequest', 2],
  ['preParsing', 3],
  ['preValidation', 2],
  ['preHandler', 2],
])

type Options = Record<string, unknown>

/** A hook, or a list of them, whose Err stops the request. */
function watch(name: string, hook: unknown): unknown {
  const doneAt = DONE_AT.get(name)
  if (doneAt === undefined) return hook
  if (typeof hook === 'function') {
    return mark(standIn(stopOnErr(hook as Hook, doneAt), hook), 'refusal', undefined, hook)
  }
  if (!Array.isArray(hook)) return hook
  if (Object.isFrozen(hook)) return hook.map((item) => watch(name, item))
  // Not a copy, which would lack a check that is added to the app's list before Fastify reads it.
  return new Proxy(hook, {
    get: (list, key) => (Object.hasOwn(list, key) ? watch(name, list[key as never]) : list[key as never]),
  })
}

/** Watches the hooks among these options, and gives what puts each back. */
const watchOptions = (options: Options): (() => void)[] =>
  [...DONE_AT.keys()]
    .filter((name) => options[name])
    .map((name) => {
      const own = options[name]
      const watched = watch(name, own)
      options[name] = watched
      return () => {
        if (options[name] === watched) options[name] = own
      }
    })

/**
 * Plugins keep a route's options, and find, wrap or add hooks in them. So ours stand there only from after the last
 * `onRoute` hook until Fastify has read them, which it does before `onReady`.
 */
function watchRoutes(instance: FastifyInstance): void {
  const restorers: (() => void)[] = []
  instance.addHook('onRoute', function (route) {
    // The error of an earlier plugin must go on to whoever handles it.
    const last = (earlier: unknown, done: (error: unknown) => void): void => {
      restorers.push(...watchOptions(route as unknown as Options))
      done(earlier)
    }
    // Fastify's types lack the form with `done`.
    this.after(last as () => void)
  })
  instance.addHook('onReady', () => {
    for (const restore of restorers.splice(0)) restore()
  })
}

/** Watches the hooks that are added from now on: to this instance and its children, to a route, or to a 404 handler. */
export function watchHooks(instance: FastifyInstance): void {
  watchRoutes(instance)

  const addHook = instance.addHook as Hook
  instance.addHook = function (this: unknown, name: string, hook: unknown, ...rest: unknown[]): unknown {
    return addHook.call(this, name, watch(name, hook), ...rest)
  } as FastifyInstance['addHook']

  // A 404 handler is no route, so onRoute does not hear of it.
  const setNotFoundHandler = instance.setNotFoundHandler as Hook
  instance.setNotFoundHandler = function (this: unknown, first: unknown, ...rest: unknown[]): unknown {
    const options = isObject(first) && { ...first }
    if (options) watchOptions(options)
    return setNotFoundHandler.call(this, options || first, ...rest)
  } as FastifyInstance['setNotFoundHandler']
}
