import { type ExtraFlags, headerFlag } from '../flags/extra-flags'
import { describesBody, isHopByHop } from '../http/header-kinds'
import { encodeHeaderText, isHeaderName } from '../http/header-text'
import { isStatus, reasonPhrase } from '../http/status'
import { isError, isFunction, isObject, isString, type Loose } from '../util/values'
import { VariantError } from './defined-error'
import { internal } from './internal'
import { isRespError, type RespError } from './resp-error'

// Members by which the errors of HTTP clients and SDKs are known. Their status is another server's.
const OUTBOUND = [
  'response',
  'request',
  'config',
  'meta',
  '$metadata',
  'headers',
  'requestId',
  'requestID',
  'request_id',
]

/** Wraps a thrown value that is not an Error, which some frameworks would take for "no error". Hono 5 does the same. */
export const toError = (thrown: unknown): Error =>
  isError(thrown) ? thrown : new Error(isString(thrown) ? thrown : undefined, { cause: thrown })

const unwrap = (thrown: unknown): unknown =>
  isError(thrown) &&
  thrown.constructor === Error &&
  'cause' in thrown &&
  !isError(thrown.cause) &&
  thrown.message === (isString(thrown.cause) ? thrown.cause : '')
    ? thrown.cause
    : thrown

/** The parts of an error that was made to be sent: by Boom, Hono, @fastify/error or http-errors. */
function sendable(error: Error & Loose): [status: unknown, headers: unknown] | undefined {
  if (error.isBoom === true && isObject(error.output)) return [error.output.statusCode, error.output.headers]
  if (isFunction(error.getResponse)) return [error.status, (error.res as Response | undefined)?.headers]
  if (error.name === 'FastifyError' || typeof error.expose === 'boolean') {
    return [error.statusCode ?? error.status, error.headers]
  }
  return undefined
}

function headerFlags(headers: unknown, status: number): ExtraFlags[] {
  if (!isObject(headers)) return []
  const seen = new Set<string>(['set-cookie'])
  const flags: ExtraFlags[] = []
  const entries = isFunction(headers.entries) ? (headers.entries() as [string, unknown][]) : Object.entries(headers)
  for (const [key, values] of entries) {
    const name = key.toLowerCase()
    // On a 416, Content-Range gives the size of the resource and says nothing of this body.
    const wrongForBody = describesBody(name) && !(status === 416 && name === 'content-range')
    if (!isHeaderName(name) || wrongForBody || isHopByHop(name)) continue
    for (const value of [values ?? []].flat()) {
      flags.push(headerFlag(name, encodeHeaderText(String(value)), seen.has(name)))
      seen.add(name)
    }
  }
  return flags
}

function withStatus(cause: Error, status: number, message: unknown, headers?: unknown): RespError {
  const phrase = reasonPhrase(status)
  const tag = phrase === reasonPhrase(500) ? 'Internal' : phrase.replace(/\W/g, '')
  const respMessage = (status < 500 && isString(message) && message) || phrase
  const flags = headerFlags(headers, status)
  const error = new VariantError(tag, status, String(cause.message || phrase), respMessage, tag, undefined, flags)
  error.cause = cause
  return error
}

/** Decides what a client may see of a thrown value, or of an Err that holds no RespError. Never throws. */
export function fromThrown(value: unknown): RespError {
  try {
    if (isRespError(value)) return value
    const thrown = unwrap(value)
    if (isRespError(thrown)) return thrown
    if (!isError(thrown)) return internal(thrown)
    const [status, headers] = sendable(thrown) ?? []
    if (isStatus(status, 300)) return withStatus(thrown, status, thrown.expose !== false && thrown.message, headers)
    const bare = [thrown.status, thrown.statusCode].find((code) => isStatus(code, 400))
    if (bare === undefined || OUTBOUND.some((key) => thrown[key] !== undefined)) return internal(thrown)
    return withStatus(thrown, bare, undefined)
  } catch (fault) {
    return internal(fault, 'An error could not be read')
  }
}
