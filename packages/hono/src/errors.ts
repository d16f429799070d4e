import { err, type ResponderOptions } from '@resp-result/core'
import { readThrown, responderOption, routeNotFound } from '@resp-result/core/adapter'
import { Rejected } from '@resp-result/core/internal'
import type { Context } from 'hono'
import { type AnyContext, Exchange } from './exchange'
import { send } from './respond'

/** The built-in error for a rejection by Hono's validator or bodyLimit. Anything else is returned as it is. */
function recognise(thrown: Error & { status?: unknown }): unknown {
  if (!('getResponse' in thrown)) return thrown
  if (thrown.status === 413 && !thrown.message) return Rejected.PayloadTooLarge(thrown)
  const malformed = thrown.status === 400 && /^Malformed (JSON in request body|FormData request)/.test(thrown.message)
  return malformed ? Rejected.MalformedBody(thrown) : thrown
}

/** `c.req.json()` and `formData()` throw bare errors. One is theirs if reading the body again fails the same way. */
async function fromReadingBody(thrown: Error, { req }: Context): Promise<unknown> {
  try {
    await (thrown.name === 'SyntaxError' ? req.json() : req.formData())
  } catch (again) {
    if ((again as Error).message === thrown.message) return Rejected.MalformedBody(thrown)
  }
  return thrown
}

/**
 * Answers whatever was thrown in the configured shape.
 *
 * @example
 * app.onError(errorHandler())
 */
export function errorHandler(
  options?: ResponderOptions,
): (thrown: Error, c: AnyContext) => Response | Promise<Response> {
  const responder = responderOption('errorHandler', options)
  return (thrown, c) => {
    const answer = (error: unknown): Response | Promise<Response> => {
      // Middleware failed after the handler had answered. Nothing else will release that answer's stream.
      const replaced = c.finalized ? c.res.body : null
      // The status of that answer is not the error's, and would hide a server fault.
      const status = c.finalized ? undefined : new Exchange(c).status
      const response = send(c, err(readThrown(error, status)), responder)
      replaced?.cancel().catch(() => {})
      return response
    }
    const mayBeBody = /^(Syntax|Type)Error$/.test(thrown.name) && Object.keys(c.req.bodyCache).length > 0
    return mayBeBody ? fromReadingBody(thrown, c).then(answer) : answer(recognise(thrown))
  }
}

/**
 * Answers `RouteNotFound`.
 *
 * @example
 * app.notFound(notFound())
 */
export function notFound(options?: ResponderOptions): (c: AnyContext) => Response | Promise<Response> {
  const responder = responderOption('notFound', options)
  return (c) => send(c, routeNotFound(new Exchange(c).path), responder)
}
