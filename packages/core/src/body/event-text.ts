import { err } from 'neverthrow'
import { internal } from '../error/internal-error'
import { isResult } from '../util/is-result'
import { A_FUNCTION, type Rule, refuse } from '../util/options'
import { isObject, isString } from '../util/values'
import type { ItemEncoder } from './to-raw'

/** The options of `RawBody.events`. */
export interface EventOptions<Item> {
  /** After this much silence a comment is sent, so that proxies keep the stream open. 0 for none. Default: 15,000, or 5,000 on Bun. */
  readonly heartbeatMs?: number
  /** An item's id. A client that reconnects sends the last one in its `Last-Event-ID` header. Not called for an Err. */
  readonly id?: (item: Item) => string | number | undefined
  /** An item's event name. Default: none, which a client reads as `message`. Not called for an Err. */
  readonly event?: (item: Item) => string | undefined
  /** How long a client waits before it reconnects. Default: the client's choice. */
  readonly retryMs?: number
  /** Ends the stream when it aborts, as for a shutdown. */
  readonly signal?: AbortSignal
}

// Past this, a timer fires at once.
const A_DURATION: Rule = [
  'a whole number of milliseconds from 0 to 2147483647',
  (value) => Number.isInteger(value) && (value as number) >= 0 && (value as number) < 2 ** 31,
]

export const EVENT_RULES: Record<keyof EventOptions<never>, Rule> = {
  heartbeatMs: A_DURATION,
  id: A_FUNCTION,
  event: A_FUNCTION,
  retryMs: A_DURATION,
  signal: ['an AbortSignal', (value) => isObject(value) && 'aborted' in value],
}

function field(name: 'id' | 'event', value: unknown): string {
  if (value === undefined) return ''
  if (!isString(value) && typeof value !== 'number' && typeof value !== 'bigint') {
    refuse(`RawBody.events: what ${name} returns`, 'a string or a number', value)
  }
  // A line break would start another field, and clients ignore an id with a NUL.
  const text = String(value).replace(/[\r\n\0]/g, encodeURIComponent)
  // Clients read an event named `error` as a failure, so an item with that name is escaped.
  return `${name}: ${name === 'event' && text === 'error' ? '%65rror' : text}\n`
}

/** One item as the text of an event. `failed` is set for an `error` event, which is the last. */
export function eventText(
  item: unknown,
  { id, event }: EventOptions<never>,
  encodeItem: ItemEncoder,
): ReturnType<ItemEncoder> {
  let fields = ''
  let sent = item
  try {
    if (!(isResult(item) && item.isErr()))
      fields = field('id', id?.(item as never)) + field('event', event?.(item as never))
  } catch (fault) {
    sent = err(internal(fault, 'An event could not be named'))
  }
  const { text, failed } = encodeItem(sent)
  // A line break inside the data would end the field, and let the rest of the text pass for another field.
  return { text: `${failed ? 'event: error\n' : fields}data: ${text.replace(/\r\n?|\n/g, '\ndata: ')}\n\n`, failed }
}
