import type { Result, ResultAsync } from 'neverthrow'
import { refuse } from './options'
import { isFunction, isObject } from './values'

/** True of an Ok or an Err from any copy of neverthrow. */
export const isResult = (value: unknown): value is Result<unknown, unknown> =>
  isObject(value) && isFunction(value.isOk) && isFunction(value.isErr) && ('value' in value || 'error' in value)

/** True of a ResultAsync from any copy of neverthrow. */
export const isResultAsync = (value: unknown): value is ResultAsync<unknown, unknown> =>
  isObject(value) && isFunction(value.andThen) && isFunction(value.then)

/** Refuses a bare value or a plain promise where the function `where` needs a Result or a ResultAsync. */
export function checkResult(where: string, result: unknown): void {
  if (!isResult(result) && !(isObject(result) && isFunction(result.andThen))) {
    refuse(`${where}: result`, 'a Result, made by ok() or err(), or a ResultAsync', result)
  }
}
