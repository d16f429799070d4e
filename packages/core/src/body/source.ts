import { isFunction, isObject, noop } from '../util/values'

/** Web streams, Node streams and iterables, behind one form. */
export interface Source {
  next(): Promise<{ readonly done?: boolean | undefined; readonly value?: unknown }>
  /** Stops the source, also while a `next` is waiting. Never throws. */
  cancel(): void
}

/** A web stream, or anything that can be iterated asynchronously, as a Node stream can. */
export type StreamLike<T> = ReadableStream<T> | AsyncIterable<T>

interface NodeStream extends Partial<AsyncIterable<unknown>>, Partial<Iterable<unknown>> {
  on?(event: 'error', listener: () => void): unknown
  destroy?(): unknown
}

export const isStream = (value: unknown): value is StreamLike<unknown> =>
  isObject(value) &&
  (isFunction(value.getReader) ||
    isFunction(value[Symbol.asyncIterator]) ||
    (isFunction(value.pipe) && isFunction(value.on)))

const quietly = (stop: () => unknown): void => void (async () => stop())().catch(noop)

export function openSource(input: StreamLike<unknown> | Iterable<unknown>): Source {
  if ('getReader' in input) {
    const reader = input.getReader()
    return { next: () => reader.read(), cancel: () => quietly(() => reader.cancel()) }
  }
  const stream: NodeStream = input
  // An error that nobody listens for ends the process. The iterator still reports it.
  stream.on?.('error', noop)
  const iterator = stream[Symbol.asyncIterator]?.() ?? stream[Symbol.iterator]?.()
  if (!iterator) throw new TypeError('The stream is not async iterable: pipe it into a PassThrough')
  return {
    next: async () => iterator.next(),
    cancel() {
      quietly(() => stream.destroy?.())
      quietly(() => iterator.return?.())
    },
  }
}
