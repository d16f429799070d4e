import type { JsonSchema } from '@resp-result/core'

export const SCHEMAS = '#/components/schemas/'

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** The items without those that repeat an earlier one's JSON. */
export const unique = <T>(items: readonly T[]): T[] =>
  items.length < 2 ? [...items] : [...new Map(items.map((item) => [JSON.stringify(item), item])).values()]

/** The alternatives of a schema that is nothing but an `anyOf`, or the schema itself. */
export const alternatives = (schema: JsonSchema): readonly JsonSchema[] =>
  Array.isArray(schema.anyOf) && Object.keys(schema).length === 1 ? schema.anyOf : [schema]

/** A schema that takes what any of `schemas` takes. */
export function anyOf(schemas: readonly JsonSchema[]): JsonSchema {
  const all = unique(schemas.flatMap(alternatives))
  return all.length > 1 ? { anyOf: all } : (all[0] ?? { not: {} })
}

/** A schema that takes what all of `schemas` take. */
export function allOf(schemas: readonly JsonSchema[]): JsonSchema {
  const all = unique(schemas.filter((schema) => Object.keys(schema).length > 0))
  return all.length > 1 ? { allOf: all } : (all[0] ?? {})
}

export const mapValues = <From, To>(
  record: Readonly<Record<string, From>>,
  map: (value: From, key: string) => To,
): Record<string, To> => Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]))

/** The same members, in an order that no locale changes. */
export const sorted = <T>(entries: Iterable<readonly [string, T]>): Record<string, T> =>
  Object.fromEntries([...entries].sort(([a], [b]) => (a < b ? -1 : 1)))

/** Makes a function that gives each name once, with a number after one that is taken. */
export function uniqueNames(taken: Iterable<string> = []): (wanted: string) => string {
  const used = new Set(taken)
  const counts = new Map<string, number>()
  return (wanted) => {
    let name = wanted
    while (used.has(name)) {
      const count = (counts.get(wanted) ?? 1) + 1
      counts.set(wanted, count)
      name = `${wanted}_${count}`
    }
    used.add(name)
    return name
  }
}
