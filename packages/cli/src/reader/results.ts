import ts from 'typescript'
import { libraryCallee } from '../types/library'
import { isVague } from '../types/members'
import { readResults } from '../types/results'
import { verdict } from './conditions'
import { type Frame, seen } from './frame'
import { type Call, callBack, catching, type Run, type Throw } from './run'
import { type Case, split, waysOf } from './split'
import { caughtOf } from './thrown'
import { ownTypes } from './typing'
import { either, isCallable, leavesOf, NEVER, UNDEFINED, unknown, type Value } from './values'
import { type Arm, armOf, join, narrowed, union, type Way } from './ways'

// The methods of Results and promises, which pass values on in ways that their types blur.

const onSide = (cases: readonly Case[], side: Case['side']): Case[] => cases.filter((each) => each.side === side)
const heldBy = (cases: readonly Case[]): Value => either(cases.map(({ held }) => held))

/** What an Ok or an Err holds, with the type that the call which makes it gives. */
export function outcome({ node, frame }: Call, kind: 'ok' | 'err', from: Value): Value {
  const { checker } = frame.sources
  const types = (): readonly ts.Type[] => {
    const type = checker.getTypeAtLocation(node)
    const { oks, errs, hasResult } = readResults(checker, type)
    return hasResult ? (kind === 'ok' ? oks : errs) : [checker.getAnyType()]
  }
  return { kind, held: seen(node, frame, from, { types }) }
}

/** Cases as they were, each on its own ways. */
const passed = (ways: readonly Way[], frame: Frame, cases: readonly Case[]): Arm[] =>
  cases.map(({ side, held, stamps, node }) => {
    const value: Value = side === 'other' ? held : { kind: side, held }
    return {
      value:
        node && side !== 'other'
          ? seen(node, frame, value, { types: () => [frame.sources.checker.getAnyType()] })
          : value,
      ways: narrowed(ways, stamps),
    }
  })

/** Goes on only where a Result is an Ok, as code does that hands it to a function which cannot be read. */
export function assumeOk(run: Run, value: Value): void {
  if (!leavesOf(value).some(({ kind }) => kind === 'ok' || kind === 'err')) return
  const ways = waysOf(
    run.ways,
    split(value).filter(({ side }) => side !== 'err'),
  )
  if (ways.length > 0) run.ways = ways
}

/** `yield* result` in `safeTry` returns an Err, and goes on with what an Ok holds. */
export function delegateYield(run: Run, frame: Frame, value: Value): Value {
  const cases = split(value)
  const oks = onSide(cases, 'ok')
  const vague = onSide(cases, 'other').filter(
    ({ held }) => held.kind === 'seen' && ownTypes(held).some(({ type }) => isVague(type)),
  )
  frame.exits.push(...passed(run.ways, frame, [...onSide(cases, 'err'), ...vague]))
  run.ways = waysOf(
    run.ways,
    cases.filter(({ side }) => side !== 'err'),
  )
  return oks.length > 0 && vague.length === 0 ? heldBy(oks) : unknown()
}

/** For each method: the side that its callback is for, and what becomes of what that returns. */
const CHAINS: Readonly<Record<string, readonly ['ok' | 'err', 'replaces' | 'wraps' | 'ignored' | 'refuses']>> = {
  andThen: ['ok', 'replaces'],
  asyncAndThen: ['ok', 'replaces'],
  orElse: ['err', 'replaces'],
  map: ['ok', 'wraps'],
  asyncMap: ['ok', 'wraps'],
  mapErr: ['err', 'wraps'],
  andTee: ['ok', 'ignored'],
  orTee: ['err', 'ignored'],
  andThrough: ['ok', 'refuses'],
  asyncAndThrough: ['ok', 'refuses'],
}

/** What a callback returns. If its code cannot be read, its type says. */
function returnedBy(call: Call, index: number, given: Value): Value {
  const callback = call.args[index] ?? UNDEFINED
  const { checker } = call.run.sources
  const name = callback.kind === 'seen' && libraryCallee(call.run.sources, { expression: callback.node })?.name
  // The compiler takes `then(ok)` for the last overload, which holds nothing.
  if (name && /^(ok|err)(Async)?$/.test(name)) {
    const held = seen(call.node, call.frame, given, { types: () => [checker.getAnyType()] })
    return { kind: name.startsWith('ok') ? 'ok' : 'err', held }
  }
  const value = callBack(call, callback, given)
  if (callback.kind !== 'seen' || ts.isFunctionLike(callback.node)) return value
  const isGeneric = checker
    .getTypeAtLocation(callback.node)
    .getCallSignatures()
    .some(({ typeParameters }) => typeParameters)
  if (!isGeneric && value.kind !== 'thing') return value
  // As it is passed here, a generic function such as `created` has its type arguments.
  const expected = checker.getResolvedSignature(call.node as ts.CallExpression)?.getTypeParameterAtPosition(index)
  const types = (): ts.Type[] => {
    const signature =
      expected?.getNonNullableType().getCallSignatures()[0] ??
      checker.getTypeAtLocation(callback.node).getCallSignatures()[0]
    return [signature?.getReturnType() ?? checker.getAnyType()]
  }
  return seen(callback.node, call.frame, value, { types, isDeclared: true })
}

