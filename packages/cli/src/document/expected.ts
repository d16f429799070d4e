import type { JsonSchema } from '@resp-result/core'
import ts from 'typescript'
import { isAssignable } from '../types/distinct'
import { isAbsent, isVague, propertyType, unionMembers } from '../types/members'
import type { Context } from './context'
import { listOf, mapValues, propertiesOf, without } from './schemas'
import type { Expectation, Use } from './uses'

// The schema of an input that no validator checks, from what the code expects of it.

const SIMPLE = ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike | ts.TypeFlags.BooleanLike | ts.TypeFlags.Null

/** What the code expects of an input. */
export interface Expected {
  readonly schema: JsonSchema
  /** Whether the types say all of it. */
  readonly isExact: boolean
  readonly isRequired: boolean
  /** Why a type that it has is not taken at its word, with the fix. */
  readonly doubt?: string | undefined
}

const present = (type: ts.Type): ts.Type[] => unionMembers(type).filter((each) => !isAbsent(each))

/** A brand does not make a string any less simple. */
export const isSimple = (type: ts.Type): boolean =>
  present(type).every((each) => (each.isIntersection() ? each.types : [each]).some(({ flags }) => flags & SIMPLE))

/** A class with nothing but fields describes data, as an interface does. An entity has members that no client sends. */
const isInstance = (type: ts.Type): boolean =>
  !!type
    .getSymbol()
    ?.declarations?.some(
      (node) =>
        ts.isClassLike(node) && (ts.getDecorators(node)?.length || !node.members.every(ts.isPropertyDeclaration)),
    )

/** The first type within `root` that no parsed JSON has, such as a Date. */
function unparsedIn(checker: ts.TypeChecker, root: ts.Type): ts.Type | undefined {
  const reached = new Set([root])
  for (const type of reached) {
    if (isVague(type) || isSimple(type)) continue
    const inner = type.isUnion()
      ? type.types
      : [
          ...checker.getIndexInfosOfType(type).map((index) => index.type),
          ...(checker.isArrayLikeType(type)
            ? []
            : type.getProperties().map((member) => checker.getTypeOfSymbol(member))),
        ]
    const hasMethod = inner.some((each) => present(each).some((member) => member.getCallSignatures().length > 0))
    // A generic type may hold ever larger instances of itself.
    if (hasMethod || isInstance(type) || type.flags & ts.TypeFlags.BigIntLike || reached.size > 2000) return type
    for (const each of inner) reached.add(each)
  }
  return undefined
}

function areAlike(checker: ts.TypeChecker, ...types: [ts.Type, ts.Type]): boolean {
  const [one, other] = types.map((type) => checker.getNonNullableType(type)) as [ts.Type, ts.Type]
  const namesOf = (type: ts.Type): string =>
    String(
      type
        .getProperties()
        .map(({ name }) => name)
        .sort(),
    )
  return isAssignable(checker, one, other) && isAssignable(checker, other, one) && namesOf(one) === namesOf(other)
}

/** Whether each member that is read is one of `type`, and is not taken for something else. */
function agrees(checker: ts.TypeChecker, type: ts.Type, { members }: Use): boolean {
  return [...members].every(([name, use]) => {
    const held = present(type).flatMap((each) => propertyType(checker, each, name) ?? each.getStringIndexType() ?? [])
    if (held.length === 0) return !!use.isSet
    const fits = ({ type: other }: Expectation): boolean =>
      held.some(
        (each) => isAssignable(checker, checker.getNonNullableType(each), other) || isAssignable(checker, other, each),
      )
    return use.expectations.every(fits) && held.some((each) => isVague(each) || agrees(checker, each, use))
  })
}

/** `schema` without the members that the code puts in itself, and not requiring those that it does without. */
function loosened(context: Context, schema: JsonSchema, use: Use, given?: Expectation): JsonSchema {
  const own = context.components.resolve(schema)
  const { replaced = [], defaulted = [] } = given ?? {}
  const properties = mapValues(
    without(propertiesOf(own), ...replaced) as Record<string, JsonSchema>,
    (member, name) => {
      const inner = use.members.get(name)
      return inner ? loosened(context, member, inner) : member
    },
  )
  const required = listOf<string>(own.required).filter((name) => {
    const { isOptional, isSet } = use.members.get(name) ?? {}
    return name in properties && !defaulted.includes(name) && !isOptional && !isSet
  })
  const isSame =
    required.length === listOf(own.required).length &&
    Object.entries(propertiesOf(own)).every(([name, member]) => properties[name] === member)
  return isSame ? schema : { ...without(own, 'required'), properties, ...(required.length > 0 && { required }) }
}

const OPEN: Expected = { schema: {}, isExact: false, isRequired: false }

function ofType(context: Context, use: Use, first: Expectation, what: string): Expected {
  const { checker } = context.sources
  const { expectations, isLost, isOptional, isSet, members } = use
  const { type, node } = first
  const isAlike = (other: Expectation): boolean =>
    areAlike(checker, type, other.type) && String(other.replaced) === String(first.replaced)
  const isConditional = expectations.every((each) => each.isConditional)
  const isReadAnyway = [...members.values()].some((member) => member.isAlwaysRead)
  if (
    (isLost && !isSimple(type)) ||
    !expectations.every(isAlike) ||
    !agrees(checker, type, use) ||
    (isConditional && isReadAnyway)
  )
    return {
      ...OPEN,
      doubt: `not every use of it agrees with the type ${checker.typeToString(type)}. Give it one type`,
    }
  // What the code has changed need not have come as what it then is.
  if (isSet) return OPEN
  const unparsed = unparsedIn(checker, type)
  if (unparsed)
    return {
      ...OPEN,
      doubt: `JSON holds no ${checker.typeToString(unparsed)}, as its type claims. Give it a type of plain data`,
    }
  const schema = context.typeSchema(present(type), { what, node, warn: context.warn })
  return {
    schema: loosened(context, schema, use, first),
    isExact: true,
    isRequired: !isOptional && !isConditional,
  }
}

/** What the code expects of a value: its type, or else the members that are read of it. */
export function expectedOf(context: Context, use: Use, what: string): Expected {
  const [first] = use.expectations
  if (first) return ofType(context, use, first, what)
  // A member that is only set is none of the request's.
  const read = [...use.members].filter(
    ([, member]) => !member.isSet || member.isLost || member.members.size + member.expectations.length > 0,
  )
  if (use.isLost || use.isSet || read.length === 0) return OPEN
  const members = read.map(([name, member]) => [name, expectedOf(context, member, `The member "${name}"`)] as const)
  const required = members.filter(([, { isRequired }]) => isRequired).map(([name]) => name)
  return {
    schema: {
      type: 'object',
      properties: Object.fromEntries(members.map(([name, { schema }]) => [name, schema])),
      ...(required.length > 0 && { required }),
    },
    isExact: members.every(([, { isExact }]) => isExact),
    isRequired: required.length > 0 && !use.isOptional,
    doubt: members.find(([, { doubt }]) => doubt)?.[1].doubt,
  }
}
