import type { JsonSchema } from '@resp-result/core'
import type ts from 'typescript'
import { alternatives, anyOf, isRecord } from '../document/schemas'
import { type Misfit, misfitsIn } from '../publish/misfit'
import type { Mistakes } from '../publish/mistakes'
import { nearest } from '../publish/spelling'
import { type Tag, tagsOfMember } from './tags'

const FORMATS = `date date-time time duration email idn-email hostname idn-hostname ipv4 ipv6 uri uri-reference iri
  iri-reference uri-template url uuid ulid cuid cuid2 json-pointer regex int8 int16 int32 int64 uint8 uint16 uint32 uint64
  float double byte binary password base64 base64url decimal html`.split(/\s+/)
const HAS_TAGS = /@(example|format|integer|minimum|maximum|pattern)\b/
/** Stands in a schema for its examples, until they are checked. */
const WAITING = 'x-resp-result-examples'
const NUMBERS = ['number', 'integer']

/** What a tag adds, and to the schemas of which types. */
interface Constraint {
  readonly types: readonly string[]
  readonly keywords: JsonSchema
}

/** A text is the reason why the tag is wrong. Undefined is for a tag that is no constraint. */
function constraintOf({ name, value }: Tag): Constraint | string | undefined {
  // tsoa lets a message follow.
  const [word = ''] = value.split(/\s/)
  if (name === 'integer') return { types: NUMBERS, keywords: { type: 'integer' } }
  if (name === 'minimum' || name === 'maximum') {
    const bound = word === '' ? Number.NaN : Number(word)
    if (!Number.isFinite(bound)) return `@${name} takes a number, and has "${value}"`
    return { types: NUMBERS, keywords: { [name]: bound } }
  }
  // Prettier's pragma has no value, and `@format YYYY-MM-DD HH:mm` is a note for the reader.
  if (name === 'format' && /^[a-z][\w-]*$/i.test(value)) {
    const meant = value.length > 3 && !FORMATS.includes(value) && nearest(value, FORMATS)
    if (meant) return `@format has "${value}", which is no format. Write "${meant}"`
    return { types: ['string', ...NUMBERS], keywords: { format: value } }
  }
  if (name !== 'pattern') return undefined
  const pattern = /^\/(\^.*|.*\$|.*[[\\].*)\/u?$/.exec(value)?.[1] ?? value
  try {
    new RegExp(pattern || '(')
    return { types: ['string'], keywords: { pattern } }
  } catch {
    return `@pattern takes a regular expression, and has "${value}"`
  }
}

/** The schema with a constraint where it applies, also on the items of an array. Undefined if it applies nowhere. */
function constrained(schema: JsonSchema, constraint: Constraint): JsonSchema | undefined {
  const { types, keywords } = constraint
  if (types.includes(String(schema.type))) return { ...schema, ...keywords }
  const items = isRecord(schema.items) && constrained(schema.items, constraint)
  if (items) return { ...schema, items }
  const all = alternatives(schema)
  const changed = all.length > 1 ? all.map((each) => constrained(each, constraint)) : []
  if (changed.some(Boolean)) return anyOf(all.map((each, index) => changed[index] ?? each))
  return schema.$ref || Object.keys(schema).length === 0 ? { ...schema, ...keywords } : undefined
}

/** What an example may mean, the likeliest first. Nothing for code and prose, which were written for a reader. */
function readingsOf({ text, value }: Tag): { values: unknown[]; isSure: boolean } {
  for (const json of [text, value]) {
    try {
      const parsed: unknown = JSON.parse(json)
      if (parsed !== Number.POSITIVE_INFINITY)
        return { values: [parsed, [parsed], ...(typeof parsed === 'number' ? [json, [json]] : [])], isSure: true }
    } catch {
      // It is no JSON.
    }
  }
  const quoted = /^'([^']*)'$/.exec(text)?.[1]
  const isCode = text === '' || /[\n`{};]|\w\(|\s=|=>|^\[|\/\/\s/.test(text)
  const values = quoted === undefined && isCode ? [] : [quoted ?? text, [quoted ?? text]]
  return { values, isSure: quoted !== undefined || /^[\w-]+$/.test(text) }
}

/** Applies the tags on members of payloads: `@example`, `@format`, `@integer`, `@minimum`, `@maximum` and `@pattern`. */
export class MemberTags {
  readonly #examples: { tag: Tag; member: string; schema: JsonSchema; into: unknown[] }[] = []

  constructor(private readonly mistakes: Mistakes) {}

  apply(member: ts.Symbol, given: JsonSchema, warn: (node: ts.Node, text: string) => void): JsonSchema {
    const node = member.declarations?.[0]
    // Nobody can mend the comments of a package.
    if (!node || node.getSourceFile().fileName.includes('/node_modules/')) return given
    if (!HAS_TAGS.test(node.getSourceFile().text.slice(node.pos, node.getStart()))) return given
    const tags = tagsOfMember(node)
    let schema = given
    const bounds: Record<string, unknown> = {}
    for (const tag of tags) {
      const constraint = constraintOf(tag)
      if (typeof constraint === 'string') this.mistakes.add(tag.place, constraint)
      if (typeof constraint !== 'object') continue
      const changed = constrained(schema, constraint)
      const text = `@${tag.name} is for a ${constraint.types[0]}, which "${member.name}" is not, so it is left out. Remove it.`
      if (!changed) warn(node, text)
      schema = changed ?? schema
      Object.assign(bounds, constraint.keywords)
      if (Number(bounds.minimum) > Number(bounds.maximum) && /^m/.test(tag.name))
        this.mistakes.add(tag.place, `The @minimum of "${member.name}" is above its @maximum. Swap them`)
    }
    const examples = tags.filter((tag) => tag.name === 'example' && readingsOf(tag).values.length > 0)
    if (examples.length === 0) return schema
    // The schema may refer to one that is still being written, so the examples wait for `settle`.
    const into: unknown[] = []
    this.#examples.push(...examples.map((tag) => ({ tag, member: member.name, schema, into })))
    return { ...schema, [WAITING]: this.#examples.length - examples.length }
  }

  /** Holds each example against its schema, once all `schemas` are written. Gives the function that puts them in place. */
  settle(schemas: Readonly<Record<string, object>>): (schema: Record<string, unknown>) => void {
    const strict = misfitsIn({ schemas })
    const loose = misfitsIn({ schemas }, false)
    const firstThat = (misfit: Misfit, schema: JsonSchema, values: unknown[]): unknown[] =>
      values.filter((value) => !misfit(schema, value)).slice(0, 1)
    for (const { tag, member, schema, into } of this.#examples) {
      const { values, isSure } = readingsOf(tag)
      const fit = firstThat(strict, schema, values)
      into.push(...fit)
      if (fit.length > 0 || !isSure) continue
      const text = `The @example of "${member}" does not fit its schema: it ${strict(schema, values[0])}`
      // As `"2024-01-31"` for a Date, which is right for whoever makes one.
      const isDate = JSON.stringify(schema).includes('"date-time"')
      if (isDate && firstThat(loose, schema, values).length > 0)
        this.mistakes.warn(tag.place, '@example', `${text}, so it is left out. Write it as JSON sends it.`)
      else this.mistakes.add(tag.place, `${text}. Write it as JSON sends it`)
    }
    return (schema) => {
      const examples = this.#examples[Number(schema[WAITING])]?.into ?? []
      delete schema[WAITING]
      if (examples.length > 0) schema.examples = examples
    }
  }
}
