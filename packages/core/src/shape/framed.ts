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
  let frame: object | undefined
  return (value, _status, encode) => {
    if (frame && encode === encodeJson && isObject(value) && !value.toJSON) return encode({ ...frame, [name]: value })
    const text = encode(value)
    if (text.length > LARGE) {
      const sample = `${head}0${tail}`
      frame = JSON.parse(sample)
      // An object puts a name such as "0" first.
      if (encodeJson(frame) !== sample) frame = undefined
    }
    return head + text + tail
  }
}
