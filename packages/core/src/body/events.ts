import { err } from 'neverthrow'
import { readThrown } from '../error/from-thrown'
import { ExtraFlag } from '../flags/extra-flags'
import { onAbort } from '../util/on-abort'
import { isFunction, noop } from '../util/values'
import { type EventOptions, eventText } from './event-text'
import { openSource, type Source, type StreamLike } from './source'
import { EVENT_STREAM, type ItemEncoder, type Raw, typed } from './to-raw'

/** The items of an event stream, or a function that makes them from a signal that aborts when the stream ends. */
export type EventSourceInput<T> = StreamLike<T> | Iterable<T> | ((signal: AbortSignal) => StreamLike<T>)

type Step = Awaited<ReturnType<Source['next']>>

const COMMENT = ':\n\n'

function openEvents(
  input: EventSourceInput<unknown>,
  options: EventOptions<never>,
  encodeItem: ItemEncoder,
  shutdown: AbortSignal | undefined,
): Source {
  // Bun cuts a connection after 10 s of silence, on a clock that ticks every 4 s, so as early as 8 s.
  const { heartbeatMs = 'Bun' in globalThis ? 5000 : 15_000, retryMs, signal } = options
  const stopped = new AbortController()
  let items = isFunction(input) ? undefined : openSource(input as StreamLike<unknown>)
  let stopListening: (() => void)[] | undefined
  // A heartbeat does not end the wait for an item, so the item may come when nothing is asking for it.
  let item: 'none' | 'awaited' | Step = 'none'
  let wake = noop

  function cancel(): void {
    stopped.abort()
    items?.cancel()
    for (const stop of stopListening ?? []) stop()
    wake()
  }

  async function awaitItem(): Promise<void> {
    item = 'awaited'
    try {
      items ??= openSource((input as (signal: AbortSignal) => StreamLike<unknown>)(stopped.signal))
      item = await items.next()
    } catch (thrown) {
      item = { value: err(readThrown(thrown)) }
    }
    wake()
  }

  /** Waits for the next item, the end of the stream, or the time for a heartbeat. */
  async function wait(): Promise<void> {
    let timer: ReturnType<typeof setTimeout> | undefined
    await new Promise<void>((resolve) => {
      wake = resolve
      if (heartbeatMs) timer = setTimeout(resolve, heartbeatMs)
      if (item === 'none') awaitItem()
    })
    clearTimeout(timer)
  }

  async function next(): Promise<Step> {
    if (!stopListening) {
      stopListening = [signal, shutdown].map((each) => onAbort(each, cancel))
      if (signal?.aborted || shutdown?.aborted) cancel()
      // So that the headers leave before the first item exists.
      return { value: retryMs === undefined ? COMMENT : `retry: ${retryMs}\n\n` }
    }
    if (!stopped.signal.aborted && typeof item === 'string') await wait()
    // A source may throw because it was told to stop. That is not a failure of the stream.
    if (stopped.signal.aborted) return { done: true }
    if (typeof item === 'string') return { value: COMMENT }
    const { done, value } = item
    item = 'none'
    const event = done ? undefined : eventText(value, options, encodeItem)
    if (!event || event.failed) cancel()
    return { done, value: event?.text }
  }

  return { next, cancel }
}

export const eventStream = (input: EventSourceInput<unknown>, options: EventOptions<never>): Raw => ({
  content: (encodeItem, shutdown) => openEvents(input, options, encodeItem, shutdown),
  // no-transform and x-accel-buffering keep compression middleware and nginx from holding events back.
  flags: typed(EVENT_STREAM).add(
    ExtraFlag.removeHeader('content-length'),
    ExtraFlag.insertHeader('cache-control', 'no-cache, no-transform'),
    ExtraFlag.insertHeader('x-accel-buffering', 'no'),
  ),
  live: true,
})
