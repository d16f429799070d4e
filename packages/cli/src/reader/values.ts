import type { Responder } from '@resp-result/core'
import type ts from 'typescript'
import type { FunctionNode } from '../types/functions'
import type { Claim } from './claims'
import type { Fault } from './error-facts'
import type { Frame } from './frame'
import type { Throw } from './run'
import type { Way } from './ways'

// What the reader knows of an expression. No request is at hand, so a value stands for all that it may be.

/** What a framework hands to a route's functions, and the pieces of it that are followed. */
export type PartName =
  | 'request'
  | 'response'
  | 'context'
  | 'next'
  | 'url'
  | 'query'
  | 'headers'
  | 'cookies'
  | 'body'
  | 'params'
  /** Express's `res.locals`, and Hono's `c.var`. */
  | 'locals'
  /** What a Fastify hook gets after the handler. */
  | 'payload'
  /** The `reject` of a promise that the route makes. */
  | 'reject'
  /** What is left of answering or going on. Returning it does nothing more. */
  | 'done'

/** A part of the exchange, or one of its methods. */
export interface Part {
  readonly kind: 'part'
  readonly part: PartName
  readonly method?: string
  /** For a body, whether it has been read as a form. */
  readonly isForm?: boolean
  /** For a payload, whether it is only a part of it. */
  readonly isMember?: boolean
  /** For `reject`, the throws of the code that has made its promise. */
  readonly thrown?: Throw[]
}

/** A value of the running app, or a literal. Only a fixed one is sure to be the same in every request. */
export interface Live {
  readonly kind: 'live'
  readonly value: unknown
  readonly isFixed: boolean
}

/** A function that is made while a request is handled. */
export interface Made {
  readonly kind: 'function'
  readonly node: FunctionNode
  readonly frame: Frame
}

/** What `bind` gives. */
export interface Bound {
  readonly kind: 'bound'
  readonly target: Value
  readonly receiver: Value
  readonly args: readonly Value[]
}

/** An object or an array that is made while a request is handled, or a value of which only its type is known. */
export interface Thing {
  readonly kind: 'thing'
  readonly members: Map<string, Value>
  /** What members under unknown keys may be. Undefined if there are none. */
  rest: Value | undefined
  readonly origin:
    | 'literal'
    | 'unknown'
    /** A parameter of a function that is read once for all its callers. */
    | 'parameter'
    /** What a package throws, or gives to a callback. */
    | 'outside'
  readonly isList?: boolean
  /** The values that it has been made of, under keys that are not known. */
  readonly madeOf?: readonly Value[]
  /** Set for an error that has been thrown. */
  readonly fault?: Fault
  /** Set for what a `catch` gets from a package. The errors of these prototypes are caught apart from it. */
  readonly besides?: readonly object[]
  /** Whether one of those has a status. The catch then looks for that, and not for a package's. */
  readonly expectsStatus?: boolean
  /** Its key, if it is a member that an error of a package may or may not have. */
  readonly guess?: string
  /** Set for one that is sure to be an object, though it is no literal. */
  readonly isPresent?: boolean
  /** The members that tell on which way the code is, such as `success` of `safeParse`. */
  readonly verdicts?: ReadonlyMap<string, Value>
  /** Where it is changed in a way that its type does not show. */
  changes?: (() => Claim | undefined)[]
  /** The prototype of an instance. */
  readonly prototype?: object | undefined
  /** The package whose function has made it, and what that was given. */
  readonly maker?: { readonly name: string; readonly args: readonly Value[] } | undefined
}

/** An Ok or an Err. */
export interface Outcome {
  readonly kind: 'ok' | 'err'
  readonly held: Value
}

/** What `handle`, `guard` or `errorHandler` makes. */
export interface Wrapper {
  readonly kind: 'wrapper'
  readonly sends: 'answer' | 'refusal' | 'thrown'
  readonly responder: Responder | undefined
  readonly inner: Value
}

export type Leaf = Part | Live | Made | Bound | Thing | Outcome | Wrapper

/** Any one of some values. */
export interface Either {
  readonly kind: 'either'
  readonly of: readonly Value[]
  /** The ways on which it arises. Undefined for all. */
  readonly ways?: readonly Way[] | undefined
  /** Whether it is what a function of the route returns. */
  readonly isReturned?: boolean
}

/** A value as the compiler sees it at one place. */
export interface Seen {
  readonly kind: 'seen'
  readonly node: ts.Node
  readonly frame: Frame
  readonly from: Value
  /** The members of its type, where that is not the type of `node`. */
  readonly types?: (() => readonly ts.Type[]) | undefined
  /** Whether the author has written its type, which then counts for more than where the value is from. */
  readonly isDeclared?: boolean
  /** For a promise that is kept under a name, what it throws where that name is used. */
  readonly rejections?: readonly Value[]
  /** Whether it may have been assigned where the reader has not yet been, as later in a loop. */
  readonly varies?: boolean
  /** Whether it is a member of an error, whatever type that is declared to have. */
  readonly isOfError?: boolean
}

