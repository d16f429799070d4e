import { type Ok, ok, type Result, type ResultAsync } from 'neverthrow'
import { checkResult } from '../util/is-result'
import { isObject } from '../util/values'
import { type Combined, combine, type ExtraFlags, type FlagsInput } from './extra-flags'

const BRAND: unique symbol = /* @__PURE__ */ Symbol.for('resp-result.flag-wrap')

/** A payload together with the flags for its response. Made by {@link flagOk} and {@link withFlags}. */
export interface FlagWrap<T, Flags extends ExtraFlags = ExtraFlags> {
  readonly value: T
  readonly flags: Flags
}

/** Data for the body of a success, beside its payload. */
export type Meta = { readonly message?: string | undefined; readonly [name: string]: unknown }

/** The part of what an Ok holds that has its `meta`, if it has any. */
type MetaPart<T> = T extends { readonly meta: infer M } ? { readonly meta: M } : unknown

/** `T` with `Input` added to the flags it may already have. */
export type Flagged<T, Input> =
  T extends FlagWrap<infer Value, infer Earlier>
    ? FlagWrap<Value, Combined<Input, Earlier['status'], Earlier['emptyBody']>> & MetaPart<T>
    : FlagWrap<T, Combined<Input>>

export class Wrapped implements FlagWrap<unknown> {
  declare [BRAND]: true

  constructor(
    readonly value: unknown,
    readonly flags: ExtraFlags,
    readonly meta?: Meta,
  ) {
    this[BRAND] = true
  }

  // Inside a larger payload the flags have no effect, and must not be sent as data.
  toJSON(): unknown {
    return this.value
  }
}

const wrap = (value: unknown, flags: ExtraFlags): FlagWrap<unknown> =>
  isFlagWrap(value) ? new Wrapped(value.value, value.flags.add(flags), value.meta) : new Wrapped(value, flags)

/** True of a FlagWrap from any copy of this package. */
export const isFlagWrap = (value: unknown): value is FlagWrap<unknown> & { readonly meta?: Meta } =>
  isObject(value) && value[BRAND] === true

/** What an Ok holds, without its flags. */
export const payloadOf = (held: unknown): unknown => (isFlagWrap(held) ? held.value : held)

/** What an Ok holds, with `payload` in place of its own. The flags and the `meta` stay. */
export const replacePayload = (held: unknown, payload: unknown): unknown =>
  isFlagWrap(held) ? new Wrapped(payloadOf(payload), held.flags, held.meta) : payload

/**
 * An Ok whose response gets `flags`.
 *
 * @example
 * return flagOk(user, ExtraFlag.insertHeader('etag', `"${user.version}"`))
 */
export const flagOk = <T, const Flags extends FlagsInput>(value: T, flags: Flags): Ok<Flagged<T, Flags>, never> =>
  ok(wrap(value, combine(flags)) as Flagged<T, Flags>)

export type OkValue<R> = R extends Ok<infer T, unknown> ? T : never
export type ErrValue<R> = R extends { readonly error: infer E } ? E : never

/** Adds `flags` to an Ok, after any it already has. An Err is left alone. */
export function withFlags<R extends Result<unknown, unknown>, const Flags extends FlagsInput>(
  result: R,
  flags: Flags,
): Result<Flagged<OkValue<R>, Flags>, ErrValue<R>>
/** Adds `flags` to the Ok of a ResultAsync. */
export function withFlags<T, E, const Flags extends FlagsInput>(
  result: ResultAsync<T, E>,
  flags: Flags,
): ResultAsync<Flagged<T, Flags>, E>
export function withFlags(result: { map(fn: (value: unknown) => unknown): unknown }, flags: FlagsInput): unknown {
  checkResult('withFlags', result)
  const set = combine(flags)
  return result.map((value) => wrap(value, set))
}