function chain(call: Call, cases: readonly Case[], [side, fate]: (typeof CHAINS)[string]): Value {
  const { run, frame } = call
  const { ways } = run
  const taken = onSide(cases, side)
  const arm = armOf(run, waysOf(ways, taken), () => {
    const read = (): Value => returnedBy(call, 0, heldBy(taken))
    const value = fate === 'ignored' ? catching(run, read).result : read()
    if (fate === 'replaces' || fate === 'wraps') return fate === 'wraps' ? outcome(call, side, value) : value
    const errs = fate === 'refuses' ? split(value).filter((each) => each.side !== 'ok') : []
    return join(run, passed(run.ways, frame, [...taken, ...errs]))
  })
  return join(run, [
    arm,
    ...passed(
      ways,
      frame,
      cases.filter((each) => each.side !== side),
    ),
  ])
}

function resultMethod(call: Call, name: string, receiver: Value): Value | undefined {
  const { run } = call
  const { ways } = run
  const cases = split(receiver)
  if (cases.every(({ side }) => side === 'other')) return undefined
  const [oks, errs, others] = [onSide(cases, 'ok'), onSide(cases, 'err'), onSide(cases, 'other')]
  if (name === 'isOk' || name === 'isErr') {
    const [ok, err] = [waysOf(ways, [...oks, ...others]), waysOf(ways, [...errs, ...others])]
    return name === 'isOk' ? verdict(ok, err) : verdict(err, ok)
  }
  if (name === 'unwrapOr') return unknown()
  if (name === 'match') {
    return join(
      run,
      [oks, errs].map((taken, index) =>
        armOf(run, waysOf(ways, [...taken, ...others]), () => returnedBy(call, index, heldBy([...taken, ...others]))),
      ),
    )
  }
  return chain(call, cases, CHAINS[name] as (typeof CHAINS)[string])
}

function promiseMethod(call: Call, name: string, thrown: readonly Throw[], before: readonly Way[]): Value {
  const { run, receiver = NEVER } = call
  const [first = UNDEFINED, second] = call.args
  if (name === 'finally') {
    callBack(call, first)
    return receiver
  }
  const isSet = (callback: Value): boolean =>
    leavesOf(callback).some((leaf) => leaf.kind !== 'live' || isCallable(leaf))
  const fulfilled = armOf(run, run.ways, () =>
    name === 'then' && isSet(first) ? returnedBy(call, 0, receiver) : receiver,
  )
  if (!isSet((name === 'then' ? second : first) ?? UNDEFINED)) {
    run.thrown.push(...thrown)
    return fulfilled.value
  }
  const at = name === 'then' ? 1 : 0
  const failed = union(before, ...thrown.map(({ ways }) => ways))
  const rejected = caughtOf(run, thrown, (call.node as ts.CallExpression).arguments[at]).map((caught) =>
    armOf(run, failed, () => returnedBy(call, at, caught)),
  )
  return join(run, [fulfilled, ...rejected])
}

/** Reads a call of a method of a Result or a promise. Undefined for any other. `thrown` is what the receiver has thrown. */
export function callMethod(
  call: Call,
  name: string,
  thrown: readonly Throw[],
  before: readonly Way[],
): Value | undefined {
  const { receiver = NEVER, node, args } = call
  if (/^(then|catch|finally)$/.test(name)) return promiseMethod(call, name, thrown, before)
  const callee = (node as ts.CallExpression).expression
  const isPromise = ts.isPropertyAccessExpression(callee) && callee.expression.getText() === 'Promise'
  if (isPromise && name === 'resolve') return args[0] ?? UNDEFINED
  if (isPromise && name === 'reject') {
    call.run.thrown.push({ value: args[0] ?? UNDEFINED, ways: call.run.ways })
    return NEVER
  }
  const isOfResult = Object.hasOwn(CHAINS, name) || /^(isOk|isErr|match|unwrapOr)$/.test(name)
  return isOfResult ? resultMethod(call, name, receiver) : undefined
}
