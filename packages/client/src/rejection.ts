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
  // Under Jest, the error of an abort is no instance of Error.
  return !isError(value) && typeof value !== 'symbol' && Object(value).name !== 'AbortError'
}

/** The marks that fetch, the runtimes and the clients leave on an error when no response has come. */
function isNetworkFailure(thrown: unknown): boolean {
  const error = Object(thrown)
  return (
    ['errno', 'response', 'config'].some((name) => name in error) ||
    [error.name, error.code, error.message].some((text) =>
      /^(TypeError|ECONN|network|fetch|failed to fetch)/i.test(text),
    )
  )
}

/** The error for a rejection that holds no response. It blames the connection only if the rejection says so. */
export function rejected(thrown: unknown): Err<never, TransportError> {
  const { name, message, cause, statusCode, status = statusCode } = Object(thrown)
  const isBody = mayBeBody(thrown)
  const answered = !isBody && status > 0 ? status : undefined
  if (!isBody && !answered) {
    if (name === 'SyntaxError') return fail('NotJson', message, undefined, undefined, thrown)
    // ofetch wraps the error of an abort.
    const failure = /^(Abort|Timeout)Error$/.test(cause?.name) ? cause : thrown
    if (isAbort(failure) || withCauses(thrown).some(isNetworkFailure)) return interrupted(failure)
  }
  const advice = 'Pass a call with no throwOnError, and no interceptor that drops the response'
  return unexpected(`Expected a response, got a rejection with ${nameOf(thrown)}. ${advice}`, answered, thrown)
}
