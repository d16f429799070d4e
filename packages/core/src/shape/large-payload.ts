import { encodeJson } from '../body/encode-json'
import { isObject } from '../util/values'

// From Node 24 on, joining a large payload's text to its envelope copies it: 1 MB then takes 1.6 times as long, and
// twice the memory. So a shape that has met such a payload encodes whole bodies, wherever that gives the same text.

export const LARGE = 1e5

/** Whether a payload has the same text inside a body as by itself. */
export const fitsInBody = (value: unknown, encode: unknown): boolean =>
  encode === encodeJson && isObject(value) && !value.toJSON
