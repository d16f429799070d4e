import type { JsonSchema } from '@resp-result/core'
import { allOf, anyOf, DATE_TIME, mapValues } from '../schemas'
import { COERCES, CUSTOM, GAP } from './notes'
import { matching } from './patterns'

interface Test {
  readonly name?: string
  readonly params?: Readonly<Record<string, unknown>>
}

/** A schema of Yup. A lazy one, and a reference among an object's fields, have only some of this. */
export interface Yup {
  readonly type?: string
  readonly fields?: Readonly<Record<string, Yup>>
  readonly innerType?: Yup
  readonly conditions?: readonly unknown[]
  readonly spec?: { readonly default?: unknown; readonly types?: readonly Yup[] }
  isValidSync(value: unknown): boolean
  describe(): {
    readonly optional?: boolean
    readonly nullable?: boolean
    readonly oneOf: readonly unknown[]
    readonly notOneOf: readonly unknown[]
    readonly tests: readonly Test[]
  }
}

export const isYup = (source: unknown): source is Yup => Object(source).__isYupSchema__ === true

const isPrimitive = (value: unknown): boolean => Object(value) !== value
const isFixed = ({ conditions }: Yup): boolean => conditions?.length === 0
const FORMATS: Readonly<Record<string, string>> = { email: 'email', url: 'uri', uuid: 'uuid', datetime: 'date-time' }

/** An object that is missing gets the defaults of its fields, so only trying it tells. */
function isRequired(schema: Yup): boolean {
  if (!isFixed(schema)) return false
  try {
    return !schema.isValidSync(undefined)
  } catch {
    return schema.describe().optional === false
  }
}

/** The numbers among the parameters of some tests, under the keywords that `names` has for them. */
const limits = (tests: readonly Test[], names: Readonly<Record<string, readonly string[]>>): JsonSchema =>
  Object.fromEntries(
    tests
      .filter(({ name }) => /^(min|max|length)$/.test(name ?? ''))
      .flatMap(({ params = {} }) => Object.entries(params))
      .flatMap(([key, limit]) => (typeof limit === 'number' ? (names[key] ?? []).map((name) => [name, limit]) : [])),
  )

const sizes = (tests: readonly Test[], unit: string): JsonSchema =>
  limits(tests, { min: [`min${unit}`], max: [`max${unit}`], length: [`min${unit}`, `max${unit}`] })

function withTest(schema: JsonSchema, { name = '', params }: Test): JsonSchema {
  if (FORMATS[name]) return { ...schema, format: FORMATS[name] }
  return params?.regex instanceof RegExp ? matching(schema, params.regex) : schema
}

function ofType({ type, fields = {}, innerType, spec }: Yup, tests: readonly Test[]): JsonSchema {
  const has = (name: string): boolean => tests.some((test) => test.name === name)
  switch (type) {
    case 'string':
      return tests.reduce(withTest, { type, ...(has('required') && { minLength: 1 }), ...sizes(tests, 'Length') })
    case 'number':
      return {
        type: has('integer') ? 'integer' : type,
        ...limits(tests, {
          min: ['minimum'],
          max: ['maximum'],
          more: ['exclusiveMinimum'],
          less: ['exclusiveMaximum'],
        }),
      }
    case 'boolean':
      return { type }
    case 'date':
      return anyOf([DATE_TIME, { type: 'string', format: 'date' }])
    case 'array':
      return { type, ...(innerType && { items: convert(innerType) }), ...sizes(tests, 'Items') }
    case 'tuple': {
      const prefixItems = (spec?.types ?? []).map(convert)
      return { type: 'array', prefixItems, minItems: prefixItems.length, maxItems: prefixItems.length }
    }
    case 'object': {
      const required = Object.keys(fields).filter((name) => isRequired(fields[name] as Yup))
      return {
        type,
        properties: mapValues(fields, convert),
        ...(required.length > 0 && { required }),
        ...(has('exact') && { additionalProperties: false }),
      }
    }
    default:
      return tests.length > 0 ? CUSTOM : {}
  }
}

function convert(source: Yup): JsonSchema {
  if (!isFixed(source))
    return { [GAP]: "uses Yup's when, lazy or ref, which is not converted, so it is left open. Give it one schema." }
  const { oneOf, notOneOf, nullable, tests } = source.describe()
  const refused = notOneOf.filter(isPrimitive)
  const listed = oneOf.length > 0 && oneOf.every(isPrimitive) && { enum: oneOf }
  const own = allOf([{ ...ofType(source, tests), ...listed }, refused.length > 0 ? { not: { enum: refused } } : {}])
  const fallback = source.spec?.default
  return {
    ...(nullable ? anyOf([own, { type: 'null' }]) : own),
    ...(fallback !== undefined && isPrimitive(fallback) && { default: fallback }),
  }
}

/** Converts what a schema of Yup takes. */
export const fromYup = (source: Yup): JsonSchema => ({ ...convert(source), [COERCES]: true })
