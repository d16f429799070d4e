import type { Reply } from './reply-state'

/**
 * Ignores the empty `reply.send()` with which Fastify follows an async handler that returns nothing while its answer is
 * still in the onSend hooks. That second answer would end the process.
 */
export function ignoreEcho(reply: Reply): void {
  if (reply.sent) return
  const { send } = reply
  const hadType = reply.hasHeader('content-type')
  // Fastify deletes the content-type before it calls another error handler, whose answer may be empty too.
  reply.send = (payload) =>
    payload === undefined && (!hadType || reply.hasHeader('content-type')) ? reply : send.call(reply, payload)
}
