import type { IncomingMessage, ServerResponse } from 'node:http'
import { type HeaderStore, type Logger, NodeExchange } from '@resp-result/core/adapter'
import type { FastifyReply, FastifyRequest } from 'fastify'

// biome-ignore-start lint/suspicious/noExplicitAny: whatever a route's server, schema and type provider make of them
export type AnyRequest = FastifyRequest<any, any, any, any, any, any, any>
export type AnyReply = FastifyReply<any, any, any, any, any, any, any, any>
// biome-ignore-end lint/suspicious/noExplicitAny: see above

type Serializer = (payload: unknown) => string

const STATUS_CLASSES = ['2xx', '3xx', '4xx', '5xx']

/** A Fastify request and reply, as core sees them. */
export class Exchange extends NodeExchange<IncomingMessage, ServerResponse> implements HeaderStore {
  constructor(readonly reply: FastifyReply) {
    super(reply.request.raw, reply.raw)
  }

  get logger(): Logger {
    return this.reply.request.log
  }

  /** The route's response schema for a payload, looked up in Fastify's own order. */
  serializer(status: number, mediaType: string): Serializer | undefined {
    const { reply } = this
    const found: unknown =
      reply.getSerializationFunction(status as never) ??
      reply.getSerializationFunction(STATUS_CLASSES[Math.floor(status / 100) - 2] as string) ??
      reply.getSerializationFunction('default')
    if (found === undefined || typeof found === 'function') return found as Serializer | undefined
    const byType = found as Record<string, Serializer | undefined>
    return byType[mediaType] ?? byType['*/*']
  }

  headerNames(): string[] {
    return Object.keys(this.reply.getHeaders())
  }

  getHeader(name: string): unknown {
    return this.reply.getHeader(name)
  }

  setContentType(value: string): void {
    this.reply.type(value)
  }

  appendHeader(name: string, value: string): void {
    const earlier = this.reply.getHeader(name)
    // `reply.header` appends to set-cookie and replaces the rest, so the whole list is set anew.
    if (earlier !== undefined) this.removeHeader(name)
    this.reply.header(name, earlier === undefined ? value : [earlier, value].flat().map(String))
  }

  removeHeader(name: string): void {
    this.reply.removeHeader(name)
    // Fastify 4 leaves those that were set on the raw response.
    if (this.res.hasHeader(name)) this.res.removeHeader(name)
  }
}
