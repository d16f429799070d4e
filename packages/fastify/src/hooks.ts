import { guardVerdict, isResult, isThenable, toError } from '@resp-result/core/adapter'
import { isObject, settle } from '@resp-result/core/internal'
import type { FastifyInstance } from 'fastify'
import { mark } from './mark'
import { type Reply, VERDICTS } from './reply-state'
import { type Done, refuseRequest } from './verdict'

export type Hook = (this: unknown, ...args: unknown[]) => unknown

/** The hooks that run before the handler, and where `done` is among their parameters. */
const DONE_AT = new Map([
  ['onRequest', 2],
  ['preParsing', 3],
  ['preValidation', 2],
  ['preHandler', 2],
])

const watched = new WeakSet<object>()

/** Makes `done` wait for the guards that the hook has called, in case it did not await them. */
const afterGuards =
  (reply: Reply, done: Done): Done =>
  (error, payload) => {
    const verdicts = reply[VERDICTS]
    if (error || !verdicts) return done(error, payload)
    reply[VERDICTS] = undefined
    verdicts.then(() => done(undefined, payload)).catch(done)
  }

/** The hook in callback style, and such that an Err it returns stops the request. Fastify would run the handler. */
export function stopOnErr(hook: Hook, doneAt: number): Hook {
  const takesDone = hook.length > doneAt
  return function (...args) {
    const reply = args[1] as Reply
    const done = afterGuards(reply, args[doneAt] as Done)
    args[doneAt] = done
    const returned = hook.apply(this, args)
    const waits = isThenable(returned)
    if (!waits && !isResult(returned)) return returned

    const finish = (value: unknown): void => {
      const refusal = isResult(value) && guardVerdict(value)
      if (refusal) refuseRequest(reply, refusal, undefined)
      else if (!isResult(value)) done(undefined, value)
      else if (waits || !takesDone) done()
    }
    settle(
      () => returned,
      finish,
      (thrown) => done(thrown || toError(thrown)),
    )
    return undefined
  }
}

function watch(name: string, hook: unknown): unknown {
  const doneAt = DONE_AT.get(name)
  if (Array.isArray(hook)) return hook.map((item) => watch(name, item))
  if (doneAt === undefined || typeof hook !== 'function' || watched.has(hook)) return hook
  // Fastify refuses this form at start-up, and must still see it.
  if (hook.length > doneAt && hook.constructor.name === 'AsyncFunction') return hook
  const wrapped = stopOnErr(hook as Hook, doneAt)
  watched.add(wrapped)
  Object.defineProperty(Object.assign(wrapped, hook), 'name', { value: hook.name })
  return mark(wrapped, 'refusal', undefined, hook)
}

function watchOptions<Options extends object>(options: Options): Options {
  const members = options as Record<string, unknown>
  for (const name of DONE_AT.keys()) if (members[name]) members[name] = watch(name, members[name])
  return options
}

/** Watches the hooks that are added from now on: to this instance and its children, to a route, or to a 404 handler. */
export function watchHooks(instance: FastifyInstance): void {
  instance.addHook('onRoute', (route) => void watchOptions(route))

  const addHook = instance.addHook as Hook
  instance.addHook = function (this: unknown, name: string, hook: unknown): unknown {
    return addHook.call(this, name, watch(name, hook))
  } as FastifyInstance['addHook']

  // A 404 handler is no route, so onRoute does not hear of it.
  const setNotFoundHandler = instance.setNotFoundHandler as Hook
  instance.setNotFoundHandler = function (this: unknown, first: unknown, ...rest: unknown[]): unknown {
    return setNotFoundHandler.call(this, isObject(first) ? watchOptions({ ...first }) : first, ...rest)
  } as FastifyInstance['setNotFoundHandler']
}
