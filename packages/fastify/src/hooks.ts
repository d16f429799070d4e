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

/**
 * A hook, or a list of them, whose Err stops the request. `before` are the functions that stood there before other
 * plugins had their turn: a wrapper does not show whether the hook inside it takes `done`.
 */
function watch(name: string, hooks: unknown, before: readonly unknown[] = []): unknown {
  const doneAt = DONE_AT.get(name)
  if (doneAt === undefined) return hooks
  const now = [hooks].flat()
  const wrapped = before.filter((hook) => !now.includes(hook))
  const added = now.filter((hook) => !before.includes(hook))
  // Among hooks that were added as well, a wrapper is known by having no parameters of its own.
  const wrappers = added.length === wrapped.length ? added : added.filter((hook) => !(hook as Hook | undefined)?.length)
  const takesDone = (hook: unknown): boolean => typeof hook === 'function' && hook.length > doneAt

  function watchOne(hook: unknown): unknown {
    if (typeof hook !== 'function') return hook
    const index = wrappers.indexOf(hook)
    // Where it is not known which hook a wrapper holds, any that takes `done` counts.
    const inside = index < 0 ? [hook] : wrappers.length === wrapped.length ? [wrapped[index]] : wrapped
    return mark(
      standIn(stopOnErr(hook as Hook, doneAt as number, inside.some(takesDone)), hook),
      'refusal',
      undefined,
      hook,
    )
  }
  return Array.isArray(hooks) ? hooks.map(watchOne) : watchOne(hooks)
}

/** Watches the hooks among these options, and gives what puts them back. */
function watchOptions(options: Options, before?: ReadonlyMap<string, unknown[]>): () => void {
  const swaps = [...DONE_AT.keys()]
    .filter((name) => options[name])
    .map((name) => ({ name, own: options[name], watched: watch(name, options[name], before?.get(name)) }))
  for (const { name, watched } of swaps) options[name] = watched
  return () => {
    for (const { name, own, watched } of swaps) if (options[name] === watched) options[name] = own
  }
}

/**
 * Watches a route's hooks at the moment when Fastify takes them from its options, and gives what undoes that. Fastify
 * does so just before `onReady`, and starts with `onTimeout`.
 */
function watchWhenRead(route: Options, before: ReadonlyMap<string, unknown[]>): () => void {
  let value = route.onTimeout
  let restore: (() => void) | undefined
  Object.defineProperty(route, 'onTimeout', {
    configurable: true,
    get() {
      restore?.()
      restore = watchOptions(route, before)
      return value
    },
    set(hook) {
      value = hook
    },
  })
  return () => {
    restore?.()
    delete route.onTimeout
    if (value) route.onTimeout = value
  }
}

/** Plugins keep a route's options, and find, wrap or add hooks in them. So ours stand there only while Fastify reads them. */
function watchRoutes(instance: FastifyInstance): void {
  const undoers: (() => void)[] = []
  instance.addHook('onRoute', function (given) {
    const route = given as unknown as Options
    const before = new Map([...DONE_AT.keys()].map((name) => [name, [route[name] ?? []].flat()]))
    const afterOtherHooks = (earlier: unknown, done: (error: unknown) => void): void => {
      undoers.push(watchWhenRead(route, before))
      // The error of an earlier plugin must go on to whoever handles it.
      done(earlier)
    }
    // Fastify's types lack the form with `done`.
    this.after(afterOtherHooks as () => void)
  })
  instance.addHook('onReady', () => {
    for (const undo of undoers.splice(0)) undo()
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
