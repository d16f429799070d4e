import { baseOf } from './brackets'
import { type Decoder, decodeText } from './decode-text'
import { groupPairs } from './group-pairs'
import type { ValidatorIssue } from './issues'
import { memberNames } from './member-names'
import { malformedBody, refuseBody } from './rejection'

/** True of escapes that are not UTF-8. URLSearchParams would put U+FFFD for them, and leave .NET's `%u00eb` as it is. */
export function hasBadEscapes(text: string): boolean {
  try {
    text.replace(/(?:%[\da-f]{2})+/gi, decodeURIComponent)
    return /%u[\da-f]{4}/i.test(text)
  } catch {
    return true
  }
}

/** Issues for the garbled parameters of a URL. One that the schema leaves out, such as a tracker's, does no harm. */
export function garbledIssues(url = '', schema: object, output: unknown): ValidatorIssue[] {
  const garbled = url
    .replace(/^[^?]*\??|#.*/gs, '')
    .split('&')
    .filter(hasBadEscapes)
  if (!garbled.length) return []
  const names = memberNames(schema)
  const taken = new Set([...names, ...Object.keys(output ?? {})])
  // A key that is garbled itself may have been meant for a member that is not ASCII, or have been passed on.
  const takesGarbled = /[^ -~]|%/.test([...taken].join())
  return [...new URLSearchParams(garbled.join('&')).keys()]
    .filter((key) => !names.size || taken.has(key) || taken.has(baseOf(key)) || (takesGarbled && /\ufffd|%u/.test(key)))
    .map((key) => ({ path: [key], message: 'Bytes are not valid utf-8' }))
}

/** True of JSON, which `curl -d` and jQuery send as a form: a bracket, and then a quote before any `=`, or no `=`. */
export const looksLikeJson = (text: string): boolean => /^[\s']*[{[][^="]*("|$)/.test(text)

/** Reads a form whose escapes are in the charset of `decoder`, or in UTF-8 if that is UTF-16. */
export function parseForm(text: string, decoder: Decoder): unknown {
  if (looksLikeJson(text)) throw refuseBody('jsonAsForm')
  // Some clients declare Latin-1 or ASCII whatever the escapes are in, and real Latin-1 is hardly ever valid UTF-8.
  const isUtf8 = /utf/.test(decoder.encoding) || (/1252/.test(decoder.encoding) && !hasBadEscapes(text))
  // The second byte of a character may go unescaped, as in Shift_JIS. A greedy group would overflow the stack.
  const inUtf8 = isUtf8
    ? text
    : text.replace(/%[\da-f]{2}.*?(?!%(?!u)|[\w*.~@-])/gi, (run) =>
        encodeURIComponent(
          decodeText(
            Uint8Array.from(unescape(run), (char) => char.charCodeAt(0)),
            decoder,
          ),
        ),
      )
  if (hasBadEscapes(inUtf8)) throw malformedBody('Bytes are not valid utf-8')
  return groupPairs(new URLSearchParams(inUtf8))
}
