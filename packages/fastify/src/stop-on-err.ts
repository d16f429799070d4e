import { guardVerdict, isResult, isThenable } from '@resp-result/core/adapter'
import { type Reply, VERDICTS } from './reply-state'
import { type Done, LENT, refuseRequest } from './verdict'

export type Hook = (this: unknown, ...args: unknown[]) => unknown

/** The guards that the hook has called by itself. It may not have awaited them. */
function takeVerdicts(reply: Reply): Promise<unknown> | undefined {
  const verdicts = reply[VERDICTS]
  if (verdicts) reply[VERDICTS] = undefined
  return verdicts
}

/** What the promise of a hook that gave `value` resolves to. Fastify goes on once it does. */
function judge(reply: Reply, value: unknown, lent: Done[typeof LENT]): unknown {
  const refusal = isResult(value) && guardVerdict(value)
  if (refusal) return refuseRequest(reply, refusal, undefined)
  const kept = isResult(value) ? undefined : value
  const verdicts = takeVerdicts(reply)
  return verdicts || lent ? Promise.all([verdicts, lent]).then(() => kept) : kept
}

/**
 * The hook, but such that an Err it returns stops the request. Fastify would run the handler. Whoever calls this still
 * gets a promise from an async hook, a call of `done` from one in callback style, and the errors of both.
 */
export function stopOnErr(hook: Hook, doneAt: number): Hook {
  const takesDone = hook.length > doneAt
  return function (...args) {
    const reply = args[1] as Reply
    const given = args[doneAt] as Done | undefined
    let hasCalledDone = false
    const done: Done = (error, ...rest) => {
      hasCalledDone = true
      const verdicts = error ? undefined : takeVerdicts(reply)
      return verdicts ? verdicts.then(() => given?.(error, ...rest)).catch(given) : given?.(error, ...rest)
    }
    done[LENT] = null
    if (given) args[doneAt] = done

    const returned = hook.apply(this, args)
    // A reply is a thenable too, but one that only Fastify should wait for.
    const waits = returned !== reply && isThenable(returned)
    if (waits) return Promise.resolve(returned).then((value) => judge(reply, value, done[LENT]))
    const lent = done[LENT]
    done[LENT] = undefined
    if (!lent && !isResult(returned)) return returned
    // After an Ok, a hook in callback style goes on by itself.
    if (!lent && (takesDone || hasCalledDone) && !guardVerdict(returned)) return undefined
    return Promise.resolve(judge(reply, returned, lent))
  }
}
