import type { ErrorsOf } from '../error/error-spec'
import type { HttpError } from '../error/http-error'
import { RequestError } from '../error/request-error'

/** Why `extract` turned a request down. */
export type Rejection = ErrorsOf<
  Pick<typeof HttpError, 'MalformedBody' | 'InvalidRequest' | 'PayloadTooLarge' | 'UnsupportedMediaType'>
>

// What a client is told, whichever parser found the fault. None quotes the request.
const MESSAGES = {
  empty: 'The JSON body is empty',
  json: 'The body is not valid JSON',
  length: 'The body does not match the content-length',
  boundary: 'The content-type has no boundary',
  form: 'The form is not valid, or its names are not quoted',
  type: 'The content-type is missing or not supported',
  encoding: 'The content-encoding is not supported',
  charset: 'The charset is not supported',
  jsonAsForm: 'A form content-type for JSON is not supported',
}

export type BodyFault = keyof typeof MESSAGES

/** A rejection whose `details` tell the client why. `cause` is for the log. */
export const malformedBody = (
  message: string,
  cause: unknown = message,
  make: (cause: unknown) => Rejection = RequestError.MalformedBody,
): Rejection => Object.assign(make(cause), { details: [{ in: 'body', path: [], message }] })

/** The rejection for a common fault. What is not supported is a 415. */
export const refuseBody = (fault: BodyFault, cause?: unknown): Rejection =>
  malformedBody(
    MESSAGES[fault],
    cause,
    /supported/.test(MESSAGES[fault]) ? RequestError.UnsupportedMediaType : undefined,
  )
