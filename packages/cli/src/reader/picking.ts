import ts from 'typescript'
import { isValidator } from '../document/validators'
import { someBelow } from '../types/syntax'
import { compute } from './compute'
import { fork } from './conditions'
import { lookUp } from './frame'
import { isPlain, memberOf } from './members'
import { isFunction, packageOf } from './packages'
import { isParsed } from './parsing'
import { type Call, callBack, evaluate, type Run } from './run'
import { constantsOf } from './typing'
import { either, fixed, isPart, leavesOf, listOf, NEVER, UNDEFINED, unknown, type Value } from './values'

// How validating middleware takes the parts that it has schemas for out of the request, and puts them back.

const MOST_ITEMS = 32
const PART = /^(body|query|params|headers|cookies)$/
const PICKERS = /^(lodash(-es|\.pick)?|underscore|es-toolkit)$/

/** The items of a list whose length the code shows, such as `['body', 'query']`. A loop over it is read for each. */
export function itemsOf(value: Value): readonly Value[] | undefined {
  const [list, other] = leavesOf(value)
  // A constant of the module may change later, unless it lists the parts of a request.
  const held: unknown[] = list?.kind === 'live' && !other && Array.isArray(list.value) ? list.value : []
  if (held.length > 0 && held.every((name) => typeof name === 'string' && PART.test(name))) return held.map(fixed)
  const isKnown = list?.kind === 'thing' && list.isList && !list.rest && !other
  return isKnown && list.members.size > 0 && list.members.size <= MOST_ITEMS ? [...list.members.values()] : undefined
}

function nameIn(value: Value | undefined): string | undefined {
  const [name, ...others] = constantsOf(value) ?? []
  return typeof name === 'string' && others.length === 0 ? name : undefined
}

function namesOf(value: Value): string[] | undefined {
  const names = itemsOf(value)?.map(nameIn)
  return names?.every((name) => name !== undefined) ? names : undefined
}

const objectOf = (entries: readonly (readonly [string, Value])[]): Value => ({
  ...unknown('literal'),
  members: new Map(entries),
})

const holdsValidators = (value: unknown, depth = 2): boolean =>
  isValidator(value) ||
  (depth > 0 && isPlain(value) && Object.values(value).some((member) => holdsValidators(member, depth - 1)))

/** The object that a call such as `pick(schemas, ['body', 'query'])` gives. No call is run that is not given validators. */
export function pickedSchemas({ run }: Call, holder: Value): Value | undefined {
  let made = holder
  while (made.kind === 'seen' && !made.varies && !ts.isCallExpression(made.node)) made = made.from
  if (made.kind !== 'seen' || !ts.isCallExpression(made.node)) return undefined
  const { frame } = made
  const [first] = made.node.arguments
  const given = first && ts.isIdentifier(first) ? leavesOf(lookUp(frame, first)) : []
  if (!given.some((leaf) => leaf.kind === 'live' && isPlain(leaf.value) && holdsValidators(leaf.value)))
    return undefined
  const [picked, other] = compute(run, holder) ?? []
  return isPlain(picked) && !other ? fixed(picked) : undefined
}

/** Whether a function takes a member of the request, or of a part of it, under a key that is computed. */
function indexesPart(callback: Value): boolean {
  const [fn, other] = leavesOf(callback)
  if (fn?.kind !== 'function' || other) return false
  return someBelow(fn.node, (node) => {
    if (!ts.isElementAccessExpression(node)) return false
    const root = ts.isPropertyAccessExpression(node.expression) ? node.expression.expression : node.expression
    return ts.isIdentifier(root) && leavesOf(lookUp(fn.frame, root)).some(({ kind }) => kind === 'part')
  })
}

/** Undefined if that depends on the request. */
function isTrue(run: Run, value: Value): boolean | undefined {
  const [yes, no] = fork(run.ways, value)
  if (yes.length === 0 || no.length === 0) return yes.length > 0
  const isOfOption =
    value.kind === 'seen' && ts.isBinaryExpression(value.node) && !someBelow(value.node, ts.isCallExpression)
  const computed = isOfOption ? compute(run, value) : undefined
  return computed?.length === 1 ? !!computed[0] : undefined
}

/** `reduce`, `map` and `filter` of names by which the request is taken apart. The callback is read for each. */
function overNames(call: Call, method: string): Value | undefined {
  const { run, receiver = NEVER, args } = call
  const [callback = NEVER, initial] = args
  const names = namesOf(receiver)
  if (!names || !(names.every((name) => PART.test(name)) || indexesPart(callback))) return undefined
  if (method === 'map') return listOf(names.map((name) => callBack(call, callback, fixed(name), unknown(), receiver)))
  if (method === 'filter') {
    const verdicts = names.map((name) => callBack(call, callback, fixed(name), unknown(), receiver))
    const kept = verdicts.map((verdict) => isTrue(run, verdict))
    return kept.includes(undefined) ? undefined : listOf(names.filter((_, index) => kept[index]).map(fixed))
  }
  if (!initial) return undefined
  const last = names.reduce((sum, name) => callBack(call, callback, sum, fixed(name), unknown(), receiver), initial)
  // Its type is that of the call, and not that of the `{}` with which it began.
  return either(leavesOf(last).map((leaf) => (leaf.kind === 'thing' ? { ...leaf, changes: [] } : leaf)))
}

/** The `pick` of lodash and its like, of the request or a part of it. */
function picked({ run, frame, node, args: [holder = NEVER, ...keys] }: Call): Value | undefined {
  if (!isPart(holder, 'request') && !isPart(holder, 'query') && !isPart(holder, 'body')) return undefined
  const [fn] = leavesOf(evaluate(run, frame, (node as ts.CallExpression).expression))
  if (fn?.kind !== 'live' || !isFunction(fn.value) || !PICKERS.test(packageOf(fn.value) ?? '')) return undefined
  const names = keys.flatMap((key) => namesOf(key) ?? nameIn(key))
  // With a dot or a bracket it is a path.
  if (!names.every((name): name is string => !!name && !/[.[]/.test(name))) return undefined
  return objectOf(names.map((name) => [name, memberOf(run, frame, holder, [name], node)]))
}

function fromEntries(list: Value): Value | undefined {
  const entries = itemsOf(list)?.map(
    (entry) => [nameIn(itemsOf(entry)?.[0]), itemsOf(entry)?.[1] ?? UNDEFINED] as const,
  )
  const isOfParts = entries?.every((entry): entry is [string, Value] => PART.test(entry[0] ?? ''))
  return isOfParts ? objectOf(entries as [string, Value][]) : undefined
}

/** What such a call gives. Undefined for any other. */
export function callPicking(call: Call, name: string, callee: string): Value | undefined {
  const { run, frame, node, args } = call
  const [first = NEVER, second] = args
  if (/^(reduce|map|filter)$/.test(name)) return overNames(call, name)
  if (name === 'pick') return picked(call)
  if (callee === 'Object.fromEntries') return fromEntries(first)
  const isInput = isPart(first, 'request') || isPart(first, 'query')
  if (isInput && callee === 'Object.assign' && args.slice(1).every(isParsed)) return first
  const key = isInput ? nameIn(second) : undefined
  if (key === undefined) return undefined
  if (callee === 'Object.hasOwn') {
    memberOf(run, frame, first, [key], node)
    return unknown()
  }
  // Express 5 has only a getter for the query.
  const [descriptor] = leavesOf(args[2] ?? NEVER)
  const value = descriptor?.kind === 'thing' && descriptor.members.get('value')
  return callee === 'Object.defineProperty' && PART.test(key) && value && isParsed(value) ? first : undefined
}
