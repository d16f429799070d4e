import { err, ok, type Result } from 'neverthrow'
import type { ErrorsOf } from '../error/error-spec'
import { Rejected } from '../error/http-error'
import { decoderFor } from '../http/charset'
import { mediaType } from '../http/header-kinds'
import { isString } from '../util/values'

/** Why `extract` turned a request down. */
export type Rejection = Exclude<ErrorsOf<typeof Rejected>, { tag: 'Internal' | 'RouteNotFound' | 'MalformedUrl' }>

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
    return err(Rejected.UnsupportedMediaType(`content-encoding ${coding}`))
  let decoder: TextDecoder | undefined
  try {
    if (type === 'multipart/form-data') {
      decoder = new TextDecoder()
      return ok(
        groupPairs(await new Response(bytes as BodyInit, { headers: { 'content-type': contentType } }).formData()),
      )
    }
    if (!form && !isJsonType(type)) return err(Rejected.UnsupportedMediaType(`content-type ${type}`))
    decoder = isString(bytes) ? new TextDecoder() : decoderFor(bytes, contentType)
    const text = isString(bytes) ? bytes.replace(/^\ufeff/, '') : decoder.decode(bytes)
    return ok(form ? parseForm(text) : JSON.parse(text))
  } catch (fault) {
    // Without a decoder it was the charset that failed.
    return err(decoder ? Rejected.MalformedBody(fault) : Rejected.UnsupportedMediaType(fault))
  }
}
