import { encodeHeaderText } from '../http/header-text'
import type { Json } from '../util/json'

const MAX_LENGTH = 1024

/** An error's code as the extra header carries it; undefined for a code that is no scalar, or is too long. */
export function extraHeaderText(code: Json): string | undefined {
  if (typeof code === 'object') return undefined
  const text = encodeHeaderText(String(code))
  return text.length > MAX_LENGTH ? undefined : text
}
