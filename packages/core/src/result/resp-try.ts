import { type Err, err, type Ok, ok, type Result, ResultAsync } from 'neverthrow'
import { readThrown } from '../error/from-thrown'
import type { RespError } from '../error/resp-error'
import type { Later } from '../type-tools/inference'
import { isResult } from '../util/is-result'
import { refuse } from '../util/options'
import { describe, isFunction } from '../util/values'

type ValueOf<R> = R extends Ok<infer T, unknown> ? T : R extends Err<unknown, unknown> ? never : R
type ErrorOf<R> = R extends Err<unknown, infer E> ? E : never

/**
 * Any `RespError`. The compiler drops from a union each member that is a subtype of another, so a plain `RespError` would
 * take the place of a function's other errors. One that lacks this optional member is assignable, but is no subtype.
 */
type Caught = RespError & { readonly '~caught'?: never }

/**
 * Runs a sync or async function. Its value or Result becomes a `RespResultAsync`, and what it throws becomes an Err:
 * through `errors.from` when a set is given, otherwise as the error handler would read it. Only with a set does the
 * type tell that error's status, which the generated document needs.
 *
 * @example
 * return respTry(() => db.insert(user), DbError)
 */
export function respTry<R, Thrown extends RespError = Caught>(
  fn: () => R,
  errors?: { readonly from: (thrown: unknown) => Thrown },
): ResultAsync<ValueOf<Awaited<R>>, ErrorOf<Awaited<R>> | Later<Thrown>> {
  if (!isFunction(fn))
    throw new TypeError(
      `respTry: fn must be a function, got ${describe(fn)}. Wrap the call, as in respTry(() => load())`,
    )
  if (errors !== undefined && !isFunction(errors.from)) refuse('respTry: errors', 'made by defineErrors', errors)
  const run = async (): Promise<Result<unknown, unknown>> => {
    try {
      const value: unknown = await fn()
      return isResult(value) ? value : ok(value)
    } catch (thrown) {
      return err(errors ? errors.from(thrown) : readThrown(thrown))
    }
  }
  return new ResultAsync(run() as Promise<Result<ValueOf<Awaited<R>>, ErrorOf<Awaited<R>> | Thrown>>)
}
