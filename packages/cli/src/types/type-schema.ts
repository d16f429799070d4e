import type { JsonSchema } from '@resp-result/core'
import ts from 'typescript'
import type { Components } from '../document/components'
import { anyOf, BIGINT, DATE_TIME } from '../document/schemas'
import { anySourceOf } from './any-source'
import { bitFlagTest } from './bit-flags'
import { commentOn } from './comments'
import { hiddenBy, type Merged } from './distinct'
import { libraryName } from './library'
import { isMachinery } from './machinery'
import type { MemberTags } from './member-tags'
import { isVague, literalOf, propertyType, unionMembers } from './members'
import { mongooseDocument } from './mongoose'
import type { Sources } from './program'
import { isResultType } from './results'
import { isClass, isNonPublic, isUnsent, jsonTypeOf, type SentMember, sentMembers } from './sent-members'
import { typeNamer, unionFinder } from './type-names'
import { unresolvedImport } from './unresolved'

/** Where a type was met: `what` names the value in a report, and `node` is the nearest source of the project. */
export interface Site {
  readonly what: string
  readonly node: ts.Node
  warn(node: ts.Node, text: string): void
  /** The types in this value that stand for others too. */
  readonly merged?: readonly Merged[]
  /** Set below a Mongoose document, or its plain data, whose types are not all true of what is sent. */
  readonly mongoose?: 'document' | 'plain' | undefined
}

/** Describes what JSON makes of the values of some types, which are the members of one union. */
export type TypeSchema = (types: readonly ts.Type[], site: Site) => JsonSchema

// A generic type may hold a larger instance of itself, and so never come back to one that was seen.
const MAX_NESTING = 10

const declaredName = (type: ts.Type): string | undefined =>
  (type.isIntersection() ? type.types : [type])
    .map((part) => part.getSymbol()?.name)
    .find((name) => name && !name.startsWith('__'))

const shortName = (type: ts.Type): string => declaredName(type) ?? type.aliasSymbol?.name ?? 'a class'

function primitive(type: ts.Type): JsonSchema | undefined {
  const { flags } = type
  if (flags & ts.TypeFlags.StringLike) return { type: 'string' }
  if (flags & ts.TypeFlags.NumberLike) return { type: 'number' }
  if (flags & ts.TypeFlags.BooleanLike) return { type: 'boolean' }
  return flags & ts.TypeFlags.BigIntLike ? BIGINT : undefined
}

