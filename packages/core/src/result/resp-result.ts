import { err, ok, type Result, type ResultAsync } from 'neverthrow'
import type { RespError } from '../error/resp-error'
import { flagOk } from '../flags/flag-wrap'

/** What a handler returns. It is neverthrow's `Result`, with an error that can be sent. */
export type RespResult<T, E extends RespError = RespError> = Result<T, E>

/** The asynchronous {@link RespResult}. It is neverthrow's `ResultAsync`. */
export type RespResultAsync<T, E extends RespError = RespError> = ResultAsync<T, E>

/** The constructors under one name, as the Rust crate has them. */
export const RespResult: { readonly ok: typeof ok; readonly err: typeof err; readonly flagOk: typeof flagOk } = {
  ok,
  err,
  flagOk,
}
