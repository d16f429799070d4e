import type { HeaderStore, RenderContext } from '@resp-result/core/adapter'
import { cutResponse, isObject, onClientLeft, type Rule, toRequestId } from '@resp-result/core/internal'
import type { Context } from 'hono'

// biome-ignore lint/suspicious/noExplicitAny: Hono's own parameters, which must accept whatever a route has
export type AnyContext = Context<any, any, any>

export const A_CONTEXT: Rule = ['the context `c`', (c) => isObject(c) && 'req' in c]

/** A Hono context, as core sees it. */
export class Exchange implements RenderContext, HeaderStore {
  /** What `c.status` and `c.header` have set, which Hono shows only in a response. Reading `c.res` would slow Node down. */
  #prepared: Response | undefined

  constructor(readonly c: Context) {}

  get prepared(): Response {
    this.#prepared ??= this.c.newResponse(null)
    return this.#prepared
  }

  get method(): string {
    return this.c.req.method
  }

  // `c.req.path` is decoded.
  get path(): string {
    return new URL(this.c.req.url).pathname
  }

  get id(): string | undefined {
    return toRequestId(this.c.get('requestId'))
  }

  get status(): number {
    return this.prepared.status
  }

  header(name: string): string | undefined {
    return this.c.req.header(name)
  }

  onClose(listener: () => void): void {
    onClientLeft(this.c.req.raw, listener)
  }

  // Only @hono/node-server hands over the connection.
  cut(): boolean {
    const outgoing = this.c.env?.outgoing
    if (!outgoing?.destroy) return false
    cutResponse(outgoing)
    return true
  }

  headerNames(): string[] {
    return [...this.prepared.headers.keys()]
  }

  getHeader(name: string): unknown {
    return this.prepared.headers.get(name)
  }

  // Through the context, because Hono lays the headers of `c.res` over those of the response that a handler returns.
  setContentType(value: string): void {
    this.c.header('content-type', value)
  }

  appendHeader(name: string, value: string): void {
    this.c.header(name, value, { append: true })
  }

  removeHeader(name: string): void {
    this.c.header(name, undefined)
  }
}
