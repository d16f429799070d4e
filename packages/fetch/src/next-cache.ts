import type { Rendered, RespError, Responder } from '@resp-result/core'
import { isRespError, readThrown } from '@resp-result/core/adapter'
import { httpCodeOf } from '@resp-result/core/internal'

// Next.js stores whatever a cached route returns, even a 500. Only a throw keeps the last good answer, or fails a build.

interface Storage {
  getStore?(): { readonly type?: string; readonly isStaticGeneration?: boolean } | undefined
}

interface NextGlobals {
  readonly [key: symbol]: Storage | undefined
  readonly fetch?: { __nextGetStaticStore?(): Storage }
  readonly process?: { readonly env: { readonly NEXT_PHASE?: string } }
}

// The cast is to what Next.js adds to the global object.
const globals = globalThis as unknown as NextGlobals

/**
 * Whether Next.js will store the answer. It has no public way to ask. Up to 16.3 it tells in a storage on its `fetch`,
 * and since then in one under a global symbol. `runtime-tests/next.test.js` fails if that changes.
 */
function isPrerendering(): boolean {
  if (globals.fetch?.__nextGetStaticStore?.().getStore?.()?.isStaticGeneration) return true
  return Object.getOwnPropertySymbols(globals).some(
    (key) =>
      key.description?.startsWith('@next/work-unit-async-storage@') &&
      globals[key]?.getStore?.()?.type?.startsWith('prerender'),
  )
}

/** Where an answer came from. */
export interface Origin {
  /** The handler's error. Absent if the fault is in what it returned, such as a payload that cannot be encoded. */
  readonly error?: unknown
  /** Present if the handler threw. */
  readonly thrown?: unknown
}

/** Throws in place of a server error that Next.js would store. The error has been reported by then. */
export function keepOutOfCache({ kind, status }: Rendered, { config }: Responder, origin: Origin): void {
  // `errorStatus` hides whose fault it is.
  const statusTells = config.errorStatus === undefined
  if (kind !== 'failure' || (statusTells && status < 500) || !isPrerendering()) return
  if (!('error' in origin)) throw new Error('The response could not be made, for the reason that was just reported')

  const error: RespError = isRespError(origin.error) ? origin.error : readThrown(origin.error)
  if (!statusTells && httpCodeOf(error) < 500) return
  if ('thrown' in origin) throw origin.thrown
  // A build stores no 5xx and leaves the route dynamic, which suits a route that means to return one, such as a stub.
  const isMeant = error.cause === undefined && error.tag !== 'Internal'
  if (isMeant && status >= 500 && globals.process?.env.NEXT_PHASE === 'phase-production-build') return
  throw error instanceof Error ? error : new Error(error.logMessage, { cause: error })
}
