import type { Responder, ResponderOptions } from '@resp-result/core'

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
