import ts from 'typescript'
import { propertyType, unionMembers } from '../types/members'
import type { Sources } from '../types/program'
import { isResultType } from '../types/results'
import type { Finding } from './finding'
import { extendsBuiltIn, has, hasMethod } from './kinds'
import type { Step } from './step'

// A generic type can grow at each level, and so never meet itself again.
const MAX_DEPTH = 12

const isFlagWrap = (sources: Sources, type: ts.Type): boolean => {
  const flags = has(type, 'value') && propertyType(sources.checker, type, 'flags')
  return Boolean(flags && has(flags, 'add', 'emptyBody'))
}

/** What is wrong with sending a value of this very type. An app's own `stringify` may well know errors and collections. */
function mistakeIn(sources: Sources, type: ts.Type, isWhole: boolean, ownEncoder: boolean): string | undefined {
  if (hasMethod(sources, type, 'then')) {
    return has(type, 'andThen')
      ? 'a ResultAsync. Unwrap it with andThen or `yield*`'
      : 'a promise: an await is missing. Await it first'
  }
  if (isResultType(type))
    return `a Result. ${isWhole ? 'Return it as it is, or use andThen' : 'Unwrap it with andThen or Result.combine'}`
  const isError = extendsBuiltIn(sources, type, ['Error'])
  if (isError && isWhole) return 'an Error. Return it with err(), not ok()'
  if (ownEncoder || hasMethod(sources, type, 'toJSON')) return undefined
  if (isError) return 'an Error, of which JSON drops the message and may send private members. Pick the members to send'
  if (extendsBuiltIn(sources, type, ['Map', 'ReadonlyMap']))
    return 'a Map, which is sent as {}. Use Object.fromEntries(map)'
  if (extendsBuiltIn(sources, type, ['Set', 'ReadonlySet'])) return 'a Set, which is sent as {}. Use [...set]'
  return undefined
}

/** JSON leaves out `#private` members, symbols and the getters of a class. */
const isSent = ({ name, flags, valueDeclaration }: ts.Symbol): boolean =>
  !/^(#|__#|__@)/.test(name) &&
  !(flags & ts.SymbolFlags.Accessor && valueDeclaration && ts.isClassLike(valueDeclaration.parent))

/** The types that JSON goes on to from `type`, each with its step of the path. */
function childrenOf(sources: Sources, type: ts.Type): (readonly [step: string, type: ts.Type])[] {
  const { checker } = sources
  const toJson = propertyType(sources.checker, type, 'toJSON')?.getCallSignatures()[0]
  if (toJson) return [['', toJson.getReturnType()]]
  if (type.getCallSignatures().length > 0) return []
  if (checker.isTupleType(type)) {
    return checker.getTypeArguments(type as ts.TypeReference).map((item, index) => [`[${index}]`, item])
  }
  const item = checker.isArrayLikeType(type) && type.getNumberIndexType()
  if (item) return [['[]', item]]
  return [
    ...type
      .getProperties()
      .filter(isSent)
      .map((member) => [`.${member.name}`, checker.getTypeOfSymbol(member)] as const),
    ...checker.getIndexInfosOfType(type).map((index) => ['.*', index.type] as const),
  ]
}

function mistakesBelow(sources: Sources, root: ts.Type, name: string, ownEncoder: boolean): string[] {
  const mistakes: string[] = []
  const seen = new Set<ts.Type>()
  // Breadth first, so that a type which recurs is named by its shortest path.
  const queue = [{ type: root, path: name, depth: 0 }]
  for (const { type, path, depth } of queue) {
    for (const part of unionMembers(type)) {
      if (!(part.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) continue
      const mistake = mistakeIn(sources, part, depth === 0, ownEncoder)
      if (mistake) mistakes.push(`\`${path}\` is ${mistake}`)
      if (mistake || seen.has(part) || depth === MAX_DEPTH) continue
      seen.add(part)
      for (const [step, child] of childrenOf(sources, part))
        queue.push({ type: child, path: path + step, depth: depth + 1 })
    }
  }
  return mistakes
}

/** The data that an Ok holds, by name: its payload, its `meta`, or the items of its event stream. */
function dataIn(sources: Sources, held: ts.Type | undefined, name: string): (readonly [string, ts.Type])[] {
  return (held ? unionMembers(held) : []).flatMap((type) => {
    const member = (key: string): ts.Type | undefined => propertyType(sources.checker, type, key)
    if (isFlagWrap(sources, type))
      return [...dataIn(sources, member('value'), name), ...dataIn(sources, member('meta'), 'meta')]
    if (!has(type, 'rawKind')) return [[name, type] as const]
    // An event may be a Result.
    return unionMembers(member('~item') ?? sources.checker.getNeverType()).flatMap((item) =>
      dataIn(sources, isResultType(item) ? propertyType(sources.checker, item, 'value') : item, 'event'),
    )
  })
}

/** What JSON cannot carry in the payloads of a route, each by its path. */
export function payloadMistakes(sources: Sources, { link, oks }: Step): Finding[] {
  const ownEncoder = link.responder.config.stringify !== undefined
  return oks.flatMap(({ node, type }) => {
    const data = dataIn(sources, type, 'payload')
    const texts = data.flatMap(([name, held]) =>
      // What a guard's Ok holds is not sent. It only must not be a verdict that is still open.
      link.result === 'refusal'
        ? mistakesBelow(sources, held, name, true).filter((text) => text.startsWith(`\`${name}\``))
        : mistakesBelow(sources, held, name, ownEncoder),
    )
    return texts.map((text) => ({ node, text }))
  })
}
