import type { Responder, ResponderOptions } from '@resp-result/core'

// These steer inference, so that the route types the context and the handler types the response. A default on any type
// parameter of their users would undo this.

/** Waits for the route to give the context `C`. */
export type Deferred<C, Fn> = [C] extends [unknown] ? Fn : never

/** Takes `C` from the route without giving anything back. */
export type Sink<C> = [C] extends [unknown] ? unknown : C

/**
 * A function and its options, inferred together as `Args`. A responder that was inferred by itself would come before
 * the route's context, and lose it.
 */
export type WithOptions<C, Fn, Args extends unknown[]> = [C] extends [unknown]
  ? [fn: Fn, options: ResponderOptions | undefined]
  : Args

/** The responder among those arguments; undefined for the global one. */
export type ResponderIn<Args> = Args extends [
  unknown,
  { readonly responder?: infer Using extends Responder | undefined },
]
  ? Using
  : undefined
