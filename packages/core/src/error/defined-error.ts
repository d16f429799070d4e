import type { FlagsInput } from '../flags/extra-flags'
import { reasonPhrase } from '../http/status'
import type { Json } from '../util/json'
import type { RespError } from './resp-error'

/** An error made by `defineErrors`. It is an `Error`, so it may be thrown as well as returned. */
export interface DefinedError<
  Tag extends string = string,
  HttpCode extends number = number,
  Code = Tag,
  Details = undefined,
> extends Error {
  readonly tag: Tag
  readonly httpCode: HttpCode
  readonly logMessage: string
  readonly respMessage: string | undefined
  readonly extraMessage: Code
  readonly details: Details
  readonly flags: FlagsInput | undefined
}

/**
 * Inherits from `Error.prototype` without calling `Error`, whose stack capture is most of the cost of an error.
 * The members are own and enumerable, so `{ ...error, respMessage }` in `mapError` keeps the rest.
 */
class StacklessError implements RespError {
  declare name: string
  declare message: string
  declare cause?: unknown

  constructor(
    readonly tag: string,
    readonly httpCode: number,
    readonly logMessage: string,
    readonly respMessage: string | undefined,
    readonly extraMessage: Json | undefined,
    readonly details?: Json,
    readonly flags?: FlagsInput,
  ) {
    this.message = logMessage
  }

  toJSON(): object {
    const { tag, httpCode, extraMessage, details } = this
    // There is no responder here to say whether `maskServerErrors` is on, so server errors are always masked.
    const respMessage = this.respMessage ?? (httpCode < 500 ? this.logMessage : reasonPhrase(httpCode))
    return { tag, httpCode, respMessage, extraMessage, details }
  }
}

// In a call that is marked pure, so that a bundle which makes no errors can drop the class.
export const VariantError = /* @__PURE__ */ (() => {
  Object.setPrototypeOf(StacklessError.prototype, Error.prototype)
  Object.defineProperty(StacklessError.prototype, 'name', { value: 'RespError', writable: true })
  // Sentry and the frameworks read these to tell a client's mistake from a failure. On the prototype they are in no
  // copy and no JSON. Middleware that assigns to one gets an ordinary member, as on any other error.
  for (const key of ['status', 'statusCode']) {
    Object.defineProperty(StacklessError.prototype, key, {
      get(this: StacklessError) {
        return this.httpCode
      },
      set(value: unknown) {
        Object.defineProperty(this, key, { value, writable: true, enumerable: true, configurable: true })
      },
    })
  }
  return StacklessError
})()

export type VariantError = StacklessError
