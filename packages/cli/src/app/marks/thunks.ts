import ts from 'typescript'
import { bare } from '../../bare'
import { type Declared, functionAround, isWithin, localDeclarationOf, rootOf } from './scope'

// Copies expressions out of a handler into functions beside it, which can be called although the handler is not.

const { SyntaxKind } = ts
const GIVEN = '__respResultGiven'
/** The first argument of each that is wanted as a value. */
const FIRST_WANTED = new Map([
  ['extract', 1],
  ['respond', 2],
])

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.CarriageReturnLineFeed })

/** On one line, so that no line of the app moves. A bare line feed can only be from inside a template. */
const print = (node: ts.Node): string =>
  printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/\r\n\s*/g, ' ')
    .replaceAll('\n', '\\n')

const isReference = (name: ts.Identifier): boolean =>
  ts.isShorthandPropertyAssignment(name.parent) ||
  ((name.parent as ts.NamedDeclaration).name !== name && (name.parent as ts.BindingElement).propertyName !== name)

const parametersOf = (fn: ts.SignatureDeclaration): ts.ParameterDeclaration[] =>
  fn.parameters.filter(({ name }) => name.getText() !== 'this')

/** Whether the function might change what `declared` holds, as in `schemas.body = …` or `schema = …`. */
function isAssigned(declared: Declared, fn: ts.Node): boolean {
  const search = (node: ts.Node): boolean | undefined => {
    const kind = ts.isBinaryExpression(node) && node.operatorToken.kind
    if (kind && kind >= SyntaxKind.FirstAssignment && kind <= SyntaxKind.LastAssignment) {
      const left = (node as ts.BinaryExpression).left
      const root = rootOf(ts.isElementAccessExpression(left) ? left.expression : left)
      if (ts.isIdentifier(root) && localDeclarationOf(root) === declared) return true
    }
    return node.forEachChild(search)
  }
  return search(fn) === true
}

/** The source of a function that gives `expression`, or `null` if only a call of `fn` can. */
function thunkOf(expression: ts.Expression, fn: ts.SignatureDeclaration): string {
  const statements: string[] = []
  const meanings = new Map<string, Declared | undefined>()
  const copied = new Set<Declared>()
  let possible = !ts.isSpreadElement(expression)

  function copy(declared: Declared): void {
    if (copied.has(declared)) return
    copied.add(declared)
    if (isAssigned(declared, fn)) possible = false
    else if (ts.isParameter(declared) && declared.parent === fn && !declared.dotDotDotToken) {
      const { name, initializer } = declared
      visit(name, declared)
      if (initializer) visit(initializer, declared)
      const fallback = initializer ? ` = ${print(initializer)}` : ''
      statements.push(`const [${print(name)}${fallback}] = [${GIVEN}(${parametersOf(fn).indexOf(declared)})];`)
    } else if (ts.isVariableDeclaration(declared) && declared.initializer) {
      visit(declared, declared)
      statements.push(`const ${print(declared)};`)
    } else possible = false
  }

  function visit(node: ts.Node, whole: ts.Node): void {
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return
    const isFrom = (found: ts.Node | undefined): boolean => found !== undefined && isWithin(found, whole)
    if (ts.isAwaitExpression(node) || ts.isYieldExpression(node)) possible &&= isFrom(functionAround(node))
    else if (node.kind === SyntaxKind.SuperKeyword || ts.isMetaProperty(node)) possible = false
    else if (node.kind === SyntaxKind.ThisKeyword) {
      const holder = ts.findAncestor(node, (outer) => ts.isFunctionLike(outer) && !ts.isArrowFunction(outer))
      if (holder === fn) statements.unshift(`${GIVEN}(-1);`)
      else if (holder && isWithin(holder, fn) && !isFrom(holder)) possible = false
    } else if (ts.isIdentifier(node) && isReference(node)) {
      const declared = localDeclarationOf(node)
      if (isFrom(declared)) return
      // The copies share one scope, so a name must mean the same in all of them.
      if (node.text === 'arguments' || (meanings.has(node.text) && meanings.get(node.text) !== declared))
        possible = false
      meanings.set(node.text, declared)
      if (declared && declared !== (fn as ts.Node) && isWithin(declared, fn)) copy(declared)
    }
    node.forEachChild((child) => visit(child, whole))
  }

  visit(expression, expression)
  if (!possible) return 'null'
  const body = `{ ${statements.join(' ')} return (${print(expression)}) }`
  return ts.isArrowFunction(fn) ? `(${GIVEN}) => ${body}` : `function (${GIVEN}) ${body}`
}

