import { isResult, isThenable, toError } from '@resp-result/core/adapter'
import type { FastifyInstance, FastifyReply } from 'fastify'
import { send } from './respond'

type Hook = (this: unknown, ...args: unknown[]) => unknown
type Done = (error?: unknown, payload?: unknown) => void

/** The hooks that run before the handler, and where `done` is among their parameters. */
const DONE_AT: Readonly<Record<string, number | undefined>> = {
  onRequest: 2,
  preParsing: 3,
  preValidation: 2,
  preHandler: 2,
}

const watched = new WeakSet<object>()

/** Makes an Err that the hook returns stop the request. Fastify would ignore it and run the handler. */
function watch(name: string, hook: unknown): unknown {
  const doneAt = DONE_AT[name]
  if (Array.isArray(hook)) return hook.map((item) => watch(name, item))
  if (typeof doneAt !== 'number' || typeof hook !== 'function' || watched.has(hook)) return hook
  const takesDone = hook.length > doneAt
  // Fastify refuses this form at start-up, and must still see it.
  if (takesDone && hook.constructor.name === 'AsyncFunction') return hook

  const wrapped: Hook = function (...args) {
    const returned: unknown = hook.apply(this, args)
    const waits = isThenable(returned)
    if (!waits && !isResult(returned)) return returned
    const done = args[doneAt] as Done
    const finish = (value: unknown): void => {
      if (!isResult(value)) done(undefined, value)
      else if (value.isErr()) send(args[1] as FastifyReply, value, undefined)
      else if (waits || !takesDone) done()
    }
    if (waits) returned.then(finish, (thrown) => done(thrown || toError(thrown)))
    else finish(returned)
    return undefined
  }
  watched.add(wrapped)
  return Object.defineProperty(Object.assign(wrapped, hook), 'name', { value: hook.name })
}

/** Watches the hooks that are added from now on: to this instance, to its children, and in route options. */
export function watchHooks(instance: FastifyInstance): void {
  instance.addHook('onRoute', (route) => {
    const options = route as unknown as Record<string, unknown>
    for (const name of Object.keys(DONE_AT)) if (options[name]) options[name] = watch(name, options[name])
  })
  const addHook = instance.addHook as Hook
  instance.addHook = function (this: unknown, name: string, hook: unknown): unknown {
    return addHook.call(this, name, watch(name, hook))
  } as FastifyInstance['addHook']
}
