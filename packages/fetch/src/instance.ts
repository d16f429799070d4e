import { isError, isObject } from '@resp-result/core/internal'

/**
 * True of an instance of a class, other than an Error, that has exactly these members. Parsed data cannot pass for one.
 * The class's name is not asked, since a minifier may change it.
 */
export function isInstanceWith(value: unknown, members: string): value is Record<string, unknown> {
  if (!isObject(value) || isError(value) || Object.keys(value).join() !== members) return false
  const prototype = Object.getPrototypeOf(value)
  const isInstance = !!prototype && Object.hasOwn(prototype, 'constructor') && !!Object.getPrototypeOf(prototype)
  return isInstance && typeof prototype.constructor === 'function'
}
