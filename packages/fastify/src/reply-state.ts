import type { RespError, Responder } from '@resp-result/core'
import { globalResponder } from '@resp-result/core/adapter'
import type { FastifyReply } from 'fastify'

// Symbol.for, so that the plugin of one copy of this package works with the `handle` and `guard` of another.
export const SCOPED_RESPONDER: unique symbol = Symbol.for('resp-result.responder')
export const SHUTDOWN: unique symbol = Symbol.for('resp-result.shutdown')
export const SEND: unique symbol = Symbol.for('resp-result.send')
export const SENDING: unique symbol = Symbol.for('resp-result.sending')
export const HOLD: unique symbol = Symbol.for('resp-result.held')
export const INTERCEPTS: unique symbol = Symbol.for('resp-result.intercepts')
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
  /** There if the plugin gets each payload last, after all wrappers of `reply.send`. */
  readonly [INTERCEPTS]?: unknown
  /**
   * Under the plugin, null inside `reply.send` and true after it, but false while an error is being handled. With an
   * async onSend hook, `reply.sent` is false until much later.
   */
  [SENDING]?: boolean | null
  /** The last Result that was given to this reply. */
  [HOLD]?: Held
  /** Resolves once each guard that a hook has called by itself has admitted the request. */
  [VERDICTS]?: Promise<unknown> | undefined
  /** While `app.auth` runs one of its checks: how that check refuses, so that the next is tried. */
  [TRY_NEXT]?: ((refusal: Error) => void) | undefined
}

/** A Result that waits for `reply.send`, or has been sent. */
export interface Held {
  /** What it has given the app to send. */
  readonly offered: unknown
  /** The status that it has put on the reply. */
  readonly status: number | undefined
  /** Why its payload could not be encoded: what Fastify was thrown, and what answers for that. */
  readonly failure: { readonly thrown: Error; readonly error: RespError; readonly responder: Responder } | undefined
  /** Passes `payload` on to `next`, as the Result's if it is. */
  send(payload: unknown, next: Send): FastifyReply
  /** Gives the reply back as the app had set it up. */
  withdraw(): void
}

export type Send = (this: FastifyReply, payload?: unknown) => FastifyReply

export const isAnswered = (reply: Reply): boolean => reply[SENDING] === true || reply.sent || reply.raw.headersSent

/** The answer that was under way will not be sent, so the next one is not too late. */
export function giveUpAnswer(reply: Reply): void {
  reply[SENDING] = false
  reply[HOLD]?.withdraw()
}

export const responderFor = (reply: Reply, chosen: Responder | undefined): Responder =>
  chosen ?? reply.server[SCOPED_RESPONDER] ?? globalResponder()

/** True of plain data, the usual payload, which is spared the slow tests for an error. */
export const isPlain = (payload: unknown): boolean => (payload as object | undefined)?.constructor === Object

/** True of what `reply.send` takes for an error. */
export const isErrorInstance = (payload: unknown): boolean => !isPlain(payload) && payload instanceof Error
