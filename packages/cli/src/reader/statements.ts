import ts from 'typescript'
import { isFunctionNode } from '../types/functions'
import { readResults } from '../types/results'
import { bind } from './bindings'
import { equality } from './comparisons'
import { declare, type Frame } from './frame'
import { anyMember } from './members'
import { branch } from './paths'
import { itemsOf } from './picking'
import { unawaited, underName } from './promises'
import { catching, evaluate, type Run } from './run'
import { split } from './split'
import { caughtOf } from './thrown'
import { leavesOf, NEVER, UNDEFINED, unknown, type Value } from './values'
import { union, type Way } from './ways'

/** The ways that have left by `break` or `continue`, until the statement that they leave takes them up. */
type Jumps = { readonly statement: ts.BreakOrContinueStatement; readonly ways: readonly Way[] }[]

/** Notes a statement that throws a Result away, if its type does not show one. */
function drop({ sources: { checker }, reading }: Run, node: ts.Expression, value: Value): void {
  const isCall = ts.isCallExpression(node) || ts.isAwaitExpression(node) || ts.isVoidExpression(node)
  if (!isCall || leavesOf(value).length === 0) return
  const isHandlers = split(value).some(({ side, isReturned }) => side !== 'other' && isReturned)
  const shown = ts.isVoidExpression(node) ? node.expression : node
  if (isHandlers && !readResults(checker, checker.getTypeAtLocation(shown)).hasResult) reading.swallowed.push(node)
}

function readTry(run: Run, frame: Frame, node: ts.TryStatement, jumps: Jumps): void {
  const { tryBlock, catchClause, finallyBlock } = node
  const [before, since, earlierExits] = [run.ways, run.history.length, frame.exits.length]
  // Any call may throw, after whatever has happened until then.
  const failing = (): Way[] =>
    union(
      before,
      run.history.slice(since).filter(({ isOver }) => !isOver),
    )
  if (catchClause) {
    const { thrown } = catching(run, () => execute(run, frame, tryBlock, jumps))
    run.thrown.push(...thrown.filter(({ isLate }) => isLate))
    const after = run.ways
    const failed = union(failing(), ...thrown.map(({ ways }) => ways))
    const name = catchClause.variableDeclaration?.name
    const ends = caughtOf(run, thrown, name && catchClause.block).map((caught) => {
      run.ways = failed
      if (name) bind(run, frame, name, caught)
      execute(run, frame, catchClause.block, jumps)
      return run.ways
    })
    run.ways = union(after, ...ends)
  } else execute(run, frame, tryBlock, jumps)
  if (!finallyBlock) return

  const after = run.ways
  const onWays = (ways: readonly Way[]): readonly Way[] => {
    run.ways = ways
    execute(run, frame, finallyBlock, jumps)
    return run.ways
  }
  const exits = frame.exits.splice(earlierExits)
  if (after.length + exits.length === 0) onWays(before)
  frame.exits.push(...exits.map(({ value, ways }) => ({ value, ways: onWays(ways) })))
  onWays(after)
}

function readSwitch(run: Run, frame: Frame, node: ts.SwitchStatement, jumps: Jumps): void {
  const value = evaluate(run, frame, node.expression)
  let left = run.ways
  const starts = node.caseBlock.clauses.map((clause) => {
    if (!ts.isCaseClause(clause) || left.length === 0) return []
    run.ways = left
    const [yes, no] = branch(run, equality(run, value, evaluate(run, frame, clause.expression)))
    left = no
    return yes
  })
  run.ways = []
  for (const [index, clause] of node.caseBlock.clauses.entries()) {
    run.ways = union(run.ways, ts.isCaseClause(clause) ? (starts[index] ?? []) : left)
    for (const statement of clause.statements) execute(run, frame, statement, jumps)
  }
  if (!node.caseBlock.clauses.some(ts.isDefaultClause)) run.ways = union(run.ways, left)
}

