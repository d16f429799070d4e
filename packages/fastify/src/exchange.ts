import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Rendered, RespError } from '@resp-result/core'
import { type HeaderStore, type Logger, NodeExchange, writeHeaders } from '@resp-result/core/adapter'
import {
  isObject,
  REQUEST_SPAN,
  type Rule,
  TYPE_AND_LENGTH,
  toRequestId,
  UNENCODABLE,
  type UnencodableHandler,
} from '@resp-result/core/internal'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { type AppSerializer, PrivateState } from './private-state'
import { type Reply, SHUTDOWN } from './reply-state'
import { EVENTS, type Serializer, schemaSerializer, throughAppSerializer } from './serializers'

// biome-ignore-start lint/suspicious/noExplicitAny: whatever a route's server, schema and type provider make of them
export type AnyRequest = FastifyRequest<any, any, any, any, any, any, any>
export type AnyReply = FastifyReply<any, any, any, any, any, any, any, any>
// biome-ignore-end lint/suspicious/noExplicitAny: see above

export const A_REQUEST: Rule = ['`request`', (request) => isObject(request) && !('send' in request)]
export const A_REPLY: Rule = ['`reply`', (reply) => isObject(reply) && 'send' in reply]

/** A Fastify request and reply, as core sees them. */
export class Exchange extends NodeExchange<IncomingMessage, ServerResponse> implements HeaderStore {
  readonly state: PrivateState
  /** Set while data is rendered. Otherwise only `reply.serializer` applies, as it does to a string. */
  data: (UnencodableHandler & { readonly appSerializer: AppSerializer | null }) | undefined = undefined

  constructor(readonly reply: Reply) {
    super(reply.request.raw, reply.raw)
    this.state = new PrivateState(reply)
  }

  get logger(): Logger {
    return this.reply.request.log
  }

  get id(): string | undefined {
    return toRequestId(this.reply.request.id)
  }

  /** The span of @fastify/otel, which is not the active one inside a handler or a hook. */
  get [REQUEST_SPAN](): unknown {
    const request = this.reply.request as { opentelemetry?(): { span?: unknown } | undefined }
    return typeof request.opentelemetry === 'function' ? request.opentelemetry()?.span : undefined
  }

  shutdownSignal(): AbortSignal | undefined {
    return this.reply.server[SHUTDOWN]?.(this as never)
  }

  serializer(status: number, contentType: string): Serializer | undefined {
    const { reply, data } = this
    const appSerializer = data ? data.appSerializer : contentType !== EVENTS && this.state.serializer
    const schema = schemaSerializer(reply, status, contentType)
    return appSerializer
      ? throughAppSerializer((payload) => appSerializer.call(reply, payload, status), schema)
      : schema
  }

  [UNENCODABLE](fault: unknown, error: RespError): void {
    this.data?.[UNENCODABLE](fault, error)
  }

  /** Merges the headers of `rendered` into the reply's. Looking one up is slow, and most answers can do without. */
  write(rendered: Rendered): void {
    const { headers, kind, replaces } = rendered
    const first = headers[0]
    // Fastify corrects a stale length by itself, except for HEAD.
    const hasOnlyType = kind === 'success' && replaces === TYPE_AND_LENGTH && first && this.method !== 'HEAD'
    if (hasOnlyType) this.reply.type(first[1])
    else writeHeaders(rendered, this)
  }

  headerNames(): string[] {
    const own = Object.keys(this.state.headers)
    const raw = this.res.getHeaderNames()
    return raw.length === 0 ? own : [...new Set([...raw, ...own])]
  }

  getHeader(name: string): unknown {
    return this.state.headers[name] ?? this.res.getHeader(name)
  }

  setContentType(value: string): void {
    this.reply.type(value)
  }

  appendHeader(name: string, value: string): void {
    const earlier = this.getHeader(name)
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
