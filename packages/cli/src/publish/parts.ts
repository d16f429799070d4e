import type { Place } from '../app/route'
import { isRecord } from '../document/schemas'

// How to find one's way in an OpenAPI document.

/** Any object in a document. */
export type Part = Record<string, unknown>

export const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace']

/** The value if it is an object, and else an empty one. */
export const partOf = (value: unknown): Part => (isRecord(value) ? value : {})

/** A member by a name that a user has chosen, which may be `constructor`. */
export const own = (holder: unknown, name: string): unknown =>
  typeof holder === 'object' && holder && Object.hasOwn(holder, name) ? (holder as Part)[name] : undefined

/** The members that are objects. */
export const partsOf = (holder: unknown): [string, Part][] =>
  Object.entries(partOf(holder)).filter((entry): entry is [string, Part] => isRecord(entry[1]))

/** The items that are objects. */
export const itemsOf = (list: unknown): Part[] => (Array.isArray(list) ? list.filter(isRecord) : [])

export const operationsOf = (document: Part): { path: string; method: string; item: Part; operation: Part }[] =>
  partsOf(document.paths)
    .filter(([path]) => path.startsWith('/'))
    .flatMap(([path, item]) =>
      partsOf(item).flatMap(([method, operation]) =>
        METHODS.includes(method) ? { path, method, item, operation } : [],
      ),
    )

interface Written {
  readonly place: Place
  readonly members: ReadonlyMap<string, Place>
}

const written = new WeakMap<object, Written>()

export const notePlaces = (part: object, places: Written): void => void written.set(part, places)

/** Where a part of the base file, or a member of it, is written. Undefined for a part from elsewhere. */
export function placeIn(part: unknown, member = ''): Place | undefined {
  const found = written.get(Object(part))
  return found?.members.get(member) ?? found?.place
}

/** `made`, as something that is written where `source` is. */
export function inPlaceOf<Made extends object>(source: object, made: Made): Made {
  const found = written.get(source)
  if (found) written.set(made, found)
  return made
}

export const stepsOf = (pointer: string): string[] =>
  pointer
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'))

/** What a reference within the document leads to. */
export function lookUp(document: Part, reference: unknown): unknown {
  if (typeof reference !== 'string' || !reference.startsWith('#/')) return undefined
  try {
    return stepsOf(decodeURIComponent(reference)).reduce<unknown>(own, document)
  } catch {
    return undefined
  }
}

/** What a part stands for: the end of its references, with the members that stand beside them. */
export function resolved(document: Part, part: Part): Part {
  let found = part
  for (let hops = 0; hops < 20; hops++) {
    const { $ref, ...beside } = found
    const target = lookUp(document, $ref)
    if (!isRecord(target)) break
    found = Object.keys(beside).length > 0 ? inPlaceOf(target, { ...target, ...beside }) : target
  }
  return found
}

const SCHEMA_MAPS = ['properties', 'patternProperties', 'dependentSchemas', '$defs', 'definitions']
const SUBSCHEMAS =
  /^(items|prefixItems|contains|(additional|unevaluated)(Items|Properties)|propertyNames|(all|any|one)Of|not|if|then|else|contentSchema)$/
const MAPS =
  /^(paths|webhooks|responses|content|headers|examples|links|callbacks|encoding|parameters|requestBodies|securitySchemes|pathItems)$/
const DATA = /^(example|value|security|variables|scopes|x-.*)$/

/** Visits a schema and those in it, the outer first. `visit` may change what it is given. */
export function walkSchema(schema: unknown, visit: (schema: Part) => void): void {
  if (Array.isArray(schema)) for (const item of schema) walkSchema(item, visit)
  if (!isRecord(schema)) return
  visit(schema)
  for (const [keyword, value] of Object.entries(schema)) {
    if (SCHEMA_MAPS.includes(keyword)) walkSchema(Object.values(partOf(value)), visit)
    else if (SUBSCHEMAS.test(keyword)) walkSchema(value, visit)
  }
}

/** Visits every object that OpenAPI gives a meaning, and none that is data, such as an example. */
export function walkParts(part: unknown, visit: (part: Part, isSchema: boolean) => void): void {
  if (Array.isArray(part)) for (const item of part) walkParts(item, visit)
  if (!isRecord(part)) return
  visit(part, false)
  for (const [key, value] of Object.entries(part)) {
    if (key === 'schema' || key === 'x-oai-itemSchema') walkSchema(value, (schema) => visit(schema, true))
    else if (key === 'schemas') walkSchema(Object.values(partOf(value)), (schema) => visit(schema, true))
    else if (MAPS.test(key) && isRecord(value)) walkParts(Object.values(value), visit)
    else if (!DATA.test(key)) walkParts(value, visit)
  }
}

/** The components that `roots` lead to, each as `#/components/kind/name`. */
export function reachedFrom(document: Part, roots: unknown): Set<string> {
  const reached = new Set<string>()
  function note({ $ref, discriminator }: Part): void {
    for (const reference of [$ref, ...Object.values(partOf(partOf(discriminator).mapping))])
      if (typeof reference === 'string') reached.add(reference.split('/').slice(0, 4).join('/'))
  }
  walkParts(roots, note)
  for (const reference of reached) {
    const target = lookUp(document, reference)
    walkParts(reference.includes('/schemas/') ? { schema: target } : target, note)
  }
  return reached
}

/** Merges member by member. Where that ends, as at a list, `upper` wins. */
export function merged(lower: unknown, upper: unknown): unknown {
  if (upper === undefined) return lower
  if (!isRecord(lower) || !isRecord(upper) || '$ref' in lower || '$ref' in upper) return upper
  return mergedBy(lower, upper, merged)
}

/** All members of both. `merge` makes one of those that both have. */
export const mergedBy = (
  lower: unknown,
  upper: unknown,
  merge: (lower: Part, upper: Part, name: string) => unknown,
): Part =>
  Object.fromEntries(
    Object.entries({ ...partOf(lower), ...partOf(upper) }).map(([name, value]) => {
      const [below, above] = [own(lower, name), own(upper, name)]
      return [name, isRecord(below) && isRecord(above) ? merge(below, above, name) : value]
    }),
  )

/** The components that can be referred to, each with its reference. */
export const componentsOf = ({ components }: Part): { $ref: string; holder: Part; name: string }[] =>
  partsOf(components)
    .filter(([kind]) => kind !== 'securitySchemes' && !kind.startsWith('x-'))
    .flatMap(([kind, holder]) =>
      Object.keys(holder).map((name) => ({ $ref: `#/components/${kind}/${name}`, holder, name })),
    )
