import type { JsonSchema, Responder } from '@resp-result/core'
import { encodeJson } from '@resp-result/core/internal'
import type ts from 'typescript'
import { placesOf } from '../app/marks/registry'
import type { Components } from './components'
import type { Context } from './context'
import { BIGINT, DATE_TIME, isRecord, listOf, mapValues, propertiesOf } from './schemas'
import { placeOfSetting, settingOf } from './settings'

/** A function of the app's that turns data into JSON in its own way. */
export interface Encoder {
  /** What is to be said where it changes an answer. */
  readonly warning: string
  /** Where the app sets it. */
  node(): ts.Node | undefined
  /** Whether `meta` and an error's details go through it too. */
  readonly seesAll: boolean
  encode(value: unknown): string | undefined
}

const TEXT = 'some text'
const NUMBER = 1.5
const VARIANTS = [0, 1, 2, -1]

const warningOf = (name: string): string =>
  `This ${name} may send data otherwise than its type says, so the answers that it changes are left open. Leave out or convert those members in the handler, or in a toJSON.`

/** The responder's `stringify`, and the `json replacer` of Express. */
export function encodersOf({ sources, route }: Context, { config: { stringify } }: Responder): Encoder[] {
  const encoders: Encoder[] = []
  if (stringify) {
    const [place] = placesOf(stringify)
    encoders.push({
      warning: warningOf('stringify'),
      node: () => place && sources.nodeAt(place),
      seesAll: false,
      encode: stringify,
    })
  }
  const name = 'json replacer'
  const replacer = settingOf(route, name) as Parameters<typeof encodeJson>[1]
  if (replacer)
    encoders.push({
      warning: warningOf(name),
      node: () => placeOfSetting(sources, name),
      seesAll: true,
      encode: (value) => encodeJson(value, replacer),
    })
  return encoders
}

/** A value such as a handler would give for `given`. `variant` picks among the choices of each union. */
function sampleOf(components: Components, given: JsonSchema, variant: number, seen: Set<unknown>): unknown {
  // A named schema is tried once, which also ends recursion.
  if (seen.has(given.$ref)) return undefined
  if (given.$ref) seen.add(given.$ref)
  const schema = components.resolve(given)
  const inner = (other: unknown): unknown => (isRecord(other) ? sampleOf(components, other, variant, seen) : undefined)
  const choices = listOf(schema.anyOf)
  if (schema.$ref) return inner(schema)
  if (choices.length > 0) return inner(choices.at(variant % choices.length))
  if ('const' in schema || schema.enum) return schema.const ?? listOf(schema.enum)[0]
  if (schema.format === DATE_TIME.format) return new Date(0)
  if (schema.pattern === BIGINT.pattern) return 2n ** 60n
  if (schema.type === 'array')
    return [...listOf(schema.prefixItems), schema.items].map(inner).filter((item) => item !== undefined)
  if (schema.type === 'object')
    return { ...mapValues(propertiesOf(schema), inner), key: inner(schema.additionalProperties) }
  return { string: TEXT, number: NUMBER, integer: 1, boolean: true, null: null }[String(schema.type)]
}

/** Whether a schema that describes `usual` also describes `sent`. A text or a number may be masked or rounded. */
function isAlike(usual: unknown, sent: unknown): boolean {
  if (usual === TEXT || usual === NUMBER) return typeof sent === typeof usual
  if (typeof usual !== 'object' || typeof sent !== 'object' || !usual || !sent) return usual === sent
  return (
    Array.isArray(usual) === Array.isArray(sent) &&
    Object.entries(usual).every(([key, member]) => isAlike(member, Reflect.get(sent, key)))
  )
}

/** Whether an encoder may send data of this schema otherwise than JSON does. It is tried on samples. */
export const changes = (components: Components, { encode }: Encoder, schema: JsonSchema): boolean =>
  VARIANTS.some((variant) => {
    const sample = sampleOf(components, schema, variant, new Set())
    try {
      return sample !== undefined && !isAlike(JSON.parse(encodeJson(sample)), JSON.parse(encode(sample) as string))
    } catch {
      return true
    }
  })
