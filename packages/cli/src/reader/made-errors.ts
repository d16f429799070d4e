import ts from 'typescript'
import { isErrorType } from '../types/kinds'
import { isVague } from '../types/members'
import { MAKES_ERRORS } from './comparisons'
import { membersOfLive, STATUS_KEYS } from './faults'
import { isFunction, packageOf } from './packages'
import { type Call, calleeOf } from './run'
import { constantsOf, MOST_CHOICES, typesOf } from './typing'
import {
  either,
  isErrorInstance,
  type Leaf,
  leavesOf,
  NEVER,
  TEXT,
  type Thing,
  UNDEFINED,
  unknown,
  type Value,
} from './values'

// The errors of http-errors, Boom and their like are made for real, of what the code shows of the arguments. So their
// statuses and members are those of the installed release.

/** Stands for a status that the code does not show. No package knows it by name. */
const SOME_STATUS = 497

/** Each list of arguments that the code may give, and the values that stand behind those which it does not show. */
function argumentsOf(args: readonly Value[], standIns: Map<unknown, Value>): unknown[][] {
  function choicesOf(value: Value, mayBeStatus: boolean): readonly unknown[] {
    const constants = constantsOf(value, true)
    if (constants?.length && constants.length <= MOST_CHOICES) return constants
    const [leaf, other] = leavesOf(value)
    if (leaf?.kind === 'thing' && leaf.origin === 'literal' && !leaf.isList && !leaf.rest && !other) {
      const entries = [...leaf.members].map(([key, member]) =>
        choicesOf(member, STATUS_KEYS.includes(key)).map((choice) => [key, choice] as const),
      )
      return combined(entries).map(Object.fromEntries)
    }
    const types = (typesOf(value) ?? []).map(({ type }) => type)
    const isOfApp = leavesOf(value).some(
      (each) => each.kind === 'thing' && STATUS_KEYS.some((key) => each.members.has(key)),
    )
    // http-errors lets the status of an error that it is given win.
    if (isOfApp) return [Object.assign(new Error('some text'), { status: standIn(unknown(), SOME_STATUS) })]
    const isCaught = leavesOf(value).every((each) => each.kind === 'thing' && (each.fault || each.besides))
    if (isCaught || (types.length > 0 && types.every(isErrorType))) return [new Error('some text')]
    const isStatus = mayBeStatus && types.some((type) => isVague(type) || type.flags & ts.TypeFlags.NumberLike)
    return [standIn(value, isStatus ? SOME_STATUS : `some text ${standIns.size}`)]
  }
  function standIn(value: Value, shown: unknown): unknown {
    standIns.set(shown, value)
    return shown
  }
  return combined(args.map((arg, index) => choicesOf(arg, index === 0)))
}

const combined = <Item>(lists: readonly (readonly Item[])[]): Item[][] =>
  lists.reduce<Item[][]>(
    (all, list) => all.flatMap((items) => list.map((item) => [...items, item])).slice(0, 256),
    [[]],
  )

/** The errors that `make` gives for these arguments. Undefined if it gives anything else. */
export function madeBy(args: readonly Value[], make: (args: unknown[]) => unknown): Thing[] | undefined {
  const standIns = new Map<unknown, Value>()
  try {
    const errors = argumentsOf(args, standIns).map(make)
    if (!errors.every((error) => error instanceof Error)) return undefined
    return errors.map((error) => ({
      ...unknown('unknown', { prototype: Object.getPrototypeOf(error) }),
      members: new Map([['message', TEXT], ...membersOfLive(error, standIns)]),
      isPresent: true,
    }))
  } catch {
    return undefined
  }
}

/** Whether a class is the language's Error, one of its kinds, or one of a package whose errors are made for real. */
export const isErrorClass = (type: unknown): type is new (...args: unknown[]) => Error =>
  isFunction(type) &&
  (type === Reflect.get(globalThis, type.name)
    ? /^(Type|Range|Syntax|Reference|URI)?Error$/.test(type.name)
    : MAKES_ERRORS.test(packageOf(type) ?? ''))

/** `Object.assign(error, { status })`, which gives that same error. */
function assigned({ args: [target = NEVER, ...sources] }: Call): Value | undefined {
  const [error, other] = leavesOf(target)
  const given = sources.map(leavesOf)
  const isLiteral = ([leaf, more]: readonly Leaf[]): boolean =>
    leaf?.kind === 'thing' && leaf.origin === 'literal' && !leaf.rest && !more
  if (error?.kind !== 'thing' || !isErrorInstance(error) || other) return undefined
  for (const [index, leaves] of given.entries()) {
    if (isLiteral(leaves)) for (const [key, value] of (leaves[0] as Thing).members) error.members.set(key, value)
    else {
      error.rest = unknown()
      // What it may give as a status is not known.
      for (const key of STATUS_KEYS)
        if (typesOf(sources[index] ?? UNDEFINED)?.some(({ type }) => isVague(type) || type.getProperty(key)))
          error.members.set(key, unknown())
    }
  }
  return target
}

/** `Object.defineProperty` and `Object.setPrototypeOf` of an error. */
function redefined({ args: [target = NEVER, second, third] }: Call, name: string): Value | undefined {
  const [error, other] = leavesOf(target)
  if (error?.kind !== 'thing' || !isErrorInstance(error) || other) return undefined
  const [given] = leavesOf((name === 'setPrototypeOf' ? second : third) ?? NEVER)
  if (name === 'setPrototypeOf' && given?.kind === 'live') Object.assign(error, { prototype: given.value })
  const value = (given?.kind === 'thing' && given.members.get('value')) || unknown()
  for (const key of name === 'setPrototypeOf' ? [] : (constantsOf(second) ?? STATUS_KEYS))
    error.members.set(String(key), value)
  return target
}

/** Reads a call that makes an error, with or without `new`. Undefined for any other. */
export function makeError(call: Call, leaf: Leaf): Value | undefined {
  const { node, args, receiver, rest } = call
  const callee = calleeOf(call)
  if (callee === 'Object.assign') return assigned(call)
  const [, change] = /^(?:Object|Reflect)\.(defineProperty|setPrototypeOf)$/.exec(callee) ?? []
  if (change) return redefined(call, change)
  const fn = leaf.kind === 'live' ? leaf.value : undefined
  if (!isErrorClass(fn) || /^(is[A-Z]|assert|to$)/.test(fn.name)) return undefined
  const [holder] = leavesOf(receiver ?? NEVER)
  const isNew = ts.isNewExpression(node)
  const errors = madeBy(rest ? [...args, rest] : args, (given) =>
    isNew ? new fn(...given) : Reflect.apply(fn, holder?.kind === 'live' ? holder.value : undefined, given),
  )
  return errors && either(errors)
}
