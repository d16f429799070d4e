import type { Result } from 'neverthrow'
import { checkPayload } from '../body/encode-json'
import { toRaw } from '../body/to-raw'
import { fromThrown } from '../error/from-thrown'
import { internal } from '../error/internal-error'
import { payloadOf } from '../flags/flag-wrap'
import { notifyError } from '../render/notify'
import type { RenderContext } from '../render/rendered'
import type { Responder } from '../responder/responder'
import { isResult } from '../util/is-result'

/** Releases the stream of a Result that will not be sent. */
function discard(result: Result<unknown, unknown>): void {
  try {
    const payload = result.isOk() ? payloadOf(result.value) : undefined
    const content = toRaw(payload)?.content
    if (typeof content === 'function') content(() => ({ text: '', failed: false })).cancel()
    checkPayload(payload)
  } catch {
    // It was unusable anyway, and the lateness is what gets logged.
  }
}

/** Logs a Result that came after the response had begun. The first answer stands. */
export function reportTooLate(
  responder: Pick<Responder, 'config' | 'render'>,
  result: unknown,
  context: RenderContext,
): void {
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
