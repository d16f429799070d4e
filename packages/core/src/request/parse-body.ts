import { err, ok, type Result } from 'neverthrow'
import { decoderFor } from '../http/charset'
import { mediaType } from '../http/header-kinds'
import { isString } from '../util/values'
import { type Decoder, decodeText } from './decode-text'
import { parseMultipart } from './multipart'
import { isTextTooDeep, TOO_DEEP } from './nesting'
import { malformedBody, type Rejection, refuseBody } from './rejection'
import { parseForm } from './url-encoded'

export const FORM = 'application/x-www-form-urlencoded'
export const MULTIPART = 'multipart/form-data'

export const malformed = (message: string): Result<never, Rejection> => err(malformedBody(message))

export const isJsonType = (type: string): boolean => /^application\/(.+\+)?json$/.test(type)

/** Content-Encoding is a list of names in any case, which may be empty. */
export const isCompressed = (coding = ''): boolean => /[^\s,]/.test(coding.replace(/\bidentity\b/gi, ''))

/**
 * Reads a JSON, URL-encoded or multipart body, given as bytes or as decoded text. No bytes is no body, unless JSON or a
 * form was announced. With `mayBeCut`, no server has held the body to its content-length. Throws a rejection.
 */
export async function bodyValue(
  body: Uint8Array | string,
  header: (name: string) => string | undefined,
  mayBeCut?: boolean,
): Promise<unknown> {
  const contentType = header('content-type') ?? ''
  const type = mediaType(contentType)
  const isText = type === FORM || isJsonType(type)
  if (!body.length && !isText) return undefined
  if (isCompressed(header('content-encoding'))) throw refuseBody('encoding')
  if (type === MULTIPART) return parseMultipart(body, contentType)
  if (!isText) throw refuseBody('type')
  let decoder: Decoder
  try {
    // Text has no bytes that could pass for a byte-order mark.
    decoder = decoderFor(body as Uint8Array, contentType)
  } catch (fault) {
    throw refuseBody('charset', fault)
  }
  const text = isString(body) ? body.replace(/^\ufeff/, '') : decodeText(body, decoder)
  // Whoever decoded it has ignored the charset.
  if (isString(body) && decoder.encoding !== 'utf-8' && text.includes('\ufffd')) throw refuseBody('charset')
  if (type === FORM) {
    // JSON and multipart show where they end, and a form does not.
    if (mayBeCut && body.length < Number(header('content-length'))) throw refuseBody('length')
    return parseForm(text, decoder)
  }
  if (isTextTooDeep(text)) throw malformedBody(TOO_DEEP)
  try {
    return JSON.parse(text)
  } catch (fault) {
    throw refuseBody(text ? 'json' : 'empty', fault)
  }
}

/** `bodyValue` as a Result. */
export const parseBody = (...args: Parameters<typeof bodyValue>): Promise<Result<unknown, Rejection>> =>
  bodyValue(...args).then(
    (value) => ok(value),
    (rejection: Rejection) => err(rejection),
  )
