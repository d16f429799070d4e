import { createRequire } from 'node:module'
import type { JsonSchema } from '@resp-result/core'
import type { Ajv2020 } from 'ajv/dist/2020.js'

/** Why a value does not fit a schema, such as `must be number`. Undefined if it fits. */
export type Misfit = (schema: JsonSchema, value: unknown) => string | undefined

/** JSON Schema asks for the flag `u`, with which some patterns of validators do not compile. */
function regExp(pattern: string): RegExp {
  try {
    return new RegExp(pattern, 'u')
  } catch {
    return new RegExp(pattern)
  }
}

/** A validator of JSON Schema. Most runs need none, so it is loaded here. */
export function newAjv(validateFormats = true): Ajv2020 {
  const load = createRequire(import.meta.url)
  const code = { regExp: Object.assign(regExp, { code: 'regExp' }), optimize: false }
  const options = { strict: false, logger: false, validateSchema: false, validateFormats, code }
  return load('ajv-formats')(new (load('ajv/dist/2020.js').Ajv2020)(options))
}

/** Makes the function that holds values against schemas which may refer to `components`. */
export function misfitsIn(components: object, validateFormats = true): Misfit {
  let ajv: Ajv2020 | undefined
  return (schema, value) => {
    ajv ??= newAjv(validateFormats)
    try {
      if (ajv.validate({ ...schema, components }, value)) return undefined
    } catch {
      // Nothing speaks against an example whose schema Ajv cannot compile.
      return undefined
    }
    const { instancePath, message } = ajv.errors?.[0] ?? {}
    return `${instancePath ? `has ${instancePath.slice(1)}, which ` : ''}${message}`
  }
}
