import { ResultAsync, type Shape } from '@resp-result/core'
import { isBodiless, type Later, mediaType, type StandardSchema } from '@resp-result/core/adapter'
import { fail, interrupted } from './errors'
import type { ErrorOf, PayloadOf, Readings } from './inference'
import { type DecodeOptions, type DefaultShape, type Reader, type ResponseLike, toReader } from './options'
import { checkPayload, type Decoded, readBody } from './read-body'

export async function decodeWith(reader: Reader, pending: ResponseLike | PromiseLike<ResponseLike>): Promise<Decoded> {
  let status: number | undefined
  try {
    const response = await pending
    status = response.status
    const type = mediaType(response.headers.get('content-type'))
    // `text` drops a byte-order mark.
    const text = (await response.text()) as string
    if (text.trim()) return await readBody(reader, text, response, { status, mediaType: type })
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
