import { isError, isObject, isResponse } from '@resp-result/core/internal'
import { isInstanceWith } from './instance'

// What hosts throw to steer a request, known without importing them. Each test asks for something that parsed data
// cannot have: being an Error, being an instance of a class, or holding a symbol or a function.

const NEXT_DIGEST =
  /^(NEXT_(REDIRECT|HTTP_ERROR_FALLBACK);|(NEXT_NOT_FOUND|NEXT_PRERENDER_INTERRUPTED|DYNAMIC_SERVER_USAGE|BAILOUT_TO_CLIENT_SIDE_RENDERING|HANGING_PROMISE_REJECTION)$)/

// Causes may form a circle.
const MAX_CAUSES = 16

/** What decides, besides the value, whether it is thrown on. */
export interface Steering {
  /** Whether the host sends a Response that is thrown. */
  readonly takesResponses: boolean
  readonly rethrow: ((thrown: unknown) => boolean) | undefined
}

function isFromNext(thrown: Record<PropertyKey, unknown>): boolean {
  if (thrown.$$typeof === Symbol.for('react.postpone')) return true
  if (!isError(thrown)) return false
  if (typeof thrown.digest === 'string' && NEXT_DIGEST.test(thrown.digest)) return true
  return thrown.code === 'NEXT_STATIC_GEN_BAILOUT'
}

const isRedirectStatus = (status: unknown): boolean => /^30[0-8]$/.test(`${status}`)

const isSvelteKitRedirect = (thrown: unknown): boolean =>
  isInstanceWith(thrown, 'status,location') && isRedirectStatus(thrown.status)

const isReactRouterData = (thrown: unknown): boolean =>
  isInstanceWith(thrown, 'type,data,init') && thrown.type === 'DataWithResponseInit'

/** Whether a value is thrown on, is answered, or is left to the app's `rethrow`. */
type Verdict = 'steers' | 'stays' | 'ask'

/**
 * Another server's answer never goes to the client. One from `fetch` has a URL, and a copy of it has a date. One from
 * an app in the same process has neither, so of the Responses that are kept as a cause only a redirect steers.
 */
function judgeResponse(response: Response, keptBy: unknown, takesResponses: boolean): Verdict {
  const isRedirect = isRedirectStatus(response.status) && !response.body
  // `Internal` is how `respTry` keeps a Response that the app threw.
  const wasThrown = !keptBy || (isObject(keptBy) && keptBy.tag === 'Internal')
  // `redirect(to, { headers })` has a date too if it passes on a login server's cookies. A copy has a status text.
  const isOwnRedirect = isRedirect && wasThrown && !response.statusText
  if (response.url || (response.headers.has('date') && !isOwnRedirect)) return 'stays'
  if (!keptBy || isRedirect) return takesResponses ? 'steers' : 'ask'
  return wasThrown ? 'ask' : 'stays'
}

function judge(thrown: unknown, keptBy: unknown, takesResponses: boolean): Verdict {
  if (isResponse(thrown)) return judgeResponse(thrown, keptBy, takesResponses)
  const steers = isObject(thrown) && (isFromNext(thrown) || isSvelteKitRedirect(thrown) || isReactRouterData(thrown))
  return steers ? 'steers' : 'ask'
}

/** The error and its causes, as far as they can be read. Core reports an error that cannot be. */
function withCauses(error: unknown, holder: unknown, takesResponses: boolean): [thrown: unknown, verdict: Verdict][] {
  const chain: [unknown, Verdict][] = []
  try {
    for (let thrown = error, keptBy = holder; thrown !== undefined && chain.length < MAX_CAUSES; ) {
      chain.push([thrown, judge(thrown, keptBy, takesResponses)])
      keptBy = thrown
      thrown = isObject(thrown) ? thrown.cause : undefined
    }
  } catch {
    // No host throws such a value.
  }
  return chain
}

/**
 * Throws on what the host threw to steer the request, whether that is `error` or one of its causes.
 *
 * @param holder The Err that holds `error`, unless it was thrown.
 */
export function rethrowSteering({ takesResponses, rethrow }: Steering, error: unknown, holder?: unknown): void {
  for (const [thrown, verdict] of withCauses(error, holder, takesResponses)) {
    if (verdict === 'steers' || (verdict === 'ask' && rethrow?.(thrown))) throw thrown
  }
}
