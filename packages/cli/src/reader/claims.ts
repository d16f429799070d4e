import { dirname } from 'node:path'
import ts from 'typescript'
import { anySourceOf } from '../types/any-source'
import { isAssignable } from '../types/distinct'
import { manifestOf } from '../types/library'
import { isAbsent, isVague, unionMembers } from '../types/members'
import { isNullable } from '../types/sent-members'
import { excerpt, methodOf } from '../types/syntax'
import { ownTypes, typesOf } from './typing'
import { leavesOf, partsOf, type Seen, type Value } from './values'

// A payload is described by its type, and a type that is written down may say more than the compiler has checked.

/** A place where a payload gets a type that it may not have. */
export interface Claim {
  readonly node: ts.Node
  readonly text: string
  readonly isOfSelection?: boolean
}

const mayBeNull = (type: ts.Type): boolean => unionMembers(type).some(({ flags }) => flags & ts.TypeFlags.Null)

const MOST_DEPTH = 3

/** The first member, at some depth, that `to` is sure of and `from` is not. */
function claimedBy(checker: ts.TypeChecker, given: readonly ts.Type[], depth = 0): string | undefined {
  const [from, to] = given.map((type) => {
    const present = checker.getNonNullableType(type)
    return (checker.isArrayType(present) && present.getNumberIndexType()) || present
  }) as [ts.Type, ts.Type]
  const isData = from.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection) && from.getProperties().length > 0
  if (!isData || from === to || to.isUnion() || isVague(to) || from.getStringIndexType() || depth > MOST_DEPTH)
    return undefined
  const claimed = (member: ts.Symbol): string | undefined => {
    const type = checker.getTypeOfSymbol(member)
    const own = from.getProperty(member.name)
    const isData = !/^(_|~|brand$)/.test(member.name) && type.getCallSignatures().length === 0
    const isSure = isData && !(member.flags & ts.SymbolFlags.Optional) && !unionMembers(type).some(isAbsent)
    if (!own || own.flags & ts.SymbolFlags.Optional) return isSure ? member.name : undefined
    const held = checker.getTypeOfSymbol(own)
    if (mayBeNull(held) && !mayBeNull(type) && !isVague(type)) return member.name
    return isData ? claimedBy(checker, [held, type], depth + 1) : undefined
  }
  return to.getProperties().map(claimed).find(Boolean)
}

/** A cast from `any` or `unknown` is taken at its word. One that the value's own type contradicts is not. */
function ofCast(checker: ts.TypeChecker, node: ts.AssertionExpression): Claim | undefined {
  const name = claimedBy(
    checker,
    [node.expression, node].map((each) => checker.getTypeAtLocation(each)),
  )
  const text = `This cast claims a member "${name}" that the value may lack, so the payload is left open. Remove the cast, or cast to what it really holds.`
  return name === undefined ? undefined : { node, text }
}

/** `any` fits every type that is declared for a member or a return, whatever it holds. */
function ofAny(checker: ts.TypeChecker, node: ts.Expression): Claim | undefined {
  const { parent } = node
  const isMember =
    (ts.isPropertyAssignment(parent) && parent.initializer === node) || ts.isShorthandPropertyAssignment(parent)
  if (!isMember || !(checker.getTypeAtLocation(node).flags & ts.TypeFlags.Any)) return undefined
  const wanted = checker.getContextualType(parent.parent)
  const member =
    wanted && checker.getNonNullableType(checker.getAwaitedType(wanted) ?? wanted).getProperty(parent.name.getText())
  if (!member || member.valueDeclaration === parent || isVague(checker.getTypeOfSymbol(member))) return undefined
  const source = anySourceOf(checker, node) ?? node
  const text = `\`${excerpt(source)}\` has the type any, so what is sent of it is left open. Give it an exact type.`
  return { node: source, text }
}

/** A member that is copied from a nullable column has only the column's type. */
function ofColumn(checker: ts.TypeChecker, node: ts.Expression): Claim | undefined {
  const isCopied =
    ts.isPropertyAccessExpression(node) && (ts.isPropertyAssignment(node.parent) || ts.isCallExpression(node.parent))
  const column = isCopied ? checker.getSymbolAtLocation(node)?.declarations?.find(isNullable) : undefined
  if (!column || mayBeNull(checker.getTypeAtLocation(column))) return undefined
  return {
    node: column,
    text: 'This column may be null, which its type does not say, so a payload that copies it is left open. Add `| null`.',
  }
}

