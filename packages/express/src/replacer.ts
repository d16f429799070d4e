import type { RenderContext } from '@resp-result/core'
import { isObject } from '@resp-result/core/internal'

type Replacer = NonNullable<RenderContext['replacer']>

/** The keys of plain data, as one string. */
function formOf(value: unknown): string | undefined {
  if (Array.isArray(value)) return '[]'
  const isPlain = isObject(value) && Object.getPrototypeOf(value) === Object.prototype
  return isPlain ? JSON.stringify(Object.keys(value).sort()) : undefined
}

/**
 * The app's `json replacer`, for only what a wrapper of `res.json` adds to `body`. The payload has been through it once,
 * and it is not for the envelope. A wrapper may copy, move and rename, so what is new is told by content, not by place.
 */
export function forAdditions(replacer: Replacer, body: unknown): Replacer {
  const keys = new Set<string>()
  const forms = new Set<string | undefined>()
  const values = new Set<unknown>()
  JSON.stringify(body, (key, value) => {
    keys.add(key)
    if (isObject(value)) forms.add(formOf(value))
    else values.add(value)
    return value
  })

  let root: { readonly value: unknown } | undefined
  return function (key, value) {
    root ??= { value }
    if (value === root.value || value === body) return value
    if (typeof replacer !== 'function') {
      const isOurs = keys.has(key) && (this === root.value || forms.has(formOf(this)))
      return isOurs || Array.isArray(this) || replacer.map(String).includes(key) ? value : undefined
    }
    const isKnown = isObject(value) ? forms.has(formOf(value)) : values.has(value)
    // A number under a key of ours has been worked out from one that the replacer has already converted.
    if (keys.has(key) && (isKnown || typeof value === 'number')) return value
    const replaced = replacer.call(this, key, value)
    // Under a new name, the replacer may still drop a value of ours, but must not convert it again.
    return isKnown && !isObject(value) && replaced !== undefined ? value : replaced
  }
}
