import { isDeepStrictEqual } from 'node:util'
import type { Place } from '../app/route'
import { isRecord, listOf, SCHEMAS } from '../document/schemas'
import { inPlaceOf, itemsOf, mergedBy, own, type Part, partOf, partsOf, placeIn, resolved, walkSchema } from './parts'

// How a schema of a base, "theirs", stands to the inferred one, "ours".

/** Whether two schemas describe what is sent or what is taken, and where the references of each lead. */
export interface Sides {
  readonly side: 'input' | 'output'
  readonly ours: Part
  readonly theirs: Part
}

/** Something that a base says, and that the code shows to be untrue. */
export interface Conflict {
  readonly place: Place | undefined
  readonly text: string
}

/** Whether a keyword only tells about a value, and asks nothing of it. */
export const isNote = (keyword: string): boolean =>
  /^(title|description|examples?|default|deprecated|readOnly|writeOnly|externalDocs|xml|\$comment|x-.*)$/.test(keyword)

/** Whether a schema lets any value pass. */
export const isBlank = (schema: unknown): boolean => Object.keys(partOf(schema)).every(isNote)

/** What a schema of the base is called where it stays beside the inferred one of its name. */
export const COPY = 'base.'

/** Whether both refer to the components of one name, which are held against each other in their own place. */
export const isSameName = ({ $ref }: Part, theirs: Part): boolean =>
  !!$ref && [theirs.$ref, String(theirs.$ref).replace(SCHEMAS + COPY, SCHEMAS)].includes($ref)

export const choicesOf = (schema: Part): Part[] => itemsOf(schema.anyOf ?? schema.oneOf)

/** The kinds of value that a schema allows, each without references or `allOf` at its top. */
export function variantsOf(document: Part, given: Part, depth = 0): Part[] {
  const schema = resolved(document, given)
  if (depth > 8) return [{}]
  const { allOf, anyOf: _any, oneOf: _one, ...rest } = schema
  const types = Array.isArray(rest.type) ? rest.type.map((type) => ({ ...rest, type })) : [rest]
  const choices = choicesOf(schema).flatMap((choice) => variantsOf(document, choice, depth + 1))
  const factors = [
    ...itemsOf(allOf).map((part) => variantsOf(document, part, depth + 1)),
    ...(choices.length > 0 ? [choices] : []),
  ]
  const both = (a: Part, b: Part): Part =>
    inPlaceOf(placeIn(b) ? b : a, {
      ...a,
      ...b,
      ...(!!(a.properties && b.properties) && {
        properties: mergedBy(a.properties, b.properties, (x, y) => ({ allOf: [x, y] })),
      }),
      ...(!!(a.required && b.required) && { required: [...listOf(a.required), ...listOf(b.required)] }),
    })
  return factors.reduce(
    (all, factor) => all.flatMap((a) => factor.map((b) => both(a, b))).slice(0, 200),
    types.map((each) => inPlaceOf(schema, each)),
  )
}

/** The names of the members that a schema speaks of. */
export const memberNames = (document: Part, schema: Part): string[] => [
  ...new Set(variantsOf(document, schema).flatMap(({ properties }) => Object.keys(partOf(properties)))),
]

/** Whether any value in a schema is left open. */
export function hasOpenPart(document: Part, schema: unknown, seen = new Set<unknown>()): boolean {
  let found = false
  walkSchema(schema, (part) => {
    const rules = Object.keys(part).filter((keyword) => !isNote(keyword))
    found ||= rules.length === 0 || (rules.length === 1 && part.type === 'object')
    if (found || !part.$ref || seen.has(part.$ref)) return
    found = hasOpenPart(document, resolved(document, { $ref: part.$ref }), seen.add(part.$ref))
  })
  return found
}

const typesOf = ({ type }: Part): unknown[] => [type ?? []].flat().map((each) => (each === 'integer' ? 'number' : each))
const valuesOf = (schema: Part): readonly unknown[] | undefined =>
  'const' in schema ? [schema.const] : (schema.enum as unknown[] | undefined)

/** Whether no value has a type of both. */
export const isOtherType = (a: Part, b: Part): boolean =>
  !!a.type && !!b.type && !typesOf(a).some((type) => typesOf(b).includes(type))

const BOUNDS = ['imum', 'Length', 'Items']

