import type { RenderContext } from '../render/rendered'
import { isResult } from '../util/is-result'

// How long a response may stay silent after its handler has failed.
const IDLE_MS = 1000

/** The part of Node's `IncomingMessage` that is used. */
export interface NodeRequest {
  readonly method?: string | undefined
  readonly url?: string | undefined
  readonly originalUrl?: string
  readonly headers: Readonly<Record<string, string | string[] | undefined>>
}

/** The part of Node's `ServerResponse` or `Http2ServerResponse` that is used. */
export interface NodeResponse {
  readonly statusCode: number
  readonly destroyed?: boolean
  readonly writableEnded: boolean
  readonly writableLength?: number
  /** Only over HTTP/2, where it holds the state that the response does not show. */
  readonly stream?: { readonly closed: boolean; readonly destroyed: boolean }
  hasHeader(name: string): boolean
  once(event: 'close', listener: () => void): unknown
  setTimeout(ms: number, listener: () => void): unknown
  destroy(error?: Error): unknown
}

/** Drops a response, so that its client cannot take the part that it has for the whole. */
export function cutResponse(res: Pick<NodeResponse, 'stream' | 'destroy'>): void {
  // Without an error, an HTTP/2 stream closes as if it were complete. With one, an HTTP/1 server blames the client.
  res.destroy(res.stream && new Error('The response was cut'))
}

/** The render context of a framework that is built on `node:http`. */
export class NodeExchange<Req extends NodeRequest, Res extends NodeResponse> implements RenderContext {
  constructor(
    readonly req: Req,
    readonly res: Res,
  ) {}

  get method(): string {
    return this.req.method as string
  }

  get path(): string {
    return (this.req.originalUrl ?? (this.req.url as string)).replace(/\?.*/s, '')
  }

  get status(): number {
    return this.res.statusCode
  }

  header(name: string): string | undefined {
    const value = this.req.headers[name.toLowerCase()]
    return Array.isArray(value) ? value.join(', ') : value
  }

  onClose(listener: () => void): void {
    const { res } = this
    if (res.destroyed || res.stream?.closed || res.stream?.destroyed) listener()
    else res.once('close', listener)
  }

  cut(): boolean {
    cutResponse(this.res)
    return true
  }

  /**
   * Cuts a response that had begun before `result` came, if that is a failure. After an Ok it is left to its handler:
   * silence does not show that it is complete.
   */
  closeUnfinished(result: unknown): void {
    const { res } = this
    if (res.writableEnded || (isResult(result) && result.isOk())) return
    const cutIfStuck = (): void => {
      if (!res.writableEnded && !res.writableLength) cutResponse(res)
    }
    // A complete answer looks unfinished while middleware compresses it or holds back its end. So it gets time, and more
    // if its client is slow. With a length, a part cannot pass for the whole meanwhile.
    const mayBeHeldBack = Object.hasOwn(res, 'end') && res.hasHeader('content-length')
    if (mayBeHeldBack || res.hasHeader('content-encoding')) res.setTimeout(IDLE_MS, cutIfStuck)
    else cutResponse(res)
  }
}
