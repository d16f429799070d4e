import ts from 'typescript'

/** What a JSDoc comment says of a route. */
export interface RouteComment {
  readonly summary?: string
  readonly description?: string
  readonly deprecated?: true
}

/** The description and deprecation of a type or a member, as keywords of its schema. */
export function commentOn(checker: ts.TypeChecker, symbol: ts.Symbol): Omit<RouteComment, 'summary'> {
  const description = ts.displayPartsToString(symbol.getDocumentationComment(checker)).replaceAll('\r', '')
  const deprecated = symbol.getJsDocTags(checker).some(({ name }) => name === 'deprecated')
  return { ...(description && { description }), ...(deprecated && { deprecated }) }
}

function commentAt({ text }: ts.SourceFile, position: number): RouteComment | undefined {
  const range = ts.getLeadingCommentRanges(text, position)?.findLast(({ pos }) => text.startsWith('/**', pos))
  if (!range) return undefined
  const body = text
    .slice(range.pos + 3, range.end - 2)
    .replaceAll('\r', '')
    .replace(/^[ \t]*\* ?/gm, '')
  const prose = (body.split(/(?:^|\s)@[a-z]+(?=\s|$)/i)[0] as string).trim()
  const [first, ...rest] = prose.split(/\n\s*\n/)
  return {
    ...(first && { summary: first.replace(/\s+/g, ' ') }),
    ...(rest.length > 0 && { description: rest.join('\n\n') }),
    ...(/(^|\s)@deprecated\b/.test(body) && { deprecated: true }),
  }
}

/** Whether a comment on `parent` is still about the function in `node`. */
const speaksFor = (parent: ts.Node, node: ts.Node): boolean =>
  (ts.isCallExpression(parent) && parent.expression !== node) ||
  (ts.isObjectLiteralExpression(parent) && (node as ts.NamedDeclaration).name?.getText() === 'handler') ||
  ts.isPropertyAssignment(parent) ||
  ts.isPropertyDeclaration(parent) ||
  ts.isVariableDeclaration(parent) ||
  ts.isVariableDeclarationList(parent) ||
  ts.isVariableStatement(parent) ||
  ts.isExpressionStatement(parent) ||
  ts.isExportAssignment(parent) ||
  ts.isBinaryExpression(parent)

/** The comment on a handler, on its declaration, or on the call that adds its route. */
export function routeComment(node: ts.Node): RouteComment | undefined {
  const file = node.getSourceFile()
  if (ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression)) {
    const receiver = node.expression.expression
    const inChain = commentAt(file, receiver.end)
    // The comment above a chain of routes is not about this one.
    if (inChain || ts.isCallExpression(receiver) || ts.isNewExpression(receiver)) return inChain
  }
  return commentAt(file, node.pos) ?? (speaksFor(node.parent, node) ? routeComment(node.parent) : undefined)
}
