import type { JsonSchema } from '@resp-result/core'
import { isRecord, mapSchemas } from '../schemas'
import { COERCES, type Side, type Standard, TARGET } from './notes'
import { type Expression, withFlags } from './patterns'

/** The expressions in what Joi's `describe` gives, each written as `/source/flags`. */
function expressionsIn(node: unknown): Expression[] {
  const [, source, flags = ''] = (isRecord(node) && String(node.regex).match(/^\/(.*)\/([a-z]*)$/s)) || []
  if (source) return [{ source, flags }]
  return typeof node === 'object' && node ? Object.values(node).flatMap(expressionsIn) : []
}

/** Converts a validator that implements Standard JSON Schema, as Joi's does for what it gives. */
export function fromOther(source: Standard & { describe?(): unknown }, side: Side): JsonSchema {
  const { jsonSchema, vendor } = source['~standard']
  // Some JSON Schemas are validators too.
  const isSchema = '$schema' in source || (!jsonSchema && 'type' in source && !('validate' in source))
  const schema = isSchema ? { ...source } : jsonSchema?.[side]({ target: TARGET })
  if (!schema)
    throw new Error(
      `this release of ${vendor} cannot write JSON Schema. Use a validator that can, such as Zod 4, Valibot, ArkType or the latest Joi`,
    )
  const expressions = vendor === 'joi' ? expressionsIn(source.describe?.()) : []
  // Nothing tells what it converts, so it is not accused of refusing text.
  return { ...mapSchemas(schema, (inner) => withFlags(inner, expressions)), [COERCES]: true }
}
