import ts from 'typescript'
import { bare } from '../../bare'
import { freeNamesIn, isErased } from './free-names'
import { HOOK_SOURCE, LISTENS } from './hook'

/** The function through which a marked source reaches its marks. */
export const ACCESSOR = '__respResultMarks'
const MARKS = ` ${ACCESSOR}()`
const { SyntaxKind } = ts

const isFunction = (node: ts.Node): node is ts.ArrowFunction | ts.FunctionExpression =>
  ts.isArrowFunction(node) || ts.isFunctionExpression(node)

function mayBeFunction(node: ts.Expression): boolean {
  const inner = bare(node)
  return (
    isFunction(inner) ||
    ts.isIdentifier(inner) ||
    ts.isPropertyAccessExpression(inner) ||
    ts.isElementAccessExpression(inner) ||
    ts.isCallExpression(inner) ||
    ts.isConditionalExpression(inner) ||
    ts.isAwaitExpression(inner) ||
    ts.isBinaryExpression(inner)
  )
}

/** Whether a literal is the left side of `[a, b] = …`, or a part of one. */
function isPattern(node: ts.Node): boolean {
  const { parent } = node
  if (ts.isBinaryExpression(parent)) return parent.left === node && parent.operatorToken.kind === SyntaxKind.EqualsToken
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) return parent.initializer === node
  const isPart =
    ts.isArrayLiteralExpression(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isSpreadElement(parent) ||
    ts.isSpreadAssignment(parent)
  return isPart && isPattern(parent)
}

/** Whether `node` is an argument, a property's value or an element: the ways in which a handler gets to a router. */
function isPassed(node: ts.Node): boolean {
  const { parent } = node
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) {
    return parent.expression !== node && !/^(import|require)$/.test(parent.expression.getText())
  }
  const isValue = ts.isPropertyAssignment(parent) ? parent.initializer === node : ts.isArrayLiteralExpression(parent)
  return isValue && !isPattern(node)
}

const textOf = (name: ts.Node | undefined): string | undefined =>
  name && (ts.isMemberName(name) || ts.isStringLiteralLike(name) || ts.isNumericLiteral(name)) ? name.text : undefined

/** The name that the language gives an anonymous function: empty for none, and undefined for a computed one. */
function impliedName(fn: ts.Expression): string | undefined {
  let node: ts.Node = fn
  while (ts.isExpression(node.parent) && bare(node.parent) === fn) node = node.parent
  const { parent } = node
  if (ts.isExportAssignment(parent)) return 'default'
  if (ts.isBinaryExpression(parent)) {
    const assigns = /^(\|\||&&|\?\?)?=$/.test(parent.operatorToken.getText())
    return assigns && ts.isIdentifier(parent.left) ? parent.left.text : ''
  }
  const { name, initializer } = parent as ts.VariableDeclaration
  return initializer === node && name ? textOf(name) : ''
}

/** Whether a call around `node` would be parsed in another way, as after `new` or `@`. */
function isHead(node: ts.Node): boolean {
  const { parent } = node
  if ((parent as ts.CallExpression).expression !== node) return false
  return (
    ts.isDecorator(parent) || ts.isNewExpression(parent) || (!ts.isParenthesizedExpression(parent) && isHead(parent))
  )
}

/** Whether `node` is a call that may fill in the type parameters of a function that it makes. */
function mayInstantiate(node: ts.Node): boolean {
  if (!(ts.isCallExpression(node) || ts.isNewExpression(node)) || ts.isOptionalChain(node)) return false
  const isSpecial = /^(import|require|super|eval)$/.test(node.expression.getText())
  return !isSpecial && (!!node.arguments?.length || !!node.typeArguments || ts.isNewExpression(node))
}

const isInGeneric = (node: ts.Node): boolean =>
  !!ts.findAncestor(node.parent, (outer) => !!(outer as ts.SignatureDeclaration).typeParameters)

/** Node finds the names that an ES module may import from CommonJS by reading `module.exports = { a, b }`. */
const isExportList = ({ parent }: ts.Node): boolean =>
  ts.isBinaryExpression(parent) && parent.left.getText() === 'module.exports'

/** Whether `node` is the handler in `main().catch(handler)`, at the top of a file. */
function catchesStart(node: ts.Node): boolean {
  const { parent: call } = node
  if (!ts.isCallExpression(call) || call.arguments[0] !== node || ts.isSpreadElement(node)) return false
  const isCatch = ts.isPropertyAccessExpression(call.expression) && call.expression.name.text === 'catch'
  const statement = isCatch && ts.findAncestor(call, (outer) => ts.isFunctionLike(outer) || ts.isStatement(outer))
  return !!statement && ts.isExpressionStatement(statement) && ts.isSourceFile(statement.parent)
}

/** The name of the error, if `node` is the `catch` block of a `try` that listens. */
function caughtStart({ parent, kind }: ts.Node): string | undefined {
  const isCatch =
    kind === SyntaxKind.Block && ts.isCatchClause(parent) && LISTENS.test(parent.parent.tryBlock.getText())
  return isCatch ? textOf(parent.variableDeclaration?.name) : undefined
}

const takesSemicolon = (node: ts.Node): boolean =>
  ts.isVariableStatement(node) ||
  ts.isExpressionStatement(node) ||
  ts.isReturnStatement(node) ||
  ts.isThrowStatement(node) ||
  ts.isExportAssignment(node) ||
  ts.isPropertyDeclaration(node)

const isDirective = (node: ts.Node): boolean => ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression)

/**
 * Adds calls to `text` that tell the registry where each function is written and seen, and what it holds. They give back what they are given, and add no
 * line before the last. The offsets in them are those of the unmarked text.
 */
