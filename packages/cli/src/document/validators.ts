import { createRequire } from 'node:module'
import type { JsonSchema } from '@resp-result/core'
import type { ApiDescription } from '@resp-result/openapi'

interface Standard {
  readonly '~standard': {
    readonly vendor: string
    readonly jsonSchema?: unknown
    validate(value: unknown): { readonly issues?: unknown } | Promise<unknown>
  }
}

export const isValidator = (source: unknown): source is Standard => '~standard' in Object(source)

/** Whether a validator lets a request without a body pass. */
export function takesNothing(source: unknown): boolean {
  try {
    const checked = isValidator(source) && source['~standard'].validate(undefined)
    if (checked instanceof Promise) checked.catch(() => {})
    return !!checked && !(checked instanceof Promise) && !checked.issues
  } catch {
    return false
  }
}

function valibotConverter(entry: string): (schema: unknown, config: object) => object {
  try {
    return createRequire(entry)('@valibot/to-json-schema').toJsonSchema
  } catch {
    throw new Error('Valibot needs its converter. Install @valibot/to-json-schema')
  }
}

/** Makes the function that converts a Standard Schema validator. It throws if that cannot be done. */
export function validatorSchemas(
  api: ApiDescription,
  entry: string,
): (source: Standard, side: 'input' | 'output') => JsonSchema {
  const known = { input: new Map<Standard, JsonSchema>(), output: new Map<Standard, JsonSchema>() }

  function convertible(source: Standard, typeMode: string): object {
    const { vendor, jsonSchema } = source['~standard']
    if (vendor !== 'valibot' || jsonSchema) return source
    return valibotConverter(entry)(source, {
      target: 'draft-2020-12',
      typeMode,
      // A step such as `trim` or `check` has no keyword, and the rest of the schema holds without it.
      overrideAction: ({ errors, jsonSchema: soFar }: { errors?: unknown; jsonSchema: object }) => errors && soFar,
    })
  }

  return (source, side) => {
    const schema = known[side].get(source) ?? (api.schema(convertible(source, side), side) as JsonSchema)
    known[side].set(source, schema)
    return schema
  }
}
