import type { Answer, Answers } from '@resp-result/core/adapter'
import type { TypedResponse } from 'hono'
import type { ContentfulStatusCode, StatusCode, UnofficialStatusCode } from 'hono/utils/http-status'

type HonoStatus<Status> = number extends Status
  ? ContentfulStatusCode
  : Status extends StatusCode
    ? Status
    : UnofficialStatusCode

/** Core's answers as the responses from which `hono/client` takes its types. */
export type Typed<A> =
  A extends Answer<infer Status, infer Body, infer Format>
    ? Response & TypedResponse<Body, HonoStatus<Status>, Format extends 'json' | 'text' ? Format : 'body'>
    : never

/** The responses of a handler that returns `R`: one for each payload, status and error. Its own are kept. */
export type TypedAnswer<R, Responder> = R extends Response ? R : Typed<Answers<R, Responder>>
