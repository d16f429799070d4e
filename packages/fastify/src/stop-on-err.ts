import { guardVerdict, isResult, isThenable, toError } from '@resp-result/core/adapter'
import { type Reply, VERDICTS } from './reply-state'
import { type Done, never, refuseRequest, WATCH, type Watch } from './verdict'

export type Hook = (this: unknown, ...args: unknown[]) => unknown

/** The guards that the hook has called by itself. It may not have awaited them. */
function takeVerdicts(reply: Reply): Promise<unknown> | undefined {
  const verdicts = reply[VERDICTS]
  if (verdicts) reply[VERDICTS] = undefined
  return verdicts
}

/** A guard looks like a hook in callback style, so a wrapper may drop its promise. Then `done` gets the outcome. */
function orThrough(done: Done, outcome: Promise<unknown>): Promise<unknown> {
  let isAwaited = false
  outcome.then(
    (value) => isAwaited || done(undefined, value),
    (thrown) => isAwaited || done(thrown),
  )
  // `await` would not call the `then` of a real promise.
  const watched =
    (method: 'then' | 'catch' | 'finally') =>
    (...args: unknown[]): unknown => {
      isAwaited = true
      return Reflect.apply(outcome[method], outcome, args)
    }
  // biome-ignore lint/suspicious/noThenProperty: it stands for a promise
  return { then: watched('then'), catch: watched('catch'), finally: watched('finally') } as Promise<unknown>
}

/**
 * The hook, but such that an Err it returns stops the request. Fastify would run the handler. Whoever calls this still
 * gets a promise from an async hook, a call of `done` from one in callback style, and the errors of both.
 */
export function stopOnErr(hook: Hook, doneAt: number, takesDone = hook.length > doneAt): Hook {
  return function (...args) {
    const reply = args[1] as Reply
    const given = args[doneAt] as Done | undefined
    const watch: Watch = { hook, mayAwait: !takesDone && hook.length <= doneAt }
    let hasGoneOn = false
    const done: Done = (error, ...rest) => {
      if (hasGoneOn && watch.goesOn) return undefined
      hasGoneOn = true
      const verdicts = error ? undefined : takeVerdicts(reply)
      return verdicts ? verdicts.then(() => given?.(error, ...rest)).catch(given) : given?.(error, ...rest)
    }
    done[WATCH] = watch
    if (given) args[doneAt] = done

    const returned = hook.apply(this, args)
    // A reply is a thenable too, but one that only Fastify should wait for.
    if (returned === reply || !isThenable(returned)) {
      watch.mayAwait = false
      const refusal = isResult(returned) && guardVerdict(returned)
      if (refusal) return refuseRequest(reply, refusal, undefined)
      // After an Ok, a hook in callback style goes on by itself.
      const isAdmitted = isResult(returned) && !takesDone && !watch.goesOn
      if (!hasGoneOn && (isAdmitted || watch.goesOn === 'through the promise')) done()
      return isResult(returned) ? undefined : returned
    }

    const isLeftToDone = (): boolean => watch.goesOn === 'through done' || (hasGoneOn && !!watch.goesOn)
    const onValue = (value: unknown): unknown => {
      if (isLeftToDone()) return never()
      if (watch.goesOn) hasGoneOn = true
      const refusal = isResult(value) && guardVerdict(value)
      if (refusal) return refuseRequest(reply, refusal, undefined)
      const kept = isResult(value) ? undefined : value
      return takeVerdicts(reply)?.then(() => kept) ?? kept
    }
    const onThrown = (thrown: unknown): unknown => {
      if (!isLeftToDone()) throw thrown
      done(thrown || toError(thrown))
      return never()
    }
    const settled = Promise.resolve(returned).then(onValue, onThrown)
    return given && watch.goesOn === 'through the promise' ? orThrough(given, settled) : settled
  }
}
