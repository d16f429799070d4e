import { isRecord, listOf, SCHEMAS, without } from '../document/schemas'
import {
  COPY,
  type Conflict,
  choicesOf,
  conflictsOf,
  hasOpenPart,
  isBlank,
  isNote,
  isOtherType,
  isSameName,
  ownConflicts,
  type Sides,
  saysAllOf,
  variantsOf,
} from './compare'
import { inPlaceOf, mergedBy, type Part, reachedFrom, resolved } from './parts'

const MOST_DEPTH = 16

const isComposed = (schema: Part): boolean => ['$ref', 'allOf', 'anyOf', 'oneOf'].some((keyword) => keyword in schema)

const keywords = (schema: Part, areNotes: boolean): Part =>
  inPlaceOf(schema, Object.fromEntries(Object.entries(schema).filter(([keyword]) => isNote(keyword) === areNotes)))

/** One schema that says what both say. Where they disagree theirs wins, and the conflict is listed. */
export function mergeSchemas(
  sides: Sides,
  inferred: Part,
  declared: Part,
  subject: string,
): { schema: Part; conflicts: Conflict[] } {
  const conflicts: Conflict[] = []

  function plain(ours: Part, theirs: Part, what: string, depth: number): Part {
    const found = ownConflicts(sides.side, ours, theirs, what)
    conflicts.push(...found)
    if (isOtherType(ours, theirs)) return theirs
    const hasValues = found.length > 0 && ('enum' in theirs || 'const' in theirs)
    const schema: Part = { ...(hasValues ? without(ours, 'enum', 'const') : ours), ...theirs }
    // A list of types that has ours says less than the code does.
    const isWider = [theirs.type]
      .flat()
      .some((type) => type === ours.type || (type === 'number' && ours.type === 'integer'))
    if (ours.type && isWider && (sides.side === 'input' || !Array.isArray(theirs.type))) schema.type = ours.type
    // Zod's pattern is that of its own format.
    if (ours.format && theirs.format && ours.format !== theirs.format && !theirs.pattern && sides.side === 'output')
      delete schema.pattern
    if (ours.required && theirs.required)
      schema.required = [...new Set([...listOf(ours.required), ...listOf(theirs.required)])]
    if (ours.properties && theirs.properties)
      schema.properties = mergedBy(ours.properties, theirs.properties, (a, b, name) =>
        merge(a, b, `"${name}"`, depth + 1),
      )
    for (const keyword of ['items', 'additionalProperties']) {
      const [a, b] = [ours[keyword], theirs[keyword]]
      if (isRecord(a) && isRecord(b)) schema[keyword] = merge(a, b, `an item of ${what}`, depth + 1)
    }
    return schema
  }

  /** A reference is kept where it can be, since a client's types go by its name. */
  function composed(ours: Part, theirs: Part, what: string, depth: number): Part {
    const found = conflictsOf(sides, ours, theirs, what)
    const mine: [Part, Part] = [sides.ours, ours]
    const other: [Part, Part] = [sides.theirs, theirs]
    const isOpen = hasOpenPart(sides.ours, ours)
    if (found.length === 0 && !isOpen && saysAllOf(mine, other, true)) return ours
    // A copy has not been merged, so it must not come to stand for what the code describes.
    const hasCopy = [...reachedFrom(sides.theirs, { schema: theirs })].some(($ref) => $ref.startsWith(SCHEMAS + COPY))
    const mayStay = found.length === 0 && !hasCopy
    if (mayStay && !ours.$ref && saysAllOf(other, mine, false)) return theirs
    if (mayStay && !isOpen) return { allOf: [ours, theirs] }
    const [a, b] = [resolved(sides.ours, ours), resolved(sides.theirs, theirs)]
    if (!isComposed(a) && !isComposed(b) && depth < MOST_DEPTH) return plain(a, b, what, depth)
    if (found.length === 0 && !isOpen) return ours
    conflicts.push(...found)
    return found.length === 0 && sides.side === 'input' ? { allOf: [ours, theirs] } : theirs
  }

  function rules(ours: Part, theirs: Part, what: string, depth: number): Part {
    if (isBlank(theirs)) return ours
    if (isSameName(ours, theirs)) return { ...ours, ...theirs, $ref: ours.$ref }
    if (isBlank(ours) || (Object.keys(ours).length === 1 && ours.type === 'object' && theirs.$ref)) return theirs
    const rest = choicesOf(ours).filter(({ type }) => type !== 'null')
    const types = Array.isArray(ours.type) ? ours.type.filter((type) => type !== 'null') : []
    const [solid] =
      rest.length > 0 && rest.length < choicesOf(ours).length
        ? [rest.length > 1 ? { anyOf: rest } : rest[0]]
        : types.length === 1
          ? [{ ...ours, type: types[0] }]
          : []
    if (!solid) return (isComposed(ours) || isComposed(theirs) ? composed : plain)(ours, theirs, what, depth)
    // A base that does not mention null has not said that there is none.
    const schema = merge(solid, theirs, what, depth)
    const hasNull = variantsOf(sides.theirs, schema).some(({ type }) => type === 'null') && !('const' in schema)
    return hasNull && !(schema.enum && !listOf<unknown>(schema.enum).includes(null))
      ? schema
      : { anyOf: [schema, { type: 'null' }] }
  }

  const merge = (ours: Part, theirs: Part, what: string, depth: number): Part => ({
    ...rules(keywords(ours, false), keywords(theirs, false), what, depth),
    ...keywords(ours, true),
    ...keywords(theirs, true),
  })

  return { schema: merge(inferred, declared, subject, 0), conflicts }
}
