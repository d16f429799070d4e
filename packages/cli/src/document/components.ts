import type { JsonSchema } from '@resp-result/core'
import { withoutBareCycles } from './bare-cycles'
import { isRecord, mapValues, SCHEMAS, sorted, uniqueNames } from './schemas'

interface Entry {
  readonly name: string
  /** What it is called if another schema wants `name` too. */
  readonly longName: string | undefined
  schema: JsonSchema
}

/** OpenAPI allows only ASCII in a name. Any other letter is written as its number, which keeps names apart. */
export const legal = (name: string): string =>
  name
    .replace(/[^\0-\x7f]/g, (letter) => `_u${letter.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`)
    .replace(/[^\w.-]+/g, '') || 'Schema'

/** A copy of `value` with each reference replaced. */
function mapReferences(value: unknown, map: (reference: string) => string): unknown {
  if (Array.isArray(value)) return value.map((item) => mapReferences(item, map))
  if (!isRecord(value)) return value
  return mapValues(value, (member, key) => {
    // An example may have a member of any name.
    if (key === 'examples' && Array.isArray(member)) return member
    return key === '$ref' && typeof member === 'string' ? map(member) : mapReferences(member, map)
  })
}

/** The named schemas of a document. They get their names last, when it is known which names are wanted twice. */
export class Components {
  readonly #entries = new Map<string, Entry>()
  readonly #mirrors: Record<string, object>[] = []

  /** `validators` gives the schemas that validators have named. Those keep their names. */
  constructor(private readonly validators: () => Readonly<Record<string, object>>) {}

  /** A reference to a schema that is yet to be defined, so that the schema can refer to itself. */
  reserve(name: string, longName?: string): JsonSchema {
    const $ref = `${SCHEMAS}--${this.#entries.size}`
    this.#entries.set($ref, { name: legal(name), longName, schema: {} })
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

  /** The schemas so far, under the names that references have until `finish`. */
  drafts(): Record<string, object> {
    const own = [...this.#entries].map(([$ref, { schema }]) => [$ref.slice(SCHEMAS.length), schema])
    return { ...this.validators(), ...Object.fromEntries(own) }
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
    const wanting = new Map(fixed.map((name) => [name, new Set<string | undefined>([undefined])]))
    for (const [, { name, longName }] of entries)
      wanting.set(name, (wanting.get(name) ?? new Set<undefined>()).add(longName))

    const claim = uniqueNames(fixed)
    const names = new Map<string, string>()
    for (const [reference, { name, longName }] of entries) {
      const isShared = (wanting.get(name)?.size ?? 0) > 1
      names.set(reference, SCHEMAS + claim(longName && isShared ? legal(longName) : name))
    }
    const rename = (reference: string): string => names.get(reference) ?? reference
    return {
      content: mapReferences(content, rename) as T,
      schemas: withoutBareCycles(
        sorted(
          [...used].map(($ref) => [
            rename($ref).slice(SCHEMAS.length),
            mapReferences(this.resolve({ $ref }), rename) as JsonSchema,
          ]),
        ),
      ),
    }
  }
}
