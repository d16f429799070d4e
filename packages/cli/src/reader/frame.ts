import ts from 'typescript'
import type { Closure } from '../app/marks/registry'
import type { Sources } from '../types/program'
import { walk } from '../types/syntax'
import type { Mapper } from './instantiate'
import { either, type Live, leavesOf, NEVER, type Seen, UNDEFINED, unknown, type Value } from './values'
import type { Arm } from './ways'

/** One call of a function, as it is read. */
export interface Frame {
  readonly sources: Sources
  readonly variables: Map<ts.Symbol, Value>
  /** For a function that is made during the request, the call in which it was. */
  readonly outer?: Frame | undefined
  /** For one that was made at start-up, what it holds. */
  readonly closure?: Closure | undefined
  /** `this` and `arguments`. An arrow function has neither. */
  readonly receiver?: Value | undefined
  readonly args?: Value | undefined
  readonly mappers: readonly Mapper[]
  /** Whether just one path through it is read. */
  readonly isOnPath?: boolean
  /** Its returns so far. */
  readonly exits: Arm[]
}

export const frameOf = (sources: Sources, more?: Partial<Frame>): Frame => ({
  sources,
  variables: new Map(),
  mappers: [],
  exits: [],
  ...more,
})

export const seen = (node: ts.Node, frame: Frame, from: Value = unknown(), more?: Partial<Seen>): Seen => ({
  kind: 'seen',
  node,
  frame,
  from,
  ...more,
})

function symbolOf({ checker }: Sources, name: ts.Identifier): ts.Symbol | undefined {
  const { parent } = name
  if (ts.isShorthandPropertyAssignment(parent)) return checker.getShorthandAssignmentValueSymbol(parent)
  // `constructor(private res)` declares a property as well.
  return ts.isParameter(parent) && parent.name === name && parent.modifiers?.some(ts.isModifier)
    ? checker.getSymbolsOfParameterPropertyDeclaration(parent, name.text)[0]
    : checker.getSymbolAtLocation(name)
}

export const isAssignment = (node: ts.Node): node is ts.AssignmentExpression<ts.AssignmentOperatorToken> =>
  ts.isBinaryExpression(node) &&
  node.operatorToken.kind >= ts.SyntaxKind.FirstAssignment &&
  node.operatorToken.kind <= ts.SyntaxKind.LastAssignment

const assignedByFile = new WeakMap<ts.SourceFile, Set<ts.Symbol | undefined>>()

function isReassigned(sources: Sources, symbol: ts.Symbol): boolean {
  const file = symbol.valueDeclaration?.getSourceFile()
  if (!file || file.isDeclarationFile) return false
  const known = assignedByFile.get(file)
  if (known) return known.has(symbol)
  const assigned = new Set<ts.Symbol | undefined>()
  const add = (target: ts.Node): void => {
    if (ts.isIdentifier(target)) assigned.add(symbolOf(sources, target))
    else if (!ts.isPropertyAccessExpression(target) && !ts.isElementAccessExpression(target)) target.forEachChild(add)
  }
  walk(file, (node) => {
    if (isAssignment(node)) add(node.left)
    else if (ts.isPostfixUnaryExpression(node)) add(node.operand)
    else if (ts.isPrefixUnaryExpression(node) && /^(\+\+|--)/.test(node.getText())) add(node.operand)
  })
  assignedByFile.set(file, assigned)
  return assigned.has(symbol)
}

/** A value that was there at start-up. A primitive that is not fixed tells nothing of a request. */
export const liveOrUnknown = (value: unknown, isFixed: boolean): Live | ReturnType<typeof unknown> =>
  isFixed || Object(value) === value ? { kind: 'live', value, isFixed } : unknown()

/** Names such as `CREATED` are taken to be constants. Any other may be a setting that differs where the app runs. */
export const isConstantName = (name: string): boolean => /^[A-Z][A-Z\d_]*$/.test(name)

function heldBy(frame: Frame | undefined, name: string): { value: unknown } | undefined {
  try {
    return frame?.closure ? { value: frame.closure.scope(name) } : frame && heldBy(frame.outer, name)
  } catch {
    return undefined
  }
}

const frameWith = (frame: Frame | undefined, symbol: ts.Symbol): Frame | undefined =>
  !frame || frame.variables.has(symbol) ? frame : frameWith(frame.outer, symbol)

const isInLoop = (node: ts.Node): boolean => !!ts.findAncestor(node, (outer) => ts.isIterationStatement(outer, false))

/** Whether code at `node` runs just once on a path that leads past it in its function. */
export const runsOnce = (node: ts.Node): boolean =>
  !ts.findAncestor(node.parent, (outer) =>
    ts.isFunctionLike(outer)
      ? 'quit'
      : ts.isIterationStatement(outer, false) ||
        ts.isTryStatement(outer) ||
        ts.isConditionalExpression(outer) ||
        (ts.isBinaryExpression(outer) && /^(&&|\|\||\?\?)$/.test(outer.operatorToken.getText())),
  )

/** What a name stands for. */
export function lookUp(frame: Frame, name: ts.Identifier): Value {
  if (name.text === 'undefined') return seen(name, frame, UNDEFINED)
  if (name.text === 'arguments') return frame.args ?? (frame.outer ? lookUp(frame.outer, name) : unknown())
  const symbol = symbolOf(frame.sources, name)
  const varies = !!symbol && isReassigned(frame.sources, symbol)
  const declaration = symbol?.valueDeclaration
  const isDeclared = varies || (!!declaration && ts.isVariableDeclaration(declaration) && !!declaration.type)
  const local = symbol && frameWith(frame, symbol)?.variables.get(symbol)
  const isSure = frame.isOnPath && !!symbol && frame.variables.has(symbol) && !isInLoop(name)
  if (local && isSure) return seen(name, frame, local === NEVER ? UNDEFINED : local, { isDeclared })
  const isUnset = varies && local && leavesOf(local).every((leaf) => leaf.kind === 'live' && leaf.value == null)
  if (local) return seen(name, frame, isUnset ? unknown() : local, { varies, isDeclared })

  const held = heldBy(frame, name.text)
  const root =
    declaration && (ts.isBindingElement(declaration) ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration)
  const isConstant = typeof held?.value === 'number' && isConstantName(name.text)
  // What an error handler is made with is mostly the environment, which differs where the app runs.
  const isSetting = frame.isOnPath && /^(boolean|string)$/.test(typeof held?.value)
  const isFixed = !varies && !isSetting && (isConstant || (!!root && ts.isParameter(root)))
  return seen(name, frame, held && liveOrUnknown(held.value, isFixed), { varies })
}

/** What `this` stands for. */
export function receiverOf(frame: Frame): Value {
  if (frame.receiver) return frame.receiver
  return frame.outer ? receiverOf(frame.outer) : liveOrUnknown(heldBy(frame, 'this')?.value, false)
}

export function declare(frame: Frame, name: ts.Identifier, value: Value): void {
  const symbol = symbolOf(frame.sources, name)
  if (symbol) frame.variables.set(symbol, value)
}

/** Adds to what a variable may be, or replaces that on a path. False if it outlives the request. */
export function assignTo(frame: Frame, name: ts.Identifier, value: Value): boolean {
  const symbol = symbolOf(frame.sources, name)
  const variables = symbol && frameWith(frame, symbol)?.variables
  const replaces = frame.isOnPath && variables === frame.variables && runsOnce(name)
  variables?.set(symbol as ts.Symbol, replaces ? value : either([variables.get(symbol as ts.Symbol) as Value, value]))
  return !!variables
}
