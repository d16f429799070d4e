import type { Renderer } from '../config/global'
import { fromThrown } from '../error/from-thrown'
import { internal } from '../error/internal'
import { notifyError } from '../render/notify'
import type { RenderContext } from '../render/rendered'
import { isResult } from '../result/is-result'
import { discard } from './handler'

/** Logs a Result that came after the response had begun. The first answer stands. */
export function reportTooLate(responder: Renderer, result: unknown, context: RenderContext): void {
  const held = isResult(result) ? result : undefined
  if (held) discard(held)
  const cause = held?.isErr() ? fromThrown(held.error) : undefined
  notifyError(
    responder.config,
    context,
    500,
    internal(cause, 'The response had already been sent, so this outcome was dropped'),
  )
}
