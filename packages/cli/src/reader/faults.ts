import ts from 'typescript'
import { closureOf } from '../app/marks/registry'
import { isAbsent, isVague, unionMembers } from '../types/members'
import type { Fault } from './error-facts'
import { frameOf, seen } from './frame'
import type { Typed } from './reading'
import { catching, invoke, type Run } from './run'
import { constantsOf, MOST_CHOICES, ownTypes, typesOf } from './typing'
import {
  ANY_NAME,
  descriptorOf,
  either,
  fixed,
  idOf,
  isText,
  type Leaf,
  leavesOf,
  listOf,
  type Seen,
  TEXT,
  type Thing,
  UNKNOWN_CLASS,
  unknown,
  type Value,
} from './values'

// An error is followed from where it is made to whoever answers it. What the code shows of it is settled when it is thrown.

/** An error whose members are settled. */
export type Settled = Thing & { readonly fault: Fault }

/** The members in which frameworks and error handlers look for a status. */
export const STATUS_KEYS = ['status', 'statusCode', 'httpCode']

const READ_BY_LIBRARY = [...STATUS_KEYS, 'logMessage', 'respMessage', 'extraMessage', 'details', 'tag', 'expose']
const MOST_DEPTH = 4

/** Makes an error of which these members are known. */
export function faultWith(members: Readonly<Record<string, Value>>, fault: Fault, prototype?: object): Settled {
  const all = Object.entries({ message: TEXT, stack: TEXT, ...members })
  return { ...unknown('unknown', { prototype }), members: new Map(all), isPresent: true, fault }
}

/** The error of a package, with the members that say what it is. */
export const packageFault = (members: Readonly<Record<string, unknown>>, fault: Fault = {}): Settled =>
  faultWith(
    Object.fromEntries(Object.entries(members).map(([key, value]) => [key, value === TEXT ? TEXT : fixed(value)])),
    { isOpen: true, ...fault },
  )

/** What any route may throw: a plain Error, and one of whatever package. Neither has a status. */
export const ANY_FAULTS: readonly Settled[] = [
  faultWith({}, {}, Error.prototype),
  faultWith({ name: ANY_NAME }, { isOpen: true, isAny: true }),
]

/** A copy that an error handler may change, at any depth. */
function copyOf(value: Value, depth = 0): Value {
  if (value.kind === 'seen') return { ...value, from: copyOf(value.from, depth) }
  if (value.kind === 'either')
    return value.of.length > 0 ? { ...value, of: value.of.map((each) => copyOf(each, depth)) } : value
  if (value.kind !== 'thing' || depth > MOST_DEPTH || (depth > 0 && value.origin !== 'literal')) return value
  return { ...value, members: new Map([...value.members].map(([key, member]) => [key, copyOf(member, depth + 1)])) }
}

/** A sentence is some text. Only a word may be a code. */
const constant = (value: unknown, key: string): Value =>
  typeof value === 'string' && (/\s/.test(value) || /(?<!extra)message$/i.test(key)) ? TEXT : fixed(value)

function settled(value: Value, key: string): Value {
  const constants = constantsOf(value, true)
  if (constants?.length && constants.length <= MOST_CHOICES)
    return either([...new Set(constants.map((each) => constant(each, key)))])
  const types = typesOf(value)
  return types?.length && types.every(({ type }) => type.flags & ts.TypeFlags.StringLike) ? TEXT : value
}

/** The members of an object of the running app. `standIns` are the values that some of them stand for. */
export function membersOfLive(object: object, standIns: ReadonlyMap<unknown, Value>, depth = 0): Map<string, Value> {
  const inherited = depth === 0 ? [...READ_BY_LIBRARY, 'name', 'code'].filter((key) => key in object) : []
  const keys = [...Object.keys(object), ...inherited].filter((key) => {
    const { get } = descriptorOf(object, key)
    return !get || !closureOf(get)
  })
  const valueAt = (key: string): Value => {
    const value: unknown = Reflect.get(object, key)
    const standIn = standIns.get(value)
    if (standIn) return settled(standIn, key)
    if (Object(value) !== value) return constant(value, key)
    const isData = Array.isArray(value) || Object(value).constructor === Object
    if (!isData || depth >= MOST_DEPTH) return { ...unknown('outside'), isPresent: true }
    return { ...listOf([]), isList: Array.isArray(value), members: membersOfLive(value as object, standIns, depth + 1) }
  }
  return new Map(keys.map((key) => [key, valueAt(key)]))
}

