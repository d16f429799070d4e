import type { JsonSchema } from '@resp-result/core'
import ts from 'typescript'
import type { Components } from '../document/components'
import { anyOf } from '../document/schemas'
import { commentOn } from './comments'
import { libraryName } from './library'
import { isAbsent, isVague, literalOf, propertyType, unionMembers } from './members'
import type { Sources } from './program'
import { isResultType } from './results'
import { typeNamer, unionFinder } from './type-names'

/** Where a type was met: `what` names the value in a report, and `node` is the nearest source of the project. */
export interface Site {
  readonly what: string
  readonly node: ts.Node
  warn(node: ts.Node, text: string): void
}

/** Describes what JSON makes of the values of some types, which are the members of one union. */
export type TypeSchema = (types: readonly ts.Type[], site: Site) => JsonSchema

// A generic type may hold a larger instance of itself, and so never come back to one that was seen.
const MAX_NESTING = 10

const isUnsent = (type: ts.Type): boolean =>
  isAbsent(type) || !!(type.flags & ts.TypeFlags.ESSymbolLike) || type.getCallSignatures().length > 0

/** Whether JSON sees a member: it takes only own properties with a string for a key. */
function isOwn(member: ts.Symbol): boolean {
  const inherited = member.declarations?.some((node) => ts.isAccessor(node) && ts.isClassLike(node.parent))
  const isCopy = member.flags & ts.SymbolFlags.Property && member.flags & ts.SymbolFlags.Transient
  return !/^__[@#]/.test(member.escapedName as string) && (!inherited || !!isCopy)
}

function primitive(type: ts.Type): JsonSchema | undefined {
  const { flags } = type
  if (flags & ts.TypeFlags.StringLike) return { type: 'string' }
  if (flags & ts.TypeFlags.NumberLike) return { type: 'number' }
  if (flags & ts.TypeFlags.BooleanLike) return { type: 'boolean' }
  return flags & ts.TypeFlags.BigIntLike ? { type: 'string', pattern: '^-?\\d+$' } : undefined
}

/** Makes the function that describes types. Named and recursive ones go into `components`. */
export function typeSchemas(sources: Sources, components: Components): TypeSchema {
  const { checker, program } = sources
  const nameOf = typeNamer(sources)
  const unionAmong = unionFinder(sources)
  const own = new Set(sources.files)
  const references = new Map<ts.Type, JsonSchema>()
  const underWay: ts.Type[] = []

  function open({ what, node, warn }: Site, problem: string, schema: JsonSchema = {}): JsonSchema {
    warn(node, `${what} ${problem}`)
    return schema
  }

  function union(types: readonly ts.Type[], site: Site): JsonSchema {
    const values = types.map((type) => literalOf(checker, type))
    const literals = (['string', 'number', 'boolean'] as const).flatMap((type): JsonSchema[] => {
      // The compiler's order depends on what it happened to check first.
      const list = values.filter((value) => typeof value === type).sort()
      if (list.length === 0) return []
      if (list.length === 1) return [{ type, const: list[0] }]
      return [type === 'boolean' ? { type } : { type, enum: list }]
    })
    const rest = types.filter((type, index) => values[index] === undefined && !isUnsent(type))
    const nullable = values.includes(null) || types.some(isUnsent)
    return anyOf([...literals, ...rest.map((type) => describe(type, site)), ...(nullable ? [{ type: 'null' }] : [])])
  }

  function namedUnion(types: readonly ts.Type[], site: Site): JsonSchema {
    const named = unionAmong(types)
    return union(named && nameOf(named) ? [named, ...types.filter((type) => !named.types.includes(type))] : types, site)
  }

  function tuple(type: ts.TupleTypeReference, site: Site): JsonSchema {
    const { fixedLength, minLength, elementFlags } = type.target
    const items = checker
      .getTypeArguments(type)
      .slice(0, elementFlags.length)
      .map((item) => describe(item, site))
    return {
      type: 'array',
      ...(fixedLength > 0 && { prefixItems: items.slice(0, fixedLength) }),
      minItems: minLength,
      ...(items.length > fixedLength ? { items: anyOf(items.slice(fixedLength)) } : { maxItems: fixedLength }),
    }
  }

  /** A value in an object, where what JSON cannot hold is left out. Undefined if that is all there is. */
  function sentPart(type: ts.Type, site: Site): JsonSchema | undefined {
    const members = unionMembers(type)
    const sent = members.filter((member) => !isUnsent(member))
    if (sent.length === 0) return undefined
    return sent.length === members.length ? describe(type, site) : namedUnion(sent, site)
  }

  function object(type: ts.Type, site: Site): JsonSchema {
    const properties: [string, JsonSchema][] = []
    const required: string[] = []
    for (const member of checker.getPropertiesOfType(type).filter(isOwn)) {
      const declaration = member.declarations?.[0]
      const isOurs = declaration && own.has(declaration.getSourceFile())
      const at = { ...site, what: `The member "${member.name}"`, node: isOurs ? declaration : site.node }
      const held = checker.getTypeOfSymbol(member)
      const schema = sentPart(held, at)
      if (!schema) continue
      if (declaration && ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier)
        open(at, 'is private to TypeScript only, and is sent. Make it #private, or leave it out in toJSON.')
      properties.push([member.name, { ...schema, ...commentOn(checker, member) }])
      const mayLack = member.flags & ts.SymbolFlags.Optional || isVague(held) || unionMembers(held).some(isUnsent)
      if (!mayLack) required.push(member.name)
    }
    const indexed = checker
      .getIndexInfosOfType(type)
      .filter(({ keyType }) => !(keyType.flags & ts.TypeFlags.ESSymbolLike))
      .flatMap<JsonSchema>((index) => sentPart(index.type, site) ?? [])
    return {
      type: 'object',
      ...(properties.length > 0 && { properties: Object.fromEntries(properties) }),
      ...(required.length > 0 && { required }),
      ...(indexed.length > 0 && { additionalProperties: anyOf(indexed) }),
    }
  }

  function structure(type: ts.Type, site: Site): JsonSchema {
    if (type.isUnion()) return (nameOf(type) ? union : namedUnion)(type.types, site)
    const parts = type.isIntersection() ? type.types : [type]
    const symbol = type.getSymbol()
    const isBuiltIn = symbol?.declarations?.some((node) => program.isSourceFileDefaultLibrary(node.getSourceFile()))
    if (parts.some((part) => part.getSymbol()?.name === 'Date' && part.getProperty('toISOString')))
      return { type: 'string', format: 'date-time' }
    const toJson = propertyType(checker, type, 'toJSON')?.getCallSignatures().at(-1)
    if (toJson) return describe(toJson.getReturnType(), site)
    const wrap = parts.find((part) => part.getProperty('flags') && libraryName(part) === 'FlagWrap')
    if (wrap) return describe(propertyType(checker, wrap, 'value') as ts.Type, site)
    const list = parts.find((part) => checker.isTupleType(part))
    if (list) return tuple(list as ts.TupleTypeReference, site)
    const item = checker.isArrayLikeType(type) && type.getNumberIndexType()
    if (item) return { type: 'array', items: item.flags & ts.TypeFlags.Never ? { not: {} } : describe(item, site) }
    if (isResultType(type)) return open(site, 'is a Result, which is sent as plain data. Unwrap it first.')
    if (isBuiltIn && symbol && symbol.flags & ts.SymbolFlags.Interface)
      return open(site, `is a ${symbol.name}, whose content JSON does not send. Turn it into plain data.`, {
        type: 'object',
      })
    // The type `{}` takes any value but null, unlike the value `{}`.
    const isEmpty = type.getProperties().length === 0 && checker.getIndexInfosOfType(type).length === 0
    return isEmpty && !((symbol?.flags ?? 0) & (ts.SymbolFlags.ObjectLiteral | ts.SymbolFlags.Class))
      ? {}
      : object(type, site)
  }

  function describe(type: ts.Type, site: Site): JsonSchema {
    if (isVague(type) || type.flags & ts.TypeFlags.NonPrimitive)
      return open(site, `has the type ${checker.typeToString(type)}, so it is left open. Give it an exact type.`)
    if (type.flags & ts.TypeFlags.Never || isUnsent(type) || literalOf(checker, type) !== undefined)
      return union(unionMembers(type), site)
    // A brand is an object type that exists for the compiler only.
    const simple = (type.isIntersection() ? type.types : [type]).map(primitive).find(Boolean)
    if (simple && (!type.isUnion() || type.flags & ts.TypeFlags.Boolean)) return simple

    const known = references.get(type)
    if (known) return known
    const named = nameOf(type)
    // A cycle that passes through a named type ends there, and needs no second name.
    const recurs =
      underWay.includes(type) && !underWay.slice(underWay.lastIndexOf(type)).some((other) => references.has(other))
    if (named || recurs) references.set(type, components.reserve(named?.name ?? 'Recursive', named?.module))
    if (recurs) return references.get(type) as JsonSchema
    const origin = (other: ts.Type): unknown => other.aliasSymbol ?? other.getSymbol() ?? other
    const isEndless =
      !checker.isArrayType(type) && underWay.filter((other) => origin(other) === origin(type)).length > MAX_NESTING

    underWay.push(type)
    const schema = isEndless ? open(site, 'nests without end, so its depths are left open.') : structure(type, site)
    underWay.pop()
    const reference = references.get(type)
    if (!reference) return schema
    components.define(reference, { ...schema, ...(named && commentOn(checker, named.symbol)) })
    return reference
  }

  return (types, site) => (types.length === 1 ? describe(types[0] as ts.Type, site) : namedUnion(types, site))
}
