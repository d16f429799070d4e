import type { Err } from '@resp-result/core'
import { isError } from '@resp-result/core/internal'
import { fail, interrupted, nameOf, type TransportError, unexpected } from './errors'

/** Whether a client may have made this value of a body. Such a value says nothing about the connection. */
function mayBeBody(value: unknown): boolean {
  // `abort('left the page')` rejects with a string too, and only its look can tell the two apart.
  if (typeof value === 'string') return /^\s*([<[{]|\d{3}\b|$)|\n/.test(value)
  // Under Jest, a DOMException is no instance of Error. Nor is the cancellation of an early axios.
  return !isError(value) && !/^(DOMException|Symbol)$/.test(nameOf(value)) && !Object(value).__CANCEL__
}

/** The error for a rejection that the app has put in place of an answer. */
export const dropped = (thrown: unknown, status?: number): Err<never, TransportError> =>
  unexpected(
    `Expected a response, got a rejection with ${nameOf(thrown)}. Pass a call with no throwOnError, and no interceptor that drops the response`,
    status,
    thrown,
  )

// As in "Request failed with status code 404", "HTTP 404" and "404 Not Found".
const NAMES_STATUS = /(status|code|HTTP):? [3-5]\d\d\b|(^| )[3-5]\d\d [A-Z]/

/**
 * The error for a rejection that holds no response. An Error with no sign of an answer is put down to the connection,
 * since some clients leave no mark on theirs, and an abort may have any Error as its reason.
 */
export function rejected(thrown: unknown): Err<never, TransportError> {
  if (mayBeBody(thrown)) return dropped(thrown)
  const { name, message, cause, statusCode, status = statusCode } = Object(thrown)
  if (status > 0) return dropped(thrown, status)
  if (name === 'SyntaxError') return fail('NotJson', message, undefined, undefined, thrown)
  if (NAMES_STATUS.test(message)) return dropped(thrown)
  // ofetch wraps the error of an abort.
  return interrupted(/^(Abort|Timeout)Error$/.test(cause?.name) ? cause : thrown)
}
