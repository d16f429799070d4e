/** An object whose members have yet to be checked. */
export type Loose = Record<PropertyKey, unknown>

export const noop = (): void => {}

export const isObject = (value: unknown): value is Loose => typeof value === 'object' && value !== null

export const isString = (value: unknown): value is string => typeof value === 'string'

export const isFunction = (value: unknown): value is (...args: unknown[]) => unknown => typeof value === 'function'

/** True of a promise, a ResultAsync, and whatever else can be awaited. */
export const isThenable = (value: unknown): value is PromiseLike<unknown> => isObject(value) && isFunction(value.then)

/** Also true of an error from another realm, which Node's own errors are under Jest. */
export const isError = (value: unknown): value is Error & Loose =>
  value instanceof Error || (isObject(value) && Object.prototype.toString.call(value) === '[object Error]')

// A thrown object may hold an HTTP client's request, whose headers have its credentials.
const withoutHeaders = (key: string, value: unknown): unknown =>
  /headers?$/i.test(key) && isObject(value) ? '…' : value

/** Any value as text for a log or an error message. Never throws. */
export function describe(value: unknown): string {
  try {
    if (isError(value)) return `${value.name}: ${value.message}`
    if (isObject(value) && isString(value.logMessage)) return value.logMessage
    if (isFunction(value)) return 'a function'
    if (isThenable(value)) return 'a promise'
    return isObject(value) || isString(value) ? JSON.stringify(value, withoutHeaders) : String(value)
  } catch {
    return 'an unreadable value'
  }
}
