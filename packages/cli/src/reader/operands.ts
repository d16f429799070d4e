import ts from 'typescript'
import { methodOf } from '../types/syntax'
import type { Frame } from './frame'
import { anyMember } from './members'
import { unawaited, underName } from './promises'
import { evaluate, type Run } from './run'
import { constantsOf } from './typing'
import { either, leavesOf, type Value } from './values'

/** The keys that a member's name may be. Undefined if the code does not show them. */
export function keysOf(run: Run, frame: Frame, name: ts.Node, isComputed = false): readonly string[] | undefined {
  if (ts.isComputedPropertyName(name)) return keysOf(run, frame, name.expression, true)
  return isComputed
    ? constantsOf(evaluate(run, frame, name as ts.Expression))?.map(String)
    : [(name as ts.Identifier).text]
}

/** Whether it is put into a list or a Map, from where a promise may be waited for anywhere. */
const isKept = ({ parent }: ts.Node): boolean =>
  ts.isCallExpression(parent) && /^(push|unshift|add|set)$/.test(methodOf(parent) ?? '')

/** The values of arguments or elements. After a spread of unknown length, the last one stands for all that follow. */
export function evaluateAll(
  run: Run,
  frame: Frame,
  nodes: readonly ts.Expression[],
  isNamed: (index: number) => boolean = () => false,
): { items: Value[]; rest?: Value } {
  const items: Value[] = []
  const rest: Value[] = []
  for (const [index, node] of nodes.entries()) {
    const value = (ts.isCallExpression(node) && isNamed(index) ? underName : isKept(node) ? unawaited : evaluate)(
      run,
      frame,
      ts.isSpreadElement(node) ? node.expression : node,
    )
    const [only, other] = leavesOf(value)
    const list = only?.kind === 'thing' && only.origin === 'literal' && !only.rest && !other ? only : undefined
    if (!ts.isSpreadElement(node)) (rest.length > 0 ? rest : items).push(value)
    else if (list && rest.length === 0) items.push(...list.members.values())
    else rest.push(anyMember(run, value, node))
  }
  return rest.length > 0 ? { items, rest: either(rest) } : { items }
}
