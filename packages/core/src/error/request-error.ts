import type { HttpStatus } from '../http/status'
import { defineErrors } from './define-errors'

/** One thing that is wrong with a request. It never holds the input itself. */
export type RequestIssue = {
  /** The part of the request. */
  readonly in: 'params' | 'query' | 'headers' | 'body'
  /** The keys that lead to the value; empty for the part as a whole. */
  readonly path: readonly (string | number)[]
  readonly message: string
  /** The validator's own code, such as `too_small`. It is sent in a shape's `issues`, and not in `details`. */
  readonly code?: string
}

export const MAX_ISSUES = 100

type Fixed<Code> = { httpCode: Code; logMessage: string; respMessage: string }

const fixed = <const Code extends HttpStatus>(httpCode: Code, message: string): Fixed<Code> => ({
  httpCode,
  logMessage: message,
  respMessage: message,
})

/** With `details`, which are set where the library refuses a body. An error that the app makes has none. */
type Explained<Code> = Fixed<Code> & { details: RequestIssue[] | undefined }

export const REQUEST_SPECS = /* @__PURE__ */ (() => ({
  MalformedBody: fixed(400, 'Malformed request body') as Explained<400>,
  MalformedUrl: fixed(400, 'Malformed URL'),
  InvalidRequest: {
    ...fixed(400, 'Invalid request'),
    details: (issues: readonly RequestIssue[] = []): RequestIssue[] => issues.slice(0, MAX_ISSUES),
  },
  RouteNotFound: fixed(404, 'Route not found'),
  PayloadTooLarge: fixed(413, 'Payload too large'),
  UnsupportedMediaType: fixed(415, 'Unsupported media type') as Explained<415>,
}))()

/** The part of `HttpError` that the library itself answers with, so that a bundle can do without the rest. */
export const RequestError = /* @__PURE__ */ defineErrors(REQUEST_SPECS)
