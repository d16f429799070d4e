import type { JsonSchema } from '@resp-result/core'
import type { Sketch } from '../reader/sketch'
import { distinct } from '../types/distinct'
import { isAbsent, isVague } from '../types/members'
import type { Site } from '../types/type-schema'
import type { Context } from './context'
import { anyOf, groupBy } from './schemas'

type Of<Kind extends Sketch['kind']> = Sketch & { readonly kind: Kind }

const ofKind = <Kind extends Sketch['kind']>(sketches: readonly Sketch[], kind: Kind): Of<Kind>[] =>
  sketches.filter((sketch): sketch is Of<Kind> => sketch.kind === kind)

/** Whether JSON leaves it out. */
export const isLacking = (sketch: Sketch): boolean =>
  sketch.kind === 'typed' ? isAbsent(sketch.type) : sketch.kind === 'constant' && sketch.value === undefined

function ofConstants(sketches: readonly Sketch[]): JsonSchema[] {
  const values = [...new Set(ofKind(sketches, 'constant').map(({ value }) => value))].sort()
  // A sentence may be reworded at any time. A word is taken for a code.
  const isText =
    sketches.some(({ kind }) => kind === 'text') ||
    values.some((value) => typeof value === 'string' && !/^\S+$/.test(value))
  const literals = ['string', 'number', 'boolean'].flatMap((type): JsonSchema[] => {
    const list = values.filter((value) => typeof value === type)
    if (type === 'string' && isText) return [{ type }]
    if (list.length === 0) return []
    return [list.length === 1 ? { type, const: list[0] } : type === 'boolean' ? { type } : { type, enum: list }]
  })
  return [...literals, ...(values.includes(null) ? [{ type: 'null' }] : [])]
}

function ofTypes(context: Context, all: readonly Of<'typed'>[], site: Site): JsonSchema[] {
  return [false, true].flatMap<JsonSchema>((isOfPackage) => {
    const typed = all.filter((each) => !!each.isOfPackage === isOfPackage)
    const { node } = typed.find(({ type }) => isVague(type)) ?? typed[0] ?? {}
    const types = distinct(
      context.sources.checker,
      typed.map(({ type }) => type),
    )
    // The app can do nothing about a package's types.
    return node ? context.typeSchema(types, { ...site, node, ...(isOfPackage && { warn() {} }) }) : []
  })
}

/** Objects with the same members are one, whose members have the values of all. */
function ofObjects(context: Context, objects: readonly Of<'object'>[], site: Site): JsonSchema[] {
  const groups = groupBy(objects, ({ members }) => JSON.stringify([...members.keys()]))
  return [...groups.values()].map((group) => {
    const members = [...(group[0] as Of<'object'>).members.keys()]
      .map((name) => [name, group.flatMap(({ members }) => members.get(name) ?? [])] as const)
      .filter(([, sketches]) => !sketches.every(isLacking))
    const mayLack = (sketch: Sketch): boolean => isLacking(sketch) || (sketch.kind === 'typed' && isVague(sketch.type))
    const required = members.filter(([, sketches]) => !sketches.some(mayLack)).map(([name]) => name)
    const properties = members.map(([name, sketches]) => [
      name,
      sketchSchema(
        context,
        sketches.filter((each) => !isLacking(each)),
        { ...site, what: `The member "${name}"` },
      ),
    ])
    return {
      type: 'object',
      ...(properties.length > 0 && { properties: Object.fromEntries(properties) }),
      ...(required.length > 0 && { required }),
    }
  })
}

/** Describes what JSON makes of any of `sketches`. */
export function sketchSchema(context: Context, sketches: readonly Sketch[], site: Site): JsonSchema {
  const lists = ofKind(sketches, 'list')
  const items = lists
    .flatMap((list) => list.items)
    .map((item): Sketch => (isLacking(item) ? { kind: 'constant', value: null } : item))
  const constants = ofConstants(sketches)
  const typed = ofTypes(context, ofKind(sketches, 'typed'), site)
  if (sketches.some(({ kind }) => kind === 'any')) return {}
  return anyOf([
    ...constants.filter(({ type }) => !typed.some((other) => JSON.stringify(other) === JSON.stringify({ type }))),
    ...typed,
    ...ofObjects(context, ofKind(sketches, 'object'), site),
    ...(lists.length > 0 ? [{ type: 'array', items: items.length > 0 ? sketchSchema(context, items, site) : {} }] : []),
  ])
}
