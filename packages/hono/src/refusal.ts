import type { Responder } from '@resp-result/core'
import { Refusal } from '@resp-result/core/internal'
import type { Context, Next } from 'hono'
import { send } from './respond'

/**
 * True of the `next` inside `some(a, b)` of hono/combine, which tries `b` only if `a` throws. Only its name shows that.
 * Where a minifier has changed the name, the first guard that refuses gives the answer.
 */
export const isInSome = (next: Next): boolean => next.name === 'wrappedNext'

/** A guard's Err, to be thrown. Like an HTTPException it has `getResponse`, which Hono's default error handler calls. */
export const thrownRefusal = (c: Context, result: unknown, responder: Responder | undefined): Error =>
  Object.assign(new Refusal(result, responder), { getResponse: () => send(c, result, responder) })
