import { toHeaderName, toHeaderValue } from '../http/header-text'
import { type StatusName, type StatusNumber, toStatus } from '../http/status'
import { refuse } from '../util/options'
import { isObject } from '../util/values'

const BRAND: unique symbol = /* @__PURE__ */ Symbol.for('resp-result.flags')

/** An immutable set of changes to a response: its status, its headers, or leaving out its body. */
export interface ExtraFlags<Status extends number | undefined = number | undefined, Empty extends boolean = boolean> {
  /** The last status that was set, if any. */
  readonly status: Status
  /** Whether the body is left out. */
  readonly emptyBody: Empty
  /** Names of the headers to remove. Removals apply before `headers`. */
  readonly removed: readonly string[]
  /** Headers to insert or append, in order. */
  readonly headers: readonly (readonly [name: string, value: string, append: boolean])[]
  /** A new set with `flags` added after these. */
  add<const More extends readonly FlagsInput[]>(...flags: More): Combined<More, Status, Empty>
}

/** One change to a response. It is a set of one, so it fits wherever {@link ExtraFlags} does. */
export type ExtraFlag<
  Status extends number | undefined = number | undefined,
  Empty extends boolean = boolean,
> = ExtraFlags<Status, Empty>

/** A flag, a set of flags, or an array of either. */
export type FlagsInput = ExtraFlags | readonly ExtraFlags[]

/** The set that `Input` makes when added to one with `Status` and `Empty`: the last status wins. */
export type Combined<
  Input,
  Status extends number | undefined = undefined,
  Empty extends boolean = false,
> = Input extends { status: infer S extends number | undefined; emptyBody: infer E extends boolean }
  ? ExtraFlags<S extends number ? S : Status, E extends true ? true : Empty>
  : Input extends readonly [infer First, ...infer Rest]
    ? Combined<Rest, Combined<First, Status, Empty>['status'], Combined<First, Status, Empty>['emptyBody']>
    : Input extends readonly []
      ? ExtraFlags<Status, Empty>
      : Input extends readonly ExtraFlags<infer S, infer E>[]
        ? ExtraFlags<Exclude<S, undefined> | Status, E | Empty>
        : ExtraFlags

class FlagSet {
  declare [BRAND]: true

  constructor(
    readonly status: number | undefined,
    readonly emptyBody: boolean,
    readonly removed: ExtraFlags['removed'],
    readonly headers: ExtraFlags['headers'],
  ) {
    this[BRAND] = true
  }

  add(...flags: FlagsInput[]): ExtraFlags {
    return combine([this, ...flags])
  }
}

// The one cast from the class to the literal types that the callers below work out.
export const makeFlags = <Flags>(...members: ConstructorParameters<typeof FlagSet>): Flags =>
  new FlagSet(...members) as Flags

export const isFlags = (value: unknown): value is ExtraFlags => isObject(value) && BRAND in value

/** Flags, sets and arrays of them as one set. Throws on anything else. */
export function combine<Flags = ExtraFlags>(input: unknown): Flags {
  if (isFlags(input)) return input as Flags
  if (!Array.isArray(input)) refuse('flags', 'made by ExtraFlag or ExtraFlags', input)
  let status: number | undefined
  let emptyBody = false
  const removed: string[] = []
  const headers: ExtraFlags['headers'][number][] = []
  for (const item of input) {
    const flags = combine(item)
    status = flags.status ?? status
    emptyBody ||= flags.emptyBody
    removed.push(...flags.removed)
    headers.push(...flags.headers)
  }
  return makeFlags(status, emptyBody, removed, headers)
}

export const headerFlag = (name: unknown, value: unknown, append: boolean): ExtraFlag<undefined, false> =>
  makeFlags(undefined, false, [], [[toHeaderName(name), toHeaderValue(name as string, value), append]])

/**
 * Makes single flags. A bad header name, a control character in a value or a status outside 200–599 throws here.
 *
 * @example
 * return flagOk(report, [ExtraFlag.status(202), ExtraFlag.insertHeader('retry-after', 30)])
 */
export const ExtraFlag = {
  /** Sends no body, and no default content-type. */
  emptyBody: (): ExtraFlag<undefined, true> => makeFlags(undefined, true, [], []),
  /** Sets the status of an Ok, over any that the handler set on the framework's response. */
  status: <const Status extends number | StatusName>(code: Status): ExtraFlag<StatusNumber<Status>, false> =>
    makeFlags(toStatus('ExtraFlag.status: code', code), false, [], []),
  /** Sets a header, replacing what it held. Non-ASCII text is percent-encoded. */
  insertHeader: (name: string, value: string | number): ExtraFlag<undefined, false> => headerFlag(name, value, false),
  /** Adds a value to a header, keeping what it held. Use this for `set-cookie`. */
  appendHeader: (name: string, value: string | number): ExtraFlag<undefined, false> => headerFlag(name, value, true),
  /** Removes a header, also one that earlier middleware set. */
  removeHeader: (name: string): ExtraFlag<undefined, false> => makeFlags(undefined, false, [toHeaderName(name)], []),
}

/** Combines flags into sets. */
export const ExtraFlags = {
  /** One set of the given flags and sets, in order. */
  of: <const Flags extends readonly FlagsInput[]>(...flags: Flags): Combined<Flags> => combine(flags),
}
