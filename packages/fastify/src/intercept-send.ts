import { isResult, isResultAsync } from '@resp-result/core/adapter'
import type { FastifyInstance } from 'fastify'
import { PrivateState } from './private-state'
import { giveUpAnswer, HOLD, INTERCEPTS, isErrorInstance, type Reply, SEND, SENDING, type Send } from './reply-state'
import { send } from './respond'

const isAnyResult = (payload: unknown): boolean => isResult(payload) || isResultAsync(payload)

/** Answers with a Result that was given to `reply.send`. `next` gets its payload. */
function sendResult(reply: Reply, result: unknown, next: Send): Reply {
  if (new PrivateState(reply).isThrown) return next.call(reply, new TypeError('A Result was thrown: return it instead'))
  send(reply, result, undefined, next)
  return reply
}

/** A wrapper of `reply.send` must get the payload, not a Result that it would take apart. */
const BEFORE_WRAPPER: ProxyHandler<Send> = {
  apply: (wrapper, reply: Reply, args: unknown[]) =>
    isAnyResult(args[0]) ? sendResult(reply, args[0], wrapper) : Reflect.apply(wrapper, reply, args),
}

/** The `send` of a reply to which one has been assigned. Like a plain member, it can be deleted. */
const ASSIGNED: PropertyDescriptor & ThisType<Reply> = {
  configurable: true,
  enumerable: true,
  get() {
    return this[SEND]
  },
  set(wrapper: Send) {
    this[SEND] = new Proxy(wrapper, BEFORE_WRAPPER)
  },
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
  const pass: Send = function (this: Reply, payload) {
    inherited ??= inheritedSend(this)
    // A Result from inside this call is not too late: it comes from a hook or an error handler, in this answer's place.
    this[SENDING] = isErrorInstance(payload) ? false : null
    const returned = inherited.call(this, payload)
    this[SENDING] ??= true
    return returned
  }
  const intercept: Send = function (this: Reply, payload) {
    const hold = this[HOLD]
    if (payload !== hold?.offered && isAnyResult(payload)) return sendResult(this, payload, intercept)
    return hold ? hold.send(payload, pass) : pass.call(this, payload)
  }
  let shared = intercept
  instance.decorateReply('send', {
    getter: () => shared,
    setter(this: Reply, wrapper: Send): void {
      // Only the prototype that was decorated has this accessor as its own.
      if (Object.hasOwn(this, 'send')) shared = new Proxy(wrapper, BEFORE_WRAPPER)
      else Object.defineProperty(this, 'send', ASSIGNED).send = wrapper
    },
  } as never)
  // Fastify puts a function on the prototype, where it costs a request nothing.
  instance.decorateReply(INTERCEPTS, intercept)
  instance.addHook('onError', (_request, reply: Reply, _error, done) => {
    giveUpAnswer(reply)
    done()
  })
}
