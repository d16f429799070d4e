import type { Responder } from '@resp-result/core'
import { Refusal } from '@resp-result/core/internal'
import { type Reply, TRY_NEXT } from './reply-state'
import { send } from './respond'

/** How a hook in callback style lets the request go on, or fails it. */
export type Done = (error?: unknown, payload?: unknown) => void

/** Stops the request with a check's Err. Inside `app.auth`, the next check gets its turn first. */
export function refuseRequest(reply: Reply, result: unknown, responder: Responder | undefined): void {
  const tryNext = reply[TRY_NEXT]
  if (tryNext) tryNext(new Refusal(result, responder))
  else send(reply, result, responder)
}