export function markSource(file: string, text: string): string {
  if (text.includes(ACCESSOR)) return text
  const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone }
  const source = ts.createSourceFile(file, text, options, true)
  // The error must be about the text as it was written.
  if ((source as { parseDiagnostics?: unknown[] }).parseDiagnostics?.length) return text
  const free = freeNamesIn(source)
  const parts: string[] = []
  let copied = 0

  function insert(at: number, addition: string): void {
    parts.push(text.slice(copied, at), addition)
    copied = at
  }

  /** The arguments of `written`, after the function itself. */
  function about(fn: ts.Node): string {
    const names = [...(free.get(fn) ?? [])]
    const cases = names.map((name) => `case ${JSON.stringify(name)}: return ${name};`)
    const scope = `(__respResultName) => { switch (__respResultName) { ${cases.join(' ')} } throw 0 }`
    return `${fn.getStart()}, ${fn.end}, ${JSON.stringify(names)}, ${scope}, ${isInGeneric(fn)}`
  }

  /** What goes before and after `node`, the outermost first. */
  function wrappersOf(node: ts.Node): [string, string][] {
    const wrappers: [string, string][] = []
    const { parent } = node
    const span = `${node.getStart()}, ${node.end}`
    if (ts.isShorthandPropertyAssignment(node) && !isPattern(node) && node.name.text !== '__proto__') {
      return isExportList(parent) ? [] : [[`${node.name.text}:${MARKS}.see(${span}, `, ')']]
    }
    if (!ts.isExpression(node) || isHead(node)) return wrappers

    const inner = bare(node)
    const name = isFunction(inner) && !inner.name ? impliedName(inner) : ''
    if (name === undefined) return wrappers
    const statement = ts.isVoidExpression(parent) ? parent.parent : parent
    if (ts.isCallExpression(node) && ts.isExpressionStatement(statement) && statement.parent === source) {
      wrappers.push([`${MARKS}.start(`, ')'])
    }
    if (catchesStart(node)) wrappers.push([`${MARKS}.catching(`, ')'])
    if (mayBeFunction(node) && isPassed(node)) wrappers.push([`${MARKS}.see(${span}, `, ')'])
    if (mayInstantiate(node)) wrappers.push([`${MARKS}.call(${span},${MARKS}.clock(${span}), `, ')'])
    if (isFunction(node)) wrappers.push([`${MARKS}.written(`, `, ${about(node)})`])
    if (name && wrappers.length > 0) wrappers.push([`${MARKS}.name(`, `, ${JSON.stringify(name)})`])
    if (ts.isObjectLiteralExpression(node)) {
      // A later spread may replace a method.
      const lastSpread = node.properties.map(ts.isSpreadAssignment).lastIndexOf(true)
      for (const member of node.properties.slice(lastSpread + 1)) {
        const key = (ts.isMethodDeclaration(member) || ts.isGetAccessor(member)) && JSON.stringify(textOf(member.name))
        if (key) wrappers.push([`${MARKS}.method(`, `, ${key}, ${about(member)})`])
      }
    }
    return wrappers
  }

  /** Function declarations are hoisted, so theirs go first in the block. */
  function markDeclarations({ statements }: ts.Block | ts.ModuleBlock | ts.SourceFile): string {
    return statements
      .filter(ts.isFunctionDeclaration)
      .map((fn) => (fn.body ? `;${MARKS}.written(${fn.name?.text ?? null}, ${about(fn)});` : ''))
      .join('')
  }

  function markMethods({ members }: ts.ClassLikeDeclaration): string {
    const calls = members.flatMap((member) => {
      const isRead = ts.isMethodDeclaration(member) || ts.isConstructorDeclaration(member) || ts.isGetAccessor(member)
      if (!isRead || !member.body) return []
      const holder = ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static ? 'this' : 'this.prototype'
      const key = member.name && !ts.isPrivateIdentifier(member.name) && JSON.stringify(textOf(member.name))
      const fn = ts.isGetAccessor(member) ? `${MARKS}.getter(${holder}, ${key})` : `${holder}[${key}]`
      return `${MARKS}.written(${key ? fn : null}, ${about(member)});`
    })
    return calls.length > 0 ? `;static {${calls.join('')} }` : ''
  }

  function visit(node: ts.Node): void {
    const { parent } = node
    const isList = ts.isBlock(parent) || ts.isModuleBlock(parent) || ts.isSourceFile(parent)
    if (isList && node === parent.statements.find((statement) => !isDirective(statement))) {
      insert(node.getStart(), markDeclarations(parent))
    }
    if (isErased(node)) return
    const wrappers = wrappersOf(node)
    for (const [before] of wrappers) insert(node.getStart(), before)
    const error = caughtStart(node)
    if (error) insert(node.getStart() + 1, `${MARKS}.caught(${error});`)
    node.forEachChild(visit)
    if (ts.isClassLike(node)) insert(node.end - 1, markMethods(node))
    for (const [, after] of wrappers.reverse()) insert(node.end, after)
    // A `(`, `[` or `*` on the next line cannot continue an arrow function, but would continue the mark around it.
    if (takesSemicolon(node) && copied === node.end) insert(node.end, ';')
  }

  for (const statement of source.statements) visit(statement)
  // A function declaration, since in a cycle of imports a file's functions can be called before its first line has run.
  const accessor = `function ${ACCESSOR}() { return ${HOOK_SOURCE}.marksOf(${JSON.stringify(file.replaceAll('\\', '/'))}) }`
  insert(text.length, `\n;${MARKS}; ${accessor}\n`)
  return parts.join('')
}
