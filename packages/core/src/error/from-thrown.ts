import { type ExtraFlags, headerFlag } from '../flags/extra-flags'
import { isHopByHop, isWrongForError } from '../http/header-kinds'
import { encodeHeaderText, isHeaderName } from '../http/header-text'
import { isStatus, reasonPhrase } from '../http/status'
import { isResult } from '../util/is-result'
import { isError, isFunction, isObject, isString, type Loose } from '../util/values'
import { VariantError } from './defined-error'
import { internal } from './internal-error'
import { headerEntries, isOutbound, isWreckResponse } from './outbound'
import { isRespError, isThrownRespError, type RespError } from './resp-error'

/**
 * Wraps a thrown value that is no instance of Error, which some frameworks would take for "no error". An error from
 * another realm, as Node's own are under Jest, is such a value. Hono 5 does the same.
 */
export const toError = (thrown: unknown): Error =>
  thrown instanceof Error ? thrown : new Error(isString(thrown) ? thrown : undefined, { cause: thrown })

/** The value that `toError` or Hono wrapped. To Hono an error from another realm is no Error, so it may be one. */
const unwrap = (thrown: unknown): unknown =>
  isError(thrown) &&
  thrown.constructor === Error &&
  'cause' in thrown &&
  !(thrown.cause instanceof Error) &&
  thrown.message === (isString(thrown.cause) ? thrown.cause : '')
    ? thrown.cause
    : thrown

/** The parts of an error that was made to be sent: by Boom, Hono, @fastify/error or http-errors. */
function sendable(error: Loose): [status: unknown, headers: unknown] | undefined {
  if (error.isBoom === true && isObject(error.output)) return [error.output.statusCode, error.output.headers]
  if (isFunction(error.getResponse)) return [error.status, (error.res as Response | undefined)?.headers]
  if (error.name === 'FastifyError' || typeof error.expose === 'boolean') {
    return [error.statusCode ?? error.status, error.headers]
  }
  return undefined
}

/** The headers of a thrown error that are sent with it. */
function headerFlags(headers: unknown, status: number): ExtraFlags[] {
  const seen = new Set<string>(['set-cookie'])
  const flags: ExtraFlags[] = []
  for (const [name, values] of headerEntries(headers)) {
    // A 426 has to name the protocol that it asks for.
    const staysBehind = isHopByHop(name) && !(status === 426 && name === 'upgrade')
    if (!isHeaderName(name) || isWrongForError(name, status) || staysBehind) continue
    for (const value of [values ?? []].flat()) {
      flags.push(headerFlag(name, encodeHeaderText(String(value)), seen.has(name)))
      seen.add(name)
    }
  }
  return flags
}

function withStatus(cause: unknown, status: number, message?: unknown, headers?: unknown): RespError {
  const phrase = reasonPhrase(status)
  const tag = phrase === reasonPhrase(500) ? 'Internal' : phrase.replace(/\W/g, '')
  const respMessage = (status < 500 && isString(message) && message) || phrase
  const logMessage = String((isObject(cause) ? cause.logMessage || cause.message : cause) || phrase)
  const error = new VariantError(tag, status, logMessage, respMessage, tag, undefined, headerFlags(headers, status))
  error.cause = cause
  return error
}

/** The error for a value that has a status of its own. */
function byOwnStatus(thrown: Loose): RespError | undefined {
  const [status, headers] = sendable(thrown) ?? []
  if (isStatus(status, 300)) {
    if (isWreckResponse(thrown, status)) return undefined
    // Only an Error is trusted with its message: a plain object may be a copy of what another server sent.
    // Hono sends the `res` of an HTTPException in place of its message.
    const isExposed = isError(thrown) && thrown.expose !== false && !(thrown.getResponse && thrown.res)
    return withStatus(thrown, status, isExposed && thrown.message, headers)
  }
  const bare = [thrown.status, thrown.statusCode].find((code) => isStatus(code, 400))
  return bare === undefined || isOutbound(thrown) ? undefined : withStatus(thrown, bare, undefined, thrown.headers)
}

/** What the log should say of a value that gives `Internal`, besides the value. */
function explain(thrown: unknown): string | undefined {
  // An Error's `logMessage` is not sent to the client, but it still belongs in the log.
  if (isError(thrown)) return isRespError(thrown) ? thrown.logMessage : undefined
  if (isFunction(thrown)) return 'An error was not made: call it, as in HttpError.NotFound()'
  if (isResult(thrown)) return 'A Result was thrown, or put in an Err: return it as it is'
  return isObject(thrown) ? 'This is no RespError: make errors with defineErrors or HttpError' : undefined
}

function read(value: unknown, isMeant: (value: unknown) => value is RespError, responseStatus?: number): RespError {
  try {
    if (isMeant(value)) return value
    const thrown = unwrap(value)
    if (isMeant(thrown)) return thrown
    const own = isObject(thrown) && byOwnStatus(thrown)
    if (own) return own
    if (isStatus(responseStatus, 400) && responseStatus !== 500) return withStatus(thrown, responseStatus)
    return internal(thrown, explain(thrown))
  } catch (fault) {
    return internal(fault, 'An error could not be read')
  }
}

/** Decides what a client may see of whatever an Err holds. Never throws. */
export const fromThrown = (value: unknown): RespError => read(value, isRespError)

/**
 * Decides what a client may see of a thrown value. An error handler answers with `err(readThrown(thrown, status))`.
 * Never throws.
 *
 * @param responseStatus The status that was on the response before the throw. From 400 up, a value without a status
 * of its own takes it. Leave it out if it belongs to an answer that is being replaced.
 */
export const readThrown = (thrown: unknown, responseStatus?: number): RespError =>
  read(thrown, isThrownRespError, responseStatus)
