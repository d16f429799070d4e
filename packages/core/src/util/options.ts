import { describe, isFunction, isObject, isString } from './values'

/** What an option must be, in words, and the test for it. `isObject` marks one that can be taken for the options. */
export type Rule = readonly [expected: string, test: (value: unknown) => boolean, isObject?: true]

export const A_STRING: Rule = ['a string', isString]
export const A_BOOLEAN: Rule = ['true or false', (value) => typeof value === 'boolean']
export const A_FUNCTION: Rule = ['a function', isFunction]

/** Throws the error for a wrong argument or option, naming it. */
export function refuse(what: string, expected: string, value: unknown): never {
  throw new TypeError(`${what} must be ${expected}, got ${describe(value)}`)
}

/** Refuses an argument that does not pass `rule`. */
export function checkArgument(what: string, [expected, test]: Rule, value: unknown): void {
  // Not the value itself: a request is large, and holds credentials.
  if (!test(value)) throw new TypeError(`${what} must be ${expected}`)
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
      const meant = Object.entries(rules).findLast(([, [, test, isObject]]) => isObject && test(options))
      const hint = meant ? `Pass it as { ${meant[0]}: … }` : `Known: ${Object.keys(rules).join(', ') || 'none'}`
      throw new TypeError(`${where}: unknown option "${key}". ${hint}`)
    }
    const [expected, test] = rules[key] as Rule
    const value = options[key]
    if ((value !== undefined || required.includes(key)) && !test(value)) refuse(`${where}: ${key}`, expected, value)
  }
}

/** No value has this type. It is what the compiler names when a key is misspelt. */
export interface UnknownOption<Key> {
  readonly unknownOption: Key
}
