import { type Err, err } from '@resp-result/core'

/** An error that the API sent, in its shape. */
export interface ApiError<Code = unknown, Status extends number = number, Details = unknown> {
  readonly kind: 'api'
  /** The error's `extraMessage`; null if the shape carries none. */
  readonly code: Code
  /** The status of the response. */
  readonly status: Status
  readonly message: string
  readonly details: Details
  readonly headers: Headers
  /** The whole parsed body, with what the shape does not read, such as a problem's `type` or a request's id. */
  readonly body?: unknown
}

type TransportCode =
  'NetworkError' | 'Aborted' | 'IncompleteBody' | 'EmptyBody' | 'NotJson' | 'UnexpectedShape' | 'InvalidPayload'

/**
 * A failure to get an answer of the API at all, by `code`:
 * - `NetworkError`: no response came.
 * - `Aborted`: the request was aborted, or timed out.
 * - `IncompleteBody`: the body was cut off.
 * - `EmptyBody`: a body was due, and there was none.
 * - `NotJson`: something else answered, such as a proxy with an HTML page.
 * - `UnexpectedShape`: the body is JSON in another shape, or what was given holds no response that can be read.
 * - `InvalidPayload`: the payload does not pass `schema`; `cause` holds the issues.
 */
export type TransportError<Code extends TransportCode = TransportCode> = Code extends unknown
  ? {
      readonly kind: 'transport'
      readonly code: Code
      readonly message: string
      /** Undefined if no response came. */
      readonly status: number | undefined
      /** The body, if it was read. */
      readonly text: string | undefined
      readonly cause: unknown
    }
  : never

export const fail = (
  code: TransportCode,
  message: string,
  status?: number,
  text?: string,
  cause?: unknown,
): Err<never, TransportError> => err({ kind: 'transport', code, message, status, text, cause })

/** A value's class, to name it by. Its content may be private. */
export const nameOf = (value: unknown): string => value?.constructor?.name ?? `${value}`

// How the runtimes refuse a second reader of a body. They give it no code.
const SECOND_READ = /(body|stream) (is |has )?(already|unusable|locked|disturbed|used)/i

/** The error for a connection that failed: before the response, or in its body once there is a `status`. */
export function interrupted(cause: unknown, status?: number): Err<never, TransportError> {
  // A failure of the network is always an error object, but `abort(reason)` may reject with anything.
  const { name = 'AbortError', message = 'Aborted', code } = Object(cause) as Partial<Error & { code: string }>
  if (name === 'TypeError' && SECOND_READ.test(message)) return unexpected(ALREADY_READ, status, cause)
  // axios and superagent mark an abort or a timeout by its code.
  const isAborted = /^(Abort|Timeout|Canceled)Error$/.test(name) || /^(ETIMEDOUT|(ECONN)?ABORTED)$/.test(`${code}`)
  const kind = isAborted ? 'Aborted' : status === undefined ? 'NetworkError' : 'IncompleteBody'
  return fail(kind, message, status, undefined, cause)
}

export const unexpected = (message: string, status?: number, cause?: unknown): Err<never, TransportError> =>
  fail('UnexpectedShape', message, status, undefined, cause)

export const ALREADY_READ = 'The body was already read. Use response.clone()'

/** For what is thrown by a value that only looked like a response. */
export const unreadable = (cause: unknown): Err<never, TransportError> =>
  unexpected('Expected a response of fetch', undefined, cause)
