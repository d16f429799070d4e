import { refuse } from '../util/options'
import { isString } from '../util/values'
import type { Source } from './source'
import { toBytes } from './to-raw'

// Servers buffer what is written in one turn. Cutting at once would lose the chunks before the failure.
const FLUSH_MS = 20

/** A source as the stream of bytes that is sent. It reads one chunk at a time, and only when asked. */
export interface ByteStream {
  readonly stream: ReadableStream<Uint8Array>
  /** Reads the first chunk ahead. Rejects if that fails, while there is still time for another answer. */
  start(): Promise<unknown>
  cancel(): void
}

/**
 * `run`, always in the async context in which this is called, as a generator that reads an AsyncLocalStorage needs.
 * A server may read the body from outside the request's context, but a promise's callback keeps the one it was added in.
 */
function inThisContext<T>(run: () => T | Promise<T>): () => Promise<T> {
  let start: (value?: unknown) => void
  let next: Promise<T>
  function prepare(): void {
    next = new Promise((resolve) => {
      start = resolve
    }).then(() => {
      prepare()
      return run()
    })
  }
  prepare()
  return () => {
    start()
    return next
  }
}

/** `onFailure` hears of a later failure. `cut` drops the connection, in place of failing the stream. */
export function byteStream(source: Source, onFailure: (fault: unknown) => void, cut?: () => boolean): ByteStream {
  let ahead: Promise<Uint8Array | undefined> | undefined
  let cancelled = false
  const nextChunk = inThisContext(source.next)
  const cancelSource = inThisContext(source.cancel)

  function cancel(): void {
    cancelled = true
    cancelSource()
  }

  async function read(): Promise<Uint8Array | undefined> {
    try {
      const { done, value } = await nextChunk()
      if (done) return undefined
      if (isString(value)) return new TextEncoder().encode(value)
      return toBytes(value) ?? refuse('A chunk', 'bytes or a string', value)
    } catch (fault) {
      if (cancelled) return undefined
      source.cancel()
      throw fault
    }
  }

  async function pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    try {
      const chunk = await (ahead ?? read())
      ahead = undefined
      if (cancelled) return
      if (chunk) controller.enqueue(chunk)
      else controller.close()
    } catch (fault) {
      onFailure(fault)
      await new Promise((resolve) => setTimeout(resolve, FLUSH_MS))
      // A server would log a failed stream a second time. The fault stays out of the error, which some of them send.
      if (!cut?.()) throw new Error('The response stream failed')
    }
  }

  return {
    stream: new ReadableStream({ pull, cancel }, { highWaterMark: 0 }),
    start() {
      ahead = read()
      return ahead
    },
    cancel,
  }
}
