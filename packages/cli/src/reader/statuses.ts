import type { Run } from './run'
import { constantsOf, statusesOf } from './typing'
import { keeping, leavesOf, NEVER, type Value } from './values'

/**
 * The statuses that code gives to a response. Null is the lack of one, as in the `statusCode` of a plain Error, and
 * undefined is one that the code does not show.
 */
export function statusesGiven(run: Run, value: Value = NEVER): (number | null | undefined)[] {
  // An error of a package has no status that is known, under whatever name an error handler looks for one.
  const known = run.error?.fault.isOpen ? keeping(value, (leaf) => leaf.kind !== 'thing' || !leaf.isGuess) : value
  const isLacking = (each: unknown): boolean => each === undefined
  if (run.error?.fault.isOpen) run.reading.dropsError = true
  if (known !== value && leavesOf(known).length === 0) return []
  const constants = run.error && constantsOf(known, true)
  if (!constants?.some(isLacking)) return statusesOf(known)
  const given = constants
    .filter((each) => !isLacking(each))
    .map((each) => (typeof each === 'number' ? each : undefined))
  return given.length > 0 || run.error?.fault.isOpen ? given : [null]
}
