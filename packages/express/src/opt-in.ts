import { METHODS } from 'node:http'
import type { Responder, ResponderOptions } from '@resp-result/core'
import { isResult, responderOption } from '@resp-result/core/adapter'
import { refuse } from '@resp-result/core/internal'
import type { IRouter, NextFunction, Request } from 'express'
import { SCOPED_RESPONDER, type ScopedResponse } from './exchange'
import { send } from './respond'
import { run } from './run'

type Callback = (...args: unknown[]) => unknown
type Methods = Record<string, unknown>

const WRAPPED = Symbol.for('resp-result.wrapped')
const REGISTRARS = ['use', 'all', 'del', ...METHODS.map((method) => method.toLowerCase())]

function wrap(handler: unknown, responder: Responder | undefined): unknown {
  if (Array.isArray(handler)) return handler.map((item) => wrap(item, responder))
  // Routers and apps have `handle`, and opt in by themselves. Express never calls a function of five parameters.
  if (typeof handler !== 'function' || 'handle' in handler || WRAPPED in handler || handler.length > 4) return handler

  function call(res: ScopedResponse, next: NextFunction, invoke: (next: NextFunction) => unknown): void {
    const onward = responder ? enterScope(res, responder, next) : next
    run(
      () => invoke(onward),
      (value) => isResult(value) && send(res, value, responder),
      onward,
    )
  }

  const wrapped =
    handler.length === 4
      ? (thrown: unknown, req: Request, res: ScopedResponse, next: NextFunction): void =>
          call(res, next, (onward) => handler(thrown, req, res, onward))
      : (req: Request, res: ScopedResponse, next: NextFunction): void =>
          call(res, next, (onward) => handler(req, res, onward))
  // Tracing and route-listing tools read the name and the members of middleware.
  Object.defineProperty(wrapped, 'name', { value: handler.name })
  return Object.assign(wrapped, handler, { [WRAPPED]: true })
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
  methods.route = function (this: unknown, ...args: unknown[]): unknown {
    return wrapRegistrars(route.apply(this, args) as Methods, responder)
  }
  return target
}
