import type { RespConfig, RespErrorEvent } from '../config/config'
import { internal } from '../error/internal'
import { httpCodeOf, type RespError } from '../error/resp-error'
import { requestContext } from '../http/request-context'
import { withSpan } from '../otel/request-span'
import { isThenable } from '../util/values'
import { logError, logToConsole } from './log'
import type { RenderContext } from './rendered'

/** Runs an observer so that its failure, sync or async, is logged and changes no response. */
function observe(name: string, context: RenderContext, call: () => unknown, unlogged?: RespError): void {
  const complain = (fault: unknown): void => {
    try {
      logToConsole(internal(fault, `${name} failed`), context)
      if (unlogged) logToConsole(unlogged, context)
    } catch {
      // There is nowhere left to report to.
    }
  }
  try {
    const returned = call()
    if (isThenable(returned)) returned.then(undefined, complain)
  } catch (fault) {
    complain(fault)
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
  const call = (): unknown =>
    onError
      ? onError(withLogger({ error, original, status, context: requestContext(context) }, context))
      : logError(original, status, context, httpCodeOf(original) >= 500 || httpCodeOf(error) >= 500)
  observe(onError ? 'onError' : 'The logger', context, call, original)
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
