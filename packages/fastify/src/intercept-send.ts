import { isResult, isResultAsync } from '@resp-result/core/adapter'
import type { FastifyInstance } from 'fastify'
import { type Reply, SENDING, type Send } from './reply-state'
import { send } from './respond'

/** The `send` that `shadow` hides. Fastify does not hand out the prototype of its replies, so a reply must show it. */
function shadowedBy(shadow: Send, reply: Reply): Send {
  let owner = reply
  while (owner.send !== shadow) owner = Object.getPrototypeOf(owner)
  while (owner.send === shadow) owner = Object.getPrototypeOf(owner)
  return owner.send
}

/**
 * Shadows `reply.send`, where every payload arrives. A preSerialization hook would miss a Result that follows
 * `reply.type('text/csv')`, and would slow down the routes that have none.
 */
export function interceptSend(instance: FastifyInstance): void {
  let inherited: Send | undefined
  const intercept: Send = function (this: Reply, payload) {
    if (isResult(payload) || isResultAsync(payload)) {
      send(this, payload, undefined)
      return this
    }
    inherited ??= shadowedBy(intercept, this)
    this[SENDING] = !(payload instanceof Error)
    return inherited.call(this, payload)
  }
  instance.decorateReply('send', intercept as never)
  // The answer that was under way has failed, so the error handler's is not too late.
  instance.addHook('onError', (_request, reply: Reply, _error, done) => {
    reply[SENDING] = false
    done()
  })
}
