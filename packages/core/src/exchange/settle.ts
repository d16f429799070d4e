import { isThenable } from '../util/values'

function rethrow(thrown: unknown): never {
  throw thrown
}

/**
 * Calls a handler and returns what `onValue` or `onThrow` makes of its outcome: at once if the handler is synchronous,
 * and otherwise as a real promise, since a framework may not wait for a ResultAsync.
 */
export function settle<T>(
  call: () => unknown,
  onValue: (value: unknown) => T,
  onThrow: (thrown: unknown) => T = rethrow,
): T | Promise<Awaited<T>> {
  let returned: unknown
  try {
    returned = call()
  } catch (thrown) {
    return onThrow(thrown)
  }
  if (!isThenable(returned)) return onValue(returned)
  return Promise.resolve(returned).then(onValue, onThrow) as Promise<Awaited<T>>
}

/** `settle` for a framework that is answered through callbacks. `onThrow` also gets what `onValue` throws. */
export function settleInto(
  call: () => unknown,
  onValue: (value: unknown) => void,
  onThrow: (thrown: unknown) => void,
): void {
  const finish = (value: unknown): void => {
    try {
      onValue(value)
    } catch (thrown) {
      onThrow(thrown)
    }
  }
  settle(call, finish, onThrow)
}