export type Value = Leaf | Either | Seen

export const either = (of: readonly Value[]): Value => (of.length === 1 ? (of[0] as Value) : { kind: 'either', of })
export const fixed = (value: unknown): Live => ({ kind: 'live', value, isFixed: true })
export const part = (name: PartName): Part => ({ kind: 'part', part: name })

/** The value of what never gives one. */
export const NEVER = either([])
export const UNDEFINED = fixed(undefined)
export const DONE = part('done')

export const unknown = (
  origin: Thing['origin'] = 'unknown',
  more?: Pick<Thing, 'maker' | 'prototype' | 'madeOf'>,
): Thing => ({
  kind: 'thing',
  members: new Map(),
  rest: undefined,
  origin,
  ...more,
})

/** Some string. */
export const TEXT = unknown()
/** The name of an error of whatever package. */
export const ANY_NAME = unknown()

export const isText = (leaf: Leaf): boolean => leaf === TEXT || leaf === ANY_NAME

/** The prototype of an instance whose class is not at hand. */
export const UNKNOWN_CLASS: object = {}

const ids = new WeakMap<object, number>()
let lastId = 0

/** A number that stands for an object in a key. */
export function idOf(value: object): number {
  if (!ids.has(value)) ids.set(value, ++lastId)
  return ids.get(value) as number
}

/** An array of these values. */
export const listOf = (items: readonly Value[]): Thing => ({
  ...unknown('literal'),
  isList: true,
  members: new Map(items.map((item, index) => [String(index), item])),
})

const knownLeaves = new WeakMap<Value, readonly Leaf[]>()

/** All that a value may be, without the places that it has passed. */
export function leavesOf(value: Value): readonly Leaf[] {
  if (value.kind === 'seen') return leavesOf(value.from)
  if (value.kind !== 'either') return [value]
  const leaves = knownLeaves.get(value) ?? [...new Set(value.of.flatMap(leavesOf))]
  knownLeaves.set(value, leaves)
  return leaves
}

/** The value without the leaves that fail `test`. */
export function keeping(value: Value, test: (leaf: Leaf) => boolean): Value {
  const leaves = leavesOf(value)
  if (leaves.every(test)) return value
  if (!leaves.some(test)) return NEVER
  if (value.kind === 'seen') return { ...value, from: keeping(value.from, test) }
  const { of } = value as Either
  return { ...(value as Either), of: of.map((each) => keeping(each, test)).filter((each) => each !== NEVER) }
}

/** The leaves of a value, and those of all that it holds. */
export function contentsOf(value: Value, found = new Set<Leaf>()): Set<Leaf> {
  for (const leaf of leavesOf(value)) {
    if (found.has(leaf)) continue
    found.add(leaf)
    if (leaf.kind === 'ok' || leaf.kind === 'err') contentsOf(leaf.held, found)
    if (leaf.kind !== 'thing') continue
    for (const member of [...leaf.members.values(), leaf.rest ?? NEVER]) contentsOf(member, found)
  }
  return found
}

export const isPart = (value: Value | undefined, name: PartName): boolean =>
  !!value && leavesOf(value).some((leaf) => leaf.kind === 'part' && leaf.part === name && !leaf.method)

export const isCallable = (leaf: Leaf): boolean =>
  leaf.kind === 'live'
    ? typeof leaf.value === 'function'
    : leaf.kind === 'part'
      ? leaf.part === 'next' || leaf.part === 'reject' || !!leaf.method
      : leaf.kind === 'function' || leaf.kind === 'bound' || leaf.kind === 'wrapper'

/** The values that a payload is made of, one step down. */
export function partsOf(value: Value): readonly Value[] {
  if (value.kind === 'seen') return [value.from]
  if (value.kind === 'either') return value.of
  if (value.kind === 'ok') return [value.held]
  return value.kind === 'thing' ? [...value.members.values(), ...(value.madeOf ?? []), value.rest ?? NEVER] : []
}

/** Whether a value is the same object or function in every request. */
export const isLasting = (value: Value): boolean =>
  leavesOf(value).every((leaf) => leaf.kind === 'live' && Object(leaf.value) === leaf.value)

/** The member that an object has or inherits. Empty if there is none. */
export function descriptorOf(object: object | null | undefined, key: string): PropertyDescriptor {
  return object
    ? (Object.getOwnPropertyDescriptor(object, key) ?? descriptorOf(Object.getPrototypeOf(object), key))
    : {}
}

/** Whether it is an error that has been made or thrown on the way here. */
export const isErrorInstance = (leaf: Leaf): boolean =>
  leaf.kind === 'thing' && (!!leaf.fault || leaf.prototype === Error.prototype || leaf.prototype instanceof Error)
