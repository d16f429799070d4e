import type ts from 'typescript'
import type { Check } from './reading'
import type { Run } from './run'
import { either, NEVER, type Value } from './values'

// A way is what has happened on one path through the code, as far as a document cares. Branches in which nothing of that
// kind happens share a way, so most routes have one or two.

/** A status that is set on the response. It is undefined if the code does not show it. */
export interface Status {
  readonly status: number | undefined
  readonly node: ts.Node
  /** Whether it is taken from an error. */
  readonly isOfError?: boolean
}

export interface Way {
  readonly before?: Way
  /** The validators that the request has passed. */
  readonly checks: readonly Check[]
  readonly status?: Status
  /** The content-type that is set on the response. */
  readonly mediaType?: string
  /** Whether the request has been answered, or given to the error handler. */
  readonly isOver?: boolean
}

/** Lets something happen on each of the present ways. Several changes are a fork. */
export function happen(run: Run, ...changes: ((way: Way) => Partial<Way>)[]): void {
  run.ways = run.ways.flatMap((way) => changes.map((change) => ({ ...way, ...change(way), before: way })))
  run.history.push(...run.ways)
}

export const union = (...lists: (readonly Way[])[]): Way[] => [...new Set(lists.flat())]

const follows = (way: Way | undefined, earlier: readonly Way[]): boolean =>
  !!way && (earlier.includes(way) || follows(way.before, earlier))

/** Those of `ways` on which a value may be at hand that arose on each of `stamps`. All, if that would leave none. */
export function narrowed(ways: readonly Way[], stamps: readonly (readonly Way[])[]): readonly Way[] {
  const left = ways.filter((way) => stamps.every((stamp) => follows(way, stamp)))
  return left.length > 0 ? left : ways
}

/** A value, and the ways that end with it. */
export interface Arm {
  readonly value: Value
  readonly ways: readonly Way[]
}

/** Reads one branch, which starts on `ways`. */
export function armOf(run: Run, ways: readonly Way[], read: () => Value): Arm {
  run.ways = ways
  return { value: ways.length > 0 ? read() : NEVER, ways: run.ways }
}

/** Goes on after some branches. Where their ways differ, the value remembers which belongs to which. */
export function join(run: Run, given: readonly Arm[]): Value {
  const arms = given.filter(({ ways }) => ways.length > 0)
  const all = union(...arms.map(({ ways }) => ways))
  if (arms.every(({ ways }) => ways.length === all.length)) {
    run.ways = all
    return either(arms.map(({ value }) => value))
  }
  // A way that two arms share, or that leads to another's, must be told apart from here on.
  const stamped = arms.map(({ value, ways }) => ({
    kind: 'either' as const,
    of: [value],
    ways: ways.map((way) => ({ ...way, before: way })),
  }))
  run.ways = stamped.flatMap(({ ways }) => ways)
  return either(stamped)
}

/** What a function may find on the response, or leave there. */
export interface Found {
  readonly status?: Status | undefined
  readonly mediaType?: string | undefined
}

/** What is on the response at the end of `ways`, if one of `before` was there at their start. */
export function foundOn(ways: readonly Way[], before: readonly Found[]): Found[] {
  const all: Found[] = []
  for (const way of ways) {
    for (const earlier of before) {
      const { status = earlier.status, mediaType = earlier.mediaType } = way
      if (!all.some((other) => other.status === status && other.mediaType === mediaType))
        all.push({ status, mediaType })
    }
  }
  return all
}
