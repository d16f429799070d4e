import type { ResponderOptions } from '@resp-result/core'
import {
  checkHandler,
  guardVerdict,
  isThenable,
  type Returned,
  responderOption,
  toError,
} from '@resp-result/core/adapter'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { type AnyReply, type AnyRequest, Exchange } from './exchange'
import { send } from './respond'
import { isAnswered } from './stage'

/**
 * A hook from a check that returns a Result. An Ok goes on and an Err is the answer. It fails closed: after a throw,
 * or anything that is not a Result, the handler does not run. It needs no plugin.
 *
 * @example
 * app.addHook('onRequest', guard((request) => (isAdmin(request) ? ok() : err(HttpError.Forbidden()))))
 */
export function guard<Request extends AnyRequest = FastifyRequest, Reply extends AnyReply = FastifyReply>(
  fn: (request: Request, reply: Reply) => Returned,
  options?: ResponderOptions,
): (request: Request, reply: Reply, ...rest: unknown[]) => void {
  checkHandler('guard', fn)
  const responder = responderOption('guard', options)
  // Callback style: once the promise of an async hook resolves, Fastify goes on unless the answer has already left.
  return function (this: unknown, request, reply, ...rest) {
    const done = rest.at(-1) as (error?: Error) => void
    const fail = (thrown: unknown): void => done(toError(thrown))
    const finish = (value: unknown): void => {
      const answered = isAnswered(reply)
      const refusal = answered ? value : guardVerdict(value, () => new Exchange(reply))
      if (refusal || answered) send(reply, refusal, responder)
      else done()
    }
    let returned: unknown
    try {
      returned = fn.call(this, request, reply)
    } catch (thrown) {
      return fail(thrown)
    }
    if (isThenable(returned)) Promise.resolve(returned).then(finish).catch(fail)
    else finish(returned)
  }
}
