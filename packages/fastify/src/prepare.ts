import type { Rendered, Responder, RespResult } from '@resp-result/core'
import { isFlagWrap, isRaw, isResult, isThenable, reportTooLate } from '@resp-result/core/adapter'
import { isError } from '@resp-result/core/internal'
import { DataHold } from './data-hold'
import { Exchange } from './exchange'
import { FinishedHold } from './finished-hold'
import { HOLD, isAnswered, isPlain, type Reply, responderFor, SENDING } from './reply-state'

/** True of what is no payload at all. Core refuses it by name, which a hook that copies its members would prevent. */
const isMistake = (payload: unknown): boolean =>
  typeof payload === 'function' ||
  typeof payload === 'symbol' ||
  isThenable(payload) ||
  isResult(payload) ||
  (!isPlain(payload) && isError(payload))

/** True of a payload for which Fastify would run its preSerialization hooks. */
const isData = (payload: unknown): boolean =>
  payload !== undefined && typeof payload !== 'string' && !isMistake(payload) && !isRaw(payload)

/** Logs a Result that comes after another answer, and gives the reply, for which Fastify then waits. */
export function dropLate(reply: Reply, result: unknown, chosen: Responder | undefined): Reply {
  const exchange = new Exchange(reply)
  reportTooLate(responderFor(reply, chosen), result, exchange)
  if (reply.raw.headersSent && !reply[SENDING]) exchange.closeUnfinished(result)
  return reply
}

/**
 * Gives the reply a Result's status, and gives what must now go to `reply.send`. For data that is the bare payload, so
 * that Fastify treats it as it would without a Result. For all else it is the finished body, or for a stream a promise
 * of it. If the reply has been answered already, it is returned itself.
 */
export function prepare(reply: Reply, result: unknown, chosen: Responder | undefined): unknown {
  if (isAnswered(reply)) return dropLate(reply, result, chosen)
  reply[HOLD]?.withdraw()
  const responder = responderFor(reply, chosen)
  const exchange = new Exchange(reply)
  if (isResult(result) && result.isOk()) {
    const wrap = isFlagWrap(result.value) ? result.value : undefined
    const payload = wrap ? wrap.value : result.value
    if (isData(payload) && !wrap?.flags.emptyBody)
      return new DataHold(exchange, responder, result, payload, wrap?.flags).offered
  }
  const rendered = responder.render(result as RespResult<unknown>, exchange)
  if (!rendered.pending) return new FinishedHold(exchange, rendered).offered
  return rendered.pending.then((started: Rendered) =>
    isAnswered(reply) ? dropLate(reply, result, chosen) : new FinishedHold(exchange, started).offered,
  )
}
