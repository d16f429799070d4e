import { describe, isFunction, isObject, isString } from './values'

/** What an option must be, in words, and the test for it. */
export type Rule = readonly [expected: string, test: (value: unknown) => boolean]

export const A_STRING: Rule = ['a string', isString]
export const A_BOOLEAN: Rule = ['true or false', (value) => typeof value === 'boolean']
export const A_FUNCTION: Rule = ['a function', isFunction]

/** Throws the error for a wrong argument or option, naming it. */
export function refuse(what: string, expected: string, value: unknown): never {
  throw new TypeError(`${what} must be ${expected}, got ${describe(value)}`)
}

/** Refuses an unknown key or a wrong value by name. `undefined` means not given, which only `required` keys mind. */
export function checkOptions(
  where: string,
  options: unknown,
  rules: Readonly<Record<string, Rule>>,
  required: readonly string[] = [],
): void {
  if (!isObject(options) || Array.isArray(options)) refuse(`${where}: options`, 'an object', options)
  for (const key of [...Object.keys(options), ...required]) {
    if (!Object.hasOwn(rules, key)) {
      throw new TypeError(`${where}: unknown option "${key}". Known: ${Object.keys(rules).join(', ') || 'none'}`)
    }
    const [expected, test] = rules[key] as Rule
    const value = options[key]
    if ((value !== undefined || required.includes(key)) && !test(value)) refuse(`${where}: ${key}`, expected, value)
  }
}
