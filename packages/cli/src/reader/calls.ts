import ts from 'typescript'
import { inspect } from '../app/inspect'
import { type Fn, markOf } from '../app/links'
import { closureOf, placesOf } from '../app/marks/registry'
import { bare } from '../bare'
import { functionAt, implementationsAt } from '../types/functions'
import { libraryCallee } from '../types/library'
import { unionMembers } from '../types/members'
import { superCall } from './construct'
import { nameOf } from './effects'
import { enter, enterClosure, enterWritten } from './enter'
import { callPart } from './exchange'
import { type Frame, liveOrUnknown, receiverOf, seen } from './frame'
import { callLibrary, callWrapper } from './library'
import { anyMember, memberOf } from './members'
import { evaluateAll, keysOf } from './operands'
import { callOutside } from './outside'
import { packageOf } from './packages'
import { callMethod } from './results'
import { type Call, catching, evaluate, invoke, type Run } from './run'
import { doubtDecorators, doubtNamesakes } from './unseen-methods'
import { either, fixed, isCallable, type Leaf, leavesOf, UNDEFINED, unknown, type Value } from './values'
import { armOf, join } from './ways'

/** A function of the running app: the library's, the project's or a package's. */
function callLive(call: Call, fn: Fn): Value {
  const [sends, responder, inner] = markOf(fn) ?? []
  if (sends) return callWrapper(call, { kind: 'wrapper', sends, responder, inner: either([inner].flat(9).map(fixed)) })
  const closure = closureOf(fn)
  const entered = closure && enterClosure(call, closure, placesOf(fn))
  if (entered) return entered
  const { bound, file } = inspect(fn)
  if (!bound) return enterUnmarked(call, fn, file) ?? callUnknown(call, fixed(fn), packageOf(fn))
  const args = [...bound.args.map((value) => liveOrUnknown(value, true)), ...call.args]
  const places = [...(call.places ?? []), ...placesOf(fn)]
  return callLive({ ...call, args, places, receiver: liveOrUnknown(bound.receiver, false) }, bound.target)
}

/** A function of the project that no mark could be put on, such as `export default function () {}`. */
function enterUnmarked(call: Call, fn: Fn, file: string | undefined): Value | undefined {
  const { sources } = call.run
  if (!file || /[\\/]node_modules[\\/]/.test(file)) return undefined
  const [written] = placesOf(fn).flatMap((place) => {
    const node = sources.nodeAt(place)
    return node ? implementationsAt(sources, node) : []
  })
  return written && enterWritten(call, written)
}

/** A function whose value is not at hand, or is a package's. The compiler may still know where it is written. */
function callUnknown(call: Call, leaf: Leaf, from: string | undefined): Value {
  const { run, node, isWritten } = call
  const callee = isWritten && ts.isCallExpression(node) ? node.expression : undefined
  const library = callee && libraryCallee(run.sources, node as ts.CallExpression)
  const known = library && callLibrary(call, library.name === 'ResultAsync' ? nameOf(call) : library.name)
  if (known) return known
  const written = callee && leaf.kind !== 'live' ? implementationsAt(run.sources, callee) : []
  for (const fn of written) doubtDecorators(call, fn)
  if (written.length > 0) return each(run, written, (fn) => enterWritten(call, fn))
  doubtNamesakes(call, leaf)
  return callOutside(call, leaf, from)
}

function each<T>(run: Run, items: readonly T[], read: (item: T) => Value): Value {
  const { ways } = run
  return join(
    run,
    items.map((item) => armOf(run, ways, () => read(item))),
  )
}

function callLeaf(call: Call, leaf: Leaf): Value {
  if (leaf.kind === 'function') return enter(call, leaf.node, { outer: leaf.frame, mappers: leaf.frame.mappers })
  if (leaf.kind === 'wrapper') return callWrapper(call, leaf)
  if (leaf.kind === 'part' && isCallable(leaf)) return callPart(call, leaf)
  if (leaf.kind === 'bound')
    return invoke(
      { ...call, isWritten: false, receiver: leaf.receiver, args: [...leaf.args, ...call.args] },
      leaf.target,
    )
  if (leaf.kind === 'live' && isCallable(leaf)) return callLive(call, leaf.value as Fn)
  return callUnknown(call, leaf, leaf.kind === 'thing' ? leaf.maker?.name : undefined)
}

const isAbsent = (leaf: Leaf): boolean => leaf.kind === 'live' && leaf.value == null

