import type { JsonSchema } from '@resp-result/core'
import { allOf, anyOf, DATE_TIME, isRecord, mapValues } from '../schemas'
import { COERCES, CUSTOM, FILE, GAP } from './notes'
import { keywordsOf, matching } from './patterns'

// Joi writes JSON Schema only since 18, and then leaves out its preferences, `empty`, `xor` and more. `describe` has them.

/** The preferences that decide what passes. */
export const PREFERENCES = ['allowUnknown', 'stripUnknown', 'presence'] as const
export type Preferences = Partial<Record<(typeof PREFERENCES)[number], unknown>>

/** A schema of Joi 16 or later. */
export interface Joi {
  readonly $_terms: { readonly keys?: readonly { readonly key: string; readonly schema: Joi }[] | null }
  describe(): Description
  prefs(preferences: Preferences): Joi
  validate(value: unknown): { readonly error?: unknown }
}

interface Rule {
  readonly name: string
  readonly args?: Readonly<Record<string, unknown>>
}

interface Dependency {
  readonly rel: string
  readonly key?: string
  readonly peers: readonly string[]
}

interface Description {
  readonly type: string
  readonly flags?: Readonly<Record<string, unknown>>
  readonly preferences?: Preferences
  readonly rules?: readonly Rule[]
  readonly allow?: readonly unknown[]
  readonly invalid?: readonly unknown[]
  readonly truthy?: readonly unknown[]
  readonly falsy?: readonly unknown[]
  readonly examples?: readonly unknown[]
  readonly keys?: Readonly<Record<string, Description>>
  readonly patterns?: readonly { readonly regex?: string; readonly rule: Description }[]
  readonly dependencies?: readonly Dependency[]
  readonly items?: readonly Description[]
  readonly matches?: readonly { readonly schema?: Description }[]
  readonly ordered?: readonly Description[]
  readonly renames?: unknown
  readonly whens?: unknown
}

export const isJoi = (source: unknown): source is Joi =>
  '$_root' in Object(source) && typeof Object(source).describe === 'function'

/** Those of `options` that decide what passes. */
const preferencesIn = (options: unknown): Preferences =>
  Object.fromEntries(PREFERENCES.flatMap((key) => (Object(options)[key] ? [[key, Object(options)[key]]] : [])))

/** A schema as it is when `validate` is given `options`, or the object around it has them. Its own come first. */
export function preferring(schema: Joi, options: unknown): Joi {
  const own = schema.describe().preferences ?? {}
  const added = Object.entries(preferencesIn(options)).filter(([key]) => !(key in own))
  return added.length > 0 ? schema.prefs(Object.fromEntries(added)) : schema
}

const gap = (what: string): JsonSchema => ({
  [GAP]: `uses Joi's ${what}, which is not converted, so it is left open. Write it with keys, items and alternatives.`,
})

const isPrimitive = (value: unknown): boolean => Object(value) !== value
const DATES = [DATE_TIME, { type: 'string', format: 'date' }]
const OF_TEXT: Readonly<Record<string, JsonSchema>> = {
  email: { format: 'email' },
  guid: { format: 'uuid' },
  hostname: { format: 'hostname' },
  isoDuration: { format: 'duration' },
  isoDate: { anyOf: DATES },
}
const PATTERNS: Readonly<Record<string, string>> = {
  alphanum: '/^[a-zA-Z0-9]+$/',
  token: '/^\\w+$/',
  hex: '/^[a-fA-F0-9]+$/',
}
const BOUNDS: Readonly<Record<string, string>> = {
  min: 'minimum',
  max: 'maximum',
  greater: 'exclusiveMinimum',
  less: 'exclusiveMaximum',
}

function expressionOf(text: unknown): { source: string; flags: string } {
  const [, source = '', flags = ''] = String(text).match(/^\/(.*)\/([a-z]*)$/s) ?? []
  return { source, flags }
}

