import { checkOptions, refuse } from '../util/options'
import { isFunction, isObject, isString } from '../util/values'
import { EVENT_RULES, type EventOptions } from './event-text'
import { type EventSourceInput, eventStream } from './events'
import { isStream, openSource, type StreamLike } from './source'
import { RAW, type Raw, toBytes, typed } from './to-raw'

/** A payload that is sent as it is, outside the envelope. Flags apply to it as to any other. */
export interface RawBody<Kind extends string = string, Item = unknown> {
  readonly rawKind: Kind
  /** Exists in the types only. */
  readonly '~item'?: Item
}

class Body<Kind extends string> {
  declare readonly [RAW]: Raw

  constructor(
    readonly rawKind: Kind,
    raw: Raw,
  ) {
    this[RAW] = raw
  }

  toJSON(): never {
    throw new TypeError('A RawBody must be the whole payload, not a part of it')
  }
}

const textBody = (name: string, text: unknown, type: string): RawBody<'text'> =>
  new Body('text', {
    content: isString(text) ? text : refuse(`RawBody.${name}: text`, 'a string', text),
    flags: typed(`${type}; charset=utf-8`),
  })

/**
 * Bodies other than JSON.
 *
 * @example
 * return ok(RawBody.stream(createReadStream(path), 'text/csv'))
 */
export const RawBody = {
  /** Plain text, as UTF-8. */
  text: (text: string): RawBody<'text'> => textBody('text', text, 'text/plain'),
  /** HTML, as UTF-8. Nothing is escaped. */
  html: (html: string): RawBody<'text'> => textBody('html', html, 'text/html'),
  /** Bytes. Without `type`, the content-type is the one already set, or `application/octet-stream`. */
  bytes: (bytes: ArrayBufferView | ArrayBuffer, type?: string): RawBody<'bytes'> =>
    new Body('bytes', {
      content: toBytes(bytes) ?? refuse('RawBody.bytes: bytes', 'a Uint8Array or an ArrayBuffer', bytes),
      flags: typed(type),
    }),
  /** A web or Node stream, or an async iterable, of bytes or strings. It is cancelled if the client leaves. */
  stream(stream: StreamLike<Uint8Array | string>, type?: string): RawBody<'stream'> {
    if (!isStream(stream)) refuse('RawBody.stream: stream', 'a web stream, Node stream or async iterable', stream)
    return new Body('stream', { content: () => openSource(stream), flags: typed(type) })
  },
  /**
   * Server-sent events. Each item, a value or a Result, is sent in the configured shape. An Err or a throw ends the
   * stream with an `error` event.
   *
   * A generator cannot be stopped while it awaits. If it may wait long, pass a function and hand its signal on.
   *
   * @example
   * return ok(RawBody.events(messagesAfter(lastEventId), { id: (message) => message.id }))
   */
  events<Item>(items: EventSourceInput<Item>, options: EventOptions<NoInfer<Item>> = {}): RawBody<'events', Item> {
    const usable = isStream(items) || isFunction(items) || (isObject(items) && Symbol.iterator in items)
    if (!usable) refuse('RawBody.events: items', 'an iterable, a stream or a function that returns one', items)
    checkOptions('RawBody.events', options, EVENT_RULES)
    return new Body('events', eventStream(items, options))
  },
}
