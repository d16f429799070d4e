import type { Responder } from '@resp-result/core'
import { isResultAsync, isThenable } from '@resp-result/core/adapter'
import { standIn } from '@resp-result/core/internal'
import type { NextFunction, Request } from 'express'
import { watchEnd } from './ending'
import { type ScopedResponse as Response, SCOPED_RESPONDER } from './exchange'
import { onlyReadsRequest } from './handler-source'
import { send } from './respond'
import { failure } from './run'
import { watchUnanswered } from './unanswered'

export type Callback = (...args: unknown[]) => unknown

/** What `respResult` knows of an app or router. */
export interface Scope {
  readonly responder: Responder | undefined
  /** Express 5 waits for what a handler returns, and Express 4 ignores it. */
  readonly awaits: boolean
}

/** The last handler that each request has entered, which shows whether one has called `next`. */
const turns = new WeakMap<Response, number>()
let lastTurn = 0

/** True of a thenable whose work has begun. Calling `then` on any other, such as a database query, may run it again. */
const isRunning = (value: PromiseLike<unknown>): boolean =>
  value.then === Promise.prototype.then ||
  isResultAsync(value) ||
  // The promise of another realm or library, but not a class that extends one to make it lazy.
  Object.hasOwn(value.constructor ?? {}, 'resolve') ||
  // An object around a promise, as a Knex transaction is.
  Object.values(Object.getOwnPropertyDescriptors(value)).some((member) => member.value instanceof Promise)

/** Makes `responder` the default for `handle`, `guard` and `respond` until the handler calls `next`. */
function enterScope(req: Request, res: Response, responder: Responder, next: NextFunction): NextFunction {
  const leave: NextFunction = (signal?: unknown) => {
    res[SCOPED_RESPONDER] = undefined
    if (req.next === leave) req.next = next
    next(signal)
  }
  res[SCOPED_RESPONDER] = responder
  if (req.next === next) req.next = leave
  return leave
}

/**
 * `handler`, but such that what it returns is sent if `isAnswer` says so. All else that it takes, returns or throws is
 * passed on. `at` is where `req` is among its parameters.
 */
export function returning(
  handler: Callback,
  at: number,
  { responder, awaits }: Scope,
  isAnswer: (value: unknown) => boolean,
): Callback {
  const unanswered = watchUnanswered(handler, responder)
  // What a handler returns that has no other way to answer is meant to be awaited.
  const awaitsAll = awaits || onlyReadsRequest(handler)
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    const req = args[at] as Request
    const res = args[at + 1] as Response
    if (responder) args[at + 2] = enterScope(req, res, responder, args[at + 2] as NextFunction)
    const next = args[at + 2] as NextFunction
    const routerNext = req.next
    const turn = ++lastTurn
    turns.set(res, turn)
    watchEnd(res)

    const finish = (value: unknown): unknown => {
      if (isAnswer(value)) return send(res, value, responder)
      // Most handlers of an app that has just opted in return nothing.
      if (value !== undefined) unanswered(value, res, () => turns.get(res) !== turn || req.next !== routerNext)
      return value
    }
    const reject = (thrown: unknown): unknown => {
      if (!awaits) return next(failure(thrown))
      if (responder) res[SCOPED_RESPONDER] = undefined
      // Express 5 has an error of its own for a rejection without one.
      throw thrown && failure(thrown)
    }
    const resolve = (value: unknown): unknown => {
      try {
        return finish(value)
      } catch (thrown) {
        return reject(thrown)
      }
    }

    try {
      const returned = handler.apply(this, args)
      const waits = isThenable(returned) && (awaitsAll || isRunning(returned))
      return waits ? Promise.resolve(returned).then(resolve, reject) : finish(returned)
    } catch (thrown) {
      if (responder) res[SCOPED_RESPONDER] = undefined
      throw failure(thrown)
    }
  }
  return standIn(wrapper, handler)
}
