import type { Responder, ResponderOptions } from '@resp-result/core'
import {
  type Checked,
  checkHandler,
  type FailureAnswers,
  guardVerdict,
  responderOption,
} from '@resp-result/core/adapter'
import type { Later } from '@resp-result/core/internal'
import type { Context, Next } from 'hono'
import { type AnyContext, Exchange } from './exchange'
import { type Sink, sendUnlessAnswered } from './handle'
import { run } from './respond'
import type { Typed } from './typed-answer'

type Check<C, R> = [C] extends [unknown] ? (c: C) => Checked<R> : never
type Refusals<R, Using> = R extends { readonly error: infer E } ? Typed<FailureAnswers<E, Using>> : never

/**
 * Middleware from a check that returns a Result. An Ok goes on and an Err is the answer. It fails closed: after a
 * throw, or anything that is not a Result, the handler does not run.
 *
 * @example
 * app.use('/admin/*', guard((c) => (isAdmin(c) ? ok() : err(HttpError.Forbidden()))))
 */
export function guard<C extends AnyContext, R, Using extends Responder | undefined>(
  fn: Check<C, R>,
  options?: ResponderOptions<Using>,
): (c: Sink<C>, next: Next) => Promise<Refusals<Awaited<Later<R>>, Later<Using>> | undefined>
export function guard(fn: (c: Context) => unknown, options?: ResponderOptions): unknown {
  checkHandler('guard', fn)
  const responder = responderOption('guard', options)
  return async (c: Context, next: Next): Promise<unknown> =>
    run(
      () => fn(c),
      (value) => {
        const refusal = c.finalized ? value : guardVerdict(value, () => new Exchange(c))
        return refusal || c.finalized ? sendUnlessAnswered(c, refusal, responder) : next().then(() => undefined)
      },
    )
}
