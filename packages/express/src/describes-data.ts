type Loose = Record<string, unknown>

type Described = Loose & {
  readonly '~standard': { readonly jsonSchema?: { readonly input: (options: object) => Loose } }
}

/**
 * True of a schema that is known to describe an object or an array, and so has no use for a raw body. Trying it on the
 * Buffer would not tell: a Buffer passes for an object whose members are all optional.
 */
export function describesData(schema: object): boolean {
  const { type, shape, '~standard': standard } = schema as Described
  const isData = (name: unknown): boolean => typeof name === 'string' && /object|array|record|tuple|variant/.test(name)
  // Zod, Valibot, Joi and Yup name their kind. A union, a pipe or an ArkType schema may have a JSON Schema.
  if (isData(type) || shape) return true
  try {
    const json = standard.jsonSchema?.input({ target: 'draft-07' }) ?? {}
    const branches = (json.anyOf ?? json.oneOf ?? json.allOf ?? [json]) as Loose[]
    return branches.some((branch) => isData(branch.type))
  } catch {
    // JSON Schema cannot describe a Buffer.
    return false
  }
}
