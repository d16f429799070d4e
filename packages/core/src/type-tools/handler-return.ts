import type { Result, ResultAsync } from 'neverthrow'
import type { RespError } from '../error/resp-error'
import type { IfNever, IsUninferred, Later } from './inference'

// What a handler may return, and what the compiler says when it returns something else.

/** A Result of neverthrow, now or later, for an adapter's handler to return. `Other` is the framework's own way. */
export type Returned<T = unknown, Other = never> =
  Result<T, RespError> | ResultAsync<T, RespError> | Other | PromiseLike<Result<T, RespError> | Other>

/** A Result of any library, with nothing said about what it holds. */
export interface AnyResult {
  isOk(): boolean
  isErr(): boolean
}

/** An Ok of any library. */
export interface OkLike<T> extends AnyResult {
  readonly value: T
}

/** An Err of any library. */
export interface ErrLike<E> extends AnyResult {
  readonly error: E
}

interface Narrows {
  isOk(): this is { readonly value: unknown }
  isErr(): this is { readonly error: unknown }
}

/** What `render` takes: a Result of neverthrow, better-result or ts-results-es, which `isOk` and `isErr` narrow. */
export type Renderable = Narrows & ({ readonly value: unknown } | { readonly error: RespError })

/** Not `PromiseLike`, which neverthrow's ResultAsync does not quite fit. */
export interface Thenable<T> {
  then(onValue: (value: T) => unknown): unknown
}

/** A value, or a promise or ResultAsync of it. */
export type NowOrLater<T> = T | Thenable<T>

/** A Result of any library that can be sent, now or later. `Other` is the framework's own way to answer. */
export type Sendable<T = unknown, Other = never> = NowOrLater<OkLike<T> | ErrLike<RespError> | Other>

/** An `AnyResult` itself fits this, and no Ok or Err does. */
type Unspecified = AnyResult & { readonly value?: never; readonly error?: never }

type ErrorAdvice<E> = E extends RespError
  ? never
  : E extends (...args: never[]) => RespError
    ? 'Call the error: err(HttpError.NotFound())'
    : 'err(…) takes an error from defineErrors or HttpError'

type ValueAdvice<Value, Other> = Value extends AnyResult
  ? Value extends ErrLike<infer E>
    ? ErrorAdvice<E>
    : never
  : Value extends Other
    ? never
    : Value extends RespError
      ? 'Wrap the error: return err(…)'
      : Value extends Error
        ? 'Return err(…) with an error from defineErrors or HttpError'
        : 'Return a Result: ok(…) for a value, err(…) for an error'

/** What to write in place of returning `R`. Never if it is right, or an Ok, whose payload is not judged here. */
export type Advice<R, Other = never> = unknown extends R
  ? never
  : R extends Sendable<unknown, Other | Unspecified>
    ? never
    : ValueAdvice<Awaited<R>, Other>

/**
 * The type that a wrong `R` is held against. It is a sentence, which the compiler prints where it would otherwise
 * compare two `then` methods. With no advice to give it is `Valid`, and the compiler shows what is wrong in the payload.
 */
type Refused<R, Valid, Other, Text = Advice<R, Other>> = Text | IfNever<Text, Valid>

/**
 * `R`, if a handler may return it. A constraint would check the same, but it would also flow into the handler, where
 * `promise.then(…)` takes it for its own type and loses the exact one.
 */
export type Checked<R, Other = never> = [Later<R>] extends [Sendable<unknown, Other>]
  ? R
  : Refused<Later<R>, Sendable<unknown, Other>, Other>

/**
 * Like `Checked`, for a route that does not pass `R` on, and may ask for the payload `T`.
 *
 * Before `R` has been inferred, the handler's own expressions take their types from this one. It then lets
 * `new Promise(…)` go without a type argument and keeps the literals of a `T`. It names no error and no unknown
 * payload, which `okAsync(…)` and `promise.then(…)` would add to their own types. `R & AnyResult` is where `R` is
 * inferred: a bare `R` would hide the other members from those expressions.
 */
export type Guided<R, Other = never, T = unknown> =
  | (unknown extends T ? never : NowOrLater<OkLike<T>>)
  | ([IsUninferred<Later<R>>] extends [true]
      ? NowOrLater<AnyResult | Other>
      : [Later<R>] extends [Sendable<T, Other | Unspecified>]
        ? (R & AnyResult) | Sendable<T, Other | Unspecified>
        : Refused<Later<R>, Sendable<T, Other>, Other>)

/**
 * The second parameter of a function that makes a handler. No request fits it, so the function cannot be mistaken for
 * the handler that it makes.
 */
export type Uncalled<Name extends string> = `Call it: ${Name}()`
