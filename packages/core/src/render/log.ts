import { httpCodeOf, type RespError } from '../error/resp-error'
import { describe, isError, isFunction, isObject, isString, type Loose } from '../util/values'
import type { RenderContext } from './rendered'

const MAX_DEPTH = 5
const MAX_ERRORS = 20
const MAX_MEMBERS = 20
const MAX_TEXT = 4000

// What is in the log already, and what may hold credentials.
const NOT_LOGGED = /^(name|stack|tag|httpCode|cause|details)$|message$|header|auth|cookie|token|secret|passw|key$/i

/** Users' text must not be able to start a line of its own, or to steer a terminal. */
export const oneLine = (text: string): string =>
  text.replace(/[\p{Cc}\u2028\u2029]/gu, (char) =>
    char < ' ' ? JSON.stringify(char).slice(1, -1) : `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )

// A stack begins with the message, whose lines could pass for frames.
const framesOf = (error: unknown): string =>
  isError(error) && isString(error.stack)
    ? (error.stack.replace(error.message, '').match(/\n +at .*/g) ?? []).join('')
    : ''

/** An error's own plain members, such as `code` and `constraint`. An object among them may be a whole HTTP request. */
const membersOf = (error: unknown): [string, unknown][] =>
  Object.entries(isError(error) ? error : {})
    .filter(([name, value]) => value !== undefined && Object(value) !== value && !NOT_LOGGED.test(name))
    .slice(0, MAX_MEMBERS)

const lineFor = (text: string, error: unknown): string =>
  oneLine(
    [text, ...membersOf(error).map(([name, value]) => `${name}=${describe(value)}`)]
      .map((part) => part.slice(0, MAX_TEXT))
      .join(' '),
  )

/** Writes an error, its causes and the errors that they hold to the console, with every message on one line. */
export function logToConsole(error: RespError, { method = '', path = '' }: RenderContext): void {
  let text = lineFor(`${method} ${path} ${httpCodeOf(error)} ${error.logMessage}`.trim(), error)
  // The frames of a cause say where it went wrong; the error's own would only say where it was wrapped.
  if (!isError(error.cause)) text += framesOf(error)
  let left = MAX_ERRORS

  function addCausesOf({ cause, errors }: Loose, depth: number): void {
    for (const inner of [cause, ...(Array.isArray(errors) ? errors.slice(0, MAX_ERRORS) : [])]) {
      if (inner === undefined || depth === MAX_DEPTH || left-- <= 0) continue
      text += `\n  ${inner === cause ? 'caused by' : 'including'} ${lineFor(describe(inner), inner)}${framesOf(inner)}`
      if (isObject(inner)) addCausesOf(inner, depth + 1)
    }
  }
  addCausesOf(error as unknown as Loose, 0)
  console.error(text)
}

/** A logger gets the thrown value itself where the error only stands in for it, as it would from the framework. */
function fieldsFor(error: RespError): object {
  const { cause } = error
  if (isObject(cause) && (error.tag === 'Internal' || error.logMessage === cause.message)) return { err: cause }
  // pino shows only the message and the stack of an error's cause.
  return {
    err: error,
    cause: isError(cause) && httpCodeOf(error) >= 500 ? Object.fromEntries(membersOf(cause)) : undefined,
  }
}

/** The default logging: to the framework's logger if it has one, and otherwise only server errors, to the console. */
export function logError(error: RespError, status: number, context: RenderContext, severe: boolean): void {
  const { logger } = context
  // Fastify without a logger has one whose methods are all the same empty function.
  if (logger && isFunction(logger.warn) && logger.warn !== logger.error) {
    const { method, path } = context
    logger[severe ? 'error' : 'warn']({ ...fieldsFor(error), status, method, path }, error.logMessage)
  } else if (severe) {
    logToConsole(error, context)
  }
}
