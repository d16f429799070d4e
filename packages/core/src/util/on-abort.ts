import { noop } from './values'

const waiting = /* @__PURE__ */ new WeakMap<AbortSignal, Set<() => void>>()

/**
 * Calls `listener` when `signal` aborts, and gives the function that stops listening. All share one real listener: a
 * signal for shutdown has one for each open stream, and Node warns of a leak past ten.
 */
export function onAbort(signal: AbortSignal | undefined, listener: () => void): () => void {
  if (!signal) return noop
  const listeners = waiting.get(signal) ?? new Set()
  if (!waiting.has(signal)) {
    waiting.set(signal, listeners)
    signal.addEventListener('abort', callAll(listeners))
  }
  listeners.add(listener)
  return () => void listeners.delete(listener)
}

// Outside `onAbort`, whose scope holds the first listener, and would keep its stream for as long as the signal lives.
const callAll = (listeners: Set<() => void>) => (): void => {
  for (const listener of listeners) listener()
}