const classesOf = (type: ts.Type): string[] => [
  type.getSymbol()?.name ?? '',
  ...(type.isIntersection() ? type.types : (((type as ts.TypeReference).target ?? type).getBaseTypes() ?? [])).flatMap(
    classesOf,
  ),
]

/** The members of an error of which only the type is known. */
function membersOfType({ sources }: Run, { node, type }: Typed): Map<string, Value> {
  const members = new Map<string, Value>()
  for (const member of type.getProperties()) {
    const types = (): readonly ts.Type[] => unionMembers(sources.checker.getTypeOfSymbol(member))
    members.set(member.name, seen(node, frameOf(sources), unknown(), { types }))
  }
  // The errors of defineErrors have these on their prototype.
  const status = members.has('tag') && members.get('httpCode')
  if (status) members.set('status', status).set('statusCode', status).set('name', fixed('RespError'))
  return members
}

/** What the project's class has on its prototype for the members that the library and the frameworks read. */
function computedOf(run: Run, error: Settled, node: ts.Node): Map<string, Value> {
  const { ways } = run
  const computed = new Map<string, Value>()
  for (const key of READ_BY_LIBRARY) {
    const { get, value } = error.members.has(key) ? {} : descriptorOf(error.prototype, key)
    if (value !== undefined) computed.set(key, constant(value, key))
    if (!get || !closureOf(get)) continue
    run.ways = [{ checks: [] }]
    const call = { run, node, frame: frameOf(run.sources), args: [], receiver: error }
    computed.set(key, settled(catching(run, () => invoke(call, fixed(get))).result, key))
  }
  run.ways = ways
  return computed
}

/** The value of what is thrown, if that is no object with members. */
function plainOf({ sources }: Run, leaf: Leaf, { node, type }: Typed): Value | undefined {
  if (leaf.kind === 'live' && Object(leaf.value) !== leaf.value) return constant(leaf.value, '')
  if (isText(leaf) || (leaf.kind === 'thing' && leaf.isList)) return leaf
  if (type.flags & ts.TypeFlags.StringLike) return TEXT
  const isPlain = type.flags & (ts.TypeFlags.NumberLike | ts.TypeFlags.BooleanLike) || sources.checker.isArrayType(type)
  return isPlain ? seen(node, frameOf(sources), unknown(), { types: () => [type] }) : undefined
}

function settle(run: Run, leaf: Leaf, typed: Typed): Settled {
  const { node, type } = typed
  const plain = plainOf(run, leaf, typed)
  if (plain) return { ...unknown('unknown', { prototype: Object.prototype }), fault: { node, plain } }
  const thing = leaf.kind === 'thing' ? leaf : undefined
  const live = leaf.kind === 'live' && Object(leaf.value) === leaf.value ? (leaf.value as object) : undefined
  const isLiteral = thing?.origin === 'literal'
  const known = thing?.prototype === UNKNOWN_CLASS ? undefined : thing?.prototype
  const prototype = live ? Object.getPrototypeOf(live) : isLiteral ? Object.prototype : known
  const isOutside = thing?.origin === 'outside'
  const isByType = !prototype && !thing?.fault && !isOutside
  const isError = !isLiteral && (isOutside || prototype === Error.prototype || prototype instanceof Error)
  const given = [
    ...(isError ? faultWith(isOutside ? { name: TEXT } : {}, {}).members : []),
    ...(live ? membersOfLive(live, new Map()) : []),
    // Only the type can tell what a spread has added.
    ...(isByType || (isLiteral && thing.rest) ? membersOfType(run, typed) : []),
    ...(thing?.members ?? []),
  ]
  const error: Settled = {
    ...unknown('unknown', { prototype }),
    members: new Map(given.map(([key, value]) => [key, settled(value, key)])),
    isPresent: true,
    fault: {
      ...(isByType && { classes: classesOf(type), isVague: isVague(type) }),
      ...((isOutside || thing?.rest) && { isOpen: true }),
      ...(!thing?.fault?.isAny && { node, type }),
      ...thing?.fault,
    },
  }
  const computed = computedOf(run, error, node)
  return { ...error, fault: { ...error.fault, computed } }
}

