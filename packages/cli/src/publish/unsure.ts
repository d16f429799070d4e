import ts from 'typescript'
import type { Step } from '../document/chain'
import type { Comment } from '../types/comments'
import type { Sources } from '../types/program'
import { walk } from '../types/syntax'
import { commentsOnFunction, commentsOnName, hasSecurity } from './called'

// Middleware without a tag of its own, whose security need not be the sum of what it holds.

const TELLS_ROUTE = /\.(path|url|originalUrl|baseUrl|method|routeOptions|routePath|routerPath|routeConfig)\b/

const SKIPS =
  'This middleware may let some routes through without what its @security asks, but all are listed as needing it. Write that @security above this statement, and @security none above each route that it lets through.'
const CHOOSES =
  'This middleware has several security schemes, and is listed as needing all of them. If one is enough, write a @security tag for each above it. If not, add them as separate middleware.'

/** The comments with `@security` on the middleware that a link was made of, as in `compose([jwt, load])`. */
export function securedParts(sources: Sources, { link }: Step): Comment[] {
  const partsOf = (node: ts.Node): ts.Node[] => {
    if (ts.isArrayLiteralExpression(node)) return node.elements.flatMap(partsOf)
    if (ts.isPropertyAccessExpression(node)) return [node, node.expression]
    return ts.isCallExpression(node) ? [node.expression, ...node.arguments].flatMap(partsOf) : [node]
  }
  const made = link.places[0] && sources.nodeAt(link.places[0])
  const parts = made && ts.isCallExpression(made) ? partsOf(made) : []
  return parts.flatMap((part) => commentsOnName(sources, part)).filter(hasSecurity)
}

/** What the functions of a step branch on, up to the first that has a tag. */
function branchesOf({ checker }: Sources, { reading }: Step): string[] {
  const found: string[] = []
  for (const fn of reading.functions) {
    if (commentsOnFunction(fn).some(hasSecurity)) break
    walk(fn, (node) => {
      if (ts.isTryStatement(node) || ts.isIterationStatement(node, false)) found.push('')
      const isBranch = ts.isIfStatement(node) || ts.isSwitchStatement(node)
      const condition = isBranch ? node.expression : ts.isConditionalExpression(node) && node.condition
      if (!condition) return
      const addValue = (name: ts.Node): void => {
        const declared = ts.isIdentifier(name) && checker.getSymbolAtLocation(name)?.valueDeclaration
        if (!declared || !ts.findAncestor(declared, (outer) => outer === fn)) return
        if (ts.isBindingElement(declared)) found.push(`.${declared.getText()}`)
        else if (ts.isVariableDeclaration(declared) && !/\bawait\b/.test(declared.getText()))
          found.push(declared.getText())
      }
      found.push(condition.getText())
      addValue(condition)
      walk(condition, addValue)
    })
  }
  return found
}

/** Why the schemes that middleware calls may not be what each route behind it needs. */
export function doubtAbout(sources: Sources, step: Step, schemes: readonly string[]): string | undefined {
  const { link } = step
  const needed = new Set(schemes.filter((name) => name !== 'none'))
  if (needed.size === 0) return undefined
  const branches = branchesOf(sources, step)
  const made = link.places[0] && sources.nodeAt(link.places[0])
  const isUnless = !!made && ts.isCallExpression(made) && /\bunless$/.test(made.expression.getText())
  if (link.isShared && (isUnless || branches.some((text) => TELLS_ROUTE.test(text)))) return SKIPS
  return needed.size > 1 && branches.length > 0 ? CHOOSES : undefined
}
