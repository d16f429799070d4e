import ts from 'typescript'
import { bare } from '../bare'
import { type FunctionNode, isFunctionNode } from '../types/functions'
import { deleteMember } from './assignments'
import { assign } from './bindings'
import { readCall } from './calls'
import { compare, typeOf } from './comparisons'
import { namesIn } from './compute'
import { fork, negated } from './conditions'
import { construct } from './construct'
import type { Fault } from './error-facts'
import { type Frame, isAssignment, lookUp, receiverOf, seen } from './frame'
import { anyMember, memberOf } from './members'
import { evaluateAll, keysOf } from './operands'
import { unawaited, useName } from './promises'
import { delegateYield } from './results'
import { evaluate, invoke, type Run } from './run'
import {
  either,
  fixed,
  isPart,
  keeping,
  leavesOf,
  listOf,
  NEVER,
  part,
  type Thing,
  UNDEFINED,
  unknown,
  type Value,
} from './values'
import { armOf, join, union } from './ways'

const { SyntaxKind } = ts

const LITERALS = new Map<ts.SyntaxKind, unknown>([
  [SyntaxKind.TrueKeyword, true],
  [SyntaxKind.FalseKeyword, false],
  [SyntaxKind.NullKeyword, null],
])

const FALSY = either([false, undefined, null, 0, ''].map(fixed))

/** A getter may run whenever its object is at hand, as it does when that is sent. */
function getterValue(run: Run, frame: Frame, node: FunctionNode, receiver: Value): Value {
  const { ways } = run
  const value = invoke({ run, node, frame, args: [], receiver }, { kind: 'function', node, frame })
  run.ways = union(ways, run.ways)
  return value
}

function objectOf(run: Run, frame: Frame, { properties }: ts.ObjectLiteralExpression): Thing {
  const madeOf: Value[] = []
  const object = unknown('literal', { madeOf })
  let fault: Fault | undefined
  const add = (key: string | undefined, value: Value, isSure: boolean): void => {
    const earlier = key === undefined ? object.rest : isSure ? undefined : object.members.get(key)
    const all = earlier ? either([earlier, value]) : value
    if (key === undefined) object.rest = all
    else object.members.set(key, all)
  }
  for (const property of properties) {
    if (ts.isSpreadAssignment(property)) {
      const value = evaluate(run, frame, property.expression)
      const leaves = leavesOf(value)
      madeOf.push(value)
      for (const leaf of leaves) {
        if (leaf.kind === 'live' && leaf.isFixed && !leaf.value) continue
        const isPlain = leaf.kind === 'thing' && ((leaf.origin === 'literal' && !leaf.rest) || !!leaf.fault)
        // A copy of an error is one still, without its class and what JSON leaves out.
        if (isPlain && leaf.fault) fault = leaf.fault
        if (isPlain)
          for (const [key, member] of leaf.members) {
            const isSure = leaves.length === 1 && !(leaf.fault && /^(name|message|stack)$/.test(key))
            add(key, isSure || object.members.has(key) ? member : either([member, UNDEFINED]), isSure)
          }
        else {
          const any = anyMember(run, leaf, property)
          for (const key of [...object.members.keys(), undefined]) add(key, any, false)
        }
      }
      continue
    }
    const keys = keysOf(run, frame, property.name)
    const value = ts.isPropertyAssignment(property)
      ? unawaited(run, frame, property.initializer)
      : ts.isShorthandPropertyAssignment(property)
        ? useName(run, lookUp(frame, property.name))
        : ts.isMethodDeclaration(property) && isFunctionNode(property)
          ? { kind: 'function' as const, node: property, frame }
          : ts.isGetAccessor(property) && isFunctionNode(property)
            ? getterValue(run, frame, property, object)
            : unknown()
    add(keys?.length === 1 ? keys[0] : undefined, value, true)
  }
  return fault ? { ...object, fault, prototype: Object.prototype } : object
}

function logical(run: Run, frame: Frame, node: ts.BinaryExpression, token: string): Value {
  const left = evaluate(run, frame, node.left)
  const test = (value: unknown): boolean => (token === '??' ? value == null : !value !== (token === '&&'))
  const [goesOn, stops] = fork(run.ways, left, test)
  const present = keeping(left, (leaf) => leaf.kind !== 'live' || !leaf.isFixed || !test(leaf.value))
  const types = (): readonly ts.Type[] => presentTypes(frame, node.left)
  const kept = token === '&&' ? FALSY : seen(node.left, frame, leavesOf(present).length > 0 ? present : left, { types })
  return join(run, [{ value: kept, ways: stops }, armOf(run, goesOn, () => evaluate(run, frame, node.right))])
}

