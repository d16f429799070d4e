import type { ResponderOptions } from '@resp-result/core'
import { checkHandler, guardVerdict, type Returned, responderOption } from '@resp-result/core/adapter'
import type { NextFunction } from 'express'
import { Exchange } from './exchange'
import type { AnyRequest, AnyResponse } from './handle'
import { send } from './respond'
import { run } from './run'

type Check<Req, Res> = [Req] extends [unknown] ? (req: Req, res: Res) => Returned : never

/**
 * Middleware from a check that returns a Result. An Ok goes on and an Err is the answer. It fails closed: after a
 * throw, or anything that is not a Result, the handler does not run.
 *
 * Other middleware may `await` it, with `req` and `res`. The code after that runs only for an Ok.
 *
 * @example
 * app.use('/admin', guard((req) => (isAdmin(req) ? ok() : err(HttpError.Forbidden()))))
 */
export function guard<Req extends AnyRequest, Res extends AnyResponse>(
  fn: Check<Req, Res>,
  options?: ResponderOptions,
): (req: Req, res: Res, next: NextFunction) => void {
  checkHandler('guard', fn)
  const responder = responderOption('guard', options)

  function check(req: Req, res: Res, admit: () => void, fail: NextFunction): void {
    run(
      () => fn(req, res),
      (value) => {
        const refusal = res.headersSent ? value : guardVerdict(value, () => new Exchange(req, res))
        if (refusal || res.headersSent) send(res, refusal, responder)
        else admit()
      },
      fail,
    )
  }

  return (req, res, next) => {
    if (next) return check(req, res, next, next)
    // After a refusal this never settles. A rejection could be caught and ignored, or end the process if it is not.
    return new Promise<void>((admit) => check(req, res, admit, req.next as NextFunction))
  }
}
