import type { Responder, ResponderOptions } from '@resp-result/core'
import { isThenable, responderOption, toError } from '@resp-result/core/adapter'
import { checkArgument, type Sendable, settleInto } from '@resp-result/core/internal'
import type { AnyReply } from './exchange'
import { A_REPLY } from './exchange'
import { prepare } from './prepare'
import type { Reply, Send } from './reply-state'

/** Takes Fastify's error path, which `reply.send` does for an instance of Error. It would send anything else as data. */
export const sendThrown = (reply: Reply, thrown: unknown): void => void reply.send(toError(thrown))

function later(reply: Reply, promise: PromiseLike<unknown>, use: (value: unknown) => void): void {
  settleInto(
    () => promise,
    use,
    (thrown) => sendThrown(reply, thrown),
  )
}

function sendPrepared(reply: Reply, payload: unknown, next: Send | undefined): void {
  if (payload === reply) return
  if (isThenable(payload)) later(reply, payload, (started) => sendPrepared(reply, started, next))
  else (next ?? reply.send).call(reply, payload)
}

/** Answers with a Result or a promise of one, unless something else already has. `next` stands in for `reply.send`. */
export function send(reply: Reply, result: unknown, responder: Responder | undefined, next?: Send): void {
  if (isThenable(result)) later(reply, result, (settled) => send(reply, settled, responder, next))
  else sendPrepared(reply, prepare(reply, result, responder), next)
}

/**
 * Answers with a Result from inside a handler or hook. In an async one, return what this returns, as with `reply.send`.
 *
 * @example
 * app.get('/users', (_request, reply) => respond(reply, users.list()))
 */
export function respond<Reply extends AnyReply>(reply: Reply, result: Sendable, options?: ResponderOptions): Reply {
  checkArgument('respond: the first argument', A_REPLY, reply)
  send(reply, result, responderOption('respond', options))
  return reply
}
