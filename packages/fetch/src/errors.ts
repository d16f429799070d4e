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
  if (!isObject(thrown) || isError(thrown) || Object.keys(thrown).join() !== `status,${member}`) return false
  const prototype = Object.getPrototypeOf(thrown)
  const isInstance = !!prototype && Object.hasOwn(prototype, 'constructor') && !!Object.getPrototypeOf(prototype)
  return isInstance && typeof prototype.constructor === 'function'
}

const isRedirect = (thrown: unknown): boolean =>
  isFromSvelteKit(thrown, 'location') && /^30[0-8]$/.test(`${thrown.status}`)

/** The error and its causes, as far as they can be read. Core reports an error that cannot be. */
function withCauses(error: unknown): { thrown: unknown; steers: boolean }[] {
  const chain = []
  try {
    for (let thrown = error; thrown !== undefined && chain.length < MAX_CAUSES; ) {
      chain.push({ thrown, steers: isObject(thrown) && (isFromNext(thrown) || isRedirect(thrown)) })
      thrown = isObject(thrown) ? thrown.cause : undefined
    }
  } catch {
    // No host throws such a value.
  }
  return chain
}

/** Throws on what the host threw to steer the request, whether that is `error` or one of its causes. */
export function rethrowSteering(error: unknown, rethrow: ((thrown: unknown) => boolean) | undefined): void {
  for (const { thrown, steers } of withCauses(error)) if (steers || rethrow?.(thrown)) throw thrown
}

/** SvelteKit's `error(status, message)` as an error that was made to be sent. Anything else is returned as it is. */
export function recognise(thrown: unknown): unknown {
  try {
    if (!isFromSvelteKit(thrown, 'body')) return thrown
    const { status, body } = thrown
    if (!isObject(body) || typeof body.message !== 'string') return thrown
    return Object.assign(new Error(body.message, { cause: thrown }), { status, expose: true })
  } catch {
    return thrown
  }
}