/** `min`, `max` and `length`. A limit that refers to another member is left to the server, as a refinement is. */
const sizes = (rules: readonly Rule[], unit: string): JsonSchema =>
  Object.fromEntries(
    rules.flatMap(({ name, args }) =>
      typeof args?.limit === 'number' && /^(min|max|length)$/.test(name)
        ? (name === 'length' ? ['min', 'max'] : [name]).map((end) => [end + unit, args.limit])
        : [],
    ),
  )

function withRule(schema: JsonSchema, { name, args }: Rule): JsonSchema {
  const { invert, allowRelative, relativeOnly } = Object(args?.options)
  if (name === 'uri') return { ...schema, format: allowRelative || relativeOnly ? 'uri-reference' : 'uri' }
  const regex = name === 'pattern' ? args?.regex : PATTERNS[name]
  if (!regex) return { ...schema, ...OF_TEXT[name] }
  if (!invert) return matching(schema, expressionOf(regex))
  const refused = keywordsOf(expressionOf(regex))
  return allOf([schema, refused[GAP] ? refused : { not: refused }])
}

function number({ name, args }: Rule): JsonSchema {
  if (name === 'integer') return { type: 'integer' }
  if (name === 'port') return { type: 'integer', minimum: 0, maximum: 65535 }
  if (name === 'sign') return { [args?.sign === 'positive' ? 'exclusiveMinimum' : 'exclusiveMaximum']: 0 }
  if (name === 'multiple' && typeof args?.base === 'number') return { multipleOf: args.base }
  const keyword = BOUNDS[name]
  return keyword && typeof args?.limit === 'number' ? { [keyword]: args.limit } : {}
}

function dependency({ rel, key = '', peers }: Dependency): JsonSchema {
  if ([key, ...peers].some((name) => name.includes('.'))) return gap(`${rel} with a path`)
  const each = peers.map((peer) => ({ required: [peer] }))
  const none = { not: { anyOf: each } }
  const forms: Readonly<Record<string, JsonSchema>> = {
    or: { anyOf: each },
    xor: { oneOf: each },
    oxor: { oneOf: [...each, none] },
    and: { anyOf: [{ required: peers }, none] },
    nand: { not: { required: peers } },
    with: { dependentRequired: { [key]: peers } },
    without: { dependentSchemas: { [key]: none } },
  }
  return forms[rel] ?? gap(rel)
}

/** A condition may lift what the schema itself asks for. */
const presenceOf = ({ flags, preferences, whens }: Description, outer: Preferences): unknown =>
  whens ? 'optional' : (flags?.presence ?? preferences?.presence ?? outer.presence)

function object(described: Description, preferences: Preferences): JsonSchema {
  const { keys, patterns = [], dependencies = [], rules = [], flags, renames } = described
  if (renames) return { type: 'object', ...gap('rename') }
  if (patterns.length > 1) return { type: 'object', ...gap('pattern more than once') }
  const { allowUnknown, stripUnknown } = preferences
  const takesMore = flags?.unknown ?? (allowUnknown || stripUnknown === true || Object(stripUnknown).objects)
  const required = Object.entries(keys ?? {}).filter(([, member]) => presenceOf(member, preferences) === 'required')
  const [pattern] = patterns
  const names = pattern?.regex && keywordsOf(expressionOf(pattern.regex)).pattern
  const rest = pattern && convert(pattern.rule, preferences)
  const isClosed = !takesMore && (pattern ? !!names : !!keys)
  return {
    type: 'object',
    ...(keys && { properties: mapValues(keys, (member) => convert(member, preferences)) }),
    ...(required.length > 0 && { required: required.map(([name]) => name) }),
    ...(names
      ? { patternProperties: { [String(names)]: rest } }
      : rest && !takesMore && { additionalProperties: rest }),
    ...(isClosed && { additionalProperties: false }),
    ...sizes(rules, 'Properties'),
    ...(dependencies.length > 0 && { allOf: dependencies.map(dependency) }),
  }
}

