import { SpanStatusCode } from '@opentelemetry/api'
import type { RespResponseEvent } from '../config/config'
import { httpCodeOf } from '../error/resp-error'
import { isError, isObject } from '../util/values'
import { serverSpan } from './server-span'

/**
 * An `onResponse` that records each outcome on the request's server span. By OpenTelemetry's HTTP conventions only a server
 * error fails a server span: a 4xx leaves its status unset.
 *
 * @example
 * setConfig({ onResponse: recordOnSpan() })
 */
export const recordOnSpan =
  () =>
  (event: RespResponseEvent): void => {
    const { status, error, original } = event
    const span = serverSpan(event.context)
    if (!span?.isRecording()) return
    span.setAttribute('http.response.status_code', status)
    span.setAttribute('resp_result.outcome', error ? 'err' : 'ok')
    const code = error?.extraMessage ?? null
    if (code !== null && !isObject(code)) span.setAttribute('resp_result.error.code', code as string | number | boolean)

    // The error's own status counts, so that `errorStatus` neither hides a failure nor makes one of a 4xx.
    const ownStatus = error ? httpCodeOf(error) : status
    if (ownStatus < 500) return
    // A variant's name has few values, as the conventions ask of error.type; a code may have any.
    span.setAttribute('error.type', original?.tag ?? String(ownStatus))
    span.setStatus({ code: SpanStatusCode.ERROR, message: original?.logMessage })
    if (original) {
      const exception = [original.cause, original].find(isError)
      span.recordException(exception ?? original.logMessage)
    }
  }
