import type { RequestIssue } from '../error/request-error'
import type { Meta } from '../flags/flag-wrap'
import { type RequestContext, requestContext } from '../http/request-context'
import type { Json } from '../util/json'

/** A success, as a shape sees it. `meta` and `request` are not enumerable, so a spread leaves them out. */
export interface SuccessOutcome {
  readonly status: number
  /** The payload; null for `ok()`. */
  readonly value: unknown
  /** What `withMeta` has added, if anything. */
  readonly meta?: Meta | undefined
  /** Always given by the library. An outcome that is built by hand may leave it out. */
  readonly request?: RequestContext
}

/** An error, as a shape sees it: its public members only. `issues` and `request` are not enumerable. */
export interface FailureOutcome {
  /** The status that is sent. It differs from `httpCode` only under `errorStatus`. */
  readonly status: number
  /** The error's own status. */
  readonly httpCode: number
  /** The error's `extraMessage`; null if it has none. */
  readonly code: Json
  /** The error's `respMessage`, or what stands in for it. */
  readonly message: string
  /** Undefined if the error has none. */
  readonly details: unknown
  /** What is wrong with the request, each with the validator's code. Undefined unless a validation failed. */
  readonly issues?: readonly RequestIssue[] | undefined
  /** Always given by the library. An outcome that is built by hand may leave it out. */
  readonly request?: RequestContext
}

/** What a shape is told of a success besides its payload and status. */
export interface SuccessExtras {
  readonly meta?: Meta | undefined
  readonly context?: Partial<RequestContext>
  /** Set when the encoder hides parts of the payload, which a shape must then not read by itself. */
  readonly redacts?: boolean
}

// Classes, because a getter on a prototype is the cheap way to a member that is not enumerable.

export class Success implements SuccessOutcome {
  readonly #extras: SuccessExtras | undefined

  constructor(
    readonly status: number,
    readonly value: unknown,
    extras: SuccessExtras | undefined,
  ) {
    this.#extras = extras
  }

  get meta(): Meta | undefined {
    return this.#extras?.meta
  }

  get request(): RequestContext {
    return requestContext(this.#extras?.context)
  }
}

export class Failure implements FailureOutcome {
  readonly #context: Partial<RequestContext>
  readonly #issues: readonly RequestIssue[] | undefined

  constructor(
    readonly status: number,
    readonly httpCode: number,
    readonly code: Json,
    readonly message: string,
    readonly details: unknown,
    issues: readonly RequestIssue[] | undefined,
    context: Partial<RequestContext>,
  ) {
    this.#issues = issues
    this.#context = context
  }

  // An issue's own `code` is not enumerable, so that it stays out of `details`.
  get issues(): readonly RequestIssue[] | undefined {
    return this.#issues?.map((issue) => (issue.code === undefined ? issue : { ...issue, code: issue.code }))
  }

  get request(): RequestContext {
    return requestContext(this.#context)
  }
}
