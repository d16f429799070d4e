import { type GlobalContext, type SchemaObject, transformSchemaObject } from 'openapi-typescript'
import ts from 'typescript'
import { isRecord } from '../document/schemas'

const { factory } = ts

/** A tuple with optional members or a rest. openapi-typescript would require the first, and leave out the second. */
export const openTuple: NonNullable<GlobalContext['transform']> = (schema, options) => {
  const { prefixItems, items, minItems = Number.POSITIVE_INFINITY } = Object(schema)
  if (schema.type !== 'array' || !Array.isArray(prefixItems)) return undefined
  const hasRest = isRecord(items) || items === true
  if (!hasRest && minItems >= prefixItems.length) return undefined
  const typeOf = (item: unknown): ts.TypeNode => transformSchemaObject(item as SchemaObject, options)
  return factory.createTupleTypeNode([
    ...prefixItems.map(typeOf).map((type, index) => (index < minItems ? type : factory.createOptionalTypeNode(type))),
    ...(hasRest ? [factory.createRestTypeNode(factory.createArrayTypeNode(typeOf(items)))] : []),
  ])
}
