import type ts from 'typescript'
import { propertyType, unionMembers } from './members'

/** What a value may be once it is awaited. Each list holds the members of a union, and none holds `never`. */
export interface Results {
  /** What its Oks hold. */
  readonly oks: readonly ts.Type[]
  /** What its Errs hold. */
  readonly errs: readonly ts.Type[]
  /** The members that are no Result, `void` and `any` included. */
  readonly others: readonly ts.Type[]
  /** Whether any member is a Result. */
  readonly hasResult: boolean
  /**
   * Whether the compiler has mixed in what an adapter allows a handler to return, as it does for `promise.then(…)`.
   * `others` then says nothing about the handler.
   */
  readonly contextual: boolean
}

/** True of an Ok or an Err of neverthrow, better-result or ts-results-es. */
export const isResultType = (type: ts.Type): boolean => !!type.getProperty('isOk') && !!type.getProperty('isErr')

const MARKERS = ['AnyResult', 'OkLike', 'ErrLike']

/** Sorts the members of `type`, which may be a promise or a ResultAsync. */
export function readResults(checker: ts.TypeChecker, type: ts.Type): Results {
  const members = unionMembers(checker.getAwaitedType(type) ?? type)
  const results = members.filter(isResultType)
  const own = results.filter((result) => !MARKERS.includes(result.getSymbol()?.name ?? ''))
  // An Ok names an error type too, and an Err a payload, but neither can hold one.
  const held = (name: string): ts.Type[] => [
    ...new Set(
      (own.length > 0 ? own : results).flatMap((result) => {
        const content = propertyType(checker, result, name)
        return content ? unionMembers(content) : []
      }),
    ),
  ]
  return {
    oks: held('value'),
    errs: held('error'),
    others: members.filter((member) => !isResultType(member)),
    hasResult: results.length > 0,
    contextual: own.length < results.length,
  }
}
