import type { SlotName } from './layout'

export const SLOT: unique symbol = /* @__PURE__ */ Symbol.for('resp-result.slot')

/** The place of one member of the outcome in a template. */
export interface Slot<Name extends SlotName = SlotName> {
  /** Exists in the types only. */
  readonly '~slot': Name
}

interface Slots {
  /** The payload of a success. */
  readonly value: Slot<'value'>
  /** What `withMeta` has added to a success. Left out if nothing. */
  readonly meta: Slot<'meta'>
  /** The status that is sent. */
  readonly status: Slot<'status'>
  /** An error's own status, which differs from `status` only under `errorStatus`. */
  readonly httpCode: Slot<'httpCode'>
  /** An error's code: its `extraMessage`, or null. */
  readonly code: Slot<'code'>
  /** An error's public message. */
  readonly message: Slot<'message'>
  /** An error's details. Left out if it has none. */
  readonly details: Slot<'details'>
  /** What is wrong with the request. Left out unless a validation failed. */
  readonly issues: Slot<'issues'>
}

// Any name gives a slot, so that `defineShape` can refuse `slot.data` or `slot.meta.total` by name. As undefined, they
// would be left out of every body without a word.
const named = (name: string): object =>
  new Proxy(
    { [SLOT]: name },
    { get: (own, key) => (typeof key === 'symbol' ? Reflect.get(own, key) : named(`${name}.${key}`)) },
  )

/**
 * The places in a template for `defineShape`. Each has the exact type that a route gives it.
 *
 * @example
 * defineShape({ success: { data: slot.value }, failure: { error: slot.message } })
 */
export const slot = /* @__PURE__ */ named('slot') as { readonly [Name in keyof Slots]: Slots[Name] }
