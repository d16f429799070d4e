import { Readable } from 'node:stream'
import type { ReadableStream as NodeWebStream } from 'node:stream/web'
import type { Rendered } from '@resp-result/core'
import { isObject } from '@resp-result/core/internal'
import type { Exchange } from './exchange'
import type { AppSerializer } from './private-state'
import { type Held, HOLD, INTERCEPTS, isErrorInstance, type Reply, type Send } from './reply-state'

/** What Fastify gives a reply whose payload is data. */
export const FASTIFY_JSON = 'application/json; charset=utf-8'

export const hasType = ({ headers }: Rendered): boolean => headers.some((header) => header[0] === 'content-type')

/** A rendered body in a form that Fastify sends as it is. */
export function toPayload({ body, kind }: Rendered, exchange: Exchange): unknown {
  if (typeof body === 'string') return body
  // For HEAD, Fastify gives no payload the length 0, but claims none for a stream.
  if (body === null) return kind === 'raw' && exchange.method === 'HEAD' ? Readable.from([]) : undefined
  return 'getReader' in body
    ? Readable.fromWeb(body as NodeWebStream)
    : Buffer.from(body.buffer, body.byteOffset, body.length)
}

/** True of an object that `reply.send` takes for a stream or bytes, and so sends past the serializer. */
export const bypassesSerializer = (payload: unknown): boolean =>
  isObject(payload) &&
  (typeof payload.pipe === 'function' ||
    typeof payload.getReader === 'function' ||
    (payload.buffer !== undefined && payload.buffer instanceof ArrayBuffer) ||
    payload[Symbol.toStringTag] === 'Response')

/**
 * A Result on its way to Fastify. The app's wrappers lie on that way, and may answer in its place. So at first it only
 * sets the status and offers a payload. If that payload, or one made from it, reaches `reply.send`, the hold becomes the
 * reply's serializer: Fastify sends what that returns as it is, without a charset or a schema.
 */
export abstract class Hold implements Held {
  status: number | undefined
  failure: Held['failure']
  /** What the app has given to `reply.serializer`. */
  protected replySerializer: AppSerializer | null = null
  protected hadType = true
  private readonly statusBefore: number
  private phase: 'offered' | 'armed' | 'written' | 'over' = 'offered'
  /** Whether the hold has left a content-type on the reply. */
  private leftType = false

  constructor(
    protected readonly exchange: Exchange,
    readonly offered: unknown,
    status: number | undefined,
  ) {
    const { reply, res } = exchange
    this.statusBefore = res.statusCode
    this.status = status ?? res.statusCode
    // Not `reply.code`, after which a redirect or Fastify's error handler would keep this status.
    res.statusCode = this.status
    reply[HOLD] = this
    if (reply[INTERCEPTS]) return
    const { send } = reply
    reply.send = (payload) => this.send(payload, send)
  }

  /** Whether `payload`, which is not the one offered, can stand in for it. */
  protected abstract accepts(payload: unknown): boolean
  /** Takes the reply for the Result, and gives the payload for Fastify. */
  protected abstract claim(payload: unknown): unknown
  /** Writes the headers, and gives the body. */
  protected abstract write(payload: unknown): unknown
  /** Frees what the Result holds, if it will not be sent. */
  protected discard(): void {}

  send(payload: unknown, next: Send): Reply {
    const { reply } = this.exchange
    if (this.isEcho(payload)) return reply
    if (this.exchange.state.isThrown || isErrorInstance(payload)) this.withdraw()
    else if (this.phase === 'offered' && this.owns(payload)) return next.call(reply, this.claim(payload))
    else this.release()
    return next.call(reply, payload)
  }

  isEcho(payload: unknown): boolean {
    if (payload !== undefined || this.phase === 'offered' || this.phase === 'over') return false
    const { reply, res } = this.exchange
    // Fastify deletes the content-type before it calls an error handler.
    return res.statusCode === this.status && reply.hasHeader('content-type') === this.leftType
  }

  withdraw(): void {
    const { res } = this.exchange
    if ((this.phase === 'offered' || this.phase === 'armed') && res.statusCode === this.status) {
      res.statusCode = this.statusBefore
    }
    this.release()
  }

  private owns(payload: unknown): boolean {
    if (payload === this.offered) return true
    return payload !== undefined && this.exchange.res.statusCode === this.status && this.accepts(payload)
  }

  private release(): void {
    const { phase } = this
    if (phase === 'over') return
    this.phase = 'over'
    if (phase === 'written') return
    if (phase === 'armed') this.exchange.reply.serializer(this.replySerializer as never)
    this.status = undefined
    this.discard()
  }

  /** Makes the reply's headers the Result's. */
  protected writeHeaders(rendered: Rendered): void {
    this.exchange.write(rendered)
    this.phase = 'written'
    this.status = this.exchange.res.statusCode
    this.leftType = hasType(rendered)
  }

  /** Becomes the reply's serializer. Hooks find `type` on the reply, unless the app has set one. */
  protected arm(type: string, needsType: boolean): void {
    const { reply, state } = this.exchange
    const { hasHooks } = state
    // Without the plugin, the wrappers of `reply.send` have yet to run.
    const isWatched = hasHooks || !reply[INTERCEPTS]
    this.replySerializer = state.serializer
    if (needsType || isWatched) {
      this.hadType = !!this.exchange.getHeader('content-type')
      this.leftType = true
      if (!this.hadType) reply.type(type)
    }
    // Typed as giving a string, but Fastify takes a Buffer or a stream from it too.
    const serializer = (payload: unknown): string =>
      (hasHooks || this.owns(payload) ? this.finish(payload) : this.standAside(payload)) as string
    reply.serializer(serializer)
    this.phase = 'armed'
    if (isWatched) this.hide(serializer)
  }

  /** Has `reply.serializer` and `reply.serialize` work as if the hold were not the serializer. */
  private hide(own: (payload: unknown) => string): void {
    const { reply } = this.exchange
    const { serializer, serialize } = reply
    reply.serializer = (given) => {
      if (this.phase !== 'armed') return serializer.call(reply, given)
      this.replySerializer = given
      return reply
    }
    reply.serialize = (payload) => {
      if (this.phase !== 'armed') return serialize.call(reply, payload)
      serializer.call(reply, this.replySerializer as never)
      try {
        return serialize.call(reply, payload)
      } finally {
        serializer.call(reply, own)
      }
    }
  }

  private finish(payload: unknown): unknown {
    // From here on the app's serializer is the reply's again.
    this.phase = 'offered'
    this.exchange.reply.serializer(this.replySerializer as never)
    return this.write(payload)
  }

  /** Does what Fastify would with an answer of the app's that a wrapper of `reply.send` has put in the Result's place. */
  private standAside(payload: unknown): unknown {
    const { reply } = this.exchange
    const isText = typeof payload === 'string'
    this.release()
    if (!this.hadType) reply.type(isText ? 'text/plain; charset=utf-8' : FASTIFY_JSON)
    return isText && !this.replySerializer ? payload : reply.serialize(payload)
  }
}
