import type { Json } from '../util/json'
import type { JsonSchema } from './shape'

/** A member's name, or false when the shape leaves it out, and its schema, or undefined when it is never sent. */
export type Member = readonly [name: string | false, schema: JsonSchema | undefined, optional?: boolean]

export const STRING: JsonSchema = { type: 'string' }

/** The schema of exactly `value`, or of anything when it is not known. */
export const constant = (value: Json | undefined): JsonSchema =>
  value === undefined ? {} : value === null ? { type: 'null' } : { const: value }

export function object(...members: Member[]): JsonSchema {
  const sent = members.filter(([name, schema]) => name !== false && schema)
  return {
    type: 'object',
    properties: Object.fromEntries(sent),
    required: sent.filter((member) => !member[2]).map(([name]) => name),
  }
}
