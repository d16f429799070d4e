import { HttpError, type Json, type JsonSchema } from '@resp-result/core'
import type { ErrorSource } from '@resp-result/openapi'
import ts from 'typescript'
import type { Reading, Typed } from '../reader/reading'
import { libraryName } from '../types/library'
import { isAbsent, literalOf, propertyType, unionMembers } from '../types/members'
import { readResults } from '../types/results'
import type { Context } from './context'
import { detailsSchema } from './presence'

/** An error that a route may answer with. */
export interface Failure {
  /** Equal for equal errors. */
  readonly key: string
  readonly name: string
  readonly source: ErrorSource
}

/** The rejections that only reading a body gives. */
export const OF_BODY = ['MalformedBody', 'PayloadTooLarge', 'UnsupportedMediaType'] as const

const WITH_ISSUES = ['InvalidRequest', 'MalformedBody', 'UnsupportedMediaType'] as const

/** One of the library's own errors. */
export const builtIn = (
  name: (typeof OF_BODY)[number] | 'InvalidRequest' | 'BadRequest' | 'ServiceUnavailable' | 'Internal',
): Failure => ({
  key: name,
  name,
  source: HttpError[name],
})

/** The variant's name, for an error made by `defineErrors`. */
export function tagOf(checker: ts.TypeChecker, error: ts.Type): string | undefined {
  const tag = propertyType(checker, error, 'tag')
  return tag?.isStringLiteral() ? tag.value : undefined
}

/**
 * The type of `extract` has all four rejections, with or without a body. This drops those that cannot occur, and keeps
 * one that the function also gets from elsewhere.
 */
export function withoutImpossible<Error extends Typed>(
  checker: ts.TypeChecker,
  errors: readonly Error[],
  reading: Reading,
): readonly Error[] {
  const isOfBody = (error: ts.Type): boolean => OF_BODY.some((tag) => tag === tagOf(checker, error))
  const extracts = reading.checks.filter(({ by }) => by === 'extract')
  const isPossible = extracts.length === 0 || extracts.some(({ part }) => part === 'body')
  if (isPossible || !errors.some(({ type }) => isOfBody(type))) return errors
  const elsewhere = [...reading.calls].flatMap((call) => {
    const { errs, others } = readResults(checker, checker.getTypeAtLocation(call))
    const found = [...errs, ...others].filter(isOfBody)
    return new Set(found.map((error) => tagOf(checker, error))).size < OF_BODY.length ? found : []
  })
  return errors.filter(({ type }) => !isOfBody(type) || elsewhere.includes(type))
}

/** The one value of a type, also an object or a tuple of literals; undefined if it has more. */
function constantOf(checker: ts.TypeChecker, type: ts.Type, depth = 0): Json | undefined {
  if (!(type.flags & ts.TypeFlags.Object) || checker.isArrayType(type) || depth > 4) return literalOf(checker, type)
  const isTuple = checker.isTupleType(type)
  const entries = type
    .getProperties()
    .filter(({ name }) => !isTuple || /^\d+$/.test(name))
    .map((member) => [member.name, constantOf(checker, checker.getTypeOfSymbol(member), depth + 1)] as const)
  if (entries.length === 0 || entries.some(([, value]) => value === undefined)) return undefined
  return isTuple ? entries.map(([, value]) => value as Json) : Object.fromEntries(entries)
}

export function failure(
  tag: string | undefined,
  httpCode: number,
  code: Json | undefined,
  details?: JsonSchema,
): Failure {
  const name = tag ?? (typeof code === 'string' ? code : `Status${httpCode}`)
  const error = { tag, httpCode, logMessage: name, extraMessage: code === undefined ? name : code }
  const source = { error, codeVaries: code === undefined, ...(details && { details }) }
  return { key: JSON.stringify(source), name, source }
}

/** The errors that a type stands for. Undefined if it does not tell their status. */
export function failuresOf(context: Context, error: ts.Type, node: ts.Node): Failure[] | undefined {
  const { checker } = context.sources
  if (!error.getProperty('logMessage')) return undefined
  const membersOf = (name: string): readonly ts.Type[] =>
    unionMembers(propertyType(checker, error, name) ?? checker.getUndefinedType())
  const statuses = membersOf('httpCode').map((type) => (isAbsent(type) ? 500 : literalOf(checker, type)))
  if (!statuses.every((status) => typeof status === 'number')) return undefined
  const codes = membersOf('extraMessage').map((type) => (isAbsent(type) ? null : constantOf(checker, type)))
  const tag = tagOf(checker, error)
  const held = membersOf('details').filter((type) => !isAbsent(type))

  const item = held[0]?.getNumberIndexType()
  const hasIssues = held.length === 1 && item && libraryName(item) === 'RequestIssue'
  const candidates = hasIssues ? WITH_ISSUES : held.length === 0 ? [...OF_BODY, 'Internal' as const] : []
  const name = candidates.find((each) => each === tag)
  if (name && codes.join() === name && statuses.join() === String(HttpError[name]().httpCode)) return [builtIn(name)]

  const site = { what: `The details of ${tag ?? 'an error'}`, node, warn: context.warn }
  const details = detailsSchema(context, membersOf('details'), site)
  return statuses.flatMap((status) =>
    (codes.includes(undefined) ? [undefined] : codes).map((code) =>
      failure(tag, status >= 200 && status <= 599 ? status : 500, code, details),
    ),
  )
}

/** The members by which the error handler finds a status. */
export const SHOWS_STATUS = ['httpCode', 'status', 'statusCode', 'isBoom', 'getResponse']

/** Where a class of the app's leaves its status open. That is the cause of a warning, and not each use of the class. */
export const causeOf = ({ sources: { files } }: Context, error: ts.Type): ts.Node | undefined =>
  SHOWS_STATUS.flatMap((name) => error.getProperty(name)?.declarations ?? []).find(
    (node) => files.includes(node.getSourceFile()) && !ts.isObjectLiteralExpression(node.parent),
  )
