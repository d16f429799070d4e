import type { Typed } from './reading'
import { ownTypes, typesOf } from './typing'
import { isText, type Leaf, leavesOf, type Thing, type Value } from './values'

// An error handler's types say little: its error is `any`, or is declared as one kind and given all. What it sends is
// therefore told by the values, down to where only a type is known.

/** One thing that a body, or a part of it, may be. */
export type Sketch =
  | ({ readonly kind: 'typed'; readonly isOfPackage?: boolean } & Typed)
  | { readonly kind: 'constant'; readonly value: unknown }
  | { readonly kind: 'text' | 'any' }
  | { readonly kind: 'list'; readonly items: readonly Sketch[] }
  | { readonly kind: 'object'; readonly members: ReadonlyMap<string, readonly Sketch[]> }

const MOST_DEPTH = 8
const ABSENT: Sketch = { kind: 'constant', value: undefined }

export const byType = (types: readonly Typed[]): Sketch[] => types.map((typed) => ({ kind: 'typed', ...typed }))

/** Whether the value of a leaf says more than a type that the code gives it. */
const isKnown = (leaf: Leaf): boolean =>
  leaf.kind === 'live'
    ? leaf.isFixed && Object(leaf.value) !== leaf.value
    : leaf.kind === 'thing' &&
      (isText(leaf) ||
        !!leaf.guess ||
        !!leaf.besides ||
        (!!leaf.fault && !('toJSON' in (leaf.prototype ?? {})) && !leaf.members.has('toJSON')) ||
        (leaf.origin === 'literal' && (!leaf.rest || !!leaf.isList)))

const passesError = (value: Value): boolean =>
  value.kind === 'seen'
    ? !!value.isOfError || passesError(value.from)
    : value.kind === 'either' && value.of.some(passesError)

function ofThing(thing: Thing, depth: number): Sketch[] {
  if (isText(thing)) return [{ kind: 'text' }]
  if (depth > MOST_DEPTH || !isKnown(thing) || thing.guess || thing.besides) return [{ kind: 'any' }, ABSENT]
  const members = [...thing.members]
  if (thing.isList) {
    const items = [...members.map(([, item]) => item), ...(thing.rest ? [thing.rest] : [])]
    return [{ kind: 'list', items: items.flatMap((item) => sketchOf(item, depth + 1)) }]
  }
  // An Error has members that JSON leaves out, and which those are is not followed.
  const isError = thing.fault && thing.prototype !== Object.prototype
  const sent = isError ? members.filter(([key]) => !/^(stack|cause)$/.test(key)) : members
  const sketch = ([key, member]: [string, Value]): [string, Sketch[]] => [
    key,
    [...sketchOf(member, depth + 1), ...(isError ? [ABSENT] : [])],
  ]
  return [{ kind: 'object', members: new Map(sent.map(sketch)) }]
}

/** All that a value may be when it is sent. */
export function sketchOf(value: Value, depth = 0): Sketch[] {
  if (value.kind === 'either') return value.of.flatMap((each) => sketchOf(each, depth))
  if (value.kind === 'live') return [isKnown(value) ? { kind: 'constant', value: value.value } : { kind: 'any' }]
  if (value.kind === 'thing') return ofThing(value, depth)
  if (value.kind !== 'seen') return [{ kind: 'any' }]
  const leaves = leavesOf(value)
  if (value.isOfError && leaves.every((leaf) => leaf.kind === 'thing' && leaf.guess)) {
    // A package's word for a member of its error holds, if the error has it at all.
    const [declared] = value.frame.sources.checker.getSymbolAtLocation(value.node)?.declarations ?? []
    const types = declared?.getSourceFile().isDeclarationFile ? ownTypes(value) : []
    if (types.length > 0) return [...byType(types).map((each) => ({ ...each, isOfPackage: true })), ABSENT]
  }
  const types = leaves.some(isKnown) || passesError(value) ? undefined : typesOf(value)
  return types ? byType(types) : sketchOf(value.from, depth)
}

/** Whether a body has a part that comes from an error. */
export function holdsError(value: Value, seen = new Set<Value>()): boolean {
  if (seen.has(value)) return false
  seen.add(value)
  if (value.kind === 'seen') return !!value.isOfError || holdsError(value.from, seen)
  if (value.kind === 'either') return value.of.some((each) => holdsError(each, seen))
  return value.kind === 'thing' && (!!value.fault || [...value.members.values()].some((each) => holdsError(each, seen)))
}
