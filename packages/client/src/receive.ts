import { type Err, ok, type Result } from '@resp-result/core'
import { isBodiless } from '@resp-result/core/internal'
import { ALREADY_READ, fail, interrupted, nameOf, type TransportError, unexpected, unreadable } from './errors'
import { fromData, headerOf, type Received, toHeaders } from './received'
import { dropped, rejected } from './rejection'
import type { AxiosResponse, InjectResponse, OpenApiResponse, ResponseLike, SupertestResponse } from './sources'

type Reception = Result<Received, TransportError>

/** What the clients have besides, which no caller's type needs to show. */
interface Extras {
  /** ofetch keeps the body that it has read here. */
  readonly _data?: unknown
  readonly config: { readonly method?: string }
  readonly req?: { readonly method?: string }
  readonly raw?: Pick<Extras, 'req'>
}

/** Any value, with the members that it has if it is a response. */
type Candidate = ResponseLike & OpenApiResponse & AxiosResponse & SupertestResponse & InjectResponse & Extras

const isFetch = (value?: ResponseLike): boolean =>
  typeof value?.arrayBuffer === 'function' && !!value.headers && 'status' in value

const refused = (value: unknown): Err<never, TransportError> =>
  unexpected(
    `Expected a response of fetch, ky, axios, ofetch.raw, openapi-fetch, supertest or fastify.inject, got ${nameOf(value)}`,
  )

/** Undefined for a value that is no response. */
function fromResponse(value: unknown): Reception | undefined {
  const given: Candidate = Object(value)
  const { status, statusCode, headers, response, data, config } = given
  if (isFetch(given)) {
    if (!given.bodyUsed) return ok({ status, headers, unread: given, streams: true })
    return '_data' in given ? ok(fromData(status, headers, given._data)) : unexpected(ALREADY_READ, status)
  }
  // openapi-fetch, and the rejections of ky.
  if (isFetch(response)) {
    return response.bodyUsed && ('error' in given || 'data' in given)
      ? ok(fromData(response.status, response.headers, 'error' in given ? given.error : data))
      : fromResponse(response)
  }
  if (!headers) return undefined
  const isHead = (config ?? given.req ?? given.raw?.req)?.method?.toUpperCase() === 'HEAD'
  const read = (code: number, body: unknown, isRaw?: boolean): Reception =>
    ok({ ...fromData(code, toHeaders(headers), isHead ? '' : body, isRaw), isHead })
  if (status && config) {
    const { responseType = 'json' } = config
    // A browser has made a DOM of the body, or nothing.
    if (responseType === 'document' && typeof data !== 'string') return refused(data)
    return read(status, data, responseType !== 'json')
  }
  if (given.statusType) return read(statusCode, given.text ?? given.body, true)
  return typeof given.stream === 'function' ? read(statusCode, given.rawPayload ?? given.stream()) : undefined
}

/** ky, axios and superagent reject for an error status, and some clients for a body that is not JSON. */
function fromError(thrown: unknown): Reception | undefined {
  const error = Object(thrown)
  const { response, rawResponse, statusCode, headers } = error
  if (rawResponse && headers) return ok(fromData(statusCode, toHeaders(headers), rawResponse, true))
  // An interceptor may reject with the response itself.
  if (!response?.headers) return fromResponse(thrown)
  // axios keeps the response, without data, when it could not read the body to its end.
  if (!isFetch(response)) {
    const isCut = response.config && response.data === undefined
    return isCut ? interrupted(thrown, response.status) : (fromResponse(response) ?? refused(response))
  }
  // So does ky, but also when the JSON does not parse.
  const isLost =
    response.bodyUsed &&
    'data' in error &&
    error.data === undefined &&
    // In a browser, even an answer without a body has a stream to use up.
    !isBodiless(response.status) &&
    error.request?.method !== 'HEAD' &&
    headerOf(response.headers, 'content-type') &&
    headerOf(response.headers, 'content-length') !== '0'
  const lost = 'The body is cut off or is not JSON'
  return isLost ? fail('IncompleteBody', lost, response.status, undefined, thrown) : fromResponse(thrown)
}

// Causes may form a circle.
const MAX_CAUSES = 8

function fromRejection(thrown: unknown): Reception {
  for (let each = thrown, left = MAX_CAUSES; each && left--; each = Object(each).cause) {
    const found = fromError(each)
    // A client rejects with the response as a member. Any other form is the app's, which may have refused a success.
    if (found)
      return Object(thrown).response ? found : found.map((got) => ({ ...got, veto: dropped(thrown, got.status) }))
  }
  return rejected(thrown)
}

/** Waits for a client's response, which may come inside its rejection. Never rejects. */
export const receive = (pending: unknown): Promise<Reception> =>
  Promise.resolve(pending)
    .then((value) => fromResponse(value) ?? refused(value), fromRejection)
    .catch(unreadable)
