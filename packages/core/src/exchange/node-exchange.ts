import type { RenderContext } from '../render/rendered'
import { isResult } from '../result/is-result'

// How long a response that its handler left open may stay silent.
const IDLE_MS = 1000

/** The part of Node's `IncomingMessage` that is used. */
export interface NodeRequest {
  readonly method?: string | undefined
  readonly url?: string | undefined
  readonly originalUrl?: string
  readonly headers: Readonly<Record<string, string | string[] | undefined>>
}

/** The part of Node's `ServerResponse` that is used. */
export interface NodeResponse {
  readonly statusCode: number
  readonly destroyed: boolean
  readonly writableEnded: boolean
  hasHeader(name: string): boolean
  listenerCount(event: string): number
  once(event: 'close', listener: () => void): unknown
  setTimeout(ms: number, listener: () => void): unknown
  end(): unknown
  destroy(): unknown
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
    if (this.res.destroyed) listener()
    else this.res.once('close', listener)
  }

  cut(): boolean {
    this.res.destroy()
    return true
  }

  /** Sees to it that a response which had begun before `result` came does not hang. */
  closeUnfinished(result: unknown): void {
    const { res } = this
    if (res.writableEnded) return
    const failed = !isResult(result) || result.isErr()
    // A complete answer that is still being compressed looks unfinished, so it gets time.
    if (failed && !res.hasHeader('content-encoding')) res.destroy()
    else if (failed) res.setTimeout(IDLE_MS, () => res.destroy())
    else if (res.listenerCount('unpipe') === 0) res.setTimeout(IDLE_MS, () => res.end())
  }
}
