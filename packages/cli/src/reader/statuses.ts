import type { Run } from './run'
import { constantsOf, statusesOf } from './typing'
import { keeping, leavesOf, NEVER, type Value } from './values'

/**
 * The statuses that code gives to a response. Null is the lack of one, as in the `statusCode` of a plain Error, and
 * undefined is one that the code does not show.
 */
export function statusesGiven(run: Run, value: Value = NEVER): (number | null | undefined)[] {
  // An error of a package has no status that is known, under whatever name an error handler looks for one.
  const shown = keeping(value, (leaf) => leaf.kind !== 'thing' || !leaf.guess)
  const known = run.error?.fault.isOpen || leavesOf(shown).length > 0 ? shown : value
  const isOpen = !!run.error?.fault.isOpen
  if (isOpen) run.reading.dropsError = true
  // Its `code` is mostly a word, such as ENOENT.
  if (isOpen && leavesOf(value).some((leaf) => leaf.kind === 'thing' && leaf.guess === 'code'))
    return [null, ...statusesGiven(run, known)]
  if (leavesOf(known).length === 0 && isOpen) return []
  const constants = run.error && constantsOf(known, true)
  if (!constants?.some((each) => typeof each !== 'number')) return statusesOf(known)
  // Express 5 refuses digits in a string, which the others take.
  const takesText = run.route.framework !== 'express' || 'sendfile' in Object(run.route.response)
  const given = constants.filter((each) => each !== undefined)
  const statuses = given.map((each) =>
    typeof each === 'number' || (takesText && /^\d{3}$/.test(String(each))) ? Number(each) : null,
  )
  return statuses.length > 0 || isOpen ? statuses : [null]
}
