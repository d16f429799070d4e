import type { ResponderOptions } from '@resp-result/core'
import { isResult, isResultAsync, responderOption } from '@resp-result/core/adapter'
import { A_BOOLEAN } from '@resp-result/core/internal'
import type { FastifyInstance, FastifyPluginAsync, FastifyReply } from 'fastify'
import { errorHandler, notFound } from './errors'
import { watchHooks } from './hooks'
import { send } from './respond'
import { SCOPED_RESPONDER, SENDING, type TrackedReply } from './stage'

/** The options of the plugin. */
export interface RespResultOptions extends ResponderOptions {
  /** `false` keeps the app's own error handler. */
  readonly errorHandler?: boolean
  /** `false` keeps the app's own 404 handler. */
  readonly notFound?: boolean
}

type Send = (this: FastifyReply, payload?: unknown) => FastifyReply

/**
 * Shadows `reply.send`, where every payload arrives. A preSerialization hook would miss a Result that follows
 * `reply.type('text/csv')`, and would slow down the routes that have none.
 */
function interceptSend(instance: FastifyInstance): void {
  let inherited: Send | undefined
  const intercept: Send = function (this: TrackedReply, payload) {
    if (isResult(payload) || isResultAsync(payload)) {
      send(this, payload, undefined)
      return this
    }
    if (!inherited) {
      let owner = this
      while (owner.send !== intercept) owner = Object.getPrototypeOf(owner)
      while (owner.send === intercept) owner = Object.getPrototypeOf(owner)
      inherited = owner.send
    }
    this[SENDING] = !(payload instanceof Error)
    return inherited.call(this, payload)
  }
  instance.decorateReply('send', intercept as never)
  instance.addHook('onError', (_request, reply: TrackedReply, _error, done) => {
    reply[SENDING] = false
    done()
  })
}

const plugin: FastifyPluginAsync<RespResultOptions> = async (instance, options) => {
  const responder = responderOption('respResult', options, { errorHandler: A_BOOLEAN, notFound: A_BOOLEAN })
  if (responder) instance.decorate(SCOPED_RESPONDER, { getter: () => responder })
  interceptSend(instance)
  watchHooks(instance)
  if (options.errorHandler !== false) instance.setErrorHandler(errorHandler())
  if (options.notFound !== false) instance.setNotFoundHandler(notFound())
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
