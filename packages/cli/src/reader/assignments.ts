import ts from 'typescript'
import { bare } from '../bare'
import { someBelow } from '../types/syntax'
import { noteChange } from './claims'
import { loseSight } from './effects'
import { isAssignment, runsOnce } from './frame'
import { assignPart } from './parts'
import type { Call } from './run'
import { either, isText, leavesOf, NEVER, UNDEFINED, type Value } from './values'

/** Whether an assignment is a statement of the block in which its holder is made, so that no branch passes it by. */
function isUnconditional({ run, node }: Call): boolean {
  const target = isAssignment(node) ? bare(node.left) : undefined
  const holder = target && ts.isPropertyAccessExpression(target) ? bare(target.expression) : undefined
  const block = ts.isExpressionStatement(node.parent) && node.parent.parent
  if (!holder || !block) return false
  if (holder.kind === ts.SyntaxKind.ThisKeyword)
    return ts.isConstructorDeclaration(block.parent) && !someBelow(block, ts.isReturnStatement)
  return run.sources.checker.getSymbolAtLocation(holder)?.valueDeclaration?.parent.parent.parent === block
}

/** Whether a call is sure to run the one function that is being read for it. */
const isSureCall = ({ node, isWritten }: Call): boolean =>
  !!isWritten && !ts.isOptionalChain(node) && !ts.isElementAccessExpression((node as ts.CallExpression).expression)

/** Reads `holder[key] = value`, where the value is the call's one argument. */
export function setMember(call: Call, holder: Value, keys: readonly string[] | undefined): void {
  const { run, node, args } = call
  const [value = UNDEFINED] = args
  const leaves = leavesOf(holder)
  const isSure = leaves.length === 1 && keys?.length === 1
  const calls = run.stack.slice(1).map((entry) => entry.call)
  const isOnPath = !!run.path && runsOnce(node) && calls.every((each) => isSureCall(each) && runsOnce(each.node))
  const isAlways = isSure && isUnconditional(call)
  const replaces = isSure && (isOnPath || (isAlways && ts.isConstructorDeclaration(node.parent.parent.parent)))
  for (const key of keys ?? []) noteChange(holder, node, key, value)
  for (const leaf of leaves) {
    if (leaf.kind === 'part') assignPart(call, leaf, keys)
    else if (leaf.kind !== 'thing' || (leaf.origin !== 'literal' && !leaf.prototype)) loseSight(call, 'is stored here')
    if (leaf.kind !== 'thing' || isText(leaf)) continue
    if (!keys) leaf.rest = either([leaf.rest ?? NEVER, value])
    const isClosed = leaf.origin === 'literal' || !!leaf.prototype || !!leaf.fault
    for (const key of keys ?? []) {
      const before = leaf.members.get(key) ?? (isClosed && !isAlways ? UNDEFINED : [])
      leaf.members.set(key, replaces ? value : either([before, value].flat()))
    }
  }
}

/** Reads `delete holder[key]`. */
export function deleteMember(holder: Value, node: ts.Node, key: string): void {
  noteChange(holder, node, key, undefined)
  for (const leaf of leavesOf(holder)) {
    const before = leaf.kind === 'thing' && leaf.members.get(key)
    if (before) leaf.members.set(key, either([before, UNDEFINED]))
  }
}
