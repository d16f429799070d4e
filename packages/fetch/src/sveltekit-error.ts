import type { RespError } from '@resp-result/core'
import { isRespError, readThrown } from '@resp-result/core/adapter'
import { isObject } from '@resp-result/core/internal'
import { isInstanceWith } from './instance'

/**
 * True of what `respTry` makes of a value with a status. An error that the app chose in its place differs in one of
 * these members: even an `HttpError` of the same status has no list of flags.
 */
function isAsCaught(error: RespError): boolean {
  const caught = readThrown(error.cause)
  const members = ['tag', 'httpCode', 'logMessage', 'respMessage', 'extraMessage', 'details'] as const
  return Array.isArray(error.flags) && error.flags.length === 0 && members.every((name) => error[name] === caught[name])
}

const looksLikeKitError = (value: unknown): value is Record<string, unknown> => isInstanceWith(value, 'status,body')

/** A class for another server's failure may have the same two members. SvelteKit's also prints as its body. */
const isKitError = (value: unknown): value is Record<string, unknown> =>
  looksLikeKitError(value) && String(value) === JSON.stringify(value.body)

/** What SvelteKit's `error(status, body)` threw, if `value` is that or what `respTry` made of it. */
export function kitErrorIn(value: unknown): Record<string, unknown> | undefined {
  try {
    const thrown = isRespError(value) && isKitError(value.cause) && isAsCaught(value) ? value.cause : value
    return isKitError(thrown) ? thrown : undefined
  } catch {
    return undefined
  }
}

/**
 * The error for SvelteKit's `error()`. SvelteKit would send all of its body, so the message is public at any status,
 * and the other members are the details. A look-alike, such as a test's mock, gives only the message of a 4xx, and only
 * if it was thrown. Undefined for anything else.
 */
export function fromSvelteKit(value: unknown, wasThrown: boolean): RespError | undefined {
  try {
    const real = kitErrorIn(value)
    const thrown = real ?? (wasThrown && looksLikeKitError(value) ? value : undefined)
    if (!thrown) return undefined
    const { status, body } = thrown
    if (!isObject(body) || typeof body.message !== 'string') return undefined
    const { message, ...rest } = body
    // SvelteKit 3 repeats the status in the body.
    if (rest.status === status) delete rest.status
    const error = readThrown(Object.assign(new Error(message, { cause: thrown }), { status, expose: true }))
    // A status that no error can have gives `Internal`, which stays masked.
    if (!real || error.httpCode !== status) return error
    const details = Object.keys(rest).length > 0 ? rest : undefined
    return Object.assign(error, { respMessage: message || error.respMessage, details })
  } catch {
    return undefined
  }
}
