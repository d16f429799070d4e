import { isThenable, toError } from '@resp-result/core/adapter'
import type { NextFunction } from 'express'

// Express reads a falsy value, 'route' and 'router' as "carry on". Other values reach error middleware as they are.
const failure = (thrown: unknown): unknown =>
  !thrown || thrown === 'route' || thrown === 'router' ? toError(thrown) : thrown

/** Calls a handler and passes on what it gives, at once if it is synchronous. Whatever throws goes to `next`. */
export function run(call: () => unknown, onValue: (value: unknown) => void, next: NextFunction): void {
  const fail = (thrown: unknown): void => next(failure(thrown))
  const finish = (value: unknown): void => {
    try {
      onValue(value)
    } catch (thrown) {
      fail(thrown)
    }
  }
  try {
    const returned = call()
    if (isThenable(returned)) returned.then(finish, fail)
    else finish(returned)
  } catch (thrown) {
    fail(thrown)
  }
}
