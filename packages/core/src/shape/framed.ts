import { encodeJson } from '../body/encode-json'
import { isObject } from '../util/values'
import type { Shape } from './shape'

const LARGE = 1e5

/**
 * Writes a success as the payload's text between `head` and `tail`, where it is the member `name`.
 *
 * From Node 24 on, joining them copies the text, which for a large payload costs far more than the prepared parts save.
 * So once it has met one, it encodes the whole body in one go wherever that gives the same text.
 */
export function framed(head: string, name: string, tail: string): Shape['success'] {
  const sample = `${head}0${tail}`
  const frame: object = JSON.parse(sample)
  // An object puts a name such as "0" first.
  const keepsOrder = encodeJson(frame) === sample
  let whole = false
  return (value, _status, encode) => {
    if (whole && encode === encodeJson && isObject(value) && !value.toJSON) return encode({ ...frame, [name]: value })
    const text = encode(value)
    if (text.length > LARGE) whole = keepsOrder
    return head + text + tail
  }
}
