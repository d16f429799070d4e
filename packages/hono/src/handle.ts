import type { Responder, ResponderOptions } from '@resp-result/core'
import {
  type Checked,
  checkHandler,
  globalResponder,
  isResult,
  notAResult,
  reportTooLate,
  responderOption,
} from '@resp-result/core/adapter'
import { type Deferred, isResponse, type Later, type Sink } from '@resp-result/core/internal'
import type { Context, Next, ValidationTargets } from 'hono'
import { type AnyContext, Exchange } from './exchange'
import { mark } from './mark'
import type { ResponderIn, WithOptions } from './options-argument'
import { run, send } from './respond'
import type { TypedAnswer } from './typed-answer'

type UnknownInputs = { readonly req: { valid(target: keyof ValidationTargets): unknown } }

/**
 * What a context gains if it tells nothing of its route: neither the path nor an input. That is what the compiler gives
 * for a route of @hono/zod-openapi with a generic call in it, where it settles the context before it has read the route.
 */
type IfUnread<C> =
  C extends Context<infer _, infer Path, infer Input>
    ? [string, keyof Input] extends [Path, never]
      ? unknown extends Path
        ? unknown
        : UnknownInputs
      : unknown
    : unknown

/** Answers with `result`, unless the handler or guard has set a response of its own. */
export function sendUnlessAnswered(
  c: Context,
  result: unknown,
  responder: Responder | undefined,
): Response | Promise<Response> {
  if (!c.finalized) return send(c, result, responder)
  reportTooLate(responder ?? globalResponder(), result, new Exchange(c))
  return c.res
}

/**
 * Wraps a handler that returns a Result, a ResultAsync or a promise of either. A Response of its own is left alone.
 * `hono/client` sees each status with its exact body. A synchronous handler stays so, though the type is a promise.
 *
 * With @hono/zod-openapi, give the route a name first. If `createRoute` is called inside `app.openapi(…)`, the compiler
 * does not pass the route on, and `c.req.valid()` gives `unknown`.
 *
 * @example
 * app.get('/users/:id', handle((c) => users.find(c.req.param('id'))))
 */
export function handle<C extends AnyContext, R>(
  fn: Deferred<C, (c: C & IfUnread<C>, next: Next) => Checked<R, Response>>,
): (c: Sink<C>, next: Next) => Promise<TypedAnswer<Awaited<Later<R>>, undefined>>
/** Wraps a handler that answers by `{ responder }`, in place of the global one. */
export function handle<C extends AnyContext, R, Args extends unknown[]>(
  ...args: WithOptions<C, (c: C & IfUnread<C>, next: Next) => Checked<R, Response>, Args>
): (c: Sink<C>, next: Next) => Promise<TypedAnswer<Awaited<Later<R>>, ResponderIn<Later<Args>>>>
export function handle(fn: (c: Context, next: Next) => unknown, options?: ResponderOptions): unknown {
  checkHandler('handle', fn)
  const responder = responderOption('handle', options)
  const wrapper = (c: Context, next: Next): unknown =>
    run(
      () => fn(c, next),
      (value) => {
        if (isResult(value)) return sendUnlessAnswered(c, value, responder)
        const ownWay = c.finalized || isResponse(value)
        return ownWay ? value : send(c, notAResult('handler', value), responder)
      },
    )
  return mark(wrapper, 'answer', responder, fn)
}