/** Makes the function that describes types. Named and recursive ones go into `components`. */
export function typeSchemas(
  sources: Sources,
  components: Components,
  memberTags: MemberTags,
  takenNames: readonly string[] = [],
): TypeSchema {
  const { checker, program } = sources
  const nameOf = typeNamer(sources, takenNames)
  const isBitFlags = bitFlagTest(sources)
  const unionAmong = unionFinder(sources)
  const own = new Set(sources.files)
  const references = new Map<ts.Type, JsonSchema>()
  const underWay: ts.Type[] = []

  function open({ what, node, warn }: Site, problem: string, schema: JsonSchema = {}): JsonSchema {
    warn(node, `${what} ${problem}`)
    return schema
  }

  function vague(type: ts.Type, site: Site): JsonSchema {
    const module = unresolvedImport(sources, type, site.node)
    const made =
      (site.node as ts.PropertyAssignment).initializer ??
      (ts.isShorthandPropertyAssignment(site.node) && site.node.name)
    // Many members may be taken from one value of that type, which is then the cause.
    const source = !module && made && type.flags & ts.TypeFlags.Any && anySourceOf(checker, made)
    if (source)
      return open(
        { ...site, node: source, what: `\`${source.text}\`` },
        'has the type any, so what is sent of it is left open. Give it an exact type.',
      )
    if (!module)
      return open(site, `has the type ${checker.typeToString(type)}, so it is left open. Give it an exact type.`)
    const text = `The types of "${module.text}" cannot be found, so what comes from it is left open. Install or generate them, or correct the paths in tsconfig.json.`
    site.warn(module, text)
    return {}
  }

  /** An item of an array or a value of a record, where `unknown` says that it may be anything. */
  const content = (type: ts.Type, site: Site): JsonSchema =>
    type.flags & ts.TypeFlags.Unknown ? {} : describe(type, site)

  function union(all: readonly ts.Type[], site: Site): JsonSchema {
    const enums = new Set(all.filter((type) => type.isNumberLiteral()).map(checker.getBaseTypeOfLiteralType))
    const bits = [...enums].flatMap((type) =>
      type.isUnion() && type.types.every((member) => all.includes(member)) && isBitFlags(type) ? type.types : [],
    )
    const types = all.filter((type) => !bits.includes(type))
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
    return anyOf([
      ...(bits.length > 0 ? [{ type: 'integer' }] : []),
      ...literals,
      ...rest.map((type) => describe(type, site)),
      ...(nullable ? [{ type: 'null' }] : []),
    ])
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
      .map((item) => content(item, site))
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

  function siteOf({ name, declarations }: ts.Symbol, outer: Site): Site {
    const declaration = declarations?.[0]
    const isOurs = declaration && own.has(declaration.getSourceFile())
    return { ...outer, what: `The member "${name}"`, node: isOurs ? declaration : outer.node }
  }

  const isWritten = ({ symbol: { declarations } }: SentMember): boolean =>
    !!declarations?.some((node) => (node as ts.PropertySignature).type && own.has(node.getSourceFile()))

  function warnOfPrivate(members: readonly SentMember[], site: Site): void {
    const hidden = members.map(({ symbol }) => symbol).filter(isNonPublic)
    const [first, ...more] = hidden
    if (!first) return
    const others =
      more.length > 0 ? ` So ${more.length > 1 ? 'are' : 'is'} ${more.map(({ name }) => `"${name}"`).join(', ')}.` : ''
    open(
      siteOf(first, site),
      `is private to TypeScript only, and is sent.${others} Make it #private, or leave it out in toJSON.`,
    )
  }

  function object(type: ts.Type, site: Site, members: readonly SentMember[] = sentMembers(sources, type)): JsonSchema {
    warnOfPrivate(members, site)
    if (sources.looseConfig && members.some(isWritten))
      site.warn(
        sources.looseConfig,
        'Without strictNullChecks, a member may be null or missing where its type, and so the document, says that it is not. Turn that option on.',
      )
    const properties = members.map(({ symbol, type: held, mayBeNull }) => {
      const sent = sentPart(mayBeNull ? checker.getNullableType(held, ts.TypeFlags.Null) : held, siteOf(symbol, site))
      return [symbol.name, { ...memberTags.apply(symbol, sent ?? {}, site.warn), ...commentOn(checker, symbol) }]
    })
    const required = members.filter(({ mayLack }) => !mayLack).map(({ symbol }) => symbol.name)
    const indexed = checker
      .getIndexInfosOfType(type)
      .filter(({ keyType }) => !(keyType.flags & ts.TypeFlags.ESSymbolLike))
      .flatMap<JsonSchema>((index) =>
        index.type.flags & ts.TypeFlags.Unknown ? {} : (sentPart(index.type, site) ?? []),
      )
    return {
      type: 'object',
      ...(properties.length > 0 && { properties: Object.fromEntries(properties) }),
      ...(required.length > 0 && { required }),
      ...(indexed.length > 0 && { additionalProperties: anyOf(indexed) }),
    }
  }

  function document(type: ts.Type, site: Site): JsonSchema | undefined {
    const found = mongooseDocument(sources, type)
    if (!found) return undefined
    const { members, hidesVirtuals, option } = found
    const at = option ? { ...site, what: 'A payload', node: option } : site
    const fix = 'Send a plain object with the members that the client needs.'
    if (!members)
      return open(
        at,
        `is a Mongoose document whose schema changes it in toJSON, which no type shows, so it is left open. ${fix}`,
        { type: 'object' },
      )
    if (hidesVirtuals)
      open(at, `is a Mongoose document whose toJSON adds virtuals that its type lacks, so they are not listed. ${fix}`)
    return object(type, { ...site, mongoose: found.isPlain ? 'plain' : 'document' }, members)
  }

  function converted(type: ts.Type, json: ts.Type, site: Site): JsonSchema {
    if (isVague(json) || json.flags & ts.TypeFlags.NonPrimitive) {
      const method = siteOf(type.getProperty('toJSON') as ts.Symbol, site)
      const fix =
        method.node === site.node
          ? 'Send plain data, or give its class the types of its attributes'
          : 'Give it an exact return type'
      return open(
        { ...site, node: method.node, what: `The toJSON of ${type.getSymbol()?.name ?? 'a payload'}` },
        `returns ${checker.typeToString(json)}, so it is left open. ${fix}.`,
      )
    }
    // JSON calls toJSON once, so that of `Omit<this, 'password'>` is only a function to leave out.
    const isCopy = json.getProperty('toJSON')?.declarations?.[0] === type.getProperty('toJSON')?.declarations?.[0]
    return isCopy ? object(json, site) : describe(json, site)
  }

  function structure(type: ts.Type, site: Site): JsonSchema {
    if (type.isUnion()) return (nameOf(type) ? union : namedUnion)(type.types, site)
    const parts = type.isIntersection() ? type.types : [type]
    const symbol = type.getSymbol()
    const isBuiltIn = (given: ts.Symbol | undefined): boolean =>
      !!given?.declarations?.some((node) => program.isSourceFileDefaultLibrary(node.getSourceFile()))
    if (parts.some((part) => part.getSymbol()?.name === 'Date' && part.getProperty('toISOString'))) return DATE_TIME
    if (isClass(type))
      return open(
        site,
        'has the type of a class or a model, and not of an instance, so it is left open. Give it an exact type.',
      )
    // A copy of an Object has its `constructor`.
    const made = type.getProperties().find(({ name }) => name === 'constructor')
    const builtIn = isBuiltIn(symbol)
      ? (symbol?.name ?? '')
      : made?.declarations?.some(ts.isPropertySignature) && isBuiltIn(made)
        ? 'Object'
        : ''
    // Such a type mostly holds the primitive, and JSON sends the wrapper as one too.
    if (/^(String|Number|Boolean)$/.test(builtIn)) return { type: builtIn.toLowerCase() }
    if (/^(Object|Iterable|ArrayLike)$/.test(builtIn))
      return open(
        site,
        `has the type ${builtIn}, which values of many kinds have, so it is left open. Give it an exact type.`,
      )
    // A document sends a Map as an object.
    const entry =
      site.mongoose === 'document' &&
      type.getProperty('size') &&
      propertyType(checker, type, 'get')?.getCallSignatures()[0]
    if (entry) return { type: 'object', additionalProperties: sentPart(entry.getReturnType(), site) ?? {} }
    const ofMongoose = document(type, site)
    if (ofMongoose) return ofMongoose
    const json = jsonTypeOf(checker, type)
    if (json) return converted(type, json, site)
    const wrap = parts.find((part) => part.getProperty('flags') && libraryName(part) === 'FlagWrap')
    if (wrap) return describe(propertyType(checker, wrap, 'value') as ts.Type, site)
    const list = parts.find((part) => checker.isTupleType(part))
    if (list) return tuple(list as ts.TupleTypeReference, site)
    const item = checker.isArrayLikeType(type) && type.getNumberIndexType()
    if (item) return { type: 'array', items: item.flags & ts.TypeFlags.Never ? { not: {} } : content(item, site) }
    if (isResultType(type)) return open(site, 'is a Result, which is sent as plain data. Unwrap it first.')
    // A subclass of Map, or a Readonly<Set>, still has the tag of what it is made of.
    const tag = type.getProperties().find(({ escapedName }) => String(escapedName).startsWith('__@toStringTag'))
    if ((symbol && isBuiltIn(symbol) && symbol.flags & ts.SymbolFlags.Interface) || isBuiltIn(tag))
      return open(
        site,
        `is a ${declaredName(type) ?? 'built-in object'}, whose content JSON does not send. Turn it into plain data.`,
        {
          type: 'object',
        },
      )
    if (isMachinery(sources, type))
      return open(
        site,
        `is an instance of ${shortName(type)}, of which JSON sends the inner state, so it is left open. Send plain data.`,
      )
    // The type `{}` takes any value but null, unlike the value `{}`.
    const isEmpty = type.getProperties().length === 0 && checker.getIndexInfosOfType(type).length === 0
    return isEmpty && !((symbol?.flags ?? 0) & (ts.SymbolFlags.ObjectLiteral | ts.SymbolFlags.Class))
      ? {}
      : object(type, site)
  }

  function describe(type: ts.Type, site: Site): JsonSchema {
    if (isVague(type) || type.flags & ts.TypeFlags.NonPrimitive) return vague(type, site)
    if (type.flags & ts.TypeFlags.Never || isUnsent(type) || literalOf(checker, type) !== undefined)
      return union(unionMembers(type), site)
    // A brand is an object type that exists for the compiler only.
    const simple = (type.isIntersection() ? type.types : [type]).map(primitive).find(Boolean)
    if (simple && (!type.isUnion() || type.flags & ts.TypeFlags.Boolean)) return simple

    // `lean` and `toObject` give a BSON Binary for a Buffer, which is sent in base64.
    if (site.mongoose === 'plain' && type.getProperty('readUInt8'))
      return anyOf([describe(type, { ...site, mongoose: undefined }), { type: 'string' }])

    const hidden = site.merged?.length ? hiddenBy(checker, type, site.merged) : []
    if (hidden.length > 0) return anyOf([type, ...hidden].map((each) => describe(each, { ...site, merged: [] })))
    const known = references.get(type)
    if (known) return known
    const named = nameOf(type)
    if (named && named.type !== type) return describe(named.type, site)
    // A cycle that passes through a named type ends there, and needs no second name.
    const recurs =
      underWay.includes(type) && !underWay.slice(underWay.lastIndexOf(type)).some((other) => references.has(other))
    if (named || recurs) references.set(type, components.reserve(named?.name ?? 'Recursive', named?.longName))
    if (recurs) return references.get(type) as JsonSchema
    const origin = (other: ts.Type): unknown => other.aliasSymbol ?? other.getSymbol() ?? other
    const isEndless =
      !checker.isArrayType(type) && underWay.filter((other) => origin(other) === origin(type)).length > MAX_NESTING

    underWay.push(type)
    const schema = isEndless
      ? open(site, 'nests without end, so its depths are left open.')
      : structure(type, named ? { ...site, merged: [] } : site)
    underWay.pop()
    const reference = references.get(type)
    if (!reference) return schema
    components.define(reference, { ...schema, ...(named && commentOn(checker, named.symbol)) })
    return reference
  }

  return (types, site) => (types.length === 1 ? describe(types[0] as ts.Type, site) : namedUnion(types, site))
}
