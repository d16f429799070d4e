import { isResult, isResultAsync } from '@resp-result/core/adapter'
import type { FastifyInstance } from 'fastify'
import { type Reply, SEND, SENDING, type Send } from './reply-state'
import { send } from './respond'

/** A `send` that answers a Result itself, and passes any other payload to `next`. */
const takingResults = (next: Send): Send =>
  function (this: Reply, payload) {
    if (!isResult(payload) && !isResultAsync(payload)) return next.call(this, payload)
    send(this, payload, undefined)
    return this
  }

/** Fastify's own `send`, or another plugin's. Fastify does not hand out the prototype of its replies, so one must show it. */
function inheritedSend(reply: Reply): Send {
  let found: Send | undefined
  for (let owner = reply; owner; owner = Object.getPrototypeOf(owner)) {
    const own = Object.getOwnPropertyDescriptor(owner, 'send')
    // What lies before the plugin's accessor has already had the payload.
    if (own) found = own.get ? undefined : (found ?? own.value)
  }
  return found as Send
}

/**
 * Shadows `reply.send`, where every payload arrives. A preSerialization hook would miss a Result that follows
 * `reply.type('text/csv')`, and would slow down the routes that have none.
 */
export function interceptSend(instance: FastifyInstance): void {
  let inherited: Send | undefined
  const intercept = takingResults(function (this: Reply, payload) {
    inherited ??= inheritedSend(this)
    this[SENDING] = !(payload instanceof Error)
    return inherited.call(this, payload)
  })
  instance.decorateReply('send', {
    getter(this: Reply): Send {
      return this[SEND] ?? intercept
    },
    // A hook may wrap `reply.send` to change payloads. It must get the payload, not a Result that it would take apart.
    setter(this: Reply, wrapper: Send): void {
      this[SEND] = takingResults(wrapper)
    },
  } as never)
  // The answer that was under way has failed, so the error handler's is not too late.
  instance.addHook('onError', (_request, reply: Reply, _error, done) => {
    reply[SENDING] = false
    done()
  })
}
