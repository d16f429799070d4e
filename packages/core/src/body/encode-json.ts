import { isResult, isResultAsync } from '../util/is-result'
import { isError, isFunction, isObject, noop } from '../util/values'

/** What `JSON.stringify` takes as its second argument. */
export type Replacer = ((this: unknown, key: string, value: unknown) => unknown) | (string | number)[]

// Printable ASCII without a quote or a backslash needs no escaping, and testing for it is cheaper than stringify.
const NEEDS_ESCAPE = /[^ !#-[\]-~]/

const spellBigint = (value: unknown): unknown => (typeof value === 'bigint' ? String(value) : value)

/** `JSON.stringify`, with a bigint as a decimal string and `undefined` as null. */
export function encodeJson(value: unknown, replacer?: Replacer): string {
  if (typeof value === 'string' && !replacer && !NEEDS_ESCAPE.test(value)) return `"${value}"`
  try {
    return JSON.stringify(value, replacer as undefined) ?? 'null'
  } catch (fault) {
    // Any replacer slows every payload down, so one for bigints is tried only after a failure that may be theirs.
    if (!(isObject(fault) && fault.name === 'TypeError')) throw fault
    if (Array.isArray(replacer)) return JSON.stringify(JSON.parse(encodeJson(value)), replacer)
    return JSON.stringify(value, function (key, member) {
      return spellBigint(replacer ? replacer.call(this, key, member) : member)
    })
  }
}

/** For a promise that turned up by mistake, whose rejection would end the process. A lazy thenable is not started. */
export function ignoreRejection(value: unknown): void {
  if (value instanceof Promise || isResultAsync(value)) value.then(noop, noop)
}

function mistakeIn(value: unknown): string | undefined {
  if (!isObject(value)) return isFunction(value) || typeof value === 'symbol' ? `a ${typeof value}` : undefined
  if (isFunction(value.then)) {
    ignoreRejection(value)
    return 'a promise: an await is missing'
  }
  if (isResult(value)) return 'itself a Result: return it as it is, or use andThen'
  // Plain data, the usual payload, is spared the slow test.
  return value.constructor !== Object && isError(value) ? 'an error: return it with err(), not ok()' : undefined
}

/** Throws for a payload that JSON would encode without complaint, but as nothing useful or as something private. */
export function checkPayload(value: unknown): void {
  const mistake = mistakeIn(value)
  if (mistake) throw new TypeError(`The payload is ${mistake}`, isError(value) ? { cause: value } : {})
}
