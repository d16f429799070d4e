import { isThenable } from '@resp-result/core/adapter'
import { isRefusal } from '@resp-result/core/internal'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { mark } from './mark'
import { type Reply, TRY_NEXT, VERDICTS } from './reply-state'
import { type Hook, stopOnErr } from './stop-on-err'
import { type Done, refuseRequest } from './verdict'

// @fastify/auth calls its checks by itself. It drops what they return, and tries the next one only after an error.

type Check = (this: unknown, request: FastifyRequest, reply: Reply, done: Done) => unknown
type Auth = (this: unknown, checks: unknown, options?: unknown) => Check

/** A check that reports its Err, or that of a guard inside it, to @fastify/auth. */
function reporting(check: unknown): unknown {
  if (Array.isArray(check)) return check.map(reporting)
  if (typeof check !== 'function') return check
  const call = stopOnErr(check as Hook, 2)
  const wrapped: Check = function (request, reply, done) {
    const { [TRY_NEXT]: outer, [VERDICTS]: earlier } = reply
    const finish: Done = (error) => {
      // A guard that has refused never admits, and must not hold up the checks after this one.
      Object.assign(reply, { [TRY_NEXT]: outer, [VERDICTS]: earlier })
      done(error)
    }
    Object.assign(reply, { [TRY_NEXT]: finish, [VERDICTS]: undefined })
    const fail = (thrown: unknown): unknown => finish(thrown || new Error('An auth check threw nothing'))
    try {
      const returned = call.call(this, request, reply, finish)
      if (isThenable(returned)) returned.then(() => finish(), fail)
    } catch (thrown) {
      fail(thrown)
    }
  }
  return wrapped
}

/** `app.auth`, for checks that return Results. If none passes, the Err that it settles on is the answer. */
const withResults = (auth: Auth): Auth =>
  function (checks, options) {
    const hook = auth.call(this, reporting(checks), options)
    const wrapper: Check = function (request, reply, done) {
      hook.call(this, request, reply, (error) =>
        isRefusal(error) ? refuseRequest(reply, error.result, error.responder) : done(error),
      )
    }
    return mark(wrapper, 'refusal', undefined, checks)
  }

/** Teaches `app.auth` about Results, whether @fastify/auth has been registered or will be. */
export function watchAuth(instance: FastifyInstance & { auth?: Auth }): void {
  if (instance.auth && instance.hasPlugin('@fastify/auth')) instance.auth = withResults(instance.auth)
  const decorate = instance.decorate as Hook
  instance.decorate = function (this: FastifyInstance, name: unknown, value: unknown, ...rest: unknown[]): unknown {
    const isAuth = name === 'auth' && typeof value === 'function' && this.hasPlugin('@fastify/auth')
    return decorate.call(this, name, isAuth ? withResults(value as Auth) : value, ...rest)
  } as FastifyInstance['decorate']
}
