import { Readable } from 'node:stream'
import type { ReadableStream as NodeWebStream } from 'node:stream/web'
import type { Rendered } from '@resp-result/core'
import { isResult, writeHeaders } from '@resp-result/core/adapter'
import type { Exchange } from './exchange'
import { HOLD, type Reply, type Send } from './reply-state'
import { type AppSerializer, replySerializerOf } from './serializers'

/** A rendered body in a form that Fastify sends as it is. */
function toPayload({ body, kind }: Rendered, method: string): unknown {
  if (typeof body === 'string') return body
  // For HEAD, Fastify gives no payload the length 0, but claims none for a stream.
  if (body === null) return kind === 'raw' && method === 'HEAD' ? Readable.from([]) : undefined
  return 'getReader' in body
    ? Readable.fromWeb(body as NodeWebStream)
    : Buffer.from(body.buffer, body.byteOffset, body.length)
}

/**
 * Holds a reply for one Result, until Fastify has run the preSerialization hooks and asks for the text.
 *
 * The hold is the reply's serializer, because Fastify sends what that returns as it is: it adds no charset and applies
 * no schema. The hold ends there, or earlier if something else is sent, as by an error handler after a hook has thrown.
 */
export class Hold {
  status: number | undefined
  /** What the app has given to `reply.serializer`. */
  appSerializer: AppSerializer | null
  private readonly send: Send
  private readonly setSerializer: Reply['serializer']
  private readonly hadType: boolean
  private phase: 'prepared' | 'in-hooks' | 'released' = 'prepared'

  /** `render` gets the payload as the hooks have left it. They find `type` on the reply, unless the app has set one. */
  constructor(
    private readonly exchange: Exchange,
    private readonly render: (payload: unknown) => Rendered,
    type = 'application/json; charset=utf-8',
  ) {
    const { reply } = exchange
    reply[HOLD]?.release()
    reply[HOLD] = this
    this.appSerializer = replySerializerOf(reply)
    this.send = reply.send
    this.hadType = !!reply.getHeader('content-type')
    // Without a type, a string would not reach the serializer.
    if (!this.hadType) reply.type(type)
    reply.send = (payload) => this.onSend(payload)
    // Typed as giving a string, but Fastify takes a Buffer or a stream from it too.
    reply.serializer((payload) => this.write(payload) as string)
    // A hook that sets a serializer must not replace this one.
    this.setSerializer = reply.serializer
    reply.serializer = (serializer) => {
      this.appSerializer = serializer
      return reply
    }
  }

  /** Gives the reply back as the app had set it up. */
  release(): void {
    if (this.phase === 'released') return
    this.phase = 'released'
    const { reply } = this.exchange
    reply.send = this.send
    reply.serializer = this.setSerializer
    reply.serializer(this.appSerializer as never)
  }

  private onSend(payload: unknown): ReturnType<Send> {
    if (this.phase === 'prepared') this.phase = 'in-hooks'
    // A second Result is either too late, and must leave this hold alone, or brings a hold of its own.
    else if (!isResult(payload)) this.release()
    return this.send.call(this.exchange.reply, payload)
  }

  private write(payload: unknown): unknown {
    const { exchange } = this
    this.release()
    const rendered = this.render(payload)
    // A raw body without a type of its own takes one that the app has set, but not the default from above.
    if (rendered.kind === 'raw' && !this.hadType) exchange.removeHeader('content-type')
    this.status = rendered.status
    if (exchange.status !== rendered.status) exchange.reply.code(rendered.status)
    writeHeaders(rendered, exchange)
    return toPayload(rendered, exchange.method)
  }
}
