import type { Rendered, Responder, ResponderOptions, RespResult } from '@resp-result/core'
import {
  type Answers,
  type Checked,
  globalResponder,
  responderOption,
  toError,
  writeHeaders,
} from '@resp-result/core/adapter'
import { checkArgument, forHead, type Later, responseOf, settle } from '@resp-result/core/internal'
import type { Context } from 'hono'
import type { StatusCode } from 'hono/utils/http-status'
import { A_CONTEXT, type AnyContext, Exchange } from './exchange'
import type { TypedAnswer } from './typed-answer'

function write(exchange: Exchange, given: Rendered): Response {
  // Middleware needs the body for HEAD too. Hono drops it after them, and before the server can measure it.
  const rendered = exchange.method === 'HEAD' ? { ...forHead(given), body: given.body } : given
  if (exchange.prepared.headers.keys().next().done) return responseOf(rendered)
  writeHeaders(rendered, exchange)
  return exchange.c.newResponse(rendered.body as string | null, rendered.status as StatusCode)
}

/** The response for a Result. That of a stream comes once the stream has begun. */
export function send(c: Context, result: unknown, chosen: Responder | undefined): Response | Promise<Response> {
  const exchange = new Exchange(c)
  const rendered = (chosen ?? globalResponder()).render(result as RespResult<unknown>, exchange)
  return rendered.pending ? rendered.pending.then((started) => write(exchange, started)) : write(exchange, rendered)
}

// Hono 4 passes only an instance of Error to `onError`.
function rethrow(thrown: unknown): never {
  throw toError(thrown)
}

/** Calls a handler and passes on what it gives, at once if it is synchronous. */
export const run = <T>(call: () => unknown, onValue: (value: unknown) => T): T | Promise<Awaited<T>> =>
  settle(call, onValue, rethrow)

/**
 * The response for a Result, to return from a handler. It is a promise if the Result is, or if the payload is a stream.
 *
 * @example
 * app.post('/users', sValidator('json', NewUser), (c) => respond(c, users.create(c.req.valid('json'))))
 */
export function respond<R, Using extends Responder | undefined>(
  c: AnyContext,
  result: Checked<R>,
  options?: ResponderOptions<Using>,
): Responded<Later<R>, Later<Using>>
export function respond(c: Context, result: unknown, options?: ResponderOptions): unknown {
  checkArgument('respond: the first argument', A_CONTEXT, c)
  const responder = responderOption('respond', options)
  return run(
    () => result,
    (settled) => send(c, settled, responder),
  )
}

type Responded<R, Using, Answer = TypedAnswer<Awaited<R>, Using>> = [
  Extract<R, PromiseLike<unknown>> | Extract<Answers<Awaited<R>, Using>, { format: 'raw' }>,
] extends [never]
  ? Answer
  : Promise<Answer>
