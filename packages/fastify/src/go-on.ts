import { toError } from '@resp-result/core/adapter'
import { settleInto } from '@resp-result/core/internal'
import { type Reply, TRY_NEXT, VERDICTS } from './reply-state'
import { sendThrown } from './respond'
import { type Done, never, WATCH } from './verdict'

// How a guard lets a request go on, for each way in which it may be called.

/** Undefined for an admission. After a refusal, `ended` is a promise that a hook can safely return. */
export type Verdict = { readonly ended: Promise<void> } | undefined

type Check = () => Verdict | Promise<Verdict>

const failRequest = (reply: Reply, error: Error): void =>
  reply[TRY_NEXT] ? reply[TRY_NEXT](error) : sendThrown(reply, error)

/**
 * For a guard that is awaited. After a refusal or a throw this never settles: a rejection could be caught and ignored, or
 * end the process if it is not.
 */
export function whenAdmitted(check: Check, reply: Reply): Promise<void> {
  let admit: () => void
  const admitted = new Promise<void>((resolve) => {
    admit = resolve
  })
  // Before the check, since `app.auth` forgets it as soon as it refuses.
  reply[VERDICTS] = Promise.all([reply[VERDICTS], admitted])
  settleInto(
    check,
    (refused) => refused || admit(),
    (thrown) => failRequest(reply, toError(thrown)),
  )
  return admitted
}

/** For a guard that is given `done`. A wrapper may pass that on and await the guard too, and must not go on twice. */
export function throughDone(check: Check, reply: Reply, done: Done, guard: unknown): unknown {
  const watch = done[WATCH]
  const isHook = watch?.hook === guard
  if (watch && !isHook) watch.isTaken = true
  // A callback without a parameter could not tell a failure from an admission.
  const fail = (thrown: unknown): unknown =>
    done.length > 0 ? done(toError(thrown)) : failRequest(reply, toError(thrown))

  let verdict: ReturnType<Check>
  try {
    verdict = check()
  } catch (thrown) {
    if (isHook) throw toError(thrown)
    verdict = Promise.reject(thrown)
  }
  if (!verdict) return void done()
  // With nothing of the app's in between, an async guard is an async hook.
  if (isHook) {
    return Promise.resolve(verdict).then(
      (refused) => refused?.ended,
      (thrown) => Promise.reject(toError(thrown)),
    )
  }
  const ended = Promise.resolve(verdict).then((refused) => (refused ? refused.ended : void done()))
  ended.catch(fail)
  // Only the plugin can keep the end of this promise from letting the request go on again.
  return watch ? ended : never()
}
