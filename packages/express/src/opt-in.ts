import { METHODS } from 'node:http'
import type { Responder, ResponderOptions } from '@resp-result/core'
import { isResult, responderOption } from '@resp-result/core/adapter'
import { refuse } from '@resp-result/core/internal'
import type { IRouter, NextFunction, Request } from 'express'
import { SCOPED_RESPONDER, type ScopedResponse } from './exchange'
import { mark } from './mark'
import { send } from './respond'
import { run } from './run'
import { watchUnanswered } from './unanswered'

type Callback = (...args: unknown[]) => unknown
type Methods = Record<string, unknown>

const WRAPPED = Symbol.for('resp-result.wrapped')
const REGISTRARS = ['use', 'all', 'del', ...METHODS.map((method) => method.toLowerCase())]

type Call = (res: ScopedResponse, next: NextFunction, invoke: (next: NextFunction) => unknown) => void

/** Calls `handler`, and sends what it returns if `isAnswer` says so. */
function caller(handler: Callback, responder: Responder | undefined, isAnswer: (value: unknown) => boolean): Call {
  const unanswered = watchUnanswered(handler, responder)
  return (res, next, invoke) => {
    const leave = responder ? enterScope(res, responder, next) : next
    let hasGoneOn = false
    const onward: NextFunction = (signal?: unknown) => {
      hasGoneOn = true
      leave(signal)
    }
    run(
      () => invoke(onward),
      (value) => {
        if (isAnswer(value)) send(res, value, responder)
        // Most handlers of an app that has just opted in return nothing.
        else if (value !== undefined) unanswered(value, res, () => hasGoneOn)
      },
      onward,
    )
  }
}

/** Tracing and route-listing tools read the name and the members of middleware. */
function standIn(wrapped: object, handler: Callback): object {
  Object.defineProperty(wrapped, 'name', { value: handler.name })
  return Object.assign(wrapped, handler, { [WRAPPED]: true })
}

function wrap(given: unknown, responder: Responder | undefined): unknown {
  if (Array.isArray(given)) return given.map((item) => wrap(item, responder))
  // Routers and apps have `handle`, and opt in by themselves. Express never calls a function of five parameters.
  if (typeof given !== 'function' || 'handle' in given || WRAPPED in given || given.length > 4) return given
  const handler = given as Callback
  const call = caller(handler, responder, isResult)
  const wrapped =
    handler.length === 4
      ? (thrown: unknown, req: Request, res: ScopedResponse, next: NextFunction): void =>
          call(res, next, (onward) => handler(thrown, req, res, onward))
      : (req: Request, res: ScopedResponse, next: NextFunction): void =>
          call(res, next, (onward) => handler(req, res, onward))
  return mark(standIn(wrapped, handler), 'answer', responder, handler)
}

/** A callback of `app.param` goes on by calling `next`, so only its Err is an answer. */
function wrapParam(given: unknown, responder: Responder | undefined): unknown {
  if (typeof given !== 'function' || WRAPPED in given) return given
  const handler = given as Callback
  const call = caller(handler, responder, (value) => isResult(value) && value.isErr())
  const wrapped = (req: Request, res: ScopedResponse, next: NextFunction, ...rest: unknown[]): void =>
    call(res, next, (onward) => handler(req, res, onward, ...rest))
  return mark(standIn(wrapped, handler), 'refusal', responder, handler)
}

/** Makes `responder` the default for `handle`, `guard` and `respond` until the handler calls `next`. */
function enterScope(res: ScopedResponse, responder: Responder, next: NextFunction): NextFunction {
  res[SCOPED_RESPONDER] = responder
  return (signal?: unknown) => {
    res[SCOPED_RESPONDER] = undefined
    next(signal)
  }
}

function wrapRegistrars(target: Methods, responder: Responder | undefined): Methods {
  for (const name of REGISTRARS) {
    const register = target[name] as Callback | undefined
    if (typeof register !== 'function') continue
    target[name] = function (this: unknown, ...args: unknown[]): unknown {
      // `app.get('setting')` runs several times in each request.
      if (args.length === 1 && typeof args[0] === 'string') return register.call(this, args[0])
      return register.apply(this, wrap(args, responder) as unknown[])
    }
  }
  return target
}

/**
 * Lets the handlers that are added to this app or router from now on return Results without `handle`.
 * It returns the same instance, and changes no other: a child router opts in by itself.
 *
 * @example
 * const app = respResult(express())
 * app.get('/users/:id', (req) => users.find(req.params.id))
 */
export function respResult<Target extends Pick<IRouter, 'use' | 'route'>>(
  target: Target,
  options?: ResponderOptions,
): Target {
  const responder = responderOption('respResult', options)
  if (typeof target?.route !== 'function') refuse('respResult: the target', 'an Express app or router', target)
  const route = target.route as unknown as Callback
  const methods = wrapRegistrars(target, responder)
  const param = methods.param as Callback
  methods.param = function (this: unknown, name: unknown, ...callbacks: unknown[]): unknown {
    return param.call(this, name, ...callbacks.map((callback) => wrapParam(callback, responder)))
  }
  methods.route = function (this: unknown, ...args: unknown[]): unknown {
    return wrapRegistrars(route.apply(this, args) as Methods, responder)
  }
  return target
}
