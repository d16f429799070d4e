import ts from 'typescript'
import { inspect } from '../app/inspect'
import { isProjectSource } from '../app/marks/hook'
import { fork, verdict } from './conditions'
import type { Fault } from './error-facts'
import { isFunction, packageOf } from './packages'
import { type Call, calleeOf, type Run } from './run'
import { holdsError } from './sketch'
import { constantsOf } from './typing'
import { ANY_NAME, either, fixed, isText, type Leaf, leavesOf, type Thing, unknown, type Value } from './values'

// The tests by which code tells errors apart. Where the answer is not sure, it is an unknown value, and both branches are read.

const { SyntaxKind } = ts

const varies = (value: Value): boolean =>
  value.kind === 'seen' ? !!value.varies || varies(value.from) : value.kind === 'either' && value.of.some(varies)

/** The leaves of a value that nothing may have changed since. */
const sureLeaves = (value: Value): readonly Leaf[] | undefined =>
  leavesOf(value).length === 0 || varies(value) ? undefined : leavesOf(value)

/** What `test` gives for each leaf, if it knows that of all. */
function answersOf(value: Value, test: (leaf: Leaf) => unknown): Value {
  const answers = [...new Set(sureLeaves(value)?.map(test) ?? [undefined])]
  return answers.includes(undefined) ? unknown() : either(answers.map(fixed))
}

const primitiveIn = (leaf: Leaf): [unknown] | undefined =>
  leaf.kind === 'live' && leaf.isFixed && Object(leaf.value) !== leaf.value ? [leaf.value] : undefined

/** The packages whose errors have a status, and so are known wherever the code makes one. */
export const MAKES_ERRORS =
  /^(http-errors|http-errors-enhanced|(@hapi\/)?boom|hono\/http-exception|@fastify\/(sensible|error)|restify-errors)$/

function isInstance(leaf: Leaf, type: unknown): boolean | undefined {
  if (primitiveIn(leaf) || isText(leaf)) return false
  if (leaf.kind !== 'thing' || !isFunction(type)) return undefined
  if (leaf.isList) return type === (Array as unknown) || type === (Object as unknown)
  const { fault, prototype, besides = [] } = leaf
  const descends = (from: object): boolean =>
    from === type.prototype || Object.prototype.isPrototypeOf.call(type.prototype, from)
  if (type.name === 'Boom' && fault) return leaf.members.has('isBoom')
  const { file } = inspect(type)
  const isOwn = !!file && isProjectSource(file)
  const hasStatus = MAKES_ERRORS.test(packageOf(type) ?? '')
  if ((isOwn || hasStatus) && besides.some(descends)) return false
  if (!fault || fault.isVague || type[Symbol.hasInstance] !== Function.prototype[Symbol.hasInstance]) return undefined
  if (prototype) return descends(prototype)
  if (fault.classes?.includes(type.name) || (fault.isOpen && type === (Error as unknown))) return true
  if (isOwn) return false
  if (fault.isAny) return hasStatus ? false : undefined
  return fault.isOpen && fault.classes && !hasStatus ? false : undefined
}

function has({ fault, members, prototype }: Thing, key: string): boolean | undefined {
  const member = members.get(key)
  if (!fault || fault.isVague) return undefined
  if (member)
    return leavesOf(member).some((leaf) => primitiveIn(leaf) && primitiveIn(leaf)?.[0] === undefined) ? undefined : true
  if (prototype && key in prototype) return true
  return mayHave(fault, key) ? undefined : false
}

const TELLS_STATUS = /^(status|statusCode|httpCode|logMessage|isBoom|getResponse|expose|validation(Context)?)$/

/** What else the errors of the frameworks and of well-known middleware have. */
const OF_KNOWN_CLASSES =
  /^(code|type|cause|inner|path|headers|limit|length|received|expected|charset|encoding|field|res)$/

/** Whether an error may have a member that it is not known to have. */
export const mayHave = ({ isOpen, classes }: Fault, key: string): boolean =>
  !!isOpen && (classes ? OF_KNOWN_CLASSES.test(key) : !TELLS_STATUS.test(key))

