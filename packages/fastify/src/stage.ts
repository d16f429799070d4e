import { Readable } from 'node:stream'
import type { ReadableStream as NodeWebStream } from 'node:stream/web'
import { flagOk, ok, type Rendered, type Responder, type RespResult } from '@resp-result/core'
import { globalResponder, isFlagWrap, isRaw, isResult, reportTooLate, writeHeaders } from '@resp-result/core/adapter'
import { isObject } from '@resp-result/core/internal'
import type { FastifyReply } from 'fastify'
import { Exchange } from './exchange'

/** The plugin's responder, on the instance that it was registered on. */
export const SCOPED_RESPONDER: unique symbol = Symbol.for('resp-result.responder')
/** True from `reply.send` on. With an async onSend hook, `reply.sent` is false until much later. */
export const SENDING: unique symbol = Symbol.for('resp-result.sending')

export type TrackedReply = FastifyReply & { [SENDING]?: boolean; server: { [SCOPED_RESPONDER]?: Responder } }

// Fastify deletes the content-type when an error takes a reply over. This spelling is how a staged reply knows.
const STAGED_TYPE = 'application/json;charset=utf-8'

// Stands in for a payload that hooks need not see. It is only ever read in the log of a Result that was thrown.
const PLACEHOLDER = 'A Result was thrown: return it instead'

export const isAnswered = (reply: TrackedReply): boolean =>
  reply[SENDING] === true || reply.sent || reply.raw.headersSent

function write(exchange: Exchange, rendered: Rendered): unknown {
  const { body } = rendered
  if (exchange.status !== rendered.status) exchange.reply.code(rendered.status)
  writeHeaders(rendered, exchange)
  if (typeof body === 'string') return body
  // For HEAD, Fastify gives no payload the length 0, but claims none for a stream.
  if (body === null) return rendered.kind === 'raw' && exchange.method === 'HEAD' ? Readable.from([]) : undefined
  return 'getReader' in body
    ? Readable.fromWeb(body as NodeWebStream)
    : Buffer.from(body.buffer, body.byteOffset, body.length)
}

/** Has the reply's serializer write the response, since what that returns goes out exactly as it is. */
function stageWith(exchange: Exchange, staged: unknown, produce: (payload: unknown) => Rendered): unknown {
  const { reply } = exchange
  const earlierType = staged === PLACEHOLDER ? reply.getHeader('content-type') : undefined
  reply.type(STAGED_TYPE).serializer((payload: unknown) => {
    reply.serializer(null as never)
    const type = payload === staged ? STAGED_TYPE : reply.getHeader('content-type')
    if (type !== STAGED_TYPE) {
      // Another payload under another type: the app's own error handler, or a hook, has taken the reply over.
      if (type === undefined) reply.type('application/json; charset=utf-8')
      return (typeof payload === 'string' ? payload : reply.serialize(payload)) as string
    }
    const rendered = produce(payload)
    // A raw body may keep the type that was set before it was staged.
    if (rendered.kind === 'raw') {
      if (earlierType === undefined) exchange.removeHeader('content-type')
      else reply.type(String(earlierType))
    }
    // Typed as a string, but Fastify sends a Buffer or a stream from here as it would any other.
    return write(exchange, rendered) as string
  })
  return staged
}

/** True of a payload that `reply.send` takes through the preSerialization hooks to the serializer. */
const reachesHooks = (payload: unknown): boolean =>
  isObject(payload)
    ? !(
        payload instanceof Error ||
        payload.buffer instanceof ArrayBuffer ||
        payload.pipe ||
        payload.then ||
        isResult(payload)
      )
    : payload === null || typeof payload === 'number' || typeof payload === 'boolean'

/**
 * Prepares the reply to answer with a Result, and gives what must now go to `reply.send`: the bare payload, so that the
 * app's preSerialization hooks see it as they would without a Result. A stream gives a promise of that.
 */
export function stage(reply: TrackedReply, result: unknown, chosen: Responder | undefined): unknown {
  const responder = chosen ?? reply.server[SCOPED_RESPONDER] ?? globalResponder()
  const exchange = new Exchange(reply)
  if (isAnswered(reply)) {
    reportTooLate(responder, result, exchange)
    if (reply.raw.headersSent && !reply[SENDING]) exchange.closeUnfinished(result)
    return reply
  }
  const render = (outcome: unknown): Rendered => responder.render(outcome as RespResult<unknown>, exchange)
  const held = isResult(result) && result.isOk() ? result.value : undefined
  const wrap = isFlagWrap(held) ? held : undefined
  const payload = wrap ? wrap.value : held

  if (isRaw(payload)) {
    const rendered = render(result)
    const ready = (started: Rendered): unknown =>
      isAnswered(reply) ? stage(reply, result, chosen) : stageWith(exchange, PLACEHOLDER, () => started)
    return rendered.pending ? rendered.pending.then(ready) : ready(rendered)
  }
  if (!reachesHooks(payload)) return stageWith(exchange, PLACEHOLDER, () => render(result))
  if (wrap?.flags.status) reply.code(wrap.flags.status)
  return stageWith(exchange, payload, (seen) =>
    render(seen === payload ? result : wrap ? flagOk(seen, wrap.flags) : ok(seen)),
  )
}
