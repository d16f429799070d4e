import { checkOptions, type Rule } from '../util/options'
import { isError, isFunction, isObject } from '../util/values'
import type { Responder } from './responder'

/** The last argument of every function that renders. */
export interface ResponderOptions<R extends Responder | undefined = Responder> {
  /** Default: the global responder. */
  readonly responder?: R | undefined
}

export const A_RESPONDER: Rule = [
  'made by createResponder',
  (value) => isObject(value) && isFunction(value.render),
  true,
]

/** The error for a function that makes a handler, and was registered in place of one. */
export const notCalled = (name: string, cause?: unknown): TypeError =>
  new TypeError(`${name} makes a handler, so call it: ${name}()`, isError(cause) ? { cause } : {})

/** Checks the options of the function `where`, which may have `more` than a responder, and gives that responder. */
export function responderOption(
  where: string,
  options: ResponderOptions | undefined,
  more?: Readonly<Record<string, Rule>>,
): Responder | undefined {
  // What a framework passes to a handler: an error, a request or a context.
  if (isError(options) || (isObject(options) && ('req' in options || 'headers' in options)))
    throw notCalled(where, options)
  if (options !== undefined) checkOptions(where, options, { responder: A_RESPONDER, ...more })
  return options?.responder
}
