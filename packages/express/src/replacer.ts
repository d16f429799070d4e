import type { RenderContext } from '@resp-result/core'
import { isObject } from '@resp-result/core/internal'

type Replacer = NonNullable<RenderContext['replacer']>
type Members = Record<string, unknown>

const isData = (value: unknown): value is Members =>
  Array.isArray(value) || (isObject(value) && Object.getPrototypeOf(value) === Object.prototype)

/**
 * The app's `json replacer`, for only what a wrapper of `res.json` adds to `body` or changes in it. The payload has been
 * through it once, and it is not for the envelope. `original` is a copy of `body` that the wrapper cannot change.
 */
export function forAdditions(replacer: Replacer, body: unknown, original: unknown): Replacer {
  const originals = new WeakMap<object, Members>()
  let isRoot = true
  return function (key, value) {
    const holder = this as Members
    const wasRoot = isRoot
    isRoot = false
    const siblings = originals.get(holder)
    const before =
      wasRoot || value === body ? original : siblings && Object.hasOwn(siblings, key) ? siblings[key] : undefined
    if (isData(before) && isData(value)) {
      originals.set(value, before)
      return value
    }
    if (before !== undefined && before === value) return value
    if (typeof replacer === 'function') return replacer.call(holder, key, value)
    // A member of the envelope whose value has changed is not among those that the app lists.
    const isListed = wasRoot || before !== undefined || Array.isArray(holder) || replacer.map(String).includes(key)
    return isListed ? value : undefined
  }
}
