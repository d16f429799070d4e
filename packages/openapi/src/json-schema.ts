import type { JsonSchema } from '@resp-result/core'
import { isObject, refuse } from '@resp-result/core/internal'

/** Whether a schema describes what a validator takes, or what it gives. */
export type Side = 'input' | 'output'

interface Standard {
  readonly '~standard': {
    readonly vendor: string
    readonly jsonSchema?: Record<Side, (options: { target: string; libraryOptions?: object }) => object>
  }
}

/** A JSON Schema, a schema that implements Standard JSON Schema as Zod's and ArkType's do, or one with a converter. */
export type SchemaSource = object

// biome-ignore lint/suspicious/noExplicitAny: each library has its own types, which this package does not import
type Converter = (schema: any, options: any) => object

/** The functions that turn the validators of a library into JSON Schema. */
export interface Converters {
  /** Zod's `toJSONSchema`, for zod/mini and for Zod 4.0 and 4.1. */
  readonly zod?: Converter | undefined
  /** `toJsonSchema` of @valibot/to-json-schema. */
  readonly valibot?: Converter | undefined
}

const target = 'draft-2020-12'

// The libraries refuse to describe a Date or a bigint. On the wire both are strings.
const ON_THE_WIRE = new Map<string, JsonSchema>([
  ['date', { type: 'string', format: 'date-time' }],
  ['bigint', { type: 'string', pattern: '^-?\\d+$' }],
])
const onTheWire = (type: string): JsonSchema | undefined => structuredClone(ON_THE_WIRE.get(type))

const ZOD_OPTIONS = {
  unrepresentable: 'any',
  override({ zodSchema, jsonSchema }: { zodSchema: { _zod: { def: { type: string } } }; jsonSchema: object }): void {
    Object.assign(jsonSchema, onTheWire(zodSchema._zod.def.type))
  },
}
const VALIBOT_OPTIONS = {
  overrideSchema: ({ valibotSchema }: { valibotSchema: { type: string } }) => onTheWire(valibotSchema.type),
}
const LIBRARY_OPTIONS = new Map<string, object>([
  ['zod', ZOD_OPTIONS],
  ['valibot', VALIBOT_OPTIONS],
  ['arktype', { fallback: { date: () => onTheWire('date') } }],
])

const ADVICE = new Map([
  ['zod', 'for zod/mini and Zod before 4.2, give describeApi converters: { zod: z.toJSONSchema }'],
  ['valibot', 'give describeApi converters: { valibot: toJsonSchema }, from @valibot/to-json-schema'],
])

const HOLDS_SCHEMA = /^(items|contains|not|if|then|else|propertyNames|contentSchema|(additional|unevaluated)\w+)$/
const HOLDS_DATA = /^(const|enum|default|examples?|discriminator|x-.*)$/
const HOLDS_NAMES = ['properties', 'patternProperties', 'dependentSchemas', '$defs', 'definitions']

export const isStandard = (source: unknown): source is Standard => '~standard' in Object(source)

/** Whether this is a library's live object. `~standard` does not tell, since some JSON Schemas carry it too. */
function isLive(node: unknown): boolean {
  const { parse, validate, '~run': run } = Object(node)
  if (isStandard(node) && '_zod' in node) return true
  return [parse, validate, run, isStandard(node) && node].some((member) => typeof member === 'function')
}

/** Whether this is `{ id: { type: 'string' } }`: the members of an object, without the schema around them. */
export const isBareMembers = (schema: object): boolean =>
  Object.keys(schema).length > 0 &&
  Object.entries(schema).every(
    ([key, value]) =>
      isObject(value) &&
      typeof (value.type ?? value.$ref) === 'string' &&
      !HOLDS_SCHEMA.test(key) &&
      !HOLDS_DATA.test(key),
  )

const mapValues = (object: object, map: (value: unknown, key: string) => unknown): JsonSchema =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]))

/** A copy of a schema in which `map` has replaced each schema directly inside it. */
export function mapInner(schema: object, map: (inner: JsonSchema) => unknown): JsonSchema {
  const each = (node: unknown): unknown => (Array.isArray(node) ? node.map(each) : isObject(node) ? map(node) : node)
  return mapValues(schema, (value, key) => {
    if (HOLDS_DATA.test(key)) return value
    return HOLDS_NAMES.includes(key) && isObject(value) ? mapValues(value, each) : each(value)
  })
}

/** A validator inside a plain object would be written into the document member by member. */
function refuseValidators(what: string, node: unknown, path: string[], parents: unknown[]): void {
  if (isLive(node)) {
    throw new TypeError(
      path.length
        ? `${what} is a plain object with a validator at ${path.join('.')}. Make the whole of it one schema, as z.object({ … }) does`
        : `${what} must be a JSON Schema or a Standard JSON Schema: convert it to JSON Schema first`,
    )
  }
  if (!isObject(node)) return
  if (parents.includes(node)) throw new TypeError(`${what} holds itself at ${path.join('.')}. Use a $ref`)
  for (const [key, value] of Object.entries(node)) {
    if (key !== '~standard') refuseValidators(what, value, [...path, key], [...parents, node])
  }
}

function convert(what: string, source: Standard, side: Side, { zod, valibot }: Converters): unknown {
  const { jsonSchema, vendor } = source['~standard']
  // Zod's toJSONSchema gives a JSON Schema that could be converted again, but not with the options that made it.
  if (!isLive(source) && ('$schema' in source || (!jsonSchema && 'type' in source))) return source
  const libraryOptions = LIBRARY_OPTIONS.get(vendor)
  try {
    if (zod && '_zod' in source) return zod(source, { target, io: side, ...libraryOptions })
    if (jsonSchema) return jsonSchema[side]({ target, ...(libraryOptions && { libraryOptions }) })
    if (valibot && vendor === 'valibot') return valibot(source, { target, typeMode: side, ...libraryOptions })
  } catch (cause) {
    throw new TypeError(`${what} cannot be written as JSON Schema: ${Object(cause).message ?? cause}`, { cause })
  }
  const isZod3 = vendor === 'zod' && !('_zod' in source)
  const advice = (!isZod3 && ADVICE.get(vendor)) || 'convert it to JSON Schema first'
  throw new TypeError(`${what} is a ${isZod3 ? 'Zod 3' : vendor} validator without Standard JSON Schema: ${advice}`)
}

/** The JSON Schema of a source, which may still refer to its own parts. `what` names it in an error. */
export function toJsonSchema(what: string, source: unknown, side: Side, converters: Converters): JsonSchema {
  // Fastify takes the builders of fluent-json-schema.
  const given = isObject(source) && source.isFluentSchema ? source.valueOf() : source
  const schema = isStandard(given) ? convert(what, given, side, converters) : given
  if (!isObject(schema) || Array.isArray(schema)) refuse(what, 'a JSON Schema or a Standard JSON Schema', schema)
  refuseValidators(what, schema, [], [])
  if (isBareMembers(schema)) {
    throw new TypeError(`${what} lists members without a schema around them. Write { type: 'object', properties: … }`)
  }
  return schema
}
