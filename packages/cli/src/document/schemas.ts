import type { JsonSchema, Shape } from '@resp-result/core'

/** How a shape describes its bodies. */
export type ShapeSchema = NonNullable<Shape['schema']>

export const SCHEMAS = '#/components/schemas/'

/** A Date, as JSON sends it. */
export const DATE_TIME: JsonSchema = { type: 'string', format: 'date-time' }
/** A bigint, as the library sends it. */
export const BIGINT: JsonSchema = { type: 'string', pattern: '^-?\\d+$' }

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

const HOLDS_DATA = /^(const|enum|default|examples?|discriminator|dependentRequired|x-.*)$/
const HOLDS_NAMES = ['properties', 'patternProperties', 'dependentSchemas', '$defs', 'definitions']

/** A copy of a schema in which `map` has replaced each schema, the innermost first. */
export function mapSchemas(schema: JsonSchema, map: (schema: JsonSchema) => JsonSchema): JsonSchema {
  const each = (node: unknown): unknown =>
    Array.isArray(node) ? node.map(each) : isRecord(node) ? mapSchemas(node, map) : node
  return map(
    mapValues(schema, (value, key) => {
      if (HOLDS_DATA.test(key)) return value
      return HOLDS_NAMES.includes(key) && isRecord(value) ? mapValues(value, each) : each(value)
    }),
  )
}

/** A copy of a schema without some keywords. */
export const without = (schema: JsonSchema, ...keywords: readonly string[]): JsonSchema =>
  Object.fromEntries(Object.entries(schema).filter(([keyword]) => !keywords.includes(keyword)))

/** The members of `properties`. */
export const propertiesOf = ({ properties }: JsonSchema): Readonly<Record<string, JsonSchema>> =>
  isRecord(properties) ? (properties as Record<string, JsonSchema>) : {}

/** What a keyword such as `required` or `anyOf` lists. */
export const listOf = <Item = JsonSchema>(value: unknown): readonly Item[] => (Array.isArray(value) ? value : [])

/** The items by their keys, both in the order in which they come. */
export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>()
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item])
  return groups
}
