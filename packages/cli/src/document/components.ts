import type { JsonSchema } from '@resp-result/core'
import { isRecord, mapValues, SCHEMAS, sorted, uniqueNames } from './schemas'

interface Entry {
  readonly name: string
  readonly module: string | undefined
  schema: JsonSchema
}

const legal = (name: string): string => name.replace(/[^\w.-]+/g, '') || 'Schema'

/** A copy of `value` with each reference replaced. */
function mapReferences(value: unknown, map: (reference: string) => string): unknown {
  if (Array.isArray(value)) return value.map((item) => mapReferences(item, map))
  if (!isRecord(value)) return value
  return mapValues(value, (member, key) =>
    key === '$ref' && typeof member === 'string' ? map(member) : mapReferences(member, map),
  )
}

/** The named schemas of a document. They get their names last, when it is known which names are wanted twice. */
export class Components {
  readonly #entries = new Map<string, Entry>()
  readonly #mirrors: Record<string, object>[] = []

  /** `validators` gives the schemas that validators have named. Those keep their names. */
  constructor(private readonly validators: () => Readonly<Record<string, object>>) {}

  /** A reference to a schema that is yet to be defined, so that the schema can refer to itself. */
  reserve(name: string, module?: string): JsonSchema {
    const $ref = `${SCHEMAS}--${this.#entries.size}`
    this.#entries.set($ref, { name: legal(name), module, schema: {} })
    return { $ref }
  }

  define({ $ref }: JsonSchema, schema: JsonSchema): void {
    ;(this.#entries.get($ref as string) as Entry).schema = schema
    for (const mirror of this.#mirrors) mirror[($ref as string).slice(SCHEMAS.length)] = schema
  }

  /** Keeps `mirror` filled with the schemas, for a shape that has to look inside a reference. */
  mirrorTo(mirror: Record<string, object>): void {
    for (const [$ref, { schema }] of this.#entries) mirror[$ref.slice(SCHEMAS.length)] = schema
    this.#mirrors.push(mirror)
  }

  /** The schema that a reference leads to, or the schema itself. */
  resolve(schema: JsonSchema): JsonSchema {
    const { $ref } = schema
    if (typeof $ref !== 'string') return schema
    const target = this.#entries.get($ref)?.schema ?? this.validators()[$ref.slice(SCHEMAS.length)]
    return (target as JsonSchema | undefined) ?? schema
  }

  /** `content` with the final names in its references, and the schemas that it leads to. */
  finish<T>(content: T): { content: T; schemas: Record<string, unknown> } {
    const used = new Set<string>()
    const mark = (reference: string): string => {
      if (reference.startsWith(SCHEMAS)) used.add(reference)
      return reference
    }
    mapReferences(content, mark)
    for (const $ref of used) mapReferences(this.resolve({ $ref }), mark)

    const fixed = [...used].filter((reference) => !this.#entries.has(reference)).map((ref) => ref.slice(SCHEMAS.length))
    const entries = [...this.#entries].filter(([reference]) => used.has(reference))
    const modules = new Map(fixed.map((name) => [name, new Set<string | undefined>([undefined])]))
    for (const [, { name, module }] of entries)
      modules.set(name, (modules.get(name) ?? new Set<undefined>()).add(module))

    const claim = uniqueNames(fixed)
    const names = new Map<string, string>()
    for (const [reference, { name, module }] of entries) {
      const isShared = module && (modules.get(name)?.size ?? 0) > 1
      names.set(reference, SCHEMAS + claim(isShared ? legal(`${module}.${name}`) : name))
    }
    const rename = (reference: string): string => names.get(reference) ?? reference
    return {
      content: mapReferences(content, rename) as T,
      schemas: sorted(
        [...used].map(($ref) => [rename($ref).slice(SCHEMAS.length), mapReferences(this.resolve({ $ref }), rename)]),
      ),
    }
  }
}
