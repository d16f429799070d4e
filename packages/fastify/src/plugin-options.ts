import type { Responder, ResponderOptions } from '@resp-result/core'
import { responderOption } from '@resp-result/core/adapter'
import { A_BOOLEAN, A_RESPONDER, A_SHAPE } from '@resp-result/core/internal'

/** The options of the plugin. */
export interface RespResultOptions extends ResponderOptions {
  /** `false` keeps the app's own error handler. */
  readonly errorHandler?: boolean
  /** `false` keeps the app's own 404 handler. */
  readonly notFound?: boolean
}

// The plugin's own names in any spelling, and those that belong to `setConfig` or to a responder.
const OUR_NAMES = /^(responder|errorhandler|notfound(handler)?|maperror|extraheader|maskservererrors|toresponse)$/

const isMeantForUs = ([name, value]: [string, unknown]): boolean =>
  OUR_NAMES.test(name.toLowerCase().replace(/[_-]/g, '')) ||
  A_SHAPE[1](value) ||
  (A_RESPONDER[1](value) && 'toResponse' in (value as object))

/**
 * Checks the options, and gives their responder. A plugin also gets Fastify's `prefix` and `logLevel`, and under
 * @fastify/autoload all options of the app, so an unknown name is refused only if it was plainly meant for this one.
 */
export function checkPluginOptions(options: RespResultOptions): Responder | undefined {
  const ours = Object.fromEntries(Object.entries(options).filter(isMeantForUs))
  return responderOption('respResult', ours, { errorHandler: A_BOOLEAN, notFound: A_BOOLEAN })
}
