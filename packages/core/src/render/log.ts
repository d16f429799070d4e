import { httpCodeOf, type RespError } from '../error/resp-error'
import { describe, isError, isFunction, isObject, isString } from '../util/values'
import type { RenderContext } from './rendered'

const MAX_CAUSES = 5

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

/** Writes an error and its causes to the console, with every message on one line. */
export function logToConsole(error: RespError, { method = '', path = '' }: RenderContext): void {
  let text = oneLine(`${method} ${path} ${httpCodeOf(error)} ${error.logMessage}`.trim())
  let { cause } = error
  // The frames of a cause say where it went wrong; the error's own would only say where it was wrapped.
  if (!isError(cause)) text += framesOf(error)
  for (let depth = 0; cause !== undefined && depth < MAX_CAUSES; depth++) {
    text += `\n  caused by ${oneLine(describe(cause))}${framesOf(cause)}`
    cause = isObject(cause) ? cause.cause : undefined
  }
  console.error(text)
}

/** The default logging: to the framework's logger if it has one, and otherwise only server errors, to the console. */
export function logError(error: RespError, status: number, context: RenderContext, severe: boolean): void {
  const { logger } = context
  // Fastify without a logger has one whose methods are all the same empty function.
  if (logger && isFunction(logger.warn) && logger.warn !== logger.error) {
    const { method, path } = context
    logger[severe ? 'error' : 'warn']({ err: error, status, method, path }, error.logMessage)
  } else if (severe) {
    logToConsole(error, context)
  }
}
