import { ok } from 'neverthrow'
import { byteStream } from '../body/byte-stream'
import { EVENT_STREAM, type ItemEncoder, type Raw } from '../body/to-raw'
import type { ResolvedConfig } from '../config/config'
import { readThrown } from '../error/from-thrown'
import { internal } from '../error/internal-error'
import type { ExtraFlags } from '../flags/extra-flags'
import { isBodiless } from '../http/status'
import { isResult } from '../util/is-result'

import { TYPE_AND_LENGTH, withHeaderFlags } from './assemble'
import { encodeFailure, renderFailure } from './failure'
import { notifyError, notifyResponse } from './notify'
import { encodeSuccess } from './payload'
import type { RenderContext, Rendered } from './rendered'

const itemEncoder =
  (config: ResolvedConfig, status: number, context: RenderContext): ItemEncoder =>
  (item) => {
    const fail = (thrown: unknown): ReturnType<ItemEncoder> => ({
      text: encodeFailure(config, thrown, context).text,
      failed: true,
    })
    try {
      const result = isResult(item) ? item : ok(item)
      if (result.isErr()) return fail(result.error)
      return { text: encodeSuccess(config, result.value, status, EVENT_STREAM, context), failed: false }
    } catch (fault) {
      return fail(internal(fault, 'An event could not be encoded'))
    }
  }

/** The response for a body that is sent as it is. `extra` are the Result's own flags. */
export function renderRaw(
  config: ResolvedConfig,
  { content, flags: own, live }: Raw,
  extra: ExtraFlags | undefined,
  defaultStatus: number,
  context: RenderContext,
): Rendered {
  const status = extra?.status ?? own.status ?? defaultStatus
  const empty = content === null || isBodiless(status) || !!extra?.emptyBody
  const shutdown = live ? context.shutdownSignal?.() : undefined
  const source = typeof content === 'function' ? content(itemEncoder(config, status, context), shutdown) : undefined
  const streamed = !!source && !empty
  const base: Rendered = {
    status,
    headers: [['content-type', 'application/octet-stream']],
    body: empty || typeof content === 'function' ? null : content,
    kind: 'raw',
    replaces: empty ? TYPE_AND_LENGTH : streamed ? [] : ['content-length'],
  }
  let rendered = withHeaderFlags(base, own, streamed)
  if (empty) rendered = { ...rendered, headers: rendered.headers.filter(([name]) => name !== 'content-type') }
  if (extra) rendered = withHeaderFlags(rendered, extra, streamed)

  const sent = (response: Rendered): Rendered => {
    notifyResponse(config, context, status)
    return response
  }
  if (!streamed || context.method === 'HEAD') {
    source?.cancel()
    return sent(rendered)
  }

  const onFailure = (fault: unknown): void => notifyError(config, context, 500, internal(fault, 'The stream failed'))
  const { stream, start, cancel } = byteStream(source, onFailure, () => !!context.cut?.())
  const streaming = { ...rendered, body: stream }
  if (live || !context.onClose) return sent(streaming)

  // Until the first chunk nothing has been written, so a stream that fails at once still gets a proper answer.
  let waiting = true
  const pending = start()
    .then(
      () => sent(streaming),
      (fault) => renderFailure(config, readThrown(fault), context),
    )
    .finally(() => {
      waiting = false
    })
  context.onClose(() => waiting && cancel())
  return { ...streaming, pending }
}
