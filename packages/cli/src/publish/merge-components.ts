import { isDeepStrictEqual } from 'node:util'
import { isRecord, SCHEMAS, uniqueNames } from '../document/schemas'
import { COPY, memberNames } from './compare'
import { mergeSchemas } from './merge-schema'
import { type Merging, settle } from './merging'
import { merged, mergedBy, operationsOf, own, type Part, partOf, partsOf, reachedFrom, walkParts } from './parts'

function rename(document: Part, from: string, to: string): void {
  const schemas = partOf(partOf(document.components).schemas)
  schemas[to] = schemas[from]
  const moved = (reference: unknown): unknown =>
    `${reference}/`.startsWith(`${SCHEMAS}${from}/`)
      ? String(reference).replace(SCHEMAS + from, SCHEMAS + to)
      : reference
  walkParts(document, (part) => {
    if (part.$ref) part.$ref = moved(part.$ref)
    const mapping = partOf(partOf(part.discriminator).mapping)
    for (const key of Object.keys(mapping)) mapping[key] = moved(mapping[key])
  })
}

/**
 * The components of both. A schema of the base that has the name of an inferred one is merged into that. If the base uses
 * it in its own right, as for a request, and merging would ask more of it, it also stays as it is, as `base.Name`.
 */
export function mergeComponents(mergingFor: (name: string) => Merging, lower: Part, upper: Part): Part {
  const [ours, theirs] = [lower, upper].map(({ components }) => partOf(components)) as [Part, Part]
  const sent = reachedFrom(
    lower,
    operationsOf(lower).map(({ operation: { responses } }) => ({ responses })),
  )
  const used = reachedFrom(upper, { paths: upper.paths, webhooks: upper.webhooks })
  const sideOf = (name: string): 'input' | 'output' => (sent.has(SCHEMAS + name) ? 'output' : 'input')
  const claim = uniqueNames([ours, theirs].flatMap(({ schemas }) => Object.keys(partOf(schemas))))
  const unlike = new Set<string>()
  for (const [name, schema] of partsOf(theirs.schemas)) {
    const mine = own(ours.schemas, name)
    if (!isRecord(mine) || !schema.type || !used.has(SCHEMAS + name)) continue
    const trial = mergeSchemas({ ...mergingFor(name), side: sideOf(name) }, mine, schema, name)
    const asked = ({ required = [] }: Part): Set<unknown> => new Set(required as unknown[])
    if (trial.conflicts.length === 0 && isDeepStrictEqual(asked(trial.schema), asked(schema))) continue
    // With few members in common, they are two things that happen to have one name.
    const [known, names] = [memberNames(lower, mine), memberNames(upper, schema)]
    const common = names.filter((member) => known.includes(member))
    if (trial.conflicts.length > 0 && common.length * 2 <= names.length) unlike.add(name)
    rename(upper, name, claim(COPY + name))
  }
  return mergedBy(ours, theirs, (a, b, kind) =>
    mergedBy(a, b, (mine, other, name) => {
      if (kind === 'schemas') return unlike.has(name) ? mine : settle(mergingFor(name), sideOf(name), mine, other, name)
      return kind === 'securitySchemes' && mine.type === other.type ? merged(mine, other) : other
    }),
  )
}
