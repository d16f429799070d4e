import type { JsonSchema } from '@resp-result/core'
import type { Components } from './components'
import { anyOf, isRecord, mapValues } from './schemas'

const HOLDS_DATA = ['const', 'enum', 'default', 'example', 'examples']
const HOLDS_NAMES = ['properties', 'patternProperties', 'dependentSchemas', 'dependencies']
const DROPPED = ['$id', '$schema', '$defs', 'definitions', 'nullable', 'additionalItems']
const STRUCTURE = ['type', 'properties', '$ref', 'oneOf', 'anyOf', 'allOf', 'enum', 'const']

/** fluent-json-schema gives its schema when asked for its value. */
const plain = (schema: unknown): unknown => (isRecord(schema) && schema.isFluentSchema ? schema.valueOf() : schema)

function findById(node: unknown, id: string): unknown {
  if (typeof node !== 'object' || !node) return undefined
  if ((node as JsonSchema).$id === id) return node
  return Object.values(node).reduce((found, member) => found ?? findById(member, id), undefined)
}

/** Makes the function that rewrites a draft-07 schema for OpenAPI 3.1. What a `$ref` names becomes a component. */
export function fastifySchemas(
  components: Components,
): (schema: unknown, shared: Readonly<Record<string, unknown>>) => JsonSchema {
  const references = new Map<unknown, JsonSchema>()

  return (given, shared) => {
    function follow(reference: string, root: unknown): JsonSchema {
      const [id = '', fragment = ''] = reference.split('#')
      const base = id ? (plain(shared[id]) ?? findById(root, id)) : root
      const steps = fragment
        .split('/')
        .map((step) => decodeURIComponent(step).replaceAll('~1', '/').replaceAll('~0', '~'))
      const target = steps[0]
        ? findById(base, `#${fragment}`)
        : steps.slice(1).reduce((node, step) => (node as JsonSchema | undefined)?.[step], base)
      if (target === undefined) throw new Error(`its $ref "${reference}" leads nowhere`)
      let found = references.get(target)
      if (!found) {
        const name =
          steps.at(-1) ||
          id
            .replace(/\.json$|\/$/, '')
            .split('/')
            .at(-1) ||
          'Recursive'
        found = components.reserve(name)
        references.set(target, found)
        components.define(found, rewrite(target, base) as JsonSchema)
      }
      return found
    }

    function rewrite(node: unknown, root: unknown): unknown {
      if (Array.isArray(node)) return node.map((item) => rewrite(item, root))
      if (!isRecord(node)) return node
      const kept = Object.entries(node).filter(([key, value]) => !DROPPED.includes(key) && value !== undefined)
      const schema = mapValues(Object.fromEntries(kept), (value, key) => {
        if (HOLDS_DATA.includes(key)) return value
        if (key === '$ref') return follow(String(value), root).$ref
        const isMap = HOLDS_NAMES.includes(key) && isRecord(value)
        return isMap ? mapValues(value, (member) => rewrite(member, root)) : rewrite(value, root)
      })
      if (Array.isArray(schema.items))
        Object.assign(schema, { prefixItems: schema.items, items: rewrite(node.additionalItems, root) ?? {} })
      return node.nullable === true ? anyOf([schema, { type: 'null' }]) : schema
    }

    const schema = plain(given)
    if (!isRecord(schema) || Object.values(schema).some((member) => typeof member === 'function'))
      throw new Error('it is neither JSON Schema nor a Standard Schema')
    // Fastify 4 takes the properties alone for an object.
    const members = Object.values(schema)
    const isShort = members.length > 0 && members.every(isRecord) && !STRUCTURE.some((key) => key in schema)
    return rewrite(isShort ? { type: 'object', properties: schema } : schema, schema) as JsonSchema
  }
}
