import { ResultAsync, type Shape } from '@resp-result/core'
import type { StandardSchema } from '@resp-result/core/adapter'
import { decoderFor, isBodiless, type Later, mediaType } from '@resp-result/core/internal'
import { fail, interrupted } from './errors'
import type { ErrorOf, PayloadOf, Readings } from './inference'
import { type DecodeOptions, type DefaultShape, type Reader, type ResponseLike, toReader } from './options'
import { checkPayload, type Decoded, readBody } from './read-body'

export async function decodeWith(reader: Reader, pending: ResponseLike | PromiseLike<ResponseLike>): Promise<Decoded> {
  let status: number | undefined
  try {
    const response = await pending
    status = response.status
    const contentType = response.headers.get('content-type') ?? ''
    const type = mediaType(contentType)
    const bytes = new Uint8Array(await response.arrayBuffer())
    let text: string
    try {
      // As a stream, so that a body which was cut inside a character still reads as cut.
      text = decoderFor(bytes, contentType).decode(bytes, { stream: true })
    } catch (cause) {
      return fail('NotJson', 'The body is not text in its charset', status, undefined, cause)
    }
    const failed = status >= 400 || response.headers.has('extra-error')
    if (text.trim()) return await readBody(reader, text, response, { status, mediaType: type, failed })
    // A redirect or a 202 may go without a body, and then has no type either. A 200 or an error may not.
    return isBodiless(status) || (status > 200 && status < 400 && !type)
      ? await checkPayload(reader, null, status, text)
      : fail('EmptyBody', 'The response has no body', status, text)
  } catch (cause) {
    return interrupted(cause, status)
  }
}

/**
 * Turns a response from `fetch` or `hono/client`, or a promise of one, back into a Result. It never rejects.
 * A response without a body, such as 204 or 304, is an Ok of null.
 *
 * @example
 * const user = await decode(fetch('/users/1'), { schema: User })
 * if (user.isErr()) console.log(user.error.code)
 */
export function decode<
  Res extends ResponseLike,
  S extends Shape = DefaultShape,
  Schema extends StandardSchema | undefined = undefined,
>(
  response: Res | PromiseLike<Res>,
  options?: DecodeOptions<S, Schema>,
): ResultAsync<PayloadOf<Readings<Res, Later<S>>, Later<Schema>>, ErrorOf<Readings<Res, Later<S>>, Later<S>>>
export function decode(
  response: ResponseLike | PromiseLike<ResponseLike>,
  options?: DecodeOptions,
): ResultAsync<unknown, unknown> {
  return new ResultAsync(decodeWith(toReader('decode', options), response))
}
