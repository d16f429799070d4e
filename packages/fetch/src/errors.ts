import { isError, isObject } from '@resp-result/core/internal'

// What hosts throw, known without importing them. Each test asks for something that parsed data cannot have: being an
// Error, being an instance of a class, or holding a symbol.

const NEXT_DIGEST =
  /^(NEXT_(REDIRECT|HTTP_ERROR_FALLBACK);|(NEXT_NOT_FOUND|NEXT_PRERENDER_INTERRUPTED|DYNAMIC_SERVER_USAGE|BAILOUT_TO_CLIENT_SIDE_RENDERING|HANGING_PROMISE_REJECTION)$)/

// Causes may form a circle.
const MAX_CAUSES = 16

function isFromNext(thrown: Record<PropertyKey, unknown>): boolean {
  if (thrown.$$typeof === Symbol.for('react.postpone')) return true
  if (!isError(thrown)) return false
  if (typeof thrown.digest === 'string' && NEXT_DIGEST.test(thrown.digest)) return true
  return thrown.code === 'NEXT_STATIC_GEN_BAILOUT'
}

/** SvelteKit throws instances of classes that have a status and one more member. A minifier may rename the classes. */
function isFromSvelteKit(thrown: unknown, member: 'location' | 'body'): thrown is Record<string, unknown> {
  if (!isObject(thrown) || isError(thrown) || typeof thrown.status !== 'number') return false
  const prototype = Object.getPrototypeOf(thrown)
  const isInstance = !!prototype && Object.hasOwn(prototype, 'constructor') && !!Object.getPrototypeOf(prototype)
  return isInstance && typeof prototype.constructor === 'function' && Object.keys(thrown).join() === `status,${member}`
}

const isRedirect = (thrown: unknown): boolean =>
  isFromSvelteKit(thrown, 'location') && /^30[0-8]$/.test(`${thrown.status}`)

/** Throws on what the host threw to steer the request, whether that is `error` or one of its causes. */
export function rethrowSteering(error: unknown, rethrow: ((thrown: unknown) => boolean) | undefined): void {
  let thrown = error
  for (let depth = 0; depth < MAX_CAUSES; depth++) {
    if ((isObject(thrown) && (isFromNext(thrown) || isRedirect(thrown))) || rethrow?.(thrown)) throw thrown
    if (!isObject(thrown) || thrown.cause === undefined) return
    thrown = thrown.cause
  }
}

/** SvelteKit's `error(status, message)` as an error that was made to be sent. Anything else is returned as it is. */
export function recognise(thrown: unknown): unknown {
  if (!isFromSvelteKit(thrown, 'body') || !isObject(thrown.body)) return thrown
  const { message } = thrown.body
  if (typeof message !== 'string') return thrown
  return Object.assign(new Error(message, { cause: thrown }), { status: thrown.status, expose: true })
}
