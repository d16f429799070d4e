import { type ExtraFlags, ok, type Rendered, type Responder, type RespResult } from '@resp-result/core'
import { globalResponder, isFlagWrap, isRaw, isResult, isThenable, reportTooLate } from '@resp-result/core/adapter'
import { encodeJson, isError, isObject, replacePayload } from '@resp-result/core/internal'
import { Exchange } from './exchange'
import { Hold } from './hold'
import { isAnswered, type Reply, SCOPED_RESPONDER, SENDING } from './reply-state'
import { routeSerializerOf } from './serializers'

/**
 * What Fastify is given when there is no payload for its hooks: it takes a string straight to the serializer.
 * The words are only read if a handler throws its Result, which makes them the error.
 */
const NO_PAYLOAD = 'A Result was thrown: return it instead'

/** True of what is no payload at all. Core refuses it by name, which a hook that copies its members would prevent. */
const isMistake = (payload: unknown): boolean =>
  typeof payload === 'function' ||
  typeof payload === 'symbol' ||
  isThenable(payload) ||
  isResult(payload) ||
  isError(payload)

/** True of an object that `reply.send` would take for a stream or bytes, and so send past the serializer. */
const bypassesSerializer = (payload: unknown): boolean =>
  isObject(payload) &&
  (typeof payload.pipe === 'function' ||
    typeof payload.getReader === 'function' ||
    payload.buffer instanceof ArrayBuffer)

/** The payload for the preSerialization hooks; undefined if Fastify has none for them either. */
function forHooks(payload: unknown, flags: ExtraFlags | undefined): unknown {
  if (typeof payload === 'string' || flags?.emptyBody || isMistake(payload)) return undefined
  // We send such an object as JSON, so the hooks get it as JSON has it.
  return bypassesSerializer(payload) ? JSON.parse(encodeJson(payload)) : payload
}

/** Shows the hooks, and the choice of a response schema, the status and the type that the flags ask for. */
function announce(reply: Reply, { status, headers }: ExtraFlags): void {
  if (status) reply.code(status)
  for (const [name, value] of headers) if (name === 'content-type') reply.type(value)
}

/** A hold for an answer that no hook has a part in. */
function holdFinished(exchange: Exchange, render: () => Rendered): string {
  new Hold(exchange, render)
  return NO_PAYLOAD
}

/**
 * Prepares the reply to answer with a Result, and gives what must now go to `reply.send`. For an Ok that is the bare
 * payload, so that Fastify treats it as it would without a Result. A stream gives a promise of what to send.
 * If the reply has been answered already, it is returned itself.
 */
export function prepare(reply: Reply, result: unknown, chosen: Responder | undefined): unknown {
  const responder = chosen ?? reply.server[SCOPED_RESPONDER] ?? globalResponder()
  const exchange = new Exchange(reply)
  if (isAnswered(reply)) {
    reportTooLate(responder, result, exchange)
    if (reply.raw.headersSent && !reply[SENDING]) exchange.closeUnfinished(result)
    return reply
  }
  const render = (outcome: unknown): Rendered => responder.render(outcome as RespResult<unknown>, exchange)
  if (!isResult(result) || result.isErr()) return holdFinished(exchange, () => render(result))

  const held = result.value
  const flags = isFlagWrap(held) ? held.flags : undefined
  const payload = isFlagWrap(held) ? held.value : held
  if (isRaw(payload)) {
    const rendered = render(result)
    const ready = (started: Rendered): unknown =>
      isAnswered(reply) ? prepare(reply, result, chosen) : holdFinished(exchange, () => started)
    return rendered.pending ? rendered.pending.then(ready) : ready(rendered)
  }

  const shown = forHooks(payload, flags)
  const hold: Hold = new Hold(
    exchange,
    (seen) => {
      exchange.appSerializer = hold.appSerializer ?? (shown === undefined ? null : routeSerializerOf(reply))
      return render(shown === undefined || seen === payload ? result : ok(replacePayload(held, seen)))
    },
    responder.config.contentTypes?.success,
  )
  if (flags) announce(reply, flags)
  return shown === undefined ? NO_PAYLOAD : shown
}
