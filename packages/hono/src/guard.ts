import type { ResponderOptions } from '@resp-result/core'
import {
  type Checked,
  checkHandler,
  type FailureAnswers,
  guardVerdict,
  responderOption,
} from '@resp-result/core/adapter'
import type { Deferred, Later, Sink } from '@resp-result/core/internal'
import type { Context, Next } from 'hono'
import { type AnyContext, Exchange } from './exchange'
import { sendUnlessAnswered } from './handle'
import { mark } from './mark'
import type { ResponderIn, WithOptions } from './options-argument'
import { isInSome, thrownRefusal } from './refusal'
import { run, send } from './respond'
import type { Typed } from './typed-answer'

type Check<C, R> = (c: C) => Checked<R>
type Refusals<R, Using> = R extends { readonly error: infer E } ? Typed<FailureAnswers<E, Using>> : never

/**
 * Middleware from a check that returns a Result. An Ok goes on and an Err is the answer. It fails closed: after a
 * throw, or anything that is not a Result, the handler does not run.
 *
 * @example
 * app.use('/admin/*', guard((c) => (isAdmin(c) ? ok() : err(HttpError.Forbidden()))))
 */
export function guard<C extends AnyContext, R>(
  fn: Deferred<C, Check<C, R>>,
): (c: Sink<C>, next: Next) => Promise<Refusals<Awaited<Later<R>>, undefined> | undefined>
/** Middleware from a check that answers by `{ responder }`, in place of the global one. */
export function guard<C extends AnyContext, R, Args extends unknown[]>(
  ...args: WithOptions<C, Check<C, R>, Args>
): (c: Sink<C>, next: Next) => Promise<Refusals<Awaited<Later<R>>, ResponderIn<Later<Args>>> | undefined>
export function guard(fn: (c: Context) => unknown, options?: ResponderOptions): unknown {
  checkHandler('guard', fn)
  const responder = responderOption('guard', options)
  const wrapper = async (c: Context, next?: Next): Promise<unknown> =>
    run(
      () => fn(c),
      async (value) => {
        if (c.finalized) return sendUnlessAnswered(c, value, responder)
        const refusal = guardVerdict(value, () => new Exchange(c))
        if (!refusal) return void (await next?.())
        if (!next || isInSome(next)) throw thrownRefusal(c, refusal, responder)
        // Set as well as returned, in case the caller is middleware that drops what this returns.
        c.res = await send(c, refusal, responder)
        return c.res
      },
    )
  return mark(wrapper, 'refusal', responder, fn)
}
