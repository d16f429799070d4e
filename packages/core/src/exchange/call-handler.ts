import { isThenable } from '../util/values'

/**
 * Calls a handler that may be synchronous or not, and passes on what it gives: at once if it is synchronous.
 * `onThrow` gets what the handler throws or rejects with, and what `onValue` throws.
 */
export function callHandler(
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
  try {
    const returned = call()
    if (isThenable(returned)) returned.then(finish, onThrow)
    else finish(returned)
  } catch (thrown) {
    onThrow(thrown)
  }
}
