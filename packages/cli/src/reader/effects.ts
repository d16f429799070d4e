import type { Responder } from '@resp-result/core'
import ts from 'typescript'
import { methodOf } from '../types/syntax'
import { claimsIn } from './claims'
import { doubt, isVouchedFor, tagHint } from './doubts'
import { ANY_FAULTS, faultsIn, isForeign } from './faults'
import { isAssignment } from './frame'
import { mergedIn } from './merged'
import type { Check, Content, Given, Read, Thrown, Typed } from './reading'
import type { Call, Run } from './run'
import { holdsError } from './sketch'
import { type Case, split, waysOf } from './split'
import { statusesGiven } from './statuses'
import { recordThrown } from './thrown'
import { errorTypesOf, typesOf } from './typing'
import { contentsOf, DONE, either, leavesOf, NEVER, type Part, type PartName, unknown, type Value } from './values'
import { happen, narrowed, union } from './ways'

// What code can do to a request and its response. Each is noted in the reading.

/** The methods of loggers. */
export const LOGS = /^(log|info|warn|error|debug|trace|fatal|child|dir)$/

const isLogged = (node: ts.Node): boolean =>
  !!ts.findAncestor(node.parent, (outer) =>
    ts.isStatement(outer) || ts.isFunctionLike(outer)
      ? 'quit'
      : ts.isCallExpression(outer) &&
        /(^|\.)(console|log|logger)\./i.test(outer.expression.getText()) &&
        LOGS.test(methodOf(outer) ?? ''),
  )

/** Notes that input is read. What is only logged, or that the author has spoken for, is none. */
export function noteRead(run: Run, found: Read): void {
  run.effects++
  if (isLogged(found.node)) return
  const isNamed = found.name !== undefined && found.part !== 'body'
  const isVouched = !isNamed && !found.checker && isVouchedFor(run, found.node)
  if (!isVouched || found.isParsed) run.reading.reads.push({ ...found, isVouched })
}

/** Notes that a header or a cookie is read whose name the code does not show. */
export function readUnnamed(run: Run, part: PartName, node: ts.Node): void {
  if (part === 'headers' || part === 'cookies') noteRead(run, { part, node })
}

/** Notes that all of a part is read, where the reader cannot see which members matter. */
export function readWhole(run: Run, leaf: Part, node: ts.Node): void {
  if (leaf.part === 'query' && !leaf.method) noteRead(run, { part: 'query', node })
}

export function setStatus({ run, node }: Call, value: Value | undefined): void {
  run.effects++
  const statuses = statusesGiven(run, value)
  const isOfError = !!value && holdsError(value)
  // The frameworks throw for a status that is none.
  if (statuses.includes(null)) run.thrown.push({ value: ANY_FAULTS[0] as Value, ways: run.ways })
  happen(run, ...statuses.flatMap((status) => (status === null ? [] : () => ({ status: { status, node, isOfError } }))))
}

/** Notes an answer that is no Result. Without `statuses`, it has the one on the response. */
export function answerInOwnWay(
  { run, node }: Call,
  statuses: readonly (number | undefined)[] | undefined,
  body: readonly Typed[],
  content?: Content,
): Value {
  run.effects++
  if (!isVouchedFor(run, node, !isAssignment(node)))
    run.reading.ownAnswers.push({ node, statuses, ways: run.ways, body, content })
  happen(run, () => ({ isOver: true }))
  return DONE
}

/** Gives an error to the error handler, past any `catch`. */
export function throwTo({ run }: Call, value: Value, to?: Thrown['to']): Value {
  recordThrown(run, { value, ways: run.ways }, to)
  happen(run, () => ({ isOver: true }))
  return DONE
}

/** Lets the request go on to the next function. */
export function goOn({ run, node }: Call, leavesRoute = run.link.role === 'handler'): Value {
  const open = run.ways.filter(({ isOver }) => !isOver)
  run.effects++
  if (!leavesRoute) run.reading.onward.push(...open)
  else if (open.length > 0) run.reading.passes.push({ node, ways: open })
  return DONE
}

const isDefined = ({ type }: Typed): boolean => type.getSymbol()?.name === 'DefinedError'

/** An Ok or an Err, with the types of what it holds. */
export function givenBy(run: Run, { side, held, node, stamps }: Case, fallback: ts.Node): Given {
  const types = (side === 'ok' ? typesOf(held) : errorTypesOf(run.sources.checker, held)) ?? [
    { node: node ?? fallback, type: run.sources.checker.getAnyType() },
  ]
  return {
    side: side as Given['side'],
    node: node ?? fallback,
    types,
    claims: side === 'ok' ? claimsIn(held) : [],
    merged: side === 'ok' ? mergedIn(run.sources.checker, held) : [],
    ways: narrowed(run.ways, stamps),
    errors:
      side === 'err' && !types.every(isDefined) && !leavesOf(held).some(isForeign) ? faultsIn(run, held) : undefined,
  }
}

/** Turns the Results among `value` into responses: all, or only the Errs. The ways that are answered are over. */
export function send(call: Call, value: Value, sends: 'answer' | 'refusal', responder: Responder | undefined): void {
  const { run, node } = call
  const cases = split(value)
  const sent = cases.filter(({ side }) => side === 'err' || (side === 'ok' && sends === 'answer'))
  run.effects++
  run.reading.sent.push(...sent.map((each) => ({ ...givenBy(run, each, node), responder })))
  const left = waysOf(
    run.ways,
    cases.filter((each) => !sent.includes(each)),
  )
  run.ways = waysOf(run.ways, sent)
  happen(run, () => ({ isOver: true }))
  run.ways = union(run.ways, left)
}

/** Has the request pass one of `choices` on the present ways. */
export function passChecks(run: Run, choices: readonly (readonly Check[])[]): void {
  run.effects++
  run.reading.checks.push(...choices.flat())
  happen(
    run,
    ...choices.map((more) => ({ checks }: { checks: readonly Check[] }) => ({ checks: [...checks, ...more] })),
  )
}

export function nameOf({ node, isWritten }: Call): string {
  const callee = isWritten ? (node as ts.CallExpression).expression : undefined
  return !callee
    ? ''
    : ts.isPropertyAccessExpression(callee)
      ? callee.name.text
      : ts.isIdentifier(callee)
        ? callee.text
        : ''
}

/** The parts among the arguments go where the reader cannot follow. `how` ends a sentence about one. */
export function loseSight(call: Call, how: string): void {
  const { run, node } = call
  for (const leaf of contentsOf(either([...call.args, call.rest ?? NEVER]))) {
    if (leaf.kind !== 'part') continue
    readWhole(run, leaf, node)
    if (leaf.part === 'payload' && !/^(stringify|byteLength|isArray|keys)$/.test(nameOf(call)))
      run.payloads.push({ node, value: unknown() })
    const mayAnswer = leaf.part === 'response' || (leaf.part === 'context' && !call.isWritten)
    if (!(mayAnswer || /^(request|context)$/.test(leaf.part)) || isVouchedFor(run, node)) continue
    if (!mayAnswer) noteRead(run, { part: 'request', node })
    else
      doubt(
        run,
        node,
        [run.link.role === 'handler' ? 'all' : 'errors'],
        `The response ${how}, so what is answered with it is left open. ${tagHint([])}`,
      )
  }
}
