import { guardVerdict, isResult, isThenable, toError } from '@resp-result/core/adapter'
import { type Reply, VERDICTS } from './reply-state'
import { type Done, never, refuseRequest, WATCH } from './verdict'

export type Hook = (this: unknown, ...args: unknown[]) => unknown

/** The guards that the hook has called by itself. It may not have awaited them. */
function takeVerdicts(reply: Reply): Promise<unknown> | undefined {
  const verdicts = reply[VERDICTS]
  if (verdicts) reply[VERDICTS] = undefined
  return verdicts
}

/**
 * The hook, but such that an Err it returns stops the request. Fastify would run the handler. Whoever calls this still
 * gets a promise from an async hook, a call of `done` from one in callback style, and the errors of both.
 */
export function stopOnErr(hook: Hook, doneAt: number, takesDone = hook.length > doneAt): Hook {
  return function (...args) {
    const reply = args[1] as Reply
    const given = args[doneAt] as Done | undefined
    const watch = { hook, isTaken: false }
    let hasCalledDone = false
    const done: Done = (error, ...rest) => {
      if (hasCalledDone && watch.isTaken) return undefined
      hasCalledDone = true
      const verdicts = error ? undefined : takeVerdicts(reply)
      return verdicts ? verdicts.then(() => given?.(error, ...rest)).catch(given) : given?.(error, ...rest)
    }
    done[WATCH] = watch
    if (given) args[doneAt] = done

    const returned = hook.apply(this, args)
    // A reply is a thenable too, but one that only Fastify should wait for.
    if (returned === reply || !isThenable(returned)) {
      if (!isResult(returned)) return returned
      const refusal = guardVerdict(returned)
      if (refusal) return refuseRequest(reply, refusal, undefined)
      // After an Ok, a hook in callback style goes on by itself.
      if (!takesDone && !hasCalledDone && !watch.isTaken) done()
      return undefined
    }

    const onValue = (value: unknown): unknown => {
      if (watch.isTaken) return never()
      const refusal = isResult(value) && guardVerdict(value)
      if (refusal) return refuseRequest(reply, refusal, undefined)
      const kept = isResult(value) ? undefined : value
      return takeVerdicts(reply)?.then(() => kept) ?? kept
    }
    const onThrown = (thrown: unknown): unknown => {
      if (!watch.isTaken) throw thrown
      done(thrown || toError(thrown))
      return never()
    }
    return Promise.resolve(returned).then(onValue, onThrown)
  }
}
