import type { Rendered, Responder, RespResult } from '@resp-result/core'
import { globalResponder } from '@resp-result/core/adapter'
import { forHead, responseOf } from '@resp-result/core/internal'
import { Exchange } from './exchange'

function write(exchange: Exchange | undefined, rendered: Rendered): Response {
  if (exchange?.interruption) throw exchange.interruption
  return responseOf(exchange?.method === 'HEAD' ? forHead(rendered) : rendered)
}

/** The response for a Result. That of a stream comes once the stream has begun. */
export function send(
  request: Request | undefined,
  result: unknown,
  chosen: Responder | undefined,
): Response | Promise<Response> {
  const exchange = request && new Exchange(request)
  const rendered = (chosen ?? globalResponder()).render(result as RespResult<unknown>, exchange)
  return rendered.pending ? rendered.pending.then((started) => write(exchange, started)) : write(exchange, rendered)
}
