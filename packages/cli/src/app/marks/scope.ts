import ts from 'typescript'
import { bare } from '../../bare'

// Finds declarations by syntax alone. The type checker cannot run before the app has shown which files it loads.

/** A declaration that gives a name a value. */
export type Declared = ts.ParameterDeclaration | ts.VariableDeclaration | ts.DeclarationStatement

const binds = (name: ts.Node | undefined, text: string): boolean =>
  name !== undefined &&
  (ts.isIdentifier(name)
    ? name.text === text
    : (ts.isObjectBindingPattern(name) || ts.isArrayBindingPattern(name)) &&
      name.elements.some((element) => ts.isBindingElement(element) && binds(element.name, text)))

function declaredBy(node: ts.Node | undefined): readonly Declared[] {
  if (!node) return []
  if (ts.isVariableStatement(node)) return node.declarationList.declarations
  if (ts.isVariableDeclarationList(node)) return node.declarations
  return ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node) || ts.isEnumDeclaration(node) ? [node] : []
}

function declaredIn(scope: ts.Node): readonly Declared[] {
  if (ts.isFunctionLike(scope)) return scope.parameters
  if (ts.isBlock(scope)) return scope.statements.flatMap(declaredBy)
  if (ts.isCaseBlock(scope)) return scope.clauses.flatMap((clause) => clause.statements.flatMap(declaredBy))
  if (ts.isCatchClause(scope)) return scope.variableDeclaration ? [scope.variableDeclaration] : []
  const isLoop = ts.isForStatement(scope) || ts.isForOfStatement(scope) || ts.isForInStatement(scope)
  return isLoop ? declaredBy(scope.initializer) : []
}

/** Undefined for a name from the top of the file, and for a global. */
export function localDeclarationOf(name: ts.Identifier): Declared | undefined {
  for (let scope = name.parent; scope; scope = scope.parent) {
    const found = declaredIn(scope).find((declared) => binds(declared.name, name.text))
    if (found) return found
  }
  return undefined
}

/** The innermost function around `node`. */
export const functionAround = (node: ts.Node): ts.SignatureDeclaration | undefined =>
  ts.findAncestor(node.parent, ts.isFunctionLike)

/** Whether `node` is `outer` or a part of it. */
export const isWithin = (node: ts.Node, outer: ts.Node): boolean => node.pos >= outer.pos && node.end <= outer.end

/** What `a.b.c` starts with. */
export function rootOf(node: ts.Expression): ts.Expression {
  const inner = bare(node)
  return ts.isPropertyAccessExpression(inner) ? rootOf(inner.expression) : inner
}
