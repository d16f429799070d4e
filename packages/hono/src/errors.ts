import { err, type Responder, type ResponderOptions } from '@resp-result/core'
import { globalResponder, readThrown, responderOption, routeNotFound } from '@resp-result/core/adapter'
import { isObject, isRefusal, RequestError, refuseBody } from '@resp-result/core/internal'
import type { Context } from 'hono'
import { type AnyContext, Exchange } from './exchange'
import { mark } from './mark'
import { send } from './respond'

type Thrown = Error & { status?: unknown; res?: unknown; getResponse?(): Response }

/** The built-in error for a rejection by Hono's validator or bodyLimit. Anything else is returned as it is. */
function recognise(thrown: Thrown, res?: Response): unknown {
  if (!thrown.getResponse) return thrown
  // With `expose`, the status and headers are read from this copy, and no message is.
  if (res) return { expose: false, status: res.status, headers: res.headers, message: thrown.message, cause: thrown }
  if (thrown.status === 413 && !thrown.message) return RequestError.PayloadTooLarge(thrown)
  const malformed =
    thrown.status === 400 && /^Malformed (?:(JSON) in request body|FormData request)/.exec(thrown.message)
  return malformed ? refuseBody(malformed[1] ? 'json' : 'form', thrown) : thrown
}

/** A class with a `getResponse` of its own may keep its message from the client, and then so do we. */
async function withoutUnsentMessage(thrown: Thrown): Promise<unknown> {
  const text = await (thrown as Required<Thrown>).getResponse().text()
  const isSent = text.includes(thrown.message) || text.includes(JSON.stringify(thrown.message).slice(1, -1))
  // On the error itself, which `mapError` and the log must still get.
  return recognise(isSent ? thrown : Object.assign(thrown, { expose: false }))
}

/** `c.req.json()` and `formData()` throw bare errors. One is theirs if reading the body again fails the same way. */
async function fromReadingBody(thrown: Error, { req }: Context): Promise<unknown> {
  const isJson = thrown.name === 'SyntaxError'
  try {
    await (isJson ? req.json() : req.formData())
  } catch (again) {
    if ((again as Error).message === thrown.message) return refuseBody(isJson ? 'json' : 'form', thrown)
  }
  return thrown
}

/** Answers for middleware that failed after the handler had answered. That answer's status would hide a server fault. */
function replaceAnswer(c: Context, thrown: unknown, responder: Responder | undefined): Response | Promise<Response> {
  const { body, status } = c.res
  // Hono carries the headers of that answer over to the next, even those that explain its status.
  const { extraHeader } = (responder ?? globalResponder()).config
  if (extraHeader) c.header(extraHeader, undefined)
  if (status > 200 && status < 400) c.header('location', undefined)
  const response = send(c, err(readThrown(thrown)), responder)
  // Nothing else will release its stream.
  body?.cancel().catch(() => {})
  return response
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
  const wrapper: ReturnType<typeof errorHandler> = (thrown: Thrown, c) => {
    if (isRefusal(thrown)) return send(c, thrown.result, thrown.responder ?? responder)
    // Hono sends whatever `getResponse` gives. If the error has no status of 300 or more, that may be a success.
    const res = thrown.getResponse && !((thrown.status as number) >= 300) ? thrown.getResponse() : undefined
    if (res && res.status < 300) return c.newResponse(res.body, res)
    const answer = (error: unknown): Response | Promise<Response> =>
      c.finalized
        ? replaceAnswer(c, error, responder)
        : send(c, err(readThrown(error, new Exchange(c).status)), responder)
    // Only HTTPException itself is known to send its message. It extends Error, and has a `res` even if that is not set.
    const isKnown = 'res' in thrown && (thrown.res || Object.getPrototypeOf(thrown.constructor) === Error)
    if (thrown.getResponse && !res && !isKnown) return withoutUnsentMessage(thrown).then(answer)
    // An error from another realm arrives as the cause of an Error without a message.
    const wraps = thrown.constructor === Error && !thrown.message && isObject(thrown.cause)
    const inner = wraps ? (thrown.cause as Error) : thrown
    const mayBeBody = /^(Syntax|Type)Error$/.test(inner.name) && Object.keys(c.req.bodyCache).length > 0
    return mayBeBody ? fromReadingBody(inner, c).then(answer) : answer(recognise(thrown, res))
  }
  return mark(wrapper, 'thrown', responder)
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
