import { Readable } from 'node:stream'
import type { ReadableStream as NodeWebStream } from 'node:stream/web'
import type { ExtraFlags, Rendered } from '@resp-result/core'
import { isObject, writeFlags } from '@resp-result/core/internal'
import type { Exchange } from './exchange'
import type { AppSerializer } from './private-state'
import { type Held, HOLD, INTERCEPTS, isErrorInstance, type Reply, type Send } from './reply-state'

/** What Fastify gives a reply whose payload is data. */
export const FASTIFY_JSON = 'application/json; charset=utf-8'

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
  private replySerializer: AppSerializer | null = null
  protected hadType = true
  /** Without the plugin, the hold gets a payload before the wrappers of `reply.send` do. */
  private readonly precedesWrappers: boolean = false
  private readonly statusBefore: number
  private phase: 'offered' | 'armed' | 'writing' | 'written' | 'over' = 'offered'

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
    // Bound, since V8 puts a function that is written in an assignment into its old heap, and the request with it.
    reply.serialize = this.serialize.bind(this, reply.serialize)
    if (reply[INTERCEPTS]) return
    const { send } = reply
    this.precedesWrappers = send !== Object.getPrototypeOf(reply).send
    const receive: Send = (payload) => this.send(payload, send)
    reply.send = receive
  }

  /** Whether `payload`, which is not the one offered, can stand in for it. */
  protected abstract accepts(payload: unknown): boolean
  /** Takes the reply for the Result, and gives the payload for Fastify. */
  protected abstract claim(payload: unknown): unknown
  /** The body for `payload`, with the reply left as it is. */
  protected abstract preview(payload: unknown): unknown
  /** Writes the headers, and gives the body. */
  protected abstract write(payload: unknown): unknown
  /** Frees what the Result holds, if it will not be sent. */
  protected discard(): void {}

  send(payload: unknown, next: Send): Reply {
    const { reply } = this.exchange
    if (this.exchange.state.isThrown || isErrorInstance(payload)) this.withdraw()
    else if (this.phase === 'offered' && this.owns(payload)) return next.call(reply, this.claim(payload))
    else this.release()
    return next.call(reply, payload)
  }

  withdraw(): void {
    const { res } = this.exchange
    if (this.phase !== 'written' && this.phase !== 'over' && res.statusCode === this.status) {
      res.statusCode = this.statusBefore
    }
    this.release()
  }

  private owns(payload: unknown): boolean {
    const { statusCode } = this.exchange.res
    // An error of the app's may be null or '' as well.
    if (payload === this.offered) return !!payload || statusCode === this.status || statusCode < 400
    return payload !== undefined && statusCode === this.status && this.accepts(payload)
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
  }

  /** Writes only the headers of `flags`, for a body of the app's. */
  protected writeFlags(flags: ExtraFlags | undefined): void {
    if (flags) writeFlags(flags, this.exchange)
    this.phase = 'written'
  }

  protected get isArmed(): boolean {
    return this.phase === 'armed'
  }

  /** Becomes the reply's serializer. Hooks find `type` on the reply, unless the app has set one. */
  protected arm(type: string, needsType: boolean): void {
    const { reply, state } = this.exchange
    const { hasHooks } = state
    const isWatched = hasHooks || this.precedesWrappers
    this.replySerializer = state.serializer
    if (needsType || isWatched) {
      this.hadType = !!this.exchange.getHeader('content-type')
      if (!this.hadType) reply.type(type)
    }
    // Typed as giving a string, but Fastify takes a Buffer or a stream from it too.
    const serializer = (payload: unknown): string => {
      // A hook may change the payload and the status. But an error status may be that of a wrapper instead.
      const isHooked = hasHooks && !(this.precedesWrappers && reply.raw.statusCode >= 400)
      return (isHooked || this.owns(payload) ? this.finish(payload) : this.standAside(payload)) as string
    }
    reply.serializer(serializer)
    this.phase = 'armed'
    if (isWatched) reply.serializer = this.setSerializer.bind(this, reply.serializer)
  }

  /** A hook that sets a serializer must not replace the hold. */
  private setSerializer(own: Reply['serializer'], given: AppSerializer): Reply {
    const { reply } = this.exchange
    if (this.phase !== 'armed') return own.call(reply, given as never)
    this.replySerializer = given
    return reply
  }

  /** A wrapper gets the Result's text, which it may compress and send. A hook gets what it would without a Result. */
  private serialize(own: Reply['serialize'], payload: unknown): ReturnType<Reply['serialize']> {
    const { reply, state } = this.exchange
    const { phase } = this
    if (phase === 'offered' && this.owns(payload)) return this.preview(payload) as string
    if (phase !== 'armed') return own.call(reply, payload)
    const { serializer } = state
    this.phase = 'writing'
    reply.serializer(this.replySerializer as never)
    try {
      return own.call(reply, payload)
    } finally {
      reply.serializer(serializer as never)
      this.phase = 'armed'
    }
  }

  private finish(payload: unknown): unknown {
    this.phase = 'writing'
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
