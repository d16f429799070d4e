import type { Result, Shape } from '@resp-result/core'
import type { StandardSchema } from '@resp-result/core/adapter'
import { mediaType } from '@resp-result/core/internal'
import { decodeWith } from './decode'
import { fail, interrupted } from './errors'
import { parseEvents } from './event-stream'
import type { ErrorOf, EventReadings, PayloadOf } from './inference'
import { type DecodeOptions, type DefaultShape, type Reader, type ResponseLike, toReader } from './options'
import { type Decoded, readBody } from './read-body'

async function* eventsOf(reader: Reader, pending: PromiseLike<ResponseLike>): AsyncGenerator<Decoded> {
  let status: number | undefined
  try {
    const response = await pending
    status = response.status
    if (mediaType(response.headers.get('content-type')) !== 'text/event-stream' || !response.body) {
      const whole = await decodeWith({ ...reader, schema: undefined }, response)
      // 204 is how a server says that there is nothing to listen to.
      if (status !== 204) yield whole.isErr() ? whole : fail('UnexpectedShape', 'Expected an event stream', status)
      return
    }
    for await (const [name, data] of parseEvents(response.body)) {
      // An event has no head of its own, so its name stands in for one.
      if (name === 'message') yield readBody(reader, data, response, { status: 200, mediaType: 'application/json' })
      if (name === 'error')
        yield readBody(reader, data, response, { status: 500, mediaType: reader.shape.errorMediaType })
    }
  } catch (cause) {
    yield interrupted(cause, status)
  }
}

/**
 * Reads a response made by `RawBody.events` as a Result for each event. It never throws: an error response, an `error`
 * event or a cut connection is the last item, an Err. Leaving the loop closes the connection.
 *
 * @example
 * for await (const event of decodeEvents(fetch('/jobs/1/progress'))) {
 *   if (event.isOk()) console.log(event.value)
 * }
 */
export function decodeEvents<
  Res extends ResponseLike,
  S extends Shape = DefaultShape,
  Schema extends StandardSchema | undefined = undefined,
>(
  response: Res | PromiseLike<Res>,
  options?: DecodeOptions<S, Schema>,
): AsyncGenerator<Result<PayloadOf<EventReadings<Res, S>, Schema>, ErrorOf<EventReadings<Res, S>, S>>, void>
export function decodeEvents(
  response: ResponseLike | PromiseLike<ResponseLike>,
  options?: DecodeOptions,
): AsyncGenerator<unknown> {
  const pending = Promise.resolve(response)
  // The loop may start after the request has failed, which must not count as unhandled until then.
  pending.catch(() => {})
  return eventsOf(toReader('decodeEvents', options), pending)
}
