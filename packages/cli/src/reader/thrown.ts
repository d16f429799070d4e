import type { Responder } from '@resp-result/core'
import type ts from 'typescript'
import { isErrorType } from '../types/kinds'
import { asValue, faultsIn, isForeign, keyOfFault, packageFault, STATUS_KEYS, shownBy } from './faults'
import { type Call, calleeOf, type Run, type Throw } from './run'
import { statusesOf, typesOf } from './typing'
import { either, keeping, type Leaf, leavesOf, TEXT, UNKNOWN_CLASS, unknown, type Value } from './values'

/** Notes what reaches the error handler. `to` is set if that is the library's, called by hand. */
export function recordThrown(run: Run, { value, ways }: Throw, to?: { responder: Responder | undefined }): void {
  const { reading } = run
  reading.passesErrors = true
  const errors = faultsIn(run, value)
  if (errors.length === 0 || leavesOf(value).some(isForeign)) reading.failing.push(...ways)
  reading.thrown.push(...errors.map((error) => ({ error, ways, to })))
}

/** Notes that a package may throw an error with one of these statuses. A `catch` may still take it. */
export function throwFromPackage({ run }: Call, statuses: readonly number[], members: object = {}): void {
  for (const status of statuses) {
    const value = packageFault({
      name: TEXT,
      status,
      statusCode: status,
      expose: status < 500,
      ...members,
    })
    run.thrown.push({ value, ways: run.ways })
  }
}

const MOST_CAUGHT = 24
const TELLS_APART = /instanceof|\bis[A-Z]\w*\(|\.(?!(?:message|stack)\b)\w+\b(?!\()|\bres\b|\breply\b/

/**
 * What a `catch` gets: each error that the code shows by itself, so that the catch's tests have an answer, and then all
 * the others with whatever a package has thrown. `code` is the catch, which is read once if it cannot tell them apart.
 */
export function caughtOf(run: Run, thrown: readonly Throw[], code: ts.Node | undefined): Value[] {
  const all = either([...new Set(thrown.map(({ value }) => value))])
  const isKnown = (leaf: Leaf): boolean => leaf.kind !== 'thing' || leaf.origin !== 'parameter'
  const mayTell = !!code && thrown.length > 0 && TELLS_APART.test(code.getText())
  const made = mayTell ? faultsIn(run, keeping(all, isKnown)) : []
  const distinct = [...new Map(made.map((error) => [keyOfFault(error), error])).values()]
  const isApart = distinct.length > 0 && distinct.length <= MOST_CAUGHT
  const left = isApart ? keeping(all, (leaf) => !isKnown(leaf) || isForeign(leaf)) : all
  const besides = isApart ? distinct.map(({ prototype }) => prototype ?? UNKNOWN_CLASS) : []
  const expectsStatus = isApart && distinct.some((error) => STATUS_KEYS.some((key) => shownBy(error, key)))
  return [
    ...(isApart ? distinct.map((error) => asValue(run, error)) : []),
    either([left, { ...unknown('outside'), isPresent: true, besides, expectsStatus }]),
  ]
}

/** Reads what an assertion throws: the error that it is given, or one with the status of http-assert and @fastify/sensible. */
export function callAssert(call: Call): void {
  const { run, args } = call
  const callee = calleeOf(call)
  const [, second] = args
  if (/^(assert|invariant)(\.ok)?$/.test(callee) && second && typesOf(second)?.some(({ type }) => isErrorType(type)))
    run.thrown.push({ value: second, ways: run.ways })
  const [found, form = 'ok'] = /(?:^|\.)assert(?:\.(ok|fail|\w*[eE]qual))?$/.exec(callee) ?? []
  const statuses = found ? statusesOf(args[form === 'fail' ? 0 : form === 'ok' ? 1 : 2]) : []
  throwFromPackage(
    call,
    statuses.filter((status) => status !== undefined),
  )
}