/** These type a query's result as the whole entity, whatever it selects. */
const BLIND_TO_SELECTION = /^(typeorm|mongoose|mongodb|sequelize|objection)$/

function selects(node: ts.Node): boolean {
  if (!ts.isCallExpression(node)) return false
  const hasOption = node.arguments.some(
    (given) =>
      ts.isObjectLiteralExpression(given) &&
      given.properties.some(({ name }) => /^(select|attributes|projection)$/.test(name?.getText() ?? '')),
  )
  return (
    hasOption ||
    /^(select|project)$/.test(methodOf(node) ?? '') ||
    (ts.isPropertyAccessExpression(node.expression) && selects(node.expression.expression))
  )
}

function ofQuery(checker: ts.TypeChecker, node: ts.CallExpression): Claim | undefined {
  const file = selects(node) && checker.getResolvedSignature(node)?.declaration?.getSourceFile().fileName
  if (!file || !BLIND_TO_SELECTION.test(String(manifestOf(dirname(file)).name))) return undefined
  const text =
    'This query selects only some members, but its type has them all, so the payload is left open. Copy those members into an object, or cast it to a Pick of them.'
  return { node, text, isOfSelection: true }
}

/** Notes that a member of `holder` is set to `value`, or deleted if there is none. */
export function noteChange(holder: Value, node: ts.Node, key: string, value: Value | undefined): void {
  function claim(): Claim | undefined {
    const fits = (type: ts.Type, checker: ts.TypeChecker): boolean => {
      const member = type.getProperty(key)
      const wanted = member ? checker.getTypeOfSymbol(member) : (type.getStringIndexType() ?? type.getNumberIndexType())
      if (!value) return !member || !!(member.flags & ts.SymbolFlags.Optional)
      return !!wanted && !!typesOf(value)?.every((each) => isAssignable(checker, each.type, wanted))
    }
    // Its type is that of the name below any cast.
    let named = holder
    while (named.kind === 'seen' && ts.isAssertionExpression(named.node)) named = named.from
    const { checker } = (named.kind === 'seen' && named.frame.sources) || {}
    const types = typesOf(named)?.filter(({ type }) => type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))
    if (!checker || !types || types.length === 0 || types.some(({ type }) => fits(type, checker))) return undefined
    return {
      node,
      text: `"${key}" is changed here in a way that its object's type does not show, so the payload is left open. Make a new object.`,
    }
  }
  for (const leaf of leavesOf(holder)) if (leaf.kind === 'thing') leaf.changes = [...(leaf.changes ?? []), claim]
}

const known = new WeakMap<ts.Node, Claim | undefined>()

function claimAt({ node, frame }: Seen): Claim | undefined {
  const { checker } = frame.sources
  if (!known.has(node) && ts.isExpression(node))
    known.set(
      node,
      ts.isAssertionExpression(node)
        ? ofCast(checker, node)
        : ((ts.isCallExpression(node) ? ofQuery(checker, node) : undefined) ??
            ofColumn(checker, node) ??
            ofAny(checker, node)),
    )
  return known.get(node)
}

/** Whether the author has said which members there are. */
const isNarrowed = (value: Value): boolean =>
  value.kind === 'seen' &&
  !!value.isDeclared &&
  (ts.isAssertionExpression(value.node) ||
    ownTypes(value).some(({ type }) => /\b(Pick|Omit|Partial)</.test(value.frame.sources.checker.typeToString(type))))

/** The claims in all that a payload is made of. */
export function claimsIn(payload: Value): Claim[] {
  const claims: Claim[] = []
  const all = new Map<Value, readonly Value[]>([[payload, []]])
  for (const [value, around] of all) {
    const claim = value.kind === 'seen' && claimAt(value)
    if (claim && !(claim.isOfSelection && around.some(isNarrowed))) claims.push(claim)
    if (value.kind === 'thing') claims.push(...(value.changes ?? []).flatMap((change) => change() ?? []).slice(0, 1))
    for (const part of partsOf(value))
      if (!all.has(part)) all.set(part, value.kind === 'seen' && value.isDeclared ? [...around, value] : around)
  }
  return claims
}
