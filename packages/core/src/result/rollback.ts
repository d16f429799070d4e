import type { Err } from 'neverthrow'
import { describe, isError, isObject, isString } from '../util/values'

/** What `commitIfOk` throws for an Err. The Err's own error is not thrown: it may be any value, and a driver may change it. */
export class Rollback extends Error {
  override name = 'Rollback'

  constructor(readonly result: Err<unknown, unknown>) {
    super(`commitIfOk was given an Err, and throws to roll back: ${describe(result.error)}`, { cause: result.error })
  }
}

const MAX_DEPTH = 8

/** The errors that an error holds under any name, such as `cause`, `originalError` or `errors`. */
const heldBy = (thrown: object): unknown[] =>
  Object.values(Object.getOwnPropertyDescriptors(thrown))
    .flatMap(({ value }) => value)
    .filter(isError)

/**
 * The one of `rollbacks` that `thrown` is, holds or quotes, since a driver may wrap it. Undefined if `thrown` also holds
 * another failure, such as that of the rollback itself, which must not be lost.
 */
export function rollbackIn(thrown: unknown, rollbacks: readonly Rollback[], depth = 0): Rollback | undefined {
  if (thrown instanceof Rollback) return rollbacks.includes(thrown) ? thrown : undefined
  if (!isObject(thrown) || depth === MAX_DEPTH) return undefined
  const { message } = thrown
  let found = rollbacks.findLast((rollback) => isString(message) && message.includes(rollback.message))
  for (const inner of heldBy(thrown)) {
    found = rollbackIn(inner, rollbacks, depth + 1)
    if (!found) break
  }
  return found
}
