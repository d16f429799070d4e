import type { JsonSchema } from '@resp-result/core'
import { isObject, refuse } from '@resp-result/core/internal'

type Convert = (options: {
  readonly target: 'draft-2020-12'
  readonly libraryOptions?: Record<string, unknown>
}) => object

interface StandardJsonSchema {
  readonly '~standard': {
    readonly vendor: string
    readonly jsonSchema?: { readonly input: Convert; readonly output: Convert }
  }
}

/** A JSON Schema, or a schema that implements Standard JSON Schema, as those of Zod and ArkType do. */
export type SchemaSource = object

// Zod refuses to describe a Date or a bigint. On the wire both are strings.
const ZOD_OPTIONS = {
  unrepresentable: 'any',
  override({ zodSchema, jsonSchema }: { zodSchema: { _zod: { def: { type: string } } }; jsonSchema: object }): void {
    const { type } = zodSchema._zod.def
    if (type === 'date') Object.assign(jsonSchema, { type: 'string', format: 'date-time' })
    if (type === 'bigint') Object.assign(jsonSchema, { type: 'string', pattern: '^-?\\d+$' })
  },
}

const LOCAL_REF = /^#(\/(\$defs|definitions)\/.+)?$/
const HOLDS_DATA = ['const', 'enum', 'default', 'example', 'examples']
const HOLDS_NAMES = ['properties', 'patternProperties', 'dependentSchemas']
const DROPPED = ['$schema', '$defs', 'definitions']

const mapValues = (object: object, map: (value: unknown, key: string) => unknown): JsonSchema =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]))

function resolve(root: unknown, ref: string): unknown {
  const steps = ref.split('/').slice(1)
  const found = steps.reduce(
    (node, step) => (isObject(node) ? node[step.replaceAll('~1', '/').replaceAll('~0', '~')] : undefined),
    root,
  )
  return found ?? refuse("A schema's $ref", 'one that it defines', ref)
}

/**
 * Writes out the references that a schema makes to itself: inside a document, `#` would mean that document.
 * Where a schema recurs, it is left open.
 */
function inline(node: unknown, root: unknown, open: readonly string[]): unknown {
  if (Array.isArray(node)) return node.map((item) => inline(item, root, open))
  if (!isObject(node)) return node
  const ref = typeof node.$ref === 'string' && LOCAL_REF.test(node.$ref) ? node.$ref : undefined
  const kept = Object.entries(node).filter(([key]) => !DROPPED.includes(key) && !(ref && key === '$ref'))
  const own = mapValues(Object.fromEntries(kept), (value, key) => {
    if (HOLDS_DATA.includes(key)) return value
    return HOLDS_NAMES.includes(key)
      ? mapValues(value as object, (member) => inline(member, root, open))
      : inline(value, root, open)
  })
  return !ref || open.includes(ref) ? own : { ...(inline(resolve(root, ref), root, [...open, ref]) as object), ...own }
}

export const isStandard = (source: unknown): source is StandardJsonSchema => '~standard' in Object(source)

/** A schema that can stand anywhere in an OpenAPI 3.1 document. `what` names it in an error. */
export function toJsonSchema(what: string, source: unknown, side: 'input' | 'output' = 'output'): JsonSchema {
  let schema = source
  if (isStandard(source)) {
    const { jsonSchema, vendor } = source['~standard']
    if (jsonSchema)
      schema = jsonSchema[side]({ target: 'draft-2020-12', ...(vendor === 'zod' && { libraryOptions: ZOD_OPTIONS }) })
    // Some JSON Schemas are validators too.
    else if (!('type' in source) || 'kind' in source) {
      throw new TypeError(
        `${what} is a ${vendor} validator without Standard JSON Schema: convert it to JSON Schema first`,
      )
    }
  }
  if (!isObject(schema) || Array.isArray(schema)) refuse(what, 'a JSON Schema or a Standard JSON Schema', schema)
  return inline(schema, schema, ['#']) as JsonSchema
}
