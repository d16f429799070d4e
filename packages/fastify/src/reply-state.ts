import type { Responder } from '@resp-result/core'
import type { FastifyReply } from 'fastify'

// Symbol.for, so that the plugin of one copy of this package works with the `handle` and `guard` of another.
export const SCOPED_RESPONDER: unique symbol = Symbol.for('resp-result.responder')
export const SHUTDOWN: unique symbol = Symbol.for('resp-result.shutdown')
export const SEND: unique symbol = Symbol.for('resp-result.send')
export const SENDING: unique symbol = Symbol.for('resp-result.sending')
export const HOLD: unique symbol = Symbol.for('resp-result.hold')
export const VERDICTS: unique symbol = Symbol.for('resp-result.verdicts')
export const TRY_NEXT: unique symbol = Symbol.for('resp-result.try-next')

/** A reply, with all that the adapter keeps on it. */
export interface Reply extends FastifyReply {
  readonly server: FastifyReply['server'] & {
    /** The plugin's responder, on the instance that it was registered on. */
    readonly [SCOPED_RESPONDER]?: Responder
    /** The plugin's way to end an event stream when the app closes. */
    readonly [SHUTDOWN]?: (exchange: never) => AbortSignal
  }
  /** Under the plugin, what was assigned to `reply.send`. */
  [SEND]?: Send
  /** True from `reply.send` on. With an async onSend hook, `reply.sent` is false until much later. */
  [SENDING]?: boolean
  /** The last Result that was given to this reply. */
  [HOLD]?: {
    /** The status that it was written with, once it was. */
    readonly status: number | undefined
    release(): void
  }
  /** Resolves once each guard that a hook has called by itself has admitted the request. */
  [VERDICTS]?: Promise<unknown> | undefined
  /** While `app.auth` runs one of its checks: how that check refuses, so that the next is tried. */
  [TRY_NEXT]?: ((refusal: Error) => void) | undefined
}

export type Send = (this: FastifyReply, payload?: unknown) => FastifyReply

export const isAnswered = (reply: Reply): boolean => reply[SENDING] === true || reply.sent || reply.raw.headersSent
