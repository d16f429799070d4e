import type { Rendered, Responder, RespResult } from '@resp-result/core'
import { globalResponder } from '@resp-result/core/adapter'
import { forHead, responseOf } from '@resp-result/core/internal'
import { Exchange } from './exchange'
import { keepOutOfCache, type Origin } from './next-cache'

/** The response for a Result. That of a stream comes once the stream has begun. */
export function send(
  request: Request | undefined,
  result: unknown,
  chosen: Responder | undefined,
  origin: Origin,
): Response | Promise<Response> {
  const exchange = request && new Exchange(request)
  const responder = chosen ?? globalResponder()

  function write(rendered: Rendered): Response {
    if (exchange?.interruption) throw exchange.interruption
    keepOutOfCache(rendered, responder, origin)
    return responseOf(exchange?.method === 'HEAD' ? forHead(rendered) : rendered)
  }

  const rendered = responder.render(result as RespResult<unknown>, exchange)
  return rendered.pending ? rendered.pending.then(write) : write(rendered)
}
