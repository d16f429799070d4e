import type { RenderContext } from '@resp-result/core'
import { isObject } from '@resp-result/core/internal'

type Replacer = NonNullable<RenderContext['replacer']>

function textOf(value: unknown): string | undefined {
  try {
    return JSON.stringify(value)
  } catch {
    // Only the app's replacer can encode it, so it is not ours.
    return undefined
  }
}

/**
 * The app's `json replacer`, for only what a wrapper of `res.json` adds to `body`. The payload has been through it once,
 * and it is not for the envelope. A wrapper may copy, move and rename, so what is new is told by content, not by place.
 */
export function forAdditions(replacer: Replacer, body: unknown): Replacer {
  const keys = new Set<string>()
  const values = new Set<unknown>()
  const texts = new Set<string | undefined>()
  JSON.stringify(body, (key, value) => {
    keys.add(key)
    if (isObject(value)) texts.add(textOf(value))
    else values.add(value)
    return value
  })

  let root: { readonly value: unknown } | undefined
  return function (key, value) {
    root ??= { value }
    if (value === root.value || value === body) return value
    const isKnown = isObject(value) ? texts.has(textOf(value)) : values.has(value)
    const isInEnvelope = this === root.value && keys.has(key) && (isObject(value) || typeof replacer !== 'function')
    if (isInEnvelope || (isKnown && keys.has(key))) return value
    if (typeof replacer !== 'function') {
      return Array.isArray(this) || replacer.map(String).includes(key) ? value : undefined
    }
    const replaced = replacer.call(this, key, value)
    // The replacer may drop or mask any value. But it must not convert again one of ours that has a new name, nor a
    // number that has been worked out from one of ours.
    const isConverted = isKnown ? !isObject(value) : typeof value === 'number' && keys.has(key)
    return isConverted && typeof replaced === typeof value ? value : replaced
  }
}
