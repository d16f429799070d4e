import { type Err, ok, type Result } from '@resp-result/core'
import { fail, interrupted, type TransportError } from './errors'
import { fromData, type Received, toHeaders } from './received'
import type { AxiosResponse, InjectResponse, OpenApiResponse, ResponseLike, SupertestResponse } from './sources'

type Reception = Result<Received, TransportError>

/** Any value, with the members that it has if it is a response. */
type Candidate = ResponseLike & OpenApiResponse & AxiosResponse & SupertestResponse & InjectResponse

const isFetch = (value?: ResponseLike): boolean =>
  typeof value?.arrayBuffer === 'function' && !!value.headers && 'status' in value

/** By its class only, since its content may be private. */
const refused = (value: unknown): Err<never, TransportError> =>
  fail(
    'UnexpectedShape',
    `Expected a response of fetch, ky, axios, openapi-fetch, supertest or fastify.inject, got ${value?.constructor?.name ?? value}`,
  )

function fromResponse(value: unknown): Reception {
  const given: Candidate = Object(value)
  const { status, statusCode, headers, response, data } = given
  if (isFetch(given)) return ok({ status, headers, unread: given, streams: true })
  // openapi-fetch, and the rejections of ky.
  if (isFetch(response)) {
    return response.bodyUsed
      ? ok(fromData(response.status, response.headers, 'error' in given ? given.error : data))
      : fromResponse(response)
  }
  if (headers && status && given.config) {
    const { responseType = 'json' } = given.config
    // A browser has made a DOM of the body, or nothing.
    if (responseType === 'document' && typeof data !== 'string') return refused(data)
    return ok(fromData(status, toHeaders(headers), data, responseType !== 'json'))
  }
  if (headers && given.statusType) return ok(fromData(statusCode, toHeaders(headers), given.text ?? given.body, true))
  if (headers && typeof given.stream === 'function')
    return ok(fromData(statusCode, toHeaders(headers), given.rawPayload ?? given.stream()))
  return refused(value)
}

/** ky, axios and superagent reject for an error status, and some clients for a body that is not JSON. */
function fromRejection(thrown: unknown): Reception {
  const { name, message, response, data, rawResponse, statusCode, headers } = Object(thrown)
  if (rawResponse) return ok(fromData(statusCode, toHeaders(headers), rawResponse, true))
  if (!response)
    return name === 'SyntaxError' ? fail('NotJson', message, undefined, undefined, thrown) : interrupted(thrown)
  // ky and axios keep the response, without data, when they could not read its body to the end.
  const isCut = response.bodyUsed
    ? data === undefined && response.headers.has('content-type') && response.headers.get('content-length') !== '0'
    : response.config && response.data === undefined
  return isCut ? interrupted(thrown, response.status) : fromResponse(isFetch(response) ? thrown : response)
}

/** Waits for a client's response, which may come inside its rejection. Never rejects. */
export const receive = (pending: unknown): Promise<Reception> =>
  Promise.resolve(pending).then(fromResponse, fromRejection).catch(interrupted)