/** Reads a call of whatever `callee` may be. */
export function readInvocation(call: Call, callee: Value): Value {
  if (call.run.ways.length === 0) return unknown()
  const leaves = leavesOf(callee).filter((leaf) => !isAbsent(leaf))
  // One unknown function is as good as several.
  const distinct = leaves.filter(
    (leaf) => leaf.kind !== 'thing' || leaf === leaves.find(({ kind }) => kind === 'thing'),
  )
  return distinct.length > 0 ? each(call.run, distinct, (leaf) => callLeaf(call, leaf)) : UNDEFINED
}

/** `fn.call(…)`, `fn.apply(…)` and `fn.bind(…)`. */
function callThrough(call: Call, target: Value, method: string): Value {
  const [receiver = UNDEFINED, ...args] = call.args
  if (method === 'bind') return { kind: 'bound', target, receiver, args }
  const [list, other] = leavesOf(args[0] ?? UNDEFINED)
  const isListed = list?.kind === 'thing' && list.origin === 'literal' && !other
  const applied = isListed
    ? { args: [...list.members.values()], rest: list.rest }
    : { args: [], rest: args[0] && method === 'apply' ? anyMember(call.run, args[0], call.node) : undefined }
  return invoke({ ...call, isWritten: false, receiver, args, ...(method === 'apply' && applied) }, target)
}

const CATCHES_ARGUMENT = /(^|\.)(fromPromise|allSettled)$/

function readParts(run: Run, frame: Frame, node: ts.CallExpression): Value {
  const callee = bare(node.expression)
  const isNamed = (index: number): boolean => {
    const parameter = ts.isIdentifier(callee) ? functionAt(run.sources.checker, callee)?.parameters[index] : undefined
    return !!parameter && ts.isIdentifier(parameter.name) && !parameter.dotDotDotToken && !parameter.initializer
  }
  const withArguments = (receiver?: Value): Call => {
    const read = (): ReturnType<typeof evaluateAll> => evaluateAll(run, frame, node.arguments, isNamed)
    const { ways } = run
    const { items, rest } = CATCHES_ARGUMENT.test(callee.getText()) ? catching(run, read).result : read()
    if (run.ways.length === 0 && CATCHES_ARGUMENT.test(callee.getText())) run.ways = ways
    return { run, node, frame, args: items, rest, receiver, isWritten: true }
  }
  if (callee.kind === ts.SyntaxKind.SuperKeyword) return superCall(withArguments(receiverOf(frame)))
  if (!ts.isPropertyAccessExpression(callee) && !ts.isElementAccessExpression(callee)) {
    const fn = callee.kind === ts.SyntaxKind.ImportKeyword ? unknown() : evaluate(run, frame, callee)
    return invoke(withArguments(), fn)
  }

  const name = ts.isPropertyAccessExpression(callee) ? callee.name.text : ''
  if (callee.expression.kind === ts.SyntaxKind.SuperKeyword) return invoke(withArguments(receiverOf(frame)), unknown())
  const before = run.ways
  const read = (): Value => evaluate(run, frame, callee.expression)
  const isCatch = name === 'catch' || (name === 'then' && node.arguments.length > 1)
  const { result: receiver, thrown } = isCatch ? catching(run, read) : { result: read(), thrown: [] }
  if (isCatch && run.ways.length === 0) run.ways = before
  const keys = name ? [name] : keysOf(run, frame, (callee as ts.ElementAccessExpression).argumentExpression, true)
  const leaves = leavesOf(receiver)
  // As in `schemas.query?.parse(req.query)`, of a factory that was given no such schema.
  const isOption = !ts.isCallExpression(bare(callee.expression)) && !/^(then|catch|finally)$/.test(name)
  if (isOption && leaves.length > 0 && leaves.every(isAbsent)) return UNDEFINED
  const call = withArguments(receiver)
  if (/^(call|apply|bind)$/.test(name) && leaves.some(isCallable)) return callThrough(call, receiver, name)
  return callMethod(call, name, thrown, before) ?? invoke(call, memberOf(run, frame, receiver, keys, callee))
}

const absentTypes = ({ sources: { checker } }: Run, node: ts.Node): ts.Type[] =>
  unionMembers(checker.getTypeAtLocation(node)).filter(({ flags }) => flags & ts.TypeFlags.Undefined)

/** Reads a call as it is written. */
export function readCall(run: Run, frame: Frame, node: ts.CallExpression): Value {
  run.reading.calls.add(node)
  const value = readParts(run, frame, node)
  return seen(
    node,
    frame,
    ts.isOptionalChain(node)
      ? either([value, seen(node, frame, UNDEFINED, { types: () => absentTypes(run, node) })])
      : value,
  )
}
