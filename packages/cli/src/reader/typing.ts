import ts from 'typescript'
import { isAssignable } from '../types/distinct'
import { isVague, literalOf, propertyType, unionMembers } from '../types/members'
import { instantiate } from './instantiate'
import type { Typed } from './reading'
import { leavesOf, type Seen, type Value } from './values'

const known = new WeakMap<Seen, readonly Typed[]>()

/** The members of the type that the compiler gives a value, with type parameters as they are at this route. */
export function ownTypes(value: Seen): readonly Typed[] {
  let found = known.get(value)
  if (!found) {
    const { checker } = value.frame.sources
    found = (value.types?.() ?? unionMembers(checker.getTypeAtLocation(value.node))).flatMap((given) => {
      const { type, node = value.node } = instantiate(checker, given, value.frame.mappers)
      return unionMembers(type).map((member) => ({ node, type: member }))
    })
    known.set(value, found)
  }
  return found
}

/**
 * The types of a value. Where its own type says too little, those of where it is from count. They are also added to
 * its own, since the compiler merges `{ id, email }` into `{ id }` when two branches meet.
 */
export function typesOf(
  value: Value,
  saysTooLittle: (type: ts.Type) => boolean = isVague,
  found = new Map<Value, readonly Typed[] | undefined>(),
): readonly Typed[] | undefined {
  if (found.has(value)) return found.get(value)
  const read = (): readonly Typed[] | undefined => {
    if (value.kind === 'either') {
      const all = value.of.map((each) => typesOf(each, saysTooLittle, found))
      return all.includes(undefined) ? undefined : [...new Set((all as Typed[][]).flat())]
    }
    if (value.kind !== 'seen') return undefined
    const { checker } = value.frame.sources
    const own = ownTypes(value)
    const isLacking = own.some(({ type }) => (value.isDeclared ? isVague(type) : saysTooLittle(type)))
    // What is declared as `any` may gain members that its first value lacks.
    const mayGrow =
      value.isDeclared && leavesOf(value).some((leaf) => leaf.kind === 'thing' && leaf.origin === 'literal')
    if (value.isDeclared && (!isLacking || mayGrow)) return own
    const inner = typesOf(value.from, saysTooLittle, found)
    if (!inner) return own
    const awaited = inner.flatMap(({ node, type }) =>
      unionMembers(checker.getAwaitedType(type) ?? type).map((member) => ({ node, type: member })),
    )
    const fits = ({ type }: Typed): boolean => own.some((other) => isAssignable(checker, type, other.type))
    if (isLacking) return awaited.filter((each) => own.some(({ type }) => isVague(type)) || fits(each))
    const isNew = ({ type }: Typed): boolean =>
      !!(type.flags & ts.TypeFlags.Object) && !own.some((other) => other.type === type)
    return [...own, ...awaited.filter(isNew).filter(fits)]
  }
  found.set(value, read())
  return found.get(value)
}

/** Up to this many, the things that a value may be are tried one by one. */
export const MOST_CHOICES = 16

/** Every primitive that a value may be. Undefined if the code does not show them. A settled one is not assigned later. */
export function constantsOf(value: Value | undefined, isSettled = false): readonly unknown[] | undefined {
  if (value?.kind === 'live') return value.isFixed && Object(value.value) !== value.value ? [value.value] : undefined
  if (value?.kind === 'either') {
    const all = value.of.map((each) => constantsOf(each, isSettled))
    return all.includes(undefined) ? undefined : [...new Set(all.flat())]
  }
  if (value?.kind !== 'seen') return undefined
  const inner = value.varies && !isSettled ? undefined : constantsOf(value.from, isSettled)
  if (inner) return inner
  const literals = ownTypes(value).map(({ type }) => literalOf(value.frame.sources.checker, type))
  return literals.includes(undefined) || literals.length === 0 ? undefined : literals
}

/** A type with more statuses than this is that of all statuses. */
const MOST_STATUSES = 16

/** The statuses that a value may be. One that the code does not show is undefined. */
export function statusesOf(value: Value | undefined): (number | undefined)[] {
  const all = constantsOf(value, true)
  if (!all || all.length > MOST_STATUSES) return [undefined]
  return all.map((status) => (typeof status === 'number' ? status : undefined))
}

/** The types of an error. One such as `RespError` says too little, since it tells no status. */
export const errorTypesOf = (checker: ts.TypeChecker, value: Value): readonly Typed[] | undefined =>
  typesOf(value, (type) => {
    const status = propertyType(checker, type, 'httpCode')
    return isVague(type) || !status || unionMembers(status).some(({ flags }) => flags & ts.TypeFlags.Number)
  })
