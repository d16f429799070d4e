import type { Responder } from '@resp-result/core'
import { type HeaderStore, type Logger, NodeExchange, type RenderContext } from '@resp-result/core/adapter'
import { isObject, type Rule, toRequestId } from '@resp-result/core/internal'
import type { Request, Response } from 'express'

/** Where `respResult` leaves its responder for the handlers of its router. */
export const SCOPED_RESPONDER: unique symbol = Symbol.for('resp-result.responder')

export type ScopedResponse = Response & { [SCOPED_RESPONDER]?: Responder | undefined }

/** pino-http puts its logger on the request. */
export type LoggedRequest = Request & { log?: Logger }

export const A_REQUEST: Rule = ['`req`', (req) => isObject(req) && !('setHeader' in req)]
export const A_RESPONSE: Rule = ['`res`', (res) => isObject(res) && 'setHeader' in res]

/** An Express request and response, as core sees them. */
export class Exchange extends NodeExchange<LoggedRequest, Response> implements HeaderStore {
  readonly settings: Response['app']['settings'] = this.res.app.settings

  get logger(): Logger | undefined {
    return this.req.log
  }

  /** From pino-http or another middleware, which may set only the response's header. */
  get id(): string | undefined {
    return toRequestId((this.req as { id?: unknown }).id) ?? toRequestId(this.res.getHeader('x-request-id'))
  }

  get replacer(): RenderContext['replacer'] {
    return this.settings['json replacer']
  }

  headerNames(): string[] {
    return this.res.getHeaderNames()
  }

  getHeader(name: string): unknown {
    return this.res.getHeader(name)
  }

  // Not `res.type`, which would add a charset.
  setContentType(value: string): void {
    this.res.setHeader('content-type', value)
  }

  appendHeader(name: string, value: string): void {
    const earlier = this.res.getHeader(name)
    this.res.setHeader(name, earlier === undefined ? value : [earlier, value].flat().map(String))
  }

  removeHeader(name: string): void {
    this.res.removeHeader(name)
  }
}
