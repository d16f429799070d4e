import type { Responder, ResponderOptions } from '@resp-result/core'
import { isThenable, type Returned, responderOption, toError } from '@resp-result/core/adapter'
import type { FastifyReply } from 'fastify'
import type { AnyReply } from './exchange'
import { stage } from './stage'

/** Runs `use` on a value once it has come. A failure takes Fastify's error path. */
function later(reply: FastifyReply, value: PromiseLike<unknown>, use: (value: unknown) => void): void {
  Promise.resolve(value)
    .then(use)
    .catch((thrown) => reply.send(toError(thrown)))
}

/** Answers with a Result or a promise of one, unless something else already has. */
export function send(reply: FastifyReply, result: unknown, responder: Responder | undefined): void {
  if (isThenable(result)) return void later(reply, result, (settled) => send(reply, settled, responder))
  const staged = stage(reply, result, responder)
  if (staged === reply) return
  if (isThenable(staged)) later(reply, staged, (payload) => reply.send(payload))
  else reply.send(staged)
}

/**
 * Answers with a Result from inside a handler or hook. In an async one, return what this returns, as with `reply.send`.
 *
 * @example
 * app.get('/users', (_request, reply) => respond(reply, users.list()))
 */
export function respond<Reply extends AnyReply>(reply: Reply, result: Returned, options?: ResponderOptions): Reply {
  send(reply, result, responderOption('respond', options))
  return reply
}
