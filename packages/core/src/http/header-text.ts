import { refuse } from '../util/options'
import { isString } from '../util/values'

const NOT_PRINTABLE = /[^\t -~]/
const CONTROL = /[^\t -~\x80-\uffff]/

export const isHeaderName = (name: unknown): name is string => isString(name) && /^[\w!#$%&'*+.^`|~-]+$/.test(name)

/** Percent-encodes, as UTF-8, all that a header value cannot hold. */
export const encodeHeaderText = (text: string): string =>
  NOT_PRINTABLE.test(text)
    ? // A lone surrogate has no UTF-8 form, and would make encodeURIComponent throw.
      text.replace(/[^\t -~]+/g, (run) => encodeURIComponent(run.replace(/\p{Cs}/gu, '\ufffd')))
    : text

/** The name in lower case. Throws if it is not a header name. */
export const toHeaderName = (name: unknown): string =>
  isHeaderName(name) ? name.toLowerCase() : refuse('A header name', 'an HTTP token such as "x-request-id"', name)

/** The value as it is sent. Throws on a control character, which could start a second header. */
export function toHeaderValue(name: string, value: unknown): string {
  if (Number.isFinite(value)) return String(value)
  if (isString(value) && !CONTROL.test(value)) return encodeHeaderText(value)
  return refuse(`Header "${name}"`, 'a number or text without control characters', value)
}
