import type { RespConfig, RespErrorEvent } from '../config/config'
import { internal } from '../error/internal-error'
import { httpCodeOf, type RespError } from '../error/resp-error'
import { requestContext } from '../http/request-context'
import { withSpan } from '../http/request-span'
import { isThenable } from '../util/values'
import { logError, logToConsole } from './log'
import type { RenderContext } from './rendered'

/** Says on the console that the observer `name` has failed, and logs the error that it was given. */
function complain(name: string, context: RenderContext, fault: unknown, unlogged?: RespError): void {
  try {
    logToConsole(internal(fault, `${name} failed`), context)
    if (unlogged) logToConsole(unlogged, context)
  } catch {
    // There is nowhere left to report to.
  }
}

/** Runs an observer so that its failure, sync or async, is logged and changes no response. */
function observe(name: string, context: RenderContext, call: () => unknown, unlogged?: RespError): void {
  const fail = (fault: unknown): void => complain(name, context, fault, unlogged)
  try {
    const returned = call()
    if (isThenable(returned)) returned.then(undefined, fail)
  } catch (fault) {
    fail(fault)
  }
}

// Not enumerable, since an app may log the whole event.
const withLogger = (event: RespErrorEvent, { logger }: RenderContext): RespErrorEvent =>
  Object.defineProperty(event, 'logger', { value: logger })

/** Reports an error, once: to `onError`, or else to the log. */
export function notifyError(
  { onError }: RespConfig,
  context: RenderContext,
  status: number,
  error: RespError,
  original: RespError = error,
): void {
  if (onError) {
    const call = (): unknown =>
      onError(withLogger({ error, original, status, context: requestContext(context) }, context))
    observe('onError', context, call, original)
  } else {
    try {
      logError(original, status, context, httpCodeOf(original) >= 500 || httpCodeOf(error) >= 500)
    } catch (fault) {
      complain('The logger', context, fault, original)
    }
  }
}

export function notifyResponse(
  { onResponse }: RespConfig,
  context: RenderContext,
  status: number,
  error?: RespError,
  original?: RespError,
): void {
  if (onResponse) {
    observe('onResponse', context, () =>
      onResponse({ status, error, original, context: withSpan(requestContext(context), context) }),
    )
  }
}
