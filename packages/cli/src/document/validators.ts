import { createRequire } from 'node:module'
import type { JsonSchema } from '@resp-result/core'
import type { ApiDescription } from '@resp-result/openapi'
import { fromArkType } from './converters/arktype'
import { fromJoi, isJoi } from './converters/joi'
import { type Side, type Standard, withoutNotes } from './converters/notes'
import { fromOther } from './converters/other'
import { fromValibot } from './converters/valibot'
import { fromYup, isYup } from './converters/yup'
import { fromZod } from './converters/zod'
import { fromZod3, isZod3 } from './converters/zod3'
import { mapSchemas, without } from './schemas'
import { withoutComputedDefaults } from './volatile'

/** Loads a package as the project would. Undefined if it is not installed. */
export type Load = (name: string) => Readonly<Record<string, unknown>> | undefined

/** A validator as JSON Schema: for the document, and with its converter's notes and its own `$defs`. */
export interface Converted {
  readonly schema: JsonSchema
  readonly noted: JsonSchema
}

const BOUND = /^(exclusiveM|m)(in|ax)(imum|Length|Items|Properties)$/

export const isValidator = (source: unknown): source is Standard =>
  '~standard' in Object(source) || isZod3(source) || isJoi(source) || isYup(source)

/** Whether a validator lets a request without a body pass. */
export function takesNothing(source: unknown): boolean {
  try {
    // Joi lets undefined pass by default, but Express 4 gives it `{}`, and no handler expects less.
    if (isJoi(source)) return !source.validate(undefined).error && !source.validate({}).error
    if (isYup(source)) return source.isValidSync(undefined) && source.isValidSync({})
    const checked = isValidator(source) && source['~standard'].validate(undefined)
    if (checked instanceof Promise) checked.catch(() => {})
    return !!checked && !(checked instanceof Promise) && !checked.issues
  } catch {
    return false
  }
}

export const loaderFor =
  (entry: string): Load =>
  (name) => {
    try {
      return createRequire(entry)(name)
    } catch {
      return undefined
    }
  }

function convert(source: Standard, side: Side, load: Load): JsonSchema {
  const converter =
    (name: string, member: string) =>
    (schema: unknown, options: object): JsonSchema => {
      const found = load(name)?.[member]
      if (typeof found !== 'function') throw new Error(`the project has no converter for it. Install ${name}`)
      return found(schema, options)
    }
  if (isZod3(source)) return fromZod3(source, side)
  if (side === 'input' && isYup(source)) return fromYup(source)
  if (side === 'input' && isJoi(source)) return fromJoi(source)
  if (!source['~standard']) throw new Error('this validator does not tell what it gives. Use Zod 4, Valibot or ArkType')
  if ('_zod' in source) return fromZod(source, side, converter('zod/v4/core', 'toJSONSchema'))
  const { vendor } = source['~standard']
  if (vendor === 'valibot') return fromValibot(source, side, converter('@valibot/to-json-schema', 'toJsonSchema'))
  return vendor === 'arktype' ? fromArkType(source, side) : fromOther(source, side)
}

/** A schema without what none may hold: the bound of `max(Infinity)`, which JSON writes as null, and a list of nothing. */
function wellFormed(schema: JsonSchema): JsonSchema {
  const endless = Object.keys(schema).filter((keyword) => BOUND.test(keyword) && !Number.isFinite(schema[keyword]))
  const isEmpty = (keyword: string): boolean => Array.isArray(schema[keyword]) && schema[keyword].length === 0
  const choices = ['anyOf', 'oneOf', 'enum'].filter(isEmpty)
  const kept = without(schema, ...endless, ...choices, ...['prefixItems'].filter(isEmpty))
  return choices.length > 0 ? { ...kept, not: {} } : kept
}

/** Makes the function that converts a validator, once for each side. It throws if that cannot be done. */
export function validatorSchemas(
  api: ApiDescription,
  load: Load,
  settle: (schema: JsonSchema) => JsonSchema,
): (source: Standard, side: Side) => Converted {
  const known = { input: new Map<Standard, Converted>(), output: new Map<Standard, Converted>() }
  return (source, side) => {
    let converted = known[side].get(source)
    if (!converted) {
      const noted = mapSchemas(
        withoutComputedDefaults(() => convert(source, side, load)),
        (schema) => settle(wellFormed(schema)),
      )
      converted = { noted, schema: api.schema(withoutNotes(noted), side) }
      known[side].set(source, converted)
    }
    return converted
  }
}
