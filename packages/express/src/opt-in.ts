import { METHODS } from 'node:http'
import type { ResponderOptions } from '@resp-result/core'
import { isResult, responderOption } from '@resp-result/core/adapter'
import { refuse } from '@resp-result/core/internal'
import type { IRouter } from 'express'
import { mark } from './mark'
import { type Callback, returning, type Scope } from './returning'

type Methods = Record<string, unknown>

const WRAPPED = Symbol.for('resp-result.wrapped')
const REGISTRARS = ['use', 'all', 'del', ...METHODS.map((method) => method.toLowerCase())]

function wrap(given: unknown, scope: Scope): unknown {
  if (Array.isArray(given)) return given.map((item) => wrap(item, scope))
  // Routers and apps have `handle`, and opt in by themselves. Express never calls a function of five parameters.
  if (typeof given !== 'function' || 'handle' in given || WRAPPED in given || given.length > 4) return given
  const wrapped = returning(given as Callback, given.length === 4 ? 1 : 0, scope, isResult)
  return mark(Object.assign(wrapped, { [WRAPPED]: true }), 'answer', scope.responder, given)
}

/** A callback of `app.param` goes on by calling `next`, so only its Err is an answer. */
function wrapParam(given: unknown, scope: Scope): unknown {
  if (typeof given !== 'function' || WRAPPED in given) return given
  const wrapped = returning(given as Callback, 0, scope, (value) => isResult(value) && value.isErr())
  return mark(Object.assign(wrapped, { [WRAPPED]: true }), 'refusal', scope.responder, given)
}

function wrapRegistrars(target: Methods, scope: Scope): Methods {
  for (const name of REGISTRARS) {
    const register = target[name] as Callback | undefined
    if (typeof register !== 'function') continue
    target[name] = function (this: unknown, ...args: unknown[]): unknown {
      // `app.get('setting')` runs several times in each request.
      if (args.length === 1 && typeof args[0] === 'string') return register.call(this, args[0])
      return register.apply(this, wrap(args, scope) as unknown[])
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
  // Only an app or a router of Express 4 has one of these.
  const scope = { responder, awaits: !('lazyrouter' in target || 'process_params' in target) }
  const route = target.route as unknown as Callback
  const methods = wrapRegistrars(target, scope)
  const param = methods.param as Callback
  methods.param = function (this: unknown, name: unknown, ...callbacks: unknown[]): unknown {
    return param.call(this, name, ...callbacks.map((callback) => wrapParam(callback, scope)))
  }
  methods.route = function (this: unknown, ...args: unknown[]): unknown {
    return wrapRegistrars(route.apply(this, args) as Methods, scope)
  }
  return target
}
