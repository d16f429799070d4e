import { err, ResultAsync, type Shape } from '@resp-result/core'
import type { StandardSchema } from '@resp-result/core/adapter'
import { isBodiless, type Later, mediaType } from '@resp-result/core/internal'
import { fail, interrupted, unreadable } from './errors'
import type { ErrorOf, Readings, ValueOf } from './inference'
import { type DecodeOptions, type DefaultShape, type Reader, toReader } from './options'
import { accept, type Decoded, readBody } from './read-body'
import { receive } from './receive'
import { headerOf, type Received } from './received'
import type { AnyResponse } from './sources'
import { textOf } from './text'

/** Reads the whole body of a response. */
export async function decodeWith(reader: Reader, received: Received): Promise<Decoded> {
  const { status, headers, unread } = received
  const contentType = headerOf(headers, 'content-type')
  let { text, isHead } = received
  if (unread) {
    let bytes = new Uint8Array()
    try {
      // SvelteKit repeats in the browser what a `load` has read, and fails there on the bytes of a status that has none.
      if (isBodiless(status)) await (unread as Partial<Response>).text?.()
      else bytes = new Uint8Array(await unread.arrayBuffer())
    } catch (cause) {
      return interrupted(cause, status)
    }
    try {
      text = textOf(bytes, contentType)
    } catch (cause) {
      return fail('NotJson', 'The body is not text in its charset', status, undefined, cause)
    }
    // Only the answer to a HEAD ends well without the bytes that it announced.
    isHead ??= !bytes.length && +headerOf(headers, 'content-length') > 0 && !headers.has('content-encoding')
  }
  const whole = { ...received, text }
  const type = mediaType(contentType)
  const failed = status >= 400 || headers.has('extra-error')
  if (text?.trim() !== '') return readBody(reader, whole, { status, mediaType: type, failed })
  // A redirect or a 202 may go without a body, and then has no type either. A 200 or an error may not.
  return isBodiless(status) || (status > 200 && status < 400 && !type) || (isHead && !failed)
    ? accept(reader, whole, null)
    : fail('EmptyBody', 'The response has no body', status, text)
}

/**
 * Turns a response, or a promise of one, back into a Result. It takes those of `fetch`, `hono/client`, ky, axios,
 * openapi-fetch, supertest and `fastify.inject`, and never rejects. Pass the promise, since ky and axios reject for an
 * error status. A response without a body, such as 204, 304 or that to a HEAD, is an Ok of null.
 *
 * @example
 * const user = await decode(fetch('/users/1'), { schema: User })
 * if (user.isErr()) console.log(user.error.code)
 */
export function decode<
  Res extends AnyResponse,
  S extends Shape = DefaultShape,
  Schema extends StandardSchema | undefined = undefined,
  Full extends boolean = false,
>(
  response: Res | PromiseLike<Res>,
  options?: DecodeOptions<S, Schema> & {
    /** Gives `{ value, meta, status, headers }` in place of the payload alone. */
    readonly full?: Full
  },
): ResultAsync<ValueOf<Readings<Res, Later<S>>, Later<Schema>, Later<Full>>, ErrorOf<Readings<Res, Later<S>>, Later<S>>>
export function decode(response: unknown, options?: DecodeOptions): ResultAsync<unknown, unknown> {
  const reader = toReader('decode', options)
  const decoded = receive(response).then((got) => (got.isOk() ? decodeWith(reader, got.value) : err(got.error)))
  return new ResultAsync(decoded.catch(unreadable))
}
