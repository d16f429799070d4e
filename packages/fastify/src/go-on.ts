import { toError } from '@resp-result/core/adapter'
import { settleInto } from '@resp-result/core/internal'
import { type Reply, TRY_NEXT, VERDICTS } from './reply-state'
import { sendThrown } from './respond'
import { type Done, never, WATCH, type Watch } from './verdict'

// How a guard lets a request go on, for each way in which it may be called.

/** Undefined for an admission. After a refusal, `ended` is a promise that a hook can safely return. */
export type Verdict = { readonly ended: Promise<void> } | undefined

type Check = () => Verdict | Promise<Verdict>

const failRequest = (reply: Reply, error: Error): void =>
  reply[TRY_NEXT] ? reply[TRY_NEXT](error) : sendThrown(reply, error)

/** A promise that may be dropped. Its rejection is dealt with elsewhere, and must not end the process. */
function handled<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => {})
  return promise
}

/** Has the plugin wait for a verdict. It is called before the check, since `app.auth` forgets one that refuses. */
function announce(reply: Reply, verdict: Promise<void>): void {
  reply[VERDICTS] = handled(Promise.all([reply[VERDICTS], verdict]))
}

/**
 * For a guard that is awaited. After a refusal or a throw this never settles: a rejection could be caught and ignored, or
 * end the process if it is not.
 */
export function whenAdmitted(check: Check, reply: Reply): Promise<void> {
  let admit: () => void
  const admitted = new Promise<void>((resolve) => {
    admit = resolve
  })
  announce(reply, admitted)
  settleInto(
    check,
    (refused) => refused || admit(),
    (thrown) => failRequest(reply, toError(thrown)),
  )
  return admitted
}

/** For a guard inside a hook that only passes `done` on. It acts as an async hook does, and the plugin waits for it. */
function asPromise(check: Check, reply: Reply, { hook }: Watch): Promise<void> {
  let refusal: Verdict
  let start: () => void = () => {}
  const ended = new Promise<void>((resolve, reject) => {
    const onVerdict = (verdict: unknown): void => {
      refusal = verdict as Verdict
      resolve(refusal?.ended)
    }
    start = () => settleInto(check, onVerdict, (thrown) => reject(toError(thrown)))
  })
  announce(reply, ended)
  start()
  // A tracer's span must end. But the code after an `await` of a guard runs only for an Ok.
  return hook.constructor.name === 'AsyncFunction' ? handled(ended.then(() => refusal && never())) : ended
}

/** For a guard that is given `done`. A wrapper may pass that on and await the guard too, and must not go on twice. */
export function throughDone(check: Check, reply: Reply, done: Done, guard: unknown): unknown {
  const watch = done[WATCH]
  const isHook = watch?.hook === guard
  if (watch?.mayAwait && !isHook) {
    watch.goesOn = 'through the promise'
    return asPromise(check, reply, watch)
  }
  if (watch) watch.goesOn = 'through done'

  let verdict: ReturnType<Check>
  try {
    verdict = check()
  } catch (thrown) {
    verdict = Promise.reject(thrown)
  }
  if (!verdict) return void done()
  const ended = Promise.resolve(verdict).then(
    (refused) => refused?.ended ?? (isHook ? undefined : void done()),
    (thrown) => Promise.reject(toError(thrown)),
  )
  // With nothing of the app's in between, an async guard is an async hook.
  if (watch && isHook) {
    watch.goesOn = 'through the promise'
    return ended
  }
  // A callback without a parameter could not tell a failure from an admission.
  ended.catch((error) => (done.length > 0 ? done(error) : failRequest(reply, error)))
  // Only the plugin can keep the end of this promise from letting the request go on again.
  return watch ? ended : never()
}
