import ts from 'typescript'
import { isAssignment } from '../reader/frame'
import { isAbsent, isVague, unionMembers } from '../types/members'
import type { Sources } from '../types/program'
import { walk } from '../types/syntax'

// What the code does with an input that no validator checks: the types that it gives it, and the members that it reads.

const { SyntaxKind } = ts
const MOST_STEPS = 2000

/** A type that the author has given a value. */
export interface Expectation {
  readonly type: ts.Type
  readonly node: ts.Node
  /** Whether only some requests get there. */
  readonly isConditional: boolean
  /** The members that the code puts in itself, as in `{ ...req.body, demo: false }`, and those that it has defaults for. */
  readonly replaced: readonly string[]
  readonly defaulted: readonly string[]
}

/** All that is done with one value. */
export interface Use {
  readonly expectations: Expectation[]
  readonly members: Map<string, Use>
  /** Whether it goes, without a type, where it cannot be followed. */
  isLost?: boolean
  /** Whether the code does without it. */
  isOptional?: boolean
  /** Whether it is read outside any branch. */
  isAlwaysRead?: boolean
  /** Whether the code sets it. */
  isSet?: boolean
}

export const emptyUse = (): Use => ({ expectations: [], members: new Map() })

export function memberUse({ members }: Use, name: string): Use {
  const use = members.get(name) ?? emptyUse()
  members.set(name, use)
  return use
}

/** What is known of a value on its way. Once it has a type, the compiler checks what is done with it. */
interface Trail extends Pick<Expectation, 'isConditional' | 'replaced' | 'defaulted'> {
  readonly use: Use
  readonly isTyped: boolean
}

const isLogical = (node: ts.Node): node is ts.BinaryExpression & { operatorToken: { kind: ts.LogicalOperator } } =>
  ts.isBinaryExpression(node) && /^(\|\||&&|\?\?)$/.test(node.operatorToken.getText())

/** A `throw`, or a `return` of what reads like an error. Any other `return` may be a success. */
const refuses = (node: ts.Node | undefined): boolean =>
  !!node &&
  (ts.isThrowStatement(node) ||
    (ts.isReturnStatement(node) && /\berr(or|Async)?\b|Error\b|\bnext\(\s*[^\s)]|\b[45]\d\d\b/.test(node.getText())))

function maySucceedIn(node: ts.Node): boolean {
  if (ts.isReturnStatement(node)) return !refuses(node)
  return !ts.isFunctionLike(node) && !!node.forEachChild(maySucceedIn)
}

/** Whether `node` is in a branch of its function, or after a success that it may return early. */
const isInBranch = (node: ts.Node): boolean =>
  !!ts.findAncestor(node, (inner) => {
    const { parent } = inner
    if (!parent || ts.isFunctionLike(inner)) return 'quit'
    if (ts.isBlock(parent)) return parent.statements.some((other) => other.pos < inner.pos && maySucceedIn(other))
    if (ts.isIfStatement(parent)) return parent.expression !== inner
    if (ts.isConditionalExpression(parent)) return parent.condition !== inner
    return ts.isCaseOrDefaultClause(parent) || ts.isCatchClause(parent) || (isLogical(parent) && parent.right === inner)
  })

/** As in `if (!name || !email) throw …`, which does not do without them. */
function isRefusal(test: ts.Node): boolean {
  const { parent } = test
  if (ts.isParenthesizedExpression(parent) || (isLogical(parent) && parent.operatorToken.getText() === '||'))
    return isRefusal(parent)
  if (!ts.isIfStatement(parent)) return false
  const last = ts.isBlock(parent.thenStatement) ? parent.thenStatement.statements.at(-1) : parent.thenStatement
  return refuses(last)
}

