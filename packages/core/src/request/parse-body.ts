import { err, ok, type Result } from 'neverthrow'
import type { ErrorsOf } from '../error/error-spec'
import { HttpError } from '../error/http-error'
import { decoderFor } from '../http/charset'
import { mediaType } from '../http/header-kinds'
import { isString } from '../util/values'
import { isTextTooDeep, TOO_DEEP } from './nesting'

/** Why `extract` turned a request down. */
export type Rejection = ErrorsOf<
  Pick<typeof HttpError, 'MalformedBody' | 'InvalidRequest' | 'PayloadTooLarge' | 'UnsupportedMediaType'>
>

/** A `MalformedBody` that tells the client why, for a fault that the body's text does not show. */
export const malformed = (message: string, cause: unknown = message): Result<never, Rejection> =>
  err(Object.assign(HttpError.MalformedBody(cause), { details: [{ in: 'body', path: [], message }] }))

/** Pairs as an object. A key that repeats holds an array. */
export function groupPairs(pairs: Iterable<readonly [string, unknown]>): Record<string, unknown> {
  const groups = new Map<string, unknown[]>()
  for (const [key, value] of pairs) {
    if (!groups.get(key)?.push(value)) groups.set(key, [value])
  }
  return Object.fromEntries([...groups].map(([key, values]) => [key, values.length > 1 ? values : values[0]]))
}

export const isJsonType = (type: string): boolean => /^application\/(.+\+)?json$/.test(type)

function parseForm(text: string): unknown {
  // URLSearchParams would put U+FFFD in place of escapes that are not UTF-8; this throws on them.
  text.replace(/(%[\da-f]{2})+/gi, decodeURIComponent)
  return groupPairs(new URLSearchParams(text))
}

/** Reads a JSON, URL-encoded or multipart body, given as bytes or as decoded text. No bytes is no body, unless JSON was announced. */
export async function parseBody(
  bytes: Uint8Array | string,
  header: (name: string) => string | undefined,
): Promise<Result<unknown, Rejection>> {
  const contentType = header('content-type') ?? ''
  const type = mediaType(contentType)
  const form = type === 'application/x-www-form-urlencoded'
  if (!bytes.length && !isJsonType(type) && !form) return ok(undefined)
  const coding = header('content-encoding') ?? ''
  // A list of names in any case, which may be empty.
  if (/[^\s,]/.test(coding.replace(/\bidentity\b/gi, '')))
    return err(HttpError.UnsupportedMediaType(`content-encoding ${coding}`))
  const multipart = type === 'multipart/form-data'
  let decoder: TextDecoder | undefined
  let text: string | undefined
  try {
    if (multipart) {
      return ok(
        groupPairs(await new Response(bytes as BodyInit, { headers: { 'content-type': contentType } }).formData()),
      )
    }
    if (!form && !isJsonType(type)) return err(HttpError.UnsupportedMediaType(`content-type ${type}`))
    decoder = isString(bytes) ? new TextDecoder() : decoderFor(bytes, contentType)
    text = isString(bytes) ? bytes.replace(/^\ufeff/, '') : decoder.decode(bytes)
    if (form) return ok(parseForm(text))
    return isTextTooDeep(text) ? malformed(TOO_DEEP) : ok(JSON.parse(text))
  } catch (fault) {
    if (multipart || (text !== undefined && !form)) return err(HttpError.MalformedBody(fault))
    // Without a decoder, the charset is unknown.
    if (!decoder) return err(HttpError.UnsupportedMediaType(fault))
    // A form that was decoded can only fail by its escapes, which are always read as UTF-8.
    return malformed(`Bytes are not valid ${text ? 'utf-8' : decoder.encoding}`, fault)
  }
}
