import ts from 'typescript'
import type { FunctionNode } from '../types/functions'
import { isGeneric } from '../types/kinds'
import { isAbsent, isVague, unionMembers } from '../types/members'
import { bind, withDefault } from './bindings'
import { doubt } from './doubts'
import { type Frame, frameOf, seen } from './frame'
import { type Call, evaluate } from './run'
import { execute } from './statements'
import { isLasting, leavesOf, listOf, NEVER, UNDEFINED, unknown, type Value } from './values'
import { join } from './ways'

const MOST_WAYS = 200

/** What a function has from where it was made. */
export type Around = Pick<Frame, 'outer' | 'closure' | 'mappers'>

function bindParameters({ run, args, rest, receiver }: Call, fn: FunctionNode, frame: Frame, isShared: boolean): void {
  for (const [index, parameter] of fn.parameters.filter(({ name }) => name.getText() !== 'this').entries()) {
    const { name, initializer, dotDotDotToken } = parameter
    const given = dotDotDotToken ? { ...listOf(args.slice(index)), rest } : (args[index] ?? rest ?? UNDEFINED)
    const value = withDefault(run, frame, isShared && !isLasting(given) ? unknown('parameter') : given, initializer)
    bind(run, frame, name, value)
    if (!ts.isParameterPropertyDeclaration(parameter, fn)) continue
    for (const leaf of leavesOf(receiver ?? NEVER)) if (leaf.kind === 'thing') leaf.members.set(name.getText(), value)
  }
}

/** Reads a function's body. A shared reading is for all callers, and so takes only the arguments that last. */
export function readBody(call: Call, fn: FunctionNode, around: Around, isShared: boolean): Value {
  const { run, args, rest, receiver } = call
  const { sources } = run
  const { checker } = sources
  const own = !ts.isArrowFunction(fn) && { receiver: receiver ?? unknown(), args: { ...listOf(args), rest } }
  const frame = frameOf(sources, {
    ...around,
    ...own,
    isOnPath: !!run.path,
    ...(isShared && own && !isLasting(own.receiver) && { receiver: unknown() }),
  })
  const returnType = (): ts.Type => checker.getSignatureFromDeclaration(fn)?.getReturnType() ?? checker.getAnyType()

  const earlierThrows = run.thrown.length
  bindParameters(call, fn, frame, isShared)
  if (ts.isBlock(fn.body)) execute(run, frame, fn.body)
  const value = ts.isBlock(fn.body) ? UNDEFINED : evaluate(run, frame, fn.body)
  run.thrown.push(...run.thrown.splice(earlierThrows).map((each) => ({ ...each, isLate: false })))
  // The compiler knows of switches that cover every case, and of calls that never return.
  const mayEnd = (): boolean =>
    !!fn.asteriskToken ||
    ts.isConstructorDeclaration(fn) ||
    unionMembers(checker.getAwaitedType(returnType()) ?? returnType()).some((type) => isAbsent(type) || isVague(type))
  if (value !== UNDEFINED) frame.exits.push({ value, ways: run.ways })
  else if (run.ways.length > 0 && (frame.exits.length === 0 || mayEnd()))
    frame.exits.push({ value: seen(fn, frame, value, { types: () => [checker.getVoidType()] }), ways: run.ways })

  const returned = join(run, frame.exits)
  if (run.ways.length > MOST_WAYS) {
    doubt(
      run,
      fn,
      ['all'],
      'This function has too many ways to set a status or read input, so they are left open. Split it.',
    )
    run.ways = run.ways.slice(0, MOST_WAYS / 4)
  }
  const isDeclared = fn.type && !fn.asteriskToken && !isGeneric(checker, returnType())
  return isDeclared ? seen(fn.type as ts.Node, frame, returned, { isDeclared, types: () => [returnType()] }) : returned
}