const ORDERS = new Map<ts.SyntaxKind, (left: number, right: number) => boolean>([
  [SyntaxKind.LessThanToken, (left, right) => left < right],
  [SyntaxKind.LessThanEqualsToken, (left, right) => left <= right],
  [SyntaxKind.GreaterThanToken, (left, right) => left > right],
  [SyntaxKind.GreaterThanEqualsToken, (left, right) => left >= right],
])

/** The one primitive that a value is. */
function constantIn(value: Value): [unknown] | undefined {
  const [only, ...more] = constantsOf(value) ?? []
  return more.length === 0 && constantsOf(value)?.length ? [only] : undefined
}

/** `left === right`, or `left == right` if it is loose. */
export function equality({ ways }: Run, left: Value, right: Value, isSame = true, isLoose = false): Value {
  const [value, constant] = constantIn(right) ? [left, constantIn(right)] : [right, constantIn(left)]
  if (!constant || (isLoose && constant[0] != null)) return unknown()
  const [wanted] = constant
  // Only express-jwt's error goes by this name, and that is known where it is thrown.
  const isKnownName = wanted === 'UnauthorizedError' && leavesOf(value).every((leaf) => leaf === ANY_NAME)
  if (sureLeaves(value)?.every(isText) && (typeof wanted !== 'string' || isKnownName)) return fixed(!isSame)
  return verdict(...fork(ways, value, (each) => (isLoose ? each == null : each === wanted) === isSame))
}

/** Reads a binary operator that compares. */
export function compare(run: Run, kind: ts.SyntaxKind, left: Value, right: Value): Value {
  const token = ts.tokenToString(kind) ?? ''
  if (/^[=!]==?$/.test(token)) return equality(run, left, right, token.startsWith('='), token.length === 2)
  if (kind === SyntaxKind.InstanceOfKeyword) {
    const [type, other] = leavesOf(right)
    return answersOf(left, (leaf) => (type?.kind === 'live' && !other ? isInstance(leaf, type.value) : undefined))
  }
  const [key] = constantIn(left) ?? []
  if (kind === SyntaxKind.InKeyword && typeof key === 'string')
    return answersOf(right, (leaf) => (leaf.kind === 'thing' ? has(leaf, key) : undefined))
  const order = ORDERS.get(kind)
  const [bound] = constantIn(right) ?? []
  // Any other number may be a setting, or a count that grows.
  const isOfStatus = typeof bound === 'number' && bound >= 100 && bound <= 600 && (!!run.path || holdsError(left))
  if (!order || !isOfStatus) return unknown()
  return answersOf(left, (leaf) => primitiveIn(leaf) && order(primitiveIn(leaf)?.[0] as number, bound))
}

/** Reads `typeof`. */
export const typeOf = (value: Value): Value =>
  answersOf(value, (leaf) => {
    if (leaf.kind === 'live') return leaf.isFixed ? typeof leaf.value : undefined
    if (leaf.kind !== 'thing') return undefined
    const isObject = leaf.origin === 'literal' || (leaf.fault && (leaf.prototype || leaf.fault.isOpen))
    return isText(leaf) ? 'string' : isObject ? 'object' : undefined
  })

const OF_NUMBERS: Readonly<Record<string, (value: never) => unknown>> = {
  Number,
  parseInt: Number.parseInt,
  'Number.parseInt': Number.parseInt,
  'Number.isInteger': Number.isInteger,
  'Number.isFinite': Number.isFinite,
}

/** Reads a call that tests an error or its status. Undefined for any other. */
export function callTest(call: Call, name: string): Value | undefined {
  const [given] = call.args
  const callee = calleeOf(call)
  const leaves = given && sureLeaves(given)
  if (Object.hasOwn(OF_NUMBERS, callee) && leaves?.every(primitiveIn))
    return answersOf(given as Value, (leaf) => OF_NUMBERS[callee]?.(primitiveIn(leaf)?.[0] as never))
  const mark = name === 'isBoom' ? name : name === 'isHttpError' && 'expose'
  if (!mark || !given || leaves?.length !== 1) return undefined
  return answersOf(given, (leaf) => (leaf.kind === 'thing' ? has(leaf, mark) : undefined))
}
