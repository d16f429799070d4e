import { RequestError } from '../error/request-error'
import { isObject, type Loose } from '../util/values'
import { memberNames } from './member-names'

/** `ids` for `ids[]`. */
export const baseOf = (key: string): string => key.replace(/\[.*/s, '')

/**
 * Reads `ids[]`, `ids[0]` and `filter[name]` as lists and objects, where the schema names `ids` or `filter` and not the
 * key itself. Throws a rejection for keys that contradict each other.
 */
export function readBrackets(part: 'query' | 'body', input: unknown, schema: object): unknown {
  // A raw body is iterable, and has a key for each byte.
  if (!isObject(input) || Symbol.iterator in input || !Object.keys(input).some((key) => baseOf(key) !== key))
    return input
  const names = memberNames(schema)

  /** Takes one pair of brackets off each key. `member` is the one of the schema's that `fields` lie in. */
  function gather(fields: Loose, member?: string): Loose {
    const output = { ...fields }
    const groups: Record<string, Loose> = Object.create(null)
    for (const [key, value] of Object.entries(fields)) {
      const base = baseOf(key)
      if (key === base || (!member && (names.has(key) || !names.has(base)))) continue
      const group = groups[base] ?? {}
      const inner = key.slice(base.length + 1).replace(']', '')
      // At most 20 names, and `[]` only at the end. A list or an object has no other value beside it.
      const isSound = /^[^[]+(\[(?!__proto__)[^[\]]+\]){0,20}(\[\])?$/.test(key) && !Object.hasOwn(fields, base)
      if (!isSound || '' in group || (!inner && base in groups)) {
        const message = 'The brackets are not valid'
        throw RequestError.InvalidRequest([{ in: part, path: [member ?? base], message }])
      }
      group[inner] = value
      groups[base] = group
      // The key is only hidden, since a step such as `z.preprocess` may ask for it as it was sent.
      Object.defineProperty(output, key, { enumerable: false })
    }
    for (const [base, group] of Object.entries(groups)) {
      const items = gather(group, member ?? base)
      // Only `[]`, or 0, 1, 2 and so on make a list, so a large index makes no large array.
      const isList = Object.keys(items).every((key, index) => +key === index)
      output[base] = isList ? Object.values(items).flat(+('' in items)) : items
    }
    return output
  }

  return gather(input)
}
