import ts from 'typescript'
import { type Tag, tagsAt } from './tags'

/** What a JSDoc comment says of a route. */
export interface RouteComment {
  readonly summary?: string
  readonly description?: string
  readonly deprecated?: true
}

/** A comment that is about a function or a call. */
export interface Comment {
  readonly about: RouteComment
  readonly tags: readonly Tag[]
  /** Whether it stands above a declaration, and not above a statement that adds something to the app. */
  readonly isOnDeclaration: boolean
}

/** The description and deprecation of a type or a member, as keywords of its schema. */
export function commentOn(checker: ts.TypeChecker, symbol: ts.Symbol): Omit<RouteComment, 'summary'> {
  const description = ts.displayPartsToString(symbol.getDocumentationComment(checker)).replaceAll('\r', '')
  const deprecated = symbol.getJsDocTags(checker).some(({ name }) => name === 'deprecated')
  return { ...(description && { description }), ...(deprecated && { deprecated }) }
}

function commentAt(node: ts.Node, position: number): Comment[] {
  const file = node.getSourceFile()
  const { text } = file
  const range = ts.getLeadingCommentRanges(text, position)?.findLast(({ pos }) => text.startsWith('/**', pos))
  if (!range) return []
  const body = text
    .slice(range.pos + 3, range.end - 2)
    .replaceAll('\r', '')
    .replace(/^[ \t]*\* ?/gm, '')
  const isOneLine = !body.includes('\n')
  const tags = tagsAt(file, position).filter(
    ({ place, value }) => !(isOneLine && /\w *$/.test(text.slice(range.pos, place.start)) && /\w[.!?]$/.test(value)),
  )
  // In code or inside a sentence, a word with an @ is text, unless JSDoc itself has that tag.
  const tag = isOneLine
    ? /(?:^\s*|(?<!\w *)\s)@[a-z]+(?=\s|$)|\s@[a-z]+(?=\s|$)(?!.*\w[.!?]\s*$)|\s@(?:deprecated|answers|param|returns?)\b/i
    : /^[ \t]*@[a-z]+(?=[\s:]|$)|\s@(?:deprecated|answers|param|returns?)\b/im
  const end = body.replace(/```[\s\S]*?```|`[^`\n]*`/g, (code) => code.replaceAll('@', '_')).search(tag)
  const prose = (end < 0 ? body : body.slice(0, end)).trim()
  const [first, ...rest] = prose.split(/\n\s*\n/)
  const about: RouteComment = {
    ...(first && { summary: first.replace(/\s+/g, ' ') }),
    ...(rest.length > 0 && { description: rest.join('\n\n') }),
    ...(/(^|\s)@deprecated\b/.test(body) && { deprecated: true }),
  }
  const declares = (outer: ts.Node): boolean =>
    outer.pos === position &&
    (ts.isVariableStatement(outer) ||
      ts.isFunctionDeclaration(outer) ||
      ts.isClassDeclaration(outer) ||
      ts.isClassElement(outer))
  return [{ about, tags, isOnDeclaration: !!ts.findAncestor(node, declares) }]
}

/** The comment right above a statement or an element of a list. */
export const commentsAbove = (node: ts.Node): Comment[] => commentAt(node, node.pos)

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

/** The comments on a function, on its declaration, and on the call that it is given to, the nearest first. */
export function commentsAround(node: ts.Node): Comment[] {
  if (ts.isSourceFile(node)) return []
  const inChain: Comment[] = []
  if (ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression)) {
    const receiver = node.expression.expression
    inChain.push(...commentAt(node, receiver.end))
    // The comment above a chain of routes is not about this one.
    if (ts.isCallExpression(receiver) || ts.isNewExpression(receiver)) return inChain
  }
  const { parent } = node
  const isAbout = speaksFor(parent, node) || ts.isAwaitExpression(parent) || ts.isVoidExpression(parent)
  const own = isAbout && parent.pos === node.pos ? [] : commentAt(node, node.pos)
  return [...inChain, ...own, ...(isAbout ? commentsAround(parent) : [])]
}

/** The comments above the statement that holds a chain of calls, such as `router.route('/').get(…).post(…)`. */
export function commentsAboveChain(call: ts.Node): Comment[] {
  let outer = call
  while (ts.isPropertyAccessExpression(outer.parent) && ts.isCallExpression(outer.parent.parent))
    outer = outer.parent.parent
  const isChained =
    ts.isCallExpression(outer) &&
    ts.isPropertyAccessExpression(outer.expression) &&
    (ts.isCallExpression(outer.expression.expression) || ts.isNewExpression(outer.expression.expression))
  return isChained && speaksFor(outer.parent, outer) ? commentsAround(outer.parent) : []
}
