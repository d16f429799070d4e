import ts from 'typescript'

/** An expression without the parentheses, casts and `!` around it. */
export function bare(node: ts.Expression): ts.Expression
export function bare(node: ts.Node): ts.Node
export function bare(node: ts.Node): ts.Node {
  const wraps =
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node)
  return wraps ? bare(node.expression) : node
}
