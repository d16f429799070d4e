import { err, type Result } from 'neverthrow'
import { checkPayload } from '../body/encode-json'
import { toError } from '../error/from-thrown'
import { internal } from '../error/internal-error'
import { isRespError } from '../error/resp-error'
import { isFlagWrap, payloadOf } from '../flags/flag-wrap'
import { isStatus } from '../http/status'
import { isResult } from '../util/is-result'
import { notAResult } from './handler-mistakes'
import { type HeaderStore, writeFlags } from './write-headers'

/** Throws for an Ok that has not passed the check: it holds a promise, a Result or an error. */
function checkAdmission(payload: unknown): void {
  const isHandWrittenError = isRespError(payload) && isStatus(payload.httpCode, 400)
  checkPayload(isHandWrittenError ? toError(payload) : payload)
}

/**
 * Judges what a guard returned: undefined lets the request go on, and anything else is the Err to answer with.
 * Only an Ok goes on. Given a `store`, the headers in its flags are set for the response that follows.
 */
export function guardVerdict(value: unknown, store?: () => HeaderStore): Result<unknown, unknown> | undefined {
  // A handler is told to wrap its value in `ok()`. A guard must not be: `ok(false)` would let the request in.
  if (!isResult(value)) return notAResult('guard', value, 'return ok() to go on, or err(error) to refuse')
  if (value.isErr()) return value
  try {
    checkAdmission(payloadOf(value.value))
  } catch (fault) {
    return err(internal(fault, 'The guard gave no verdict'))
  }
  if (store && isFlagWrap(value.value)) writeFlags(value.value.flags, store())
  return undefined
}
