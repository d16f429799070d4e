import type { Result, ResultAsync } from 'neverthrow'
import { checkResult, isResult } from '../util/is-result'
import type { Flatten } from '../util/json'
import { refuse } from '../util/options'
import { isFunction, isThenable } from '../util/values'
import { combine, type ExtraFlags } from './extra-flags'
import { type ErrValue, type FlagWrap, isFlagWrap, type Meta, type OkValue, Wrapped } from './flag-wrap'

type Merged<T, M> = T extends { readonly meta: infer Earlier } ? Flatten<Omit<Earlier, keyof M> & M> : M

/** `T` with `M` merged into the `meta` that it may already have. */
type WithMeta<T, M> =
  T extends FlagWrap<infer Value, infer Flags>
    ? FlagWrap<Value, Flags> & { readonly meta: Merged<T, M> }
    : FlagWrap<T, ExtraFlags<undefined, false>> & { readonly meta: M }

/** An object with named members, and no list or promise. */
type MetaInput = object & {
  readonly message?: string | undefined
  readonly then?: never
  readonly [Symbol.iterator]?: never
}

/** The members that JSON would send of `meta`, so that a second call can merge them. */
function membersOf(meta: Meta): Meta {
  const members = isFunction(meta?.toJSON) ? meta.toJSON() : meta
  const isRecord = Object.prototype.toString.call(members) === '[object Object]'
  if (!isRecord || isThenable(members) || isResult(members)) refuse('withMeta: meta', 'an object of data', meta)
  return members as Meta
}

/**
 * Gives an Ok data for the body, beside its payload: paging, or a message. A second call merges its members into the
 * first's. An Err is left alone. The shape decides where `meta` goes, and a bare payload has no room for it.
 *
 * @example
 * return withMeta(ok(users), { page: 1, total: 42 })
 */
export function withMeta<R extends Result<unknown, unknown>, M extends MetaInput>(
  result: R,
  meta: M,
): Result<WithMeta<OkValue<R>, M>, ErrValue<R>>
/** Gives the Ok of a ResultAsync data for the body, beside its payload. */
export function withMeta<T, E, M extends MetaInput>(result: ResultAsync<T, E>, meta: M): ResultAsync<WithMeta<T, M>, E>
export function withMeta(result: unknown, meta: MetaInput): unknown {
  checkResult('withMeta', result)
  const members = membersOf(meta as Meta)
  return (result as Result<unknown, unknown>).map((held) =>
    isFlagWrap(held)
      ? new Wrapped(held.value, held.flags, { ...held.meta, ...members })
      : new Wrapped(held, combine([]), members),
  )
}