function array({ items = [], rules = [], flags, ordered }: Description, preferences: Preferences): JsonSchema {
  const taken = items.filter((item) => item.flags?.presence !== 'forbidden').map((item) => convert(item, preferences))
  const list = {
    type: 'array',
    ...(taken.length > 0 && { items: anyOf(taken) }),
    ...(items.some((item) => item.flags?.presence === 'required') && { minItems: 1 }),
    ...(ordered && {
      prefixItems: ordered.map((item) => convert(item, preferences)),
      minItems: ordered.findLastIndex((item) => item.flags?.presence === 'required') + 1,
      ...(taken.length === 0 && { maxItems: ordered.length }),
    }),
    ...sizes(rules, 'Items'),
    ...(rules.some(({ name }) => name === 'unique') && { uniqueItems: true }),
  }
  return flags?.single ? anyOf([list, ...(taken.length > 0 ? taken : [{}])]) : list
}

function ofType(described: Description, preferences: Preferences): JsonSchema {
  const { type, rules = [], flags, matches = [], truthy = [], falsy = [] } = described
  switch (type) {
    case 'any':
      return rules.some(({ name }) => name === 'custom') ? CUSTOM : {}
    case 'string':
      return rules.reduce(withRule, { type, minLength: 1, ...sizes(rules, 'Length') })
    case 'number':
      return Object.assign({ type }, ...rules.map(number))
    case 'boolean':
      return anyOf([{ type }, ...[truthy, falsy].flatMap((values) => (values.length > 0 ? { enum: values } : []))])
    case 'date':
      return anyOf([
        ...(/^(unix|javascript)$/.test(String(flags?.format)) ? [] : DATES),
        ...(flags?.format === 'iso' ? [] : [{ type: 'number' }]),
      ])
    case 'binary':
      return flags?.encoding ? { type: 'string' } : FILE
    case 'object':
      return object(described, preferences)
    case 'array':
      return array(described, preferences)
    case 'alternatives': {
      const choices = matches.flatMap<JsonSchema>(({ schema }) => (schema ? convert(schema, preferences) : []))
      if (choices.length < matches.length) return gap('conditional')
      return flags?.match === 'all' ? allOf(choices) : flags?.match === 'one' ? { oneOf: choices } : anyOf(choices)
    }
    default:
      return gap(`type ${type}`)
  }
}

function valuesOf(values: readonly unknown[]): JsonSchema {
  const [type, other] = new Set(values.map((value) => (value === null ? 'null' : typeof value)))
  return type === 'null' && !other ? { type } : { ...(!other && { type }), enum: values }
}

function convert(described: Description, outer: Preferences): JsonSchema {
  const { flags = {}, invalid = [], examples, whens } = described
  if (whens) return gap('when')
  if (flags.presence === 'forbidden') return { not: {} }
  const allowed = (described.allow ?? []).filter((value) => !(isRecord(value) && value.override))
  const listed = allowed.filter(isPrimitive)
  const preferences = { ...outer, ...described.preferences }
  // `valid(Joi.ref('password'))` takes what only the request tells.
  const own = flags.only && listed.length === allowed.length ? [] : [ofType(described, preferences)]
  const refused = invalid.filter(isPrimitive)
  // What counts as empty is taken for missing.
  const empty =
    flags.empty && presenceOf(described, outer) !== 'required' ? [convert(flags.empty as Description, {})] : []
  const choices = [
    ...own.map((schema) => (refused.length > 0 ? allOf([schema, { not: { enum: refused } }]) : schema)),
    ...(listed.length > 0 ? [valuesOf(listed)] : []),
    ...empty,
  ]
  return {
    ...anyOf(choices),
    ...(typeof flags.description === 'string' && { description: flags.description }),
    ...(flags.default !== undefined && isPrimitive(flags.default) && { default: flags.default }),
    ...(examples && { examples }),
  }
}

/** Converts what a schema of Joi takes. */
export const fromJoi = (source: Joi): JsonSchema => ({ ...convert(source.describe(), {}), [COERCES]: true })
