import type { ResponderOptions } from '@resp-result/core'
import { checkHandler, guardVerdict, type Returned, responderOption, toError } from '@resp-result/core/adapter'
import { callHandler } from '@resp-result/core/internal'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { type AnyReply, type AnyRequest, Exchange } from './exchange'
import { isAnswered, TRY_NEXT, VERDICTS, type Reply as WatchedReply } from './reply-state'
import { send, sendThrown } from './respond'
import { type Done, refuseRequest } from './verdict'

/**
 * A hook from a check that returns a Result. An Ok goes on and an Err is the answer. It fails closed: after a throw,
 * or anything that is not a Result, the handler does not run. It needs no plugin.
 *
 * Another hook may `await` it, with the request and the reply. The code after that runs only for an Ok.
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

  function check(call: () => unknown, reply: WatchedReply, done: Done): void {
    callHandler(
      call,
      (value) => {
        if (isAnswered(reply)) return send(reply, value, responder)
        const refusal = guardVerdict(value, () => new Exchange(reply))
        return refusal ? refuseRequest(reply, refusal, responder) : done()
      },
      (thrown) => {
        // A callback without a parameter could not tell a failure from an admission.
        const fail = done.length > 0 ? done : reply[TRY_NEXT]
        return fail ? fail(toError(thrown)) : sendThrown(reply, thrown)
      },
    )
  }

  // Callback style: once the promise of an async hook resolves, Fastify goes on unless the answer has already left.
  return function (this: unknown, request, reply: Reply & WatchedReply, ...rest) {
    const call = (): unknown => fn.call(this, request, reply)
    const done = rest.at(-1)
    if (typeof done === 'function') return check(call, reply, done as Done)
    // After a refusal this never settles. A rejection could be caught and ignored, or end the process if it is not.
    let admit: () => void
    const admitted = new Promise<void>((resolve) => {
      admit = resolve
    })
    reply[VERDICTS] = Promise.all([reply[VERDICTS], admitted])
    check(call, reply, () => admit())
    return admitted
  }
}
