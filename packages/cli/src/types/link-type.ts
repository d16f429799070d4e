import ts from 'typescript'
import type { Link } from '../app/route'
import { type FunctionNode, functionAt } from './functions'
import { isVague, typeArguments } from './members'
import type { Sources } from './program'
import { type Results, readResults } from './results'

/** What the sources say of one function in a route's chain. */
export interface LinkType extends Results {
  /** The expression that gave the type. */
  readonly node: ts.Node
  /** The function itself; undefined if its body is not in the project. */
  readonly declaration: FunctionNode | undefined
}

function isGeneric(checker: ts.TypeChecker, type: ts.Type, depth = 0): boolean {
  if (type.flags & ts.TypeFlags.InstantiableNonPrimitive) return true
  if (depth > 3) return false
  const isLiteral = !!((type.getSymbol()?.flags ?? 0) & (ts.SymbolFlags.ObjectLiteral | ts.SymbolFlags.TypeLiteral))
  const parts = type.isUnionOrIntersection()
    ? type.types
    : isLiteral && !type.aliasSymbol
      ? type.getProperties().map((property) => checker.getTypeOfSymbol(property))
      : typeArguments(checker, type)
  return parts.some((part) => isGeneric(checker, part, depth + 1))
}

/**
 * Reads what a function returns, at the first of its places where no type parameter is free. Undefined if no place
 * tells which function it is.
 */
export function readLink({ checker, nodeAt }: Sources, link: Link): LinkType | undefined {
  let first: LinkType | undefined
  for (const place of link.places) {
    const node = nodeAt(place)
    if (!node) continue
    const type = checker.getNonNullableType(checker.getTypeAtLocation(node))
    // A union stands for several functions, as in a loop over a table, and this is only one of them.
    if (type.isUnion()) continue
    const declaration = functionAt(checker, node)
    const read = (signature: ts.Signature | undefined): LinkType | undefined =>
      signature && { ...readResults(checker, signature.getReturnType()), node, declaration }
    const isExact = ({ oks, errs, others }: Results): boolean =>
      ![...oks, ...errs, ...others].some((member) => isVague(member) || isGeneric(checker, member))

    // An annotation such as RequestHandler hides what the function returns, while a factory's call fills it in.
    const own = read(declaration && checker.getSignatureFromDeclaration(declaration))
    if (own && isExact(own)) return own
    const seen = read(type.getCallSignatures()[0])
    if (seen?.hasResult && isExact(seen)) return { ...seen, declaration: declaration ?? first?.declaration }
    first ??= own ?? seen
  }
  return first
}
