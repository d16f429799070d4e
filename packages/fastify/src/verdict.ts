import type { Responder } from '@resp-result/core'
import { Refusal } from '@resp-result/core/internal'
import { type Reply, TRY_NEXT } from './reply-state'
import { send } from './respond'

export const WATCH: unique symbol = Symbol.for('resp-result.watch')

/** How a hook in callback style lets the request go on, or fails it. */
export interface Done {
  (error?: unknown, ...rest: unknown[]): unknown
  /** There if this is the `done` of a hook that the plugin watches. */
  [WATCH]?: Watch
}

/** What the plugin and the guards inside one call of a hook tell each other. */
export interface Watch {
  readonly hook: object
  /** True while the request could go on through a promise: the hook names no `done`, and has not returned without one. */
  mayAwait: boolean
  /** How a guard lets the request go on. From then on it does so once, and in no other way. */
  goesOn?: 'through done' | 'through the promise'
}

/** Holds up whoever awaits it. */
export const never = (): Promise<never> => new Promise(() => {})

/** Resolves once Fastify would run no further hook or handler. With an async onSend hook that is long after `send`. */
export const untilSent = (reply: Reply): Promise<void> =>
  new Promise((resolve) => {
    if (reply.sent) resolve()
    // Over HTTP/2, a response also finishes when its client leaves.
    else reply.raw.once('finish', () => reply.sent && resolve())
  })

/**
 * Stops the request with a check's Err, and gives a promise that a hook can safely return. Inside `app.auth`, the next
 * check gets its turn first.
 */
export function refuseRequest(reply: Reply, result: unknown, responder: Responder | undefined): Promise<void> {
  const tryNext = reply[TRY_NEXT]
  if (tryNext) {
    tryNext(new Refusal(result, responder))
    return never()
  }
  send(reply, result, responder)
  return untilSent(reply)
}
