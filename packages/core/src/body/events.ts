import { err } from 'neverthrow'
import { readThrown } from '../error/from-thrown'
import { ExtraFlag } from '../flags/extra-flags'
import { isFunction } from '../util/values'
import { EVENT_STREAM, type ItemEncoder, type Raw, typed } from './raw'
import { openSource, type Source, type StreamLike } from './source'

/** The items of an event stream, or a function that makes them from a signal that aborts when the client leaves. */
export type EventSourceInput<T> = StreamLike<T> | Iterable<T> | ((signal: AbortSignal) => StreamLike<T>)

// A line break inside the data would end the field, and let the rest of the text pass for another field.
const frame = (text: string, failed: boolean): string =>
  `${failed ? 'event: error\n' : ''}data: ${text.replace(/\r\n?|\n/g, '\ndata: ')}\n\n`

function openEvents(input: EventSourceInput<unknown>, encodeItem: ItemEncoder): Source {
  const stopped = new AbortController()
  let items = isFunction(input) ? undefined : openSource(input as StreamLike<unknown>)
  let opened = false

  function cancel(): void {
    stopped.abort()
    items?.cancel()
  }

  async function nextItem(): ReturnType<Source['next']> {
    try {
      items ??= openSource((input as (signal: AbortSignal) => StreamLike<unknown>)(stopped.signal))
      return await items.next()
    } catch (thrown) {
      return { value: err(readThrown(thrown)) }
    }
  }

  async function next(): ReturnType<Source['next']> {
    if (!opened) {
      opened = true
      // A comment, so that the headers leave before the first item exists.
      return { value: ':\n\n' }
    }
    if (stopped.signal.aborted) return { done: true }
    const { done, value } = await nextItem()
    // What a source throws on being stopped is no failure.
    if (done || stopped.signal.aborted) {
      stopped.abort()
      return { done: true }
    }
    const { text, failed } = encodeItem(value)
    if (failed) cancel()
    return { value: frame(text, failed) }
  }

  return { next, cancel }
}

export const eventStream = (input: EventSourceInput<unknown>): Raw => ({
  content: (encodeItem) => openEvents(input, encodeItem),
  // no-transform and x-accel-buffering keep compression middleware and nginx from holding events back.
  flags: typed(EVENT_STREAM).add(
    ExtraFlag.removeHeader('content-length'),
    ExtraFlag.insertHeader('cache-control', 'no-cache, no-transform'),
    ExtraFlag.insertHeader('x-accel-buffering', 'no'),
  ),
  live: true,
})
