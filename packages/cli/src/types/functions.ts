import ts from 'typescript'
import { bare } from '../bare'
import type { Sources } from './program'
import { unaliased, walk } from './syntax'

/** A function whose body is in the project's sources. */
export type FunctionNode = ts.FunctionLikeDeclaration & { readonly body: ts.ConciseBody }

export const isFunctionNode = (node: ts.Node | undefined): node is FunctionNode =>
  !!node && ts.isFunctionLike(node) && !!(node as ts.FunctionLikeDeclaration).body

/** The expressions that a function returns. */
export function returnedBy({ body }: FunctionNode): ts.Expression[] {
  if (!ts.isBlock(body)) return [body]
  const found: ts.Expression[] = []
  const visit = (node: ts.Node): void => {
    if (ts.isReturnStatement(node) && node.expression) found.push(node.expression)
    else if (!ts.isFunctionLike(node)) node.forEachChild(visit)
  }
  visit(body)
  return found
}

function declarationsOf(checker: ts.TypeChecker, node: ts.Node): readonly ts.Declaration[] {
  const symbol = ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node)
  return unaliased(checker, symbol)?.declarations ?? []
}

function initializerOf(declaration: ts.Declaration): ts.Node | undefined {
  if (ts.isShorthandPropertyAssignment(declaration)) return declaration.name
  if (ts.isExportAssignment(declaration)) return declaration.expression
  if (ts.isPropertyAssignment(declaration) || ts.isPropertyDeclaration(declaration)) return declaration.initializer
  const isConstant = ts.isVariableDeclaration(declaration) && declaration.parent.flags & ts.NodeFlags.Const
  return isConstant ? declaration.initializer : undefined
}

/** The function that an expression stands for, through names, `bind` and factories. Undefined unless there is just one. */
export function functionAt(
  checker: ts.TypeChecker,
  given: ts.Node,
  seen = new Set<ts.Node>(),
): FunctionNode | undefined {
  const node = bare(given)
  if (isFunctionNode(node)) return node
  if (seen.has(node)) return undefined
  seen.add(node)
  const follow = (next: ts.Node | undefined): FunctionNode | undefined => next && functionAt(checker, next, seen)

  let found: FunctionNode | undefined
  if (ts.isCallExpression(node)) {
    const callee = node.expression
    if (ts.isPropertyAccessExpression(callee) && callee.name.text === 'bind') return follow(callee.expression)
    const factory = follow(callee)
    const made = factory ? returnedBy(factory) : []
    if (made.length === 1) found = follow(made[0])
  } else {
    const declarations = declarationsOf(checker, node)
    const bodies = declarations.filter(isFunctionNode)
    if (bodies.length === 1) return bodies[0]
    if (declarations.length === 1) found = follow(initializerOf(declarations[0] as ts.Declaration))
  }
  if (found) return found
  const type = checker.getTypeAtLocation(node)
  const [signature, ...more] = type.isUnion() ? [] : type.getCallSignatures()
  return more.length === 0 && isFunctionNode(signature?.declaration) ? signature.declaration : undefined
}

const knownMethods = new WeakMap<Sources, Map<string, ts.NamedDeclaration[]>>()

function membersNamed(sources: Sources, name: string): readonly ts.NamedDeclaration[] {
  let byName = knownMethods.get(sources)
  if (!byName) {
    const all = new Map<string, ts.NamedDeclaration[]>()
    const add = (node: ts.Node): void => {
      const isMember = ts.isMethodDeclaration(node) || ts.isPropertyDeclaration(node) || ts.isPropertyAssignment(node)
      const key =
        isMember && isFunctionNode(ts.isMethodDeclaration(node) ? node : node.initializer) && node.name.getText()
      if (key) all.set(key, [...(all.get(key) ?? []), node as ts.NamedDeclaration])
    }
    for (const file of sources.files) walk(file, add)
    knownMethods.set(sources, all)
    byName = all
  }
  return byName.get(name) ?? []
}

const bodyOf = (member: ts.NamedDeclaration): FunctionNode =>
  isFunctionNode(member) ? member : ((member as ts.PropertyAssignment).initializer as FunctionNode)

/** The methods of this name in all of the project's classes and objects. */
export const methodsNamed = (sources: Sources, name: string): FunctionNode[] => membersNamed(sources, name).map(bodyOf)

/** The functions that a callee may stand for: its own, and those that implement or override it. */
export function implementationsAt(sources: Sources, callee: ts.Node): FunctionNode[] {
  const { checker, files } = sources
  const own = functionAt(checker, callee)
  const mayBeReplaced = !own || (ts.isMethodDeclaration(own) && ts.isClassLike(own.parent))
  if (!mayBeReplaced || !ts.isPropertyAccessExpression(callee) || callee.expression.kind === ts.SyntaxKind.SuperKeyword)
    return own ? [own] : []
  const declared = checker.getSymbolAtLocation(callee)?.declarations?.[0]
  if (!declared || !files.includes(declared.getSourceFile())) return own ? [own] : []
  const holder = checker.getNonNullableType(checker.getTypeAtLocation(callee.expression))
  // The type of `this` is a parameter, to which no class is assignable.
  const wanted = checker.getBaseConstraintOfType(holder) ?? holder
  const others = membersNamed(sources, callee.name.text)
    .filter(({ parent }) => !own || (ts.isClassLike(parent) && parent.heritageClauses))
    .filter(({ parent }) => checker.isTypeAssignableTo(checker.getTypeAtLocation(parent), wanted))
    .map(bodyOf)
  return [...new Set([...(own ? [own] : []), ...others])]
}
