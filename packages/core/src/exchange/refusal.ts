import type { Responder } from '../responder/responder'
import { isObject } from '../util/values'

const BRAND: unique symbol = /* @__PURE__ */ Symbol.for('resp-result.refusal')

/**
 * A guard's Err in the form of an Error, for middleware that tries its next check only after one.
 * If no other check passes, the adapter takes the Err out again and answers with it.
 */
export class Refusal extends Error {
  declare [BRAND]: true

  constructor(
    readonly result: unknown,
    readonly responder: Responder | undefined,
  ) {
    super('A guard refused the request')
    this[BRAND] = true
  }
}

/** True of a Refusal from any copy of this package. */
export const isRefusal = (value: unknown): value is Refusal => isObject(value) && BRAND in value