function binary(run: Run, frame: Frame, node: ts.BinaryExpression): Value {
  const { kind } = node.operatorToken
  if (isAssignment(node)) {
    const token = node.operatorToken.getText()
    const isLogical = /^(\|\||&&|\?\?)=$/.test(token)
    const value =
      isLogical && run.path ? logical(run, frame, node, token.slice(0, 2)) : unawaited(run, frame, node.right)
    assign(run, frame, node.left, isLogical || token === '=' ? value : seen(node, frame))
    return kind === SyntaxKind.EqualsToken ? value : unknown()
  }
  const token = ts.tokenToString(kind) ?? ''
  if (/^(&&|\|\||\?\?)$/.test(token)) return logical(run, frame, node, token)
  const left = evaluate(run, frame, node.left)
  const right = evaluate(run, frame, node.right)
  if (kind === SyntaxKind.CommaToken) return right
  if (kind === SyntaxKind.PlusToken && isPart(either([left, right]), 'url')) return part('url')
  if (kind === SyntaxKind.InKeyword && leavesOf(right).some(({ kind }) => kind === 'part'))
    memberOf(run, frame, right, namesIn(run, left), node)
  return compare(run, kind, left, right)
}

function presentTypes({ sources: { checker } }: Frame, node: ts.Node): readonly ts.Type[] {
  const type = checker.getTypeAtLocation(node)
  return [type.flags & ts.TypeFlags.Unknown ? type : checker.getNonNullableType(type)]
}

function plainValue(run: Run, frame: Frame, node: ts.Expression): Value {
  if (ts.isStringLiteralLike(node)) return fixed(node.text)
  if (ts.isNumericLiteral(node)) return fixed(Number(node.text))
  if (LITERALS.has(node.kind)) return fixed(LITERALS.get(node.kind))
  if (node.kind === SyntaxKind.ThisKeyword) return receiverOf(frame)
  if (isFunctionNode(node)) return { kind: 'function', node, frame }
  if (ts.isObjectLiteralExpression(node)) return objectOf(run, frame, node)
  if (ts.isNewExpression(node)) return construct(run, frame, node)
  if (ts.isBinaryExpression(node)) return binary(run, frame, node)
  if (ts.isTypeOfExpression(node)) return typeOf(evaluate(run, frame, node.expression))
  if (ts.isAwaitExpression(node)) return evaluate(run, frame, node.expression)
  if (ts.isArrayLiteralExpression(node)) {
    const { items, rest } = evaluateAll(run, frame, node.elements)
    return { ...listOf(items), rest }
  }
  if (ts.isPrefixUnaryExpression(node) && node.operator === SyntaxKind.ExclamationToken)
    return negated(run, evaluate(run, frame, node.operand))
  if (ts.isYieldExpression(node) && node.expression && node.asteriskToken)
    return delegateYield(run, frame, evaluate(run, frame, node.expression))
  if (ts.isTemplateExpression(node)) {
    const parts = node.templateSpans.map(({ expression }) => evaluate(run, frame, expression))
    return isPart(either(parts), 'url') ? part('url') : unknown()
  }
  if (ts.isDeleteExpression(node)) {
    const target = bare(node.expression) as ts.AccessExpression
    const holder = evaluate(run, frame, target.expression ?? target)
    if (isPart(holder, 'payload')) run.payloads.push({ node, value: unknown() })
    if (ts.isPropertyAccessExpression(target)) deleteMember(holder, node, target.name.text)
    return unknown()
  }
  if (
    (ts.isPostfixUnaryExpression(node) || ts.isPrefixUnaryExpression(node)) &&
    /\+\+|--/.test(ts.tokenToString(node.operator) ?? '')
  )
    assign(run, frame, node.operand, seen(node, frame))
  const visit = (child: ts.Node): void => {
    if (ts.isExpression(child) && !ts.isPartOfTypeNode(child)) evaluate(run, frame, child)
    else if (!ts.isTypeNode(child)) child.forEachChild(visit)
  }
  if (!ts.isClassExpression(node) && !ts.isMetaProperty(node)) node.forEachChild(visit)
  return ts.isVoidExpression(node) ? UNDEFINED : unknown()
}

/** Reads an expression on the present ways. */
export function readExpression(run: Run, frame: Frame, node: ts.Expression): Value {
  if (run.ways.length === 0) return NEVER
  if (ts.isIdentifier(node)) return useName(run, lookUp(frame, node))
  if (ts.isParenthesizedExpression(node)) return evaluate(run, frame, node.expression)
  if (ts.isCallExpression(node)) return readCall(run, frame, node)
  if (ts.isConditionalExpression(node)) {
    const condition = evaluate(run, frame, node.condition)
    const [yes, no] = fork(run.ways, condition)
    return join(run, [
      armOf(run, yes, () => evaluate(run, frame, node.whenTrue)),
      armOf(run, no, () => evaluate(run, frame, node.whenFalse)),
    ])
  }
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) {
    const holder = evaluate(run, frame, node.expression)
    const keys = ts.isPropertyAccessExpression(node)
      ? [node.name.text]
      : leavesOf(holder).some(({ kind }) => kind === 'part')
        ? namesIn(run, evaluate(run, frame, node.argumentExpression))
        : keysOf(run, frame, node.argumentExpression, true)
    return memberOf(run, frame, holder, keys, node)
  }
  if (bare(node) === node) return seen(node, frame, plainValue(run, frame, node))
  const inner = evaluate(run, frame, (node as ts.AssertionExpression).expression)
  return seen(node, frame, inner, { isDeclared: ts.isAssertionExpression(node) })
}