/** Each leaf of a value, with the places that it has passed on its way here, the first place last. */
function trails(value: Value, trail: readonly Seen[], found: Map<Leaf, readonly Seen[]>): Map<Leaf, readonly Seen[]> {
  if (value.kind === 'seen') trails(value.from, [...trail, value], found)
  else if (value.kind === 'either') for (const each of value.of) trails(each, trail, found)
  else if (!found.has(value)) found.set(value, trail)
  return found
}

/** Whether it is whatever a package has thrown, and the app has given it no status. */
export const isForeign = (leaf: Leaf): boolean =>
  leaf.kind === 'thing' && leaf.origin === 'outside' && !STATUS_KEYS.some((key) => leaf.members.has(key))

/** The errors that a value may be. Each counts as it is where it was made, whatever `catch` has seen it since. */
export function faultsIn(run: Run, value: Value): Settled[] {
  return [...trails(value, [], new Map())].flatMap(([leaf, trail]) => {
    if (leaf.kind === 'part' || (leaf.kind === 'live' && !leaf.value) || isForeign(leaf)) return []
    const fault = leaf.kind === 'thing' ? leaf.fault : undefined
    const all = fault ? [] : trail.map(ownTypes).reverse()
    const types = all.find((each) => !each.some(({ type }) => isVague(type))) ??
      all[0] ?? [{ node: run.reading.node, type: run.sources.checker.getAnyType() }]
    const errors = types.filter(({ type }) => !isAbsent(type) && type !== run.sources.checker.getNullType())
    // One that has been settled before keeps its place, or its lack of one.
    return errors.map((typed) => {
      const error = settle(run, leaf, typed)
      return fault ? { ...error, fault: { ...fault, computed: error.fault.computed } } : error
    })
  })
}

/** The error as a value, with the type that it was made with. */
export function asValue({ sources }: Run, error: Settled): Value {
  const { node, type, plain } = error.fault
  if (plain) return node ? seen(node, frameOf(sources), plain, { isOfError: true }) : plain
  const copy = copyOf(error)
  return node && type ? seen(node, frameOf(sources), copy, { types: () => [type] }) : copy
}

const describe = (value: Value, depth: number): string =>
  leavesOf(value)
    .map((leaf) => {
      if (leaf.kind === 'live' && Object(leaf.value) !== leaf.value) return `${typeof leaf.value} ${String(leaf.value)}`
      const isData = leaf.kind === 'thing' && leaf.origin === 'literal' && !leaf.rest && depth < MOST_DEPTH
      return isData ? `{${describeAll(leaf.members, depth + 1)}}` : idOf(leaf)
    })
    .join('|')

const describeAll = (members: ReadonlyMap<string, Value>, depth: number): string =>
  [...members].map(([key, value]) => `${key}:${describe(value, depth)}`).join()

/** Equal for errors that nobody can tell apart. */
export function keyOfFault({ prototype, members, fault }: Settled): string {
  const { type, refusal, isOpen, isAny, classes, plain } = fault
  if (plain) return describe(plain, 0)
  const kind = [prototype && idOf(prototype), type && idOf(type), refusal, isOpen, isAny, classes].join()
  return prototype || !type ? `${kind} ${describeAll(members, 0)}` : `${kind} ${describeAll(assigned(members), 0)}`
}

/** The members that say more than a type does. */
const assigned = (members: ReadonlyMap<string, Value>): ReadonlyMap<string, Value> =>
  new Map([...members].filter(([key, value]) => value.kind !== 'seen' || !value.types || STATUS_KEYS.includes(key)))

/** A member of an error as the frameworks read it, which may come from a getter. */
export const shownBy = ({ members, fault }: Settled, key: string): Value | undefined =>
  members.get(key) ?? fault.computed?.get(key)
