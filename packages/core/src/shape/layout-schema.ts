import type { Layout, Layouts, Leaf, SlotName } from './layout'
import type { FailureDescription, JsonSchema, ShapeSchema } from './shape'

export const STRING: JsonSchema = { type: 'string' }

/** The schema of exactly `value`, or of anything when it is not known. */
export const schemaOfConstant = (value: unknown): JsonSchema =>
  value === undefined ? {} : value === null ? { type: 'null' } : { const: value }

/** The schema for a leaf; undefined if it is never sent. */
type Describe = (leaf: Leaf) => JsonSchema | undefined

function schemaOf(layout: Layout, describe: Describe): JsonSchema | undefined {
  if ('get' in layout) return describe(layout)
  if ('constant' in layout) return schemaOfConstant(layout.constant)
  if ('items' in layout) {
    const { length } = layout.items
    const prefixItems = layout.items.map((item) => inPlace(item, describe))
    return { type: 'array', ...(length > 0 && { prefixItems }), minItems: length, maxItems: length }
  }
  const sent = layout.members.flatMap(([name, member]) => {
    const schema = schemaOf(member, describe)
    return schema ? [{ name, schema, optional: (member as Leaf).optional }] : []
  })
  return {
    type: 'object',
    properties: Object.fromEntries(sent.map(({ name, schema }) => [name, schema])),
    required: sent.filter(({ optional }) => !optional).map(({ name }) => name),
  }
}

/** For an item of an array or a whole body, which cannot be left out and is null instead. */
function inPlace(layout: Layout, describe: Describe): JsonSchema {
  const schema = schemaOf(layout, describe) ?? { type: 'null' }
  const { optional, slot } = layout as Leaf
  return optional && slot && schema.type !== 'null' ? { anyOf: [schema, { type: 'null' }] } : schema
}

const bySlot =
  (slots: Partial<Record<SlotName, JsonSchema | undefined>>): Describe =>
  ({ slot }) =>
    slot ? slots[slot] : {}

/** Describes an error's body. The place of a function is left open. */
export function failureSchema(layout: Layout, error: FailureDescription): JsonSchema {
  const standard = bySlot({
    status: schemaOfConstant(error.status),
    httpCode: schemaOfConstant(error.httpCode),
    code: schemaOfConstant(error.code),
    message: STRING,
    details: error.details,
    issues: error.issues,
  })
  return inPlace(layout, (leaf) => (leaf.describe ? leaf.describe(error) : standard(leaf)))
}

/** Describes a success's body. The place of a function is left open. */
export const successSchema =
  (layout: Layout): ShapeSchema['success'] =>
  (value, { status, meta } = {}) =>
    inPlace(layout, bySlot({ value, meta, message: STRING, status: status ? { const: status } : { type: 'integer' } }))

export const schemasOf = ([success, failure]: Layouts): ShapeSchema => ({
  success: successSchema(success),
  failure: (error) => failureSchema(failure, error),
})
