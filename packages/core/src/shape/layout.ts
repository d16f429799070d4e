import type { RequestContext } from '../http/request-context'
import type { FailureOutcome, SuccessOutcome } from './outcome'
import type { FailureDescription, JsonSchema } from './shape'

/** A member of an outcome that a body can hold as it is. */
export type SlotName = Exclude<keyof SuccessOutcome | keyof FailureOutcome, 'request'>

/** A layout belongs to one side, and is only ever given that side's outcome. */
export type Outcome = SuccessOutcome & FailureOutcome & { readonly request: RequestContext }

/** A place in a body whose value depends on the outcome. */
export interface Leaf {
  get(outcome: Outcome): unknown
  /** The member of the outcome that this place is read back as, and described as. */
  readonly slot?: SlotName
  /** Set if `get` may give undefined, which leaves the member out. */
  readonly optional?: boolean
  /** For a place in an error that is not described as its slot is. Undefined means that it is left out. */
  describe?(error: FailureDescription): JsonSchema | undefined
  /** For a place that holds less than its slot does: whether a body in this shape can have `value` there. */
  accepts?(value: unknown): boolean
}

export type Member = readonly [name: string, layout: Layout]

/** The form of a body. Its writer, its reader and its JSON Schema are all made from this. */
export type Layout =
  | { readonly constant: unknown }
  | { readonly members: readonly Member[] }
  | { readonly items: readonly Layout[] }
  | Leaf

/** The layouts of a success and of an error. */
export type Layouts = readonly [success: Layout, failure: Layout]

export const constant = (value: unknown): Layout => ({ constant: value })

/** An object with these members, in this order. One whose name is false is left out. */
export const object = (...members: (readonly [name: string | false, layout: Layout])[]): Layout => ({
  members: members.filter((member): member is Member => member[0] !== false),
})

export const VALUE: Leaf = { slot: 'value', get: (outcome) => outcome.value }
export const META: Leaf = { slot: 'meta', get: (outcome) => outcome.meta, optional: true }
export const STATUS: Leaf = { slot: 'status', get: (outcome) => outcome.status }
export const HTTP_CODE: Leaf = { slot: 'httpCode', get: (outcome) => outcome.httpCode }
export const CODE: Leaf = { slot: 'code', get: (outcome) => outcome.code }
export const MESSAGE: Leaf = { slot: 'message', get: (outcome) => outcome.message }
export const DETAILS: Leaf = { slot: 'details', get: (outcome) => outcome.details, optional: true }
export const ISSUES: Leaf = { slot: 'issues', get: (outcome) => outcome.issues, optional: true }

/** A constant or a leaf, with the keys that lead to it. */
export type Place = Exclude<Layout, { members: unknown } | { items: unknown }> & { readonly path: readonly string[] }

/** All the constants and leaves of a layout, in order. */
export function placesOf(layout: Layout, path: readonly string[] = []): Place[] {
  const inside = 'members' in layout ? layout.members : 'items' in layout ? Object.entries(layout.items) : undefined
  return inside?.flatMap(([key, child]) => placesOf(child, [...path, key])) ?? [{ ...layout, path } as Place]
}