/** The function that declares what `argument` starts with. */
function ownerOf(argument: ts.Expression): ts.SignatureDeclaration | undefined {
  const root = rootOf(argument)
  const declared = ts.isIdentifier(root) ? localDeclarationOf(root) : undefined
  return functionAround(declared ?? argument)
}

function importedNames(source: ts.SourceFile): Map<string, string> {
  const names = new Map<string, string>()
  const search = (node: ts.Node): void => {
    if ((ts.isImportSpecifier(node) || ts.isBindingElement(node)) && node.propertyName) {
      names.set(node.name.getText(), node.propertyName.getText())
    }
    if (!ts.isFunctionLike(node)) node.forEachChild(search)
  }
  search(source)
  return names
}

/** For each function that calls `extract` or `respond`, or passes a parameter on, the source of its `Inside`. */
export function insidesOf(source: ts.SourceFile): Map<ts.Node, string> {
  const renamed = importedNames(source)
  const found = new Map<ts.Node, { values: string[]; calls: string[] }>()
  function insideOf(fn: ts.Node): { values: string[]; calls: string[] } {
    const inside = found.get(fn) ?? { values: [], calls: [] }
    found.set(fn, inside)
    return inside
  }

  function readCall({ expression, arguments: args }: ts.CallExpression): void {
    const callee = bare(expression)
    const isMember = ts.isPropertyAccessExpression(callee)
    const name = isMember ? callee.name.text : ts.isIdentifier(callee) ? callee.text : ''
    const first = FIRST_WANTED.get(renamed.get(name) ?? name)
    const owner = first && args[0] && ownerOf(args[0])
    if (owner) {
      for (const argument of args.slice(first)) {
        const thunk = thunkOf(argument, owner)
        if (thunk !== 'null') insideOf(owner).values.push(`[${argument.getStart()}, ${argument.end}, ${thunk}]`)
      }
    }

    // Finding the callee must not call anything.
    const root = rootOf(callee)
    if (!(ts.isIdentifier(root) || root.kind === SyntaxKind.ThisKeyword) || args.some(ts.isSpreadElement)) return
    const passing = args.map(bare).flatMap((argument) => {
      const declared = ts.isIdentifier(argument) ? localDeclarationOf(argument) : undefined
      return declared && ts.isParameter(declared) ? [declared.parent] : []
    })
    const local = ts.isIdentifier(root) ? localDeclarationOf(root) : undefined
    for (const fn of new Set(passing)) {
      if (local && !ts.isParameter(local) && local !== (fn as ts.Node) && isWithin(local, fn)) continue
      const receiver = isMember ? thunkOf(callee.expression, fn) : 'null'
      const given = args.map((argument) => (ts.isFunctionLike(argument) ? 'null' : thunkOf(argument, fn)))
      insideOf(fn).calls.push(`[${thunkOf(callee, fn)}, ${receiver}, [${given}]]`)
    }
  }

  const search = (node: ts.Node): void => {
    if (ts.isCallExpression(node)) readCall(node)
    node.forEachChild(search)
  }
  search(source)
  return new Map([...found].map(([fn, { values, calls }]) => [fn, `{ values: [${values}], calls: [${calls}] }`]))
}
