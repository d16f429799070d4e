import { err, type Result, type Shape } from '@resp-result/core'
import type { StandardSchema } from '@resp-result/core/adapter'
import { mediaType } from '@resp-result/core/internal'
import { decodeWith } from './decode'
import { fail, interrupted } from './errors'
import { parseEvents } from './event-stream'
import type { ErrorOf, EventReadings, PayloadOf } from './inference'
import { type DecodeOptions, type DefaultShape, type Reader, toReader } from './options'
import { type Decoded, readBody } from './read-body'
import { receive } from './receive'
import type { AnyResponse, SupertestResponse } from './sources'

const NOT_A_STREAM =
  "The client has read the stream: give axios responseType: 'stream', openapi-fetch parseAs: 'stream' or inject payloadAsStream: true. supertest cannot stream"

async function* eventsOf(reader: Reader, pending: ReturnType<typeof receive>): AsyncGenerator<Decoded> {
  const got = await pending
  if (got.isErr()) return yield err(got.error)
  const { status, headers, unread, streams } = got.value
  try {
    if (mediaType(headers.get('content-type')) !== 'text/event-stream' || unread?.body === null) {
      const whole = await decodeWith({ shape: reader.shape }, got.value)
      // 204 is how a server says that there is nothing to listen to.
      if (status !== 204) yield whole.isErr() ? whole : fail('UnexpectedShape', 'Expected an event stream', status)
      return
    }
    if (!streams || !unread?.body) return yield fail('UnexpectedShape', NOT_A_STREAM, status)
    for await (const [name, text] of parseEvents(unread.body)) {
      const event = { status, headers, text }
      // An event has no head of its own, so its name stands in for one.
      if (name === 'message') yield readBody(reader, event, { status: 200, mediaType: 'application/json' })
      if (name === 'error') yield readBody(reader, event, { status: 500, mediaType: reader.shape.errorMediaType })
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
>(
  response: Res | PromiseLike<Res>,
  options?: DecodeOptions<S, Schema>,
): AsyncGenerator<Result<PayloadOf<EventReadings<Res, S>, Schema>, ErrorOf<EventReadings<Res, S>, S>>, void>
export function decodeEvents(response: unknown, options?: DecodeOptions): AsyncGenerator<unknown> {
  // Not inside the generator: a request that fails before the loop starts must not count as unhandled.
  const pending = receive(response)
  return eventsOf(toReader('decodeEvents', options), pending)
}
