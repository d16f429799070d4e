import { ignoreRejection } from '../body/encode-json'
import type { ResolvedConfig } from '../config/config'
import { fromThrown } from '../error/from-thrown'
import { internal } from '../error/internal-error'
import type { RequestIssue } from '../error/request-error'
import { httpCodeOf, isRespError, type RespError } from '../error/resp-error'
import { combine } from '../flags/extra-flags'
import { requestContext } from '../http/request-context'
import { isBodiless, reasonPhrase } from '../http/status'
import { envelopeWriters } from '../shape/envelope'
import { Failure as Outcome } from '../shape/outcome'
import { refuse } from '../util/options'
import { describe, isString } from '../util/values'
import { enveloped, withHeaderFlags } from './assemble'
import { extraHeaderText } from './extra-header'
import { notifyError, notifyResponse } from './notify'
import { replaced } from './payload'
import type { RenderContext, Rendered } from './rendered'

/** An error's response, its text even if the response has no body, and the error before and after `mapError`. */
interface Failure {
  readonly rendered: Rendered
  readonly text: string
  readonly error: RespError
  readonly original: RespError
}

const issuesIn = (error: Partial<RespError> | undefined): RequestIssue[] | undefined =>
  error?.tag === 'InvalidRequest' && Array.isArray(error.details) ? error.details : undefined

/** The one place that decides what a client sees of an error. */
function publicPart(config: ResolvedConfig, error: RespError, original: RespError, context: RenderContext): Outcome {
  const httpCode = httpCodeOf(error)
  const masked = config.maskServerErrors && httpCode >= 500
  const message = error.respMessage ?? (masked ? reasonPhrase(httpCode) : error.logMessage)
  if (!isString(message)) refuse('respMessage', 'a string', message)
  const { extraMessage: code = null, details } = error
  const filtered = context.replacer && replaced({ message }, context)?.message
  // The error that `mapError` or `mapReject` has made of a failed validation is still one.
  const issues =
    httpCode < 500 ? (issuesIn(original) ?? issuesIn(error) ?? issuesIn(original.cause as RespError)) : undefined
  return new Outcome(
    config.errorStatus ?? httpCode,
    httpCode,
    code,
    isString(filtered) ? filtered : message,
    replaced(details, context),
    issues,
    context,
  )
}

function mapped({ mapError }: ResolvedConfig, error: RespError, context: RenderContext): RespError {
  if (!mapError) return error
  const swapped = mapError(error, requestContext(context)) ?? error
  if (isRespError(swapped)) return swapped
  ignoreRejection(swapped)
  return refuse('The return value of mapError', 'a RespError', swapped)
}

function attempt(config: ResolvedConfig, original: RespError, context: RenderContext): Failure {
  const error = mapped(config, original, context)
  const outcome = publicPart(config, error, original, context)
  const { status, code } = outcome
  const text = config.shape.failure(outcome)
  const given = error.flags
  const flags = given ? combine(given) : undefined
  const body = isBodiless(status) || flags?.emptyBody ? null : text
  const rendered = enveloped('failure', status, body, config.contentTypes?.failure ?? config.shape.errorMediaType)
  const extra = extraHeaderText(code)
  if (config.extraHeader && extra !== undefined) rendered.headers.push([config.extraHeader, extra])
  return { rendered: flags ? withHeaderFlags(rendered, flags) : rendered, text, error, original }
}

/** Renders `Internal` in place of an error that could not be, giving up one of the app's functions at each try. */
function recover(config: ResolvedConfig, original: RespError, context: RenderContext, fault: unknown): Failure {
  const error = internal(fault, `The error ${describe(original)} could not be rendered`)
  const unmapped = { ...config, mapError: undefined }
  for (const simpler of [config, unmapped]) {
    try {
      return attempt(simpler, error, context)
    } catch {
      // The first fault is the one that is logged.
    }
  }
  return attempt({ ...unmapped, shape: envelopeWriters() }, error, {})
}

/** Encodes and reports what an Err holds or a handler threw. Never throws. */
export function encodeFailure(config: ResolvedConfig, thrown: unknown, context: RenderContext): Failure {
  const original = fromThrown(thrown)
  let failure: Failure
  try {
    failure = attempt(config, original, context)
  } catch (fault) {
    failure = recover(config, original, context, fault)
  }
  notifyError(config, context, failure.rendered.status, failure.error, failure.original)
  return failure
}

export function renderFailure(config: ResolvedConfig, thrown: unknown, context: RenderContext): Rendered {
  const { rendered, error, original } = encodeFailure(config, thrown, context)
  notifyResponse(config, context, rendered.status, error, original)
  return rendered
}
