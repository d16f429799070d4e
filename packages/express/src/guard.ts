import type { ResponderOptions } from '@resp-result/core'
import { checkHandler, guardVerdict, responderOption } from '@resp-result/core/adapter'
import type { Deferred, Guided, Later, Sendable, UnlessNever } from '@resp-result/core/internal'
import type { NextFunction } from 'express'
import { isAnswered, watchEnd } from './ending'
import { Exchange } from './exchange'
import type { AnyRequest, AnyResponse } from './handle'
import { mark } from './mark'
import { send } from './respond'
import { run } from './run'

type Check<Req, Res, R> = Deferred<Req, (req: Req, res: Res) => Guided<R>>

/**
 * Middleware from a check that returns a Result. An Ok goes on and an Err is the answer. It fails closed: after a
 * throw, or anything that is not a Result, the handler does not run.
 *
 * Other middleware may `await` it, with `req` and `res`. The code after that runs only for an Ok.
 *
 * @example
 * app.use('/admin', guard((req) => (isAdmin(req) ? ok() : err(HttpError.Forbidden()))))
 */
export function guard<Req extends AnyRequest, Res extends AnyResponse, R>(
  fn: Check<Req, Res, R>,
  options?: ResponderOptions,
): (req: Req, res: Res, next: NextFunction) => void
/** The same, with the types of the request and the response given as type arguments. */
export function guard<Req extends AnyRequest = never, Res extends AnyResponse = AnyResponse>(
  fn: Check<Later<Req>, Later<Res>, Sendable>,
  options?: ResponderOptions,
  ..._: UnlessNever<Req>
): (req: Later<Req>, res: Later<Res>, next: NextFunction) => void
export function guard(
  fn: (req: AnyRequest, res: AnyResponse) => unknown,
  options?: ResponderOptions,
): (req: AnyRequest, res: AnyResponse, next: NextFunction) => void {
  checkHandler('guard', fn)
  const responder = responderOption('guard', options)

  function check(req: AnyRequest, res: AnyResponse, admit: () => void, fail: NextFunction): void {
    watchEnd(res)
    run(
      () => fn(req, res),
      (value) => {
        const refusal = isAnswered(res) ? value : guardVerdict(value, () => new Exchange(req, res))
        if (refusal || isAnswered(res)) send(res, refusal, responder)
        else admit()
      },
      fail,
    )
  }

  const wrapper = (req: AnyRequest, res: AnyResponse, next: NextFunction): unknown => {
    if (next) return check(req, res, next, next)
    // After a refusal this never settles. A rejection could be caught and ignored, or end the process if it is not.
    return new Promise<void>((admit) => check(req, res, admit, req.next as NextFunction))
  }
  return mark(wrapper, 'refusal', responder, fn)
}