/** What two plain schemas disagree on, leaving aside the schemas in them. `what` names the value. */
export function ownConflicts(side: Sides['side'], ours: Part, theirs: Part, what: string): Conflict[] {
  const found: Conflict[] = []
  const verb = side === 'output' ? 'sends' : 'takes'
  const add = (keyword: string, says: string, does: string): void =>
    void found.push({
      place: placeIn(theirs, keyword),
      text: `The base says that ${what} ${says}, but the code ${does}`,
    })
  if (isOtherType(ours, theirs)) {
    add('type', `has the type ${[theirs.type].flat().join(' or ')}`, `${verb} ${[ours.type].flat().join(' or ')}`)
    return found
  }
  const [inner, outer] = (side === 'output' ? [ours, theirs] : [theirs, ours]) as [Part, Part]
  const allowed = valuesOf(outer)
  const stray =
    allowed &&
    valuesOf(inner)?.find((value) => value !== null && !allowed.some((each) => isDeepStrictEqual(each, value)))
  if (stray !== undefined)
    add(
      'enum',
      `${side === 'output' ? 'is never' : 'may be'} ${JSON.stringify(stray)}`,
      side === 'output' ? 'sends that' : 'refuses that',
    )
  const extra =
    outer.additionalProperties === false &&
    Object.keys(partOf(inner.properties)).find((name) => !own(outer.properties, name))
  if (extra && side === 'output') add('additionalProperties', `has no member "${extra}"`, 'sends one')
  if (extra && side === 'input') add('properties', `has a member "${extra}"`, 'refuses that')

  if (side === 'input') {
    for (const keyword of BOUNDS.flatMap((end) => [`min${end}`, `max${end}`])) {
      const excess = (Number(theirs[keyword]) - Number(ours[keyword])) * (keyword.startsWith('min') ? -1 : 1)
      if (excess > 0) add(keyword, `has the ${keyword} ${theirs[keyword]}`, `asks for ${ours[keyword]}`)
    }
  } else if (ours.properties && !ours.additionalProperties) {
    for (const name of listOf<string>(theirs.required)) {
      const member = own(ours.properties, name)
      const isExcused = listOf<string>(ours.required).includes(name) || partOf(own(theirs.properties, name)).writeOnly
      // A member of an unknown type may be missing only because nothing is known of it.
      if (!isExcused && !(member && isBlank(member)))
        add('required', `always has "${name}"`, member ? 'may leave that out' : 'does not send that')
    }
  }
  return found
}

/** All that two schemas disagree on. */
export function conflictsOf(
  sides: Sides,
  ours: Part,
  theirs: Part,
  what: string,
  seen = new Set<string>(),
): Conflict[] {
  if (isSameName(ours, theirs)) return []
  if (ours.$ref || theirs.$ref) {
    const key = JSON.stringify([ours, theirs])
    if (seen.has(key)) return []
    seen.add(key)
  }
  function between(a: Part, b: Part): Conflict[] {
    const members = partsOf(b.properties).map(
      ([name, member]) => [own(a.properties, name), member, `"${name}"`] as const,
    )
    const inner = [...members, [a.items, b.items, `an item of ${what}`] as const].flatMap(([x, y, name]) =>
      isRecord(x) && isRecord(y) ? conflictsOf(sides, x, y, name, seen) : [],
    )
    return [...ownConflicts(sides.side, a, b, what), ...inner]
  }
  const [mine, others] = [variantsOf(sides.ours, ours), variantsOf(sides.theirs, theirs)]
  // Each kind of value that is sent must fit one of theirs, and each that they allow in a request one of ours.
  const tries =
    sides.side === 'output'
      ? mine.map((a) => others.map((b) => [a, b] as const))
      : others.filter(({ type }) => type !== 'null').map((b) => mine.map((a) => [a, b] as const))
  return tries.flatMap((pairs) => {
    const alike = pairs.filter(([a, b]) => !isOtherType(a, b))
    const outcomes = (alike.length > 0 ? alike : pairs).map(([a, b]) => between(a, b))
    return outcomes.sort((a, b) => a.length - b.length)[0] ?? []
  })
}

/** Whether `wide` has every rule that `narrow` has, and with `notes` every note too. */
export function saysAllOf(wide: [Part, Part], narrow: [Part, Part], notes: boolean, depth = 0): boolean {
  if (isDeepStrictEqual(wide[1], narrow[1])) return true
  if (depth > 6) return false
  const inner = (a: unknown, b: unknown): boolean =>
    isRecord(b) ? saysAllOf([wide[0], partOf(a)], [narrow[0], b], notes, depth + 1) : a === b
  const has = (a: Part, b: Part): boolean =>
    Object.entries(b).every(([keyword, value]) => {
      if (keyword === 'properties')
        return partsOf(value).every(
          ([name, member]) => own(a.properties, name) && inner(own(a.properties, name), member),
        )
      if (keyword === 'items' || keyword === 'additionalProperties') return inner(a[keyword], value)
      if (keyword === 'required') return listOf(value).every((name) => listOf(a.required).includes(name))
      if (keyword === 'type') return a.type === value || (a.type === 'integer' && value === 'number')
      if (keyword === 'const' || keyword === 'enum') return !!valuesOf(a)?.every((each) => valuesOf(b)?.includes(each))
      // Zod spells out what a format and an integer are.
      const isImplied = (keyword === 'pattern' && !!b.format) || Math.abs(Number(value)) === Number.MAX_SAFE_INTEGER
      return isImplied || (isNote(keyword) && !notes) || isDeepStrictEqual(a[keyword], value)
    })
  const others = variantsOf(...narrow)
  return variantsOf(...wide).every((a) => others.some((b) => (a.type === 'null' && b.type === 'null') || has(a, b)))
}
