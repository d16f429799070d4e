import type { Err } from '@resp-result/core'
import { isError } from '@resp-result/core/internal'
import { fail, interrupted, isAbort, nameOf, type TransportError, unexpected } from './errors'

// Causes may form a circle.
const MAX_CAUSES = 8

/** What was thrown, and then its causes. */
export function withCauses(thrown: unknown): unknown[] {
  const chain = [thrown]
  for (let each = Object(thrown).cause; each && chain.length < MAX_CAUSES; each = each.cause) chain.push(each)
  return chain
}

/** Whether a client may have made this value of a body. Such a value says nothing about the connection. */
function mayBeBody(value: unknown): boolean {
  // `abort('left the page')` rejects with a string too, and only its look can tell the two apart.
  if (typeof value === 'string') return /^\s*([<[{]|\d{3}\b|$)|\n/.test(value)
  // Under Jest, a DOMException is no instance of Error. Nor is the cancellation of an early axios.
  const { name, __CANCEL__ } = Object(value)
  const isMarked = __CANCEL__ || name === 'AbortError' || nameOf(value) === 'DOMException'
  return !isError(value) && typeof value !== 'symbol' && !isMarked
}

const ADVICE = 'Pass a call with no throwOnError, and no interceptor that drops the response'

/** The error for a rejection that the app has put in place of an answer. */
export const dropped = (thrown: unknown, status?: number): Err<never, TransportError> =>
  unexpected(`Expected a response, got a rejection with ${nameOf(thrown)}. ${ADVICE}`, status, thrown)

// As in "Request failed with status code 404", "HTTP 404" and "404 Not Found".
const NAMES_STATUS = /([Ss]tatus( code)?:?|HTTP) [3-5]\d\d\b|(^| )[45]\d\d [A-Z]/

/**
 * The error for a rejection that holds no response. An Error with no sign of an answer is put down to the connection,
 * since some clients leave no mark on theirs, and an abort may have any Error as its reason.
 */
export function rejected(thrown: unknown): Err<never, TransportError> {
  const { name, message, cause, statusCode, status = statusCode } = Object(thrown)
  const isBody = mayBeBody(thrown)
  const answered = !isBody && status > 0 ? status : undefined
  if (!isBody && !answered) {
    if (name === 'SyntaxError') return fail('NotJson', message, undefined, undefined, thrown)
    // ofetch wraps the error of an abort.
    const failure = /^(Abort|Timeout)Error$/.test(cause?.name) ? cause : thrown
    if (isAbort(failure) || !NAMES_STATUS.test(message)) return interrupted(failure)
  }
  return dropped(thrown, answered)
}
