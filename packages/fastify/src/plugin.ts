import type { FastifyInstance, FastifyPluginAsync } from 'fastify'
import { watchAuth } from './auth'
import { errorHandler, notFound } from './errors'
import { watchHooks } from './hooks'
import { interceptSend } from './intercept-send'
import { checkPluginOptions, type RespResultOptions } from './plugin-options'
import { SCOPED_RESPONDER } from './reply-state'
import { endStreamsOnClose } from './shutdown'

const REGISTERED: unique symbol = Symbol.for('resp-result.registered')

const isAlreadySet = (fault: unknown): fault is Error =>
  fault instanceof Error && fault.message.startsWith('Not found handler already set')

/** Fastify has one 404 handler for each prefix, and refuses a second. So one that is there stays, a parent's too. */
function setNotFound(instance: FastifyInstance): void {
  const set = instance.setNotFoundHandler as (...args: unknown[]) => unknown
  try {
    set.call(instance, notFound())
  } catch (fault) {
    if (isAlreadySet(fault)) return
    throw fault
  }
  instance.setNotFoundHandler = function (this: unknown, ...args: unknown[]): unknown {
    try {
      return set.apply(this, args)
    } catch (fault) {
      if (isAlreadySet(fault)) fault.message += '. To set your own, register respResult with { notFound: false }'
      throw fault
    }
  } as FastifyInstance['setNotFoundHandler']
}

const plugin: FastifyPluginAsync<RespResultOptions> = async (instance, options) => {
  if (!options) throw new TypeError('respResult is a plugin, so do not call it: await app.register(respResult)')
  const responder = checkPluginOptions(options)
  if (Object.hasOwn(instance, REGISTERED)) {
    throw new Error(
      'respResult is already registered on this instance. For other options, register it in a child plugin',
    )
  }
  // A child inherits all of this from its parent.
  if (!(REGISTERED in instance)) {
    interceptSend(instance)
    watchHooks(instance)
    watchAuth(instance)
    endStreamsOnClose(instance)
  }
  Object.assign(instance, { [REGISTERED]: true })
  if (responder) instance.decorate(SCOPED_RESPONDER, { getter: () => responder })
  if (options.errorHandler !== false) instance.setErrorHandler(errorHandler())
  if (options.notFound !== false) setNotFound(instance)
}

/**
 * Lets handlers return Results without `handle`, and answers thrown values and unknown routes in the configured shape.
 * Register it first, and await it, so that it sees every hook and route.
 *
 * @example
 * await app.register(respResult)
 * app.get('/users', () => users.list())
 */
export const respResult: FastifyPluginAsync<RespResultOptions> = /* @__PURE__ */ Object.assign(plugin, {
  // Fastify's documented marks for a plugin that acts on the instance it is registered on.
  [Symbol.for('skip-override')]: true,
  [Symbol.for('fastify.display-name')]: '@resp-result/fastify',
  [Symbol.for('plugin-meta')]: { name: '@resp-result/fastify', fastify: '4.x || 5.x' },
})