/** The body is read once, and may also not run. For a list that the code shows, it is read for each item. */
function readLoop(run: Run, frame: Frame, node: ts.IterationStatement, jumps: Jumps): void {
  if (ts.isForOfStatement(node) || ts.isForInStatement(node)) {
    const list = evaluate(run, frame, node.expression)
    const name = ts.isVariableDeclarationList(node.initializer) && node.initializer.declarations[0]?.name
    const items = ts.isForOfStatement(node) ? itemsOf(list) : undefined
    for (const item of items ?? []) {
      const inner: Jumps = []
      if (name) bind(run, frame, name, item)
      execute(run, frame, node.statement, inner)
      const continues = inner.filter(({ statement }) => ts.isContinueStatement(statement) && !statement.label)
      run.ways = union(run.ways, ...continues.map(({ ways }) => ways))
      jumps.push(...inner.filter((jump) => !continues.includes(jump)))
    }
    if (items) return
    const any = anyMember(run, list, node.expression)
    if (name) bind(run, frame, name, ts.isForOfStatement(node) ? any : unknown())
  } else if (ts.isForStatement(node)) {
    for (const head of [node.initializer, node.condition, node.incrementor]) {
      if (head && ts.isVariableDeclarationList(head)) readDeclarations(run, frame, head)
      else if (head) evaluate(run, frame, head)
    }
  } else evaluate(run, frame, (node as ts.WhileStatement).expression)
  const before = run.ways
  execute(run, frame, node.statement, jumps)
  run.ways = union(before, run.ways)
}

function readDeclarations(run: Run, frame: Frame, { declarations, flags }: ts.VariableDeclarationList): void {
  for (const { name, initializer } of declarations)
    bind(
      run,
      frame,
      name,
      initializer
        ? (ts.isIdentifier(name) && flags & ts.NodeFlags.Const ? underName : unawaited)(run, frame, initializer)
        : NEVER,
    )
}

/** Reads a statement on the present ways, and leaves those that reach its end. */
export function execute(run: Run, frame: Frame, node: ts.Statement, jumps: Jumps = []): void {
  if (run.ways.length === 0) return
  if (ts.isExpressionStatement(node)) drop(run, node.expression, evaluate(run, frame, node.expression))
  else if (ts.isVariableStatement(node)) readDeclarations(run, frame, node.declarationList)
  else if (ts.isBlock(node)) {
    for (const fn of node.statements.filter(ts.isFunctionDeclaration))
      if (fn.name && isFunctionNode(fn)) declare(frame, fn.name, { kind: 'function', node: fn, frame })
    for (const statement of node.statements) execute(run, frame, statement, jumps)
  } else if (ts.isIfStatement(node)) {
    const condition = evaluate(run, frame, node.expression)
    const [yes, no] = branch(run, condition)
    run.ways = yes
    execute(run, frame, node.thenStatement, jumps)
    const after = run.ways
    run.ways = no
    if (node.elseStatement) execute(run, frame, node.elseStatement, jumps)
    run.ways = union(after, run.ways)
  } else if (ts.isReturnStatement(node)) {
    const value = node.expression ? unawaited(run, frame, node.expression) : UNDEFINED
    frame.exits.push({ value, ways: run.ways })
    run.ways = []
  } else if (ts.isThrowStatement(node)) {
    const value = evaluate(run, frame, node.expression)
    run.thrown.push({ value, ways: run.ways })
    run.ways = []
  } else if (ts.isBreakOrContinueStatement(node)) {
    jumps.push({ statement: node, ways: run.ways })
    run.ways = []
  } else if (ts.isTryStatement(node)) readTry(run, frame, node, jumps)
  else if (ts.isSwitchStatement(node) || ts.isLabeledStatement(node) || ts.isIterationStatement(node, false)) {
    const inner: Jumps = []
    if (ts.isSwitchStatement(node)) readSwitch(run, frame, node, inner)
    else if (ts.isLabeledStatement(node)) execute(run, frame, node.statement, inner)
    else readLoop(run, frame, node, inner)
    for (const jump of inner) {
      const { statement } = jump
      const endsHere = ts.isLabeledStatement(node)
        ? statement.label?.text === node.label.text
        : !statement.label && (!ts.isSwitchStatement(node) || ts.isBreakStatement(statement))
      if (endsHere) run.ways = union(run.ways, jump.ways)
      else jumps.push(jump)
    }
  }
}