/** Makes the function that notes in `use` what becomes of an input, from an expression or a binding that holds it. */
export function useFinder({ checker, files }: Sources): (node: ts.Node, use: Use) => void {
  let steps = 0
  /** The parameters that the input is being followed through. A function may give it to itself. */
  const entered = new Set<ts.Node>()

  /** Express's `ParsedQs`, `Object` and `{}` say no more than `any`. */
  const saysNothing = (type: ts.Type): boolean =>
    unionMembers(checker.getNonNullableType(type)).every(
      (each) =>
        isVague(each) ||
        !!(each.flags & ts.TypeFlags.NonPrimitive) ||
        /^(ParsedQs|Object)$/.test(each.getSymbol()?.name ?? '') ||
        (!!(each.flags & ts.TypeFlags.Object) &&
          each.getProperties().length + checker.getIndexInfosOfType(each).length === 0),
    )

  function expect(trail: Trail, type: ts.Type, node: ts.Node): Trail {
    if (saysNothing(type)) return trail
    const { use, isConditional, replaced, defaulted } = trail
    use.expectations.push({ type, node, isConditional, replaced, defaulted })
    if (unionMembers(type).some(isAbsent)) use.isOptional = true
    return { ...trail, isTyped: true }
  }

  function lose({ use, isTyped }: Trail): void {
    if (!isTyped) use.isLost = true
  }

  function member(trail: Trail, name: string): Trail {
    const use = trail.replaced.includes(name) ? emptyUse() : memberUse(trail.use, name)
    if (!trail.isConditional) use.isAlwaysRead = true
    if (trail.defaulted.includes(name)) use.isOptional = true
    return { ...trail, use, replaced: [], defaulted: [] }
  }

  function bind(node: ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement, given: Trail): void {
    const { name } = node
    const written = ts.isBindingElement(node) ? undefined : (node.type ?? ts.getJSDocType(node))
    const trail = written && !given.isTyped ? expect(given, checker.getTypeFromTypeNode(written), node) : given
    if (!ts.isVariableDeclaration(node) && (node.initializer || (ts.isParameter(node) && node.questionToken)))
      trail.use.isOptional = true
    if (ts.isArrayBindingPattern(name) || ts.isParameterPropertyDeclaration(node, node.parent)) lose(trail)
    else if (ts.isObjectBindingPattern(name)) {
      for (const element of name.elements) {
        const key = element.propertyName ?? element.name
        if (element.dotDotDotToken || !(ts.isIdentifier(key) || ts.isStringLiteral(key))) lose(trail)
        else bind(element, member(trail, key.text))
      }
    } else {
      const symbol = checker.getSymbolAtLocation(name)
      walk(ts.findAncestor(node, ts.isFunctionLike) ?? node.getSourceFile(), (other) => {
        if (!ts.isIdentifier(other) || other === name || other.text !== name.text) return
        const meant = ts.isShorthandPropertyAssignment(other.parent)
          ? checker.getShorthandAssignmentValueSymbol(other.parent)
          : checker.getSymbolAtLocation(other)
        if (meant === symbol) follow(other, trail)
      })
    }
  }

  /** What an input is merged with fills in the members that it always has. */
  function fillIn({ use, isTyped }: Trail, others: readonly ts.Node[]): void {
    for (const other of isTyped ? others : [])
      for (const { name, flags } of checker.getTypeAtLocation(other).getProperties())
        if (!(flags & ts.SymbolFlags.Optional)) memberUse(use, name).isSet = true
  }

  /** The parameter of a package is no word of the app's: `parseInt` takes a string, and is given numbers. */
  function pass(call: ts.CallExpression | ts.NewExpression, node: ts.Expression, trail: Trail): void {
    const args: readonly ts.Expression[] = call.arguments ?? []
    const callee = call.expression.getText()
    if (/^(Number|parseInt|parseFloat|String|Boolean)$/.test(callee) && isLogical(call.parent))
      trail.use.isOptional = true
    if (callee === 'Object.assign')
      fillIn(
        trail,
        args.filter((other) => other !== node),
      )
    if (/(^|\.)(console|log|logger)\.\w+$/i.test(callee)) return
    const type = checker.getNonNullableType(checker.getTypeAtLocation(call.expression))
    const [signature, overload] = ts.isNewExpression(call) ? type.getConstructSignatures() : type.getCallSignatures()
    const parameter = signature?.parameters[args.indexOf(node)]?.valueDeclaration
    const isOwn = parameter && ts.isParameter(parameter) && files.includes(parameter.getSourceFile())
    const isPlain = isOwn && !overload && !parameter.dotDotDotToken && !args.some(ts.isSpreadElement)
    const isUnread = isPlain && !(parameter.parent as ts.FunctionLikeDeclaration).body
    if (!isPlain || (isUnread && saysNothing(checker.getTypeAtLocation(parameter))) || entered.has(parameter))
      lose(trail)
    else {
      entered.add(parameter)
      bind(parameter, trail)
      entered.delete(parameter)
    }
  }

  function spread(node: ts.SpreadAssignment, trail: Trail): void {
    const { parent } = node
    const names = parent.properties.map(
      ({ name }) => name && (ts.isIdentifier(name) || ts.isStringLiteral(name)) && name.text,
    )
    const at = parent.properties.indexOf(node)
    const [before, after] = [names.slice(0, at), names.slice(at + 1)]
    const others = parent.properties.filter(ts.isSpreadAssignment).filter((other) => other !== node)
    fillIn(
      trail,
      others.map(({ expression }) => expression),
    )
    if (![...before, ...after].every(Boolean)) lose(trail)
    else
      follow(parent, {
        ...trail,
        defaulted: [...trail.defaulted, ...(before as string[])],
        replaced: [...trail.replaced, ...(after as string[])],
      })
  }

  function access(parent: ts.AccessExpression, trail: Trail): void {
    const key = ts.isPropertyAccessExpression(parent) ? parent.name : parent.argumentExpression
    const name = ts.isPropertyAccessExpression(parent) || ts.isStringLiteralLike(key) ? (key as ts.Identifier).text : ''
    const isCalled = ts.isCallExpression(parent.parent) && parent.parent.expression === parent
    if (parent.questionDotToken && !trail.isTyped) trail.use.isOptional = true
    // It may be a string or an array.
    if (!name || isCalled || name === 'length') lose(trail)
    else follow(parent, member(trail, name))
  }

  function operand(parent: ts.BinaryExpression, node: ts.Node, trail: Trail): void {
    const { use } = trail
    const operator = parent.operatorToken.getText()
    if (isAssignment(parent) && parent.left === node) use.isSet = true
    else if (isLogical(parent)) {
      if (parent.left === node) use.isOptional = true
      if (parent.right === node || operator !== '&&') follow(parent, trail)
    } else if (/^[=!]==?$/.test(operator)) {
      const isOfAbsence = /^(undefined|null)$/.test((parent.left === node ? parent.right : parent.left).getText())
      if (isOfAbsence && !(operator.startsWith('=') && isRefusal(parent))) use.isOptional = true
    } else lose(trail)
  }

  function leave(node: ts.Node, trail: Trail): void {
    const written = ts.findAncestor(node.parent, ts.isFunctionLike)?.type
    const type = written && checker.getAwaitedType(checker.getTypeFromTypeNode(written))
    lose(type && !trail.isTyped ? expect(trail, type, written) : trail)
  }

  function follow(node: ts.Node, given: Trail): void {
    const { parent } = node
    const trail = { ...given, isConditional: given.isConditional || isInBranch(node) }
    if (steps++ > MOST_STEPS) trail.use.isLost = true
    else if (ts.isAssertionExpression(parent)) follow(parent, expect(trail, checker.getTypeAtLocation(parent), parent))
    else if (
      ts.isParenthesizedExpression(parent) ||
      ts.isAwaitExpression(parent) ||
      ts.isNonNullExpression(parent) ||
      ts.isSatisfiesExpression(parent)
    )
      follow(parent, trail)
    else if (ts.isVariableDeclaration(parent)) bind(parent, trail)
    else if (
      (ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent)) &&
      parent.expression === node
    )
      access(parent, trail)
    else if ((ts.isCallExpression(parent) || ts.isNewExpression(parent)) && parent.expression !== node)
      pass(parent, node as ts.Expression, trail)
    else if (ts.isReturnStatement(parent) || (ts.isArrowFunction(parent) && parent.body === node)) leave(node, trail)
    else if (ts.isSpreadAssignment(parent)) spread(parent, trail)
    else if (ts.isBinaryExpression(parent)) operand(parent, node, trail)
    else if (ts.isPrefixUnaryExpression(parent) && parent.operator === SyntaxKind.ExclamationToken)
      trail.use.isOptional ||= !isRefusal(parent)
    else if (ts.isIfStatement(parent) || (ts.isConditionalExpression(parent) && parent.condition === node))
      trail.use.isOptional = true
    else if (ts.isDeleteExpression(parent)) trail.use.isSet = true
    else lose(trail)
  }

  return (node, use) => {
    const start = { use, isTyped: false, isConditional: isInBranch(node), replaced: [], defaulted: [] }
    // Without a type argument, `c.req.json()` has whatever type is wanted of it.
    const isInferred = ts.isCallExpression(node) && !node.typeArguments
    const type = checker.getTypeAtLocation(node)
    const trail = isInferred ? start : expect(start, checker.getAwaitedType(type) ?? type, node)
    if (ts.isBindingElement(node)) bind(node, trail)
    else follow(node, trail)
  }
}
