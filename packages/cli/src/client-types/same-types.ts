import ts from 'typescript'

const isList = (node: ts.Node): node is ts.UnionTypeNode | ts.IntersectionTypeNode =>
  ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node)

/** The parts of a node. `(A)` and `| A` are `A`, and `A | (B | C)` is `A | B | C`. */
function partsOf(node: ts.Node, kind = node.kind): ts.Node[] {
  const parts: ts.Node[] = []
  node.forEachChild((child) => {
    const isWrapper = ts.isParenthesizedTypeNode(child) || (isList(child) && child.types.length === 1)
    parts.push(...(isWrapper || (isList(child) && child.kind === kind) ? partsOf(child, kind) : [child]))
  })
  return parts
}

/** What a module says, without what a formatter may change: spaces, quotes, separators and parentheses. */
function essence(text: string): string {
  function describe(node: ts.Node): unknown {
    const word = ts.isIdentifier(node) || ts.isLiteralExpression(node) ? node.text : undefined
    // A member's name means the same with quotes.
    if (ts.isPropertySignature(node.parent) && node.parent.name === node) return word
    const comments = ts.isPropertySignature(node) ? ts.getLeadingCommentRanges(text, node.pos) : undefined
    const said = comments?.map(({ pos, end }) => text.slice(pos, end).replace(/[\s*]/g, ''))
    return [node.kind, word, said, partsOf(node).map(describe)]
  }
  return JSON.stringify(ts.createSourceFile('types.ts', text, ts.ScriptTarget.Latest, true).statements.map(describe))
}

/** Whether two modules of types differ in layout at most. */
export const sameTypes = (one: string, other: string): boolean => essence(one) === essence(other)
