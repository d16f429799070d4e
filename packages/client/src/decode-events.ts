import { err, ok, type Result, type Shape } from '@resp-result/core'
import type { StandardSchema } from '@resp-result/core/adapter'
import { mediaType } from '@resp-result/core/internal'
import { decodeWith } from './decode'
import { interrupted, type TransportError, unexpected } from './errors'
import { parseEvents } from './event-stream'
import type { ErrorOf, EventReadings, ValueOf } from './inference'
import { type DecodeOptions, type DefaultShape, type Reader, toReader } from './options'
import { type Decoded, readBody } from './read-body'
import { receive } from './receive'
import { headerOf, type Received } from './received'
import type { AnyResponse, SupertestResponse } from './sources'

/** `id` is the last one that the server has sent: the one to resume from. */
type EventOf<Read, Schema, Full> = Full extends true
  ? ValueOf<Read, Schema, true> & { readonly event: string; readonly id: string | undefined }
  : ValueOf<Read, Schema, false>

const NOT_A_STREAM =
  "Expected an unread stream, and a TextDecoder. Give axios responseType: 'stream', openapi-fetch parseAs: 'stream' or inject payloadAsStream: true. supertest cannot stream. On React Native, use expo/fetch"

/** An event has no status or headers, so they are made up. */
function readEvent(reader: Reader, received: Received, text: string, failed: boolean): Decoded | Promise<Decoded> {
  const head = { status: failed ? 500 : 200, mediaType: failed ? reader.shape.errorMediaType : 'application/json' }
  return readBody(reader, { ...received, text }, head)
}

const asErr = (read: Decoded, { status }: Received): Decoded =>
  read.isErr() ? read : unexpected('Expected an event stream', status)

/** The Err for a response that has no events to give. Some servers write the error of such a response as an event. */
async function refusalIn({ shape }: Reader, received: Received): Promise<Decoded> {
  const whole = await decodeWith({ shape }, received)
  const data = whole.isErr() && /^data:(.+)/m.exec((whole.error as TransportError).text ?? '')?.[1]
  return asErr(data && received.status >= 400 ? await readEvent({ shape }, received, data, true) : whole, received)
}

async function* eventsOf(reader: Reader, pending: ReturnType<typeof receive>): AsyncGenerator<Decoded> {
  const got = await pending
  if (got.isErr()) return yield err(got.error)
  const { status, headers, unread, streams } = got.value
  // 204 is how a server says that there is nothing to listen to.
  if (status === 204) return
  let events: ReturnType<typeof parseEvents>
  try {
    const type = mediaType(headerOf(headers, 'content-type'))
    if (type !== 'text/event-stream' || status >= 400 || unread?.body === null)
      return yield await refusalIn(reader, got.value)
    if (!streams || !unread) return yield unexpected(NOT_A_STREAM, status)
    events = parseEvents(unread.body)
  } catch (cause) {
    return yield unexpected(NOT_A_STREAM, status, cause)
  }
  try {
    for await (const [event, text, id] of events) {
      if (event === 'error')
        return yield asErr(await readEvent({ shape: reader.shape }, got.value, text, true), got.value)
      // Some servers keep a stream open with empty events.
      if (!text.trim()) continue
      const read = await readEvent(reader, got.value, text, false)
      if (read.isOk()) yield reader.full ? ok({ ...(read.value as object), event, id }) : read
      // A named event in another form, such as a proxy's ping, is not the API's.
      else if (event === 'message' || read.error.kind === 'api' || read.error.code === 'InvalidPayload') yield read
    }
  } catch (cause) {
    yield interrupted(cause, status)
  }
}

/**
 * Reads a response made by `RawBody.events` as a Result for each event. It never throws: an error response, an `error`
 * event or a cut connection is the last item, an Err. Leaving the loop closes the connection. The client must leave the
 * body as a stream, as `fetch`, `hono/client` and ky do.
 *
 * @example
 * for await (const event of decodeEvents(fetch('/jobs/1/progress'))) {
 *   if (event.isOk()) console.log(event.value)
 * }
 */
export function decodeEvents<
  Res extends Exclude<AnyResponse, SupertestResponse>,
  S extends Shape = DefaultShape,
  Schema extends StandardSchema | undefined = undefined,
  Full extends boolean = false,
>(
  response: Res | PromiseLike<Res>,
  options?: DecodeOptions<S, Schema> & {
    /** Gives `{ value, meta, event, id, status, headers }` in place of the payload alone. */
    readonly full?: Full
  },
): AsyncGenerator<Result<EventOf<EventReadings<Res, S>, Schema, Full>, ErrorOf<EventReadings<Res, S>, S>>, void>
export function decodeEvents(response: unknown, options?: DecodeOptions): AsyncGenerator<unknown> {
  // Not inside the generator: a request that fails before the loop starts must not count as unhandled.
  const pending = receive(response)
  return eventsOf(toReader('decodeEvents', options), pending)
}
