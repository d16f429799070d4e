import { createRequire } from 'node:module'
import type { JsonSchema } from '@resp-result/core'
import type { ApiDescription, ApiOptions } from '@resp-result/openapi'

interface Standard {
  readonly '~standard': {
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

function fromProject(entry: string, name: string): Record<string, (schema: unknown, options: object) => object> {
  try {
    return createRequire(entry)(name)
  } catch {
    throw new Error(`the project has no converter for it. Install ${name}`)
  }
}

/** The project's own converters, each loaded when a validator first needs it. */
export const convertersOf = (entry: string): NonNullable<ApiOptions['converters']> => ({
  zod(schema, { io, target, ...libraryOptions }) {
    const own = schema['~standard'].jsonSchema
    return own
      ? own[io]({ target, libraryOptions })
      : fromProject(entry, 'zod/v4/core').toJSONSchema?.(schema, { io, target, ...libraryOptions })
  },
  valibot: (schema, options) =>
    fromProject(entry, '@valibot/to-json-schema').toJsonSchema?.(schema, {
      ...options,
      // A step such as `trim` or `check` has no keyword, and the rest of the schema holds without it.
      overrideAction: ({ errors, jsonSchema }: { errors?: unknown; jsonSchema: object }) => errors && jsonSchema,
    }) as object,
})

/** Makes the function that converts a Standard Schema validator, once for each side. It throws if that cannot be done. */
export function validatorSchemas(api: ApiDescription): (source: Standard, side: 'input' | 'output') => JsonSchema {
  const known = { input: new Map<Standard, JsonSchema>(), output: new Map<Standard, JsonSchema>() }
  return (source, side) => {
    const schema = known[side].get(source) ?? api.schema(source, side)
    known[side].set(source, schema)
    return schema
  }
}
