import ts from 'typescript'
import { bare } from '../bare'
import { setMember } from './assignments'
import { fork } from './conditions'
import { loseSight } from './effects'
import { assignTo, declare, type Frame } from './frame'
import { anyMember, memberOf } from './members'
import { keysOf } from './operands'
import { evaluate, type Run } from './run'
import { either, leavesOf, unknown, type Value } from './values'

/** `value`, or the default where it may be undefined. */
export function withDefault(run: Run, frame: Frame, value: Value, initializer: ts.Expression | undefined): Value {
  if (!initializer) return value
  const leaves = leavesOf(value)
  const present = leaves.filter((leaf) => leaf.kind !== 'live' || leaf.value !== undefined)
  const isKnown = leaves.every((leaf) => leaf.kind === 'live' && leaf.isFixed)
  if (isKnown ? present.length === leaves.length : fork(run.ways, value, (each) => each === undefined)[0].length === 0)
    return value
  return either([...(isKnown ? present : [value]), evaluate(run, frame, initializer)])
}

/** What `...rest` takes of an object. That of the request is still the request. */
const restOf = (run: Run, value: Value, node: ts.Node): Value =>
  either(
    leavesOf(value).map((leaf) =>
      leaf.kind === 'part' && leaf.part === 'request' ? leaf : { ...unknown(), rest: anyMember(run, leaf, node) },
    ),
  )

/** Gives the names of a declaration their values. */
export function bind(run: Run, frame: Frame, name: ts.BindingName, value: Value): void {
  if (ts.isIdentifier(name)) {
    declare(frame, name, value)
    return
  }
  for (const [index, element] of name.elements.entries()) {
    if (!ts.isBindingElement(element)) continue
    const keys = ts.isArrayBindingPattern(name)
      ? [String(index)]
      : keysOf(run, frame, element.propertyName ?? element.name)
    const taken = element.dotDotDotToken ? restOf(run, value, element) : memberOf(run, frame, value, keys, element)
    const held = withDefault(run, frame, taken, element.initializer)
    bind(run, frame, element.name, held)
  }
}

/** Reads `target = value`. */
export function assign(run: Run, frame: Frame, given: ts.Expression, value: Value): void {
  const target = bare(given)
  if (ts.isPropertyAccessExpression(target) || ts.isElementAccessExpression(target)) {
    const holder = evaluate(run, frame, target.expression)
    const keys = ts.isPropertyAccessExpression(target)
      ? [target.name.text]
      : keysOf(run, frame, target.argumentExpression, true)
    setMember({ run, frame, node: given.parent, args: [value] }, holder, keys)
  } else if (ts.isObjectLiteralExpression(target) || ts.isArrayLiteralExpression(target)) {
    const items = anyMember(run, value, target)
    target.forEachChild((child) => {
      const inner = ts.isShorthandPropertyAssignment(child)
        ? child.name
        : ts.isPropertyAssignment(child)
          ? child.initializer
          : child
      assign(run, frame, inner as ts.Expression, items)
    })
  } else if (!ts.isIdentifier(target) || !assignTo(frame, target, value)) {
    loseSight({ run, frame, node: given.parent, args: [value] }, 'is stored here')
  }
}
