import ts from 'typescript'
import { bare } from '../bare'
import type { Step } from '../document/chain'
import type { Reading } from '../reader/reading'
import { type Comment, commentsAround } from '../types/comments'
import { functionAt, implementationsAt, isFunctionNode } from '../types/functions'
import type { Sources } from '../types/program'
import { unaliased, walk } from '../types/syntax'

// The comments on the functions that a route goes through.

/** The function that makes and returns `fn`, perhaps in a wrapper, as `requireRole('admin')` does. */
function factoryOf(fn: ts.Node): ts.Node | undefined {
  let made = fn
  while (ts.isCallExpression(made.parent) || ts.isParenthesizedExpression(made.parent)) made = made.parent
  if (ts.isReturnStatement(made.parent)) return ts.findAncestor(made.parent, ts.isFunctionLike)
  return ts.isArrowFunction(made.parent) && made.parent.body === made ? made.parent : undefined
}

export function commentsOnFunction(fn: ts.Node): Comment[] {
  const factory = factoryOf(fn)
  // The comment of an overloaded function stands above its first signature.
  const first =
    ts.isFunctionDeclaration(fn) &&
    (fn.parent as ts.Block).statements?.find(
      (other) => ts.isFunctionDeclaration(other) && other.name?.text === fn.name?.text,
    )
  return [
    ...commentsAround(fn),
    ...(first && first !== fn ? commentsAround(first) : []),
    ...(factory ? commentsOnFunction(factory) : []),
  ]
}

/** The comments on the declaration that a name, or the callee of a call, stands for. */
export function commentsOnName({ checker, files }: Sources, given: ts.Node): Comment[] {
  const node = bare(given)
  const name = ts.isCallExpression(node) ? node.expression : node
  let declaration = unaliased(checker, checker.getSymbolAtLocation(name))?.valueDeclaration
  if (declaration && ts.isShorthandPropertyAssignment(declaration))
    declaration = unaliased(checker, checker.getShorthandAssignmentValueSymbol(declaration))?.valueDeclaration
  if (!declaration || ts.isParameter(declaration) || !files.includes(declaration.getSourceFile())) return []
  return commentsAround(declaration)
}

/** The comments on a guard or middleware: where it is written, and on the name that the project has for it. */
export function commentsOnValue(sources: Sources, { link, reading }: Step): Comment[] {
  const named = link.places.flatMap((place) => sources.nodeAt(place) ?? [])
  const isDeclared = (node: ts.Node): boolean =>
    !!ts.findAncestor(node, (outer) =>
      ts.isStatement(outer) && !ts.isVariableStatement(outer) ? 'quit' : ts.isVariableDeclaration(outer),
    )
  return [
    ...(isFunctionNode(reading.node) ? commentsOnFunction(reading.node) : []),
    ...named.flatMap((node) => commentsOnName(sources, node)),
    // As in `const signedIn = guard(check)`.
    ...named
      .filter(
        (node) => isDeclared(node) && /^guard$/.test((node.parent as ts.CallExpression).expression?.getText() ?? ''),
      )
      .flatMap(commentsAround),
  ]
}

export const hasSecurity = ({ tags }: Comment): boolean => tags.some(({ name }) => name === 'security')

/** Makes the function that gives the comments with `@security` on what a function of a route calls. */
export function securedCalls(sources: Sources): (reading: Reading) => Comment[] {
  if (!sources.files.some(({ text }) => text.includes('@security'))) return () => []
  const { checker } = sources
  const remembered = <Value>(compute: (node: ts.Node) => Value): ((node: ts.Node) => Value) => {
    const known = new Map<ts.Node, Value>()
    return (node) => known.get(node) ?? (known.set(node, compute(node)).get(node) as Value)
  }
  const commentsOf = remembered((fn) => commentsOnFunction(fn).filter(hasSecurity))
  // A package's middleware has its tag on the project's name for it.
  const commentsOnCallee = remembered((call) => commentsOnName(sources, call).filter(hasSecurity))
  // A function is also called by being given to another, as in `andThen(signedIn)`.
  const calleesOf = remembered((node): ts.Node[] => {
    const { expression, arguments: args } = node as ts.CallExpression
    const named = args.filter((arg) => ts.isIdentifier(arg) || ts.isPropertyAccessExpression(arg))
    return [...implementationsAt(sources, expression), ...named.flatMap((arg) => functionAt(checker, arg) ?? [])]
  })
  const calledIn = remembered((fn) => {
    const found: ts.Node[] = []
    walk(fn, (node) => void (ts.isCallExpression(node) && found.push(...calleesOf(node))))
    return found
  })

  const known = new Map<Reading, Comment[]>()
  return (reading) => {
    if (known.has(reading)) return known.get(reading) as Comment[]
    const followed = new Set<ts.Node>(reading.functions)
    const reached = new Set([...followed, ...[...reading.calls].flatMap(calleesOf)])
    // The reader follows a function that gets nothing of the request only once, and not for each route.
    for (const fn of reached) if (!followed.has(fn)) for (const next of calledIn(fn)) reached.add(next)
    const tagged = [...reached].filter((fn) => commentsOf(fn).length > 0)
    // The tag of a function speaks for all that it calls, as `@security none` does on one that only tries to sign in.
    const below = (outer: ts.Node): Set<ts.Node> => {
      const all = new Set(calledIn(outer))
      for (const fn of all) for (const next of calledIn(fn)) all.add(next)
      return all
    }
    const covered = tagged.map(below)
    const direct = [...reading.calls].filter(
      (call) =>
        !tagged.some((fn, index) => ts.findAncestor(call, (outer) => outer === fn || !!covered[index]?.has(outer))),
    )
    const isFree = (fn: ts.Node): boolean =>
      direct.some((call) => calleesOf(call).includes(fn)) ||
      !covered.some((all, index) => tagged[index] !== fn && all.has(fn))
    const comments = [...tagged.filter(isFree).flatMap(commentsOf), ...direct.flatMap(commentsOnCallee)]
    known.set(reading, comments)
    return comments
  }
}
