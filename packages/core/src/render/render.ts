import { checkPayload } from '../body/encode-json'
import { toRaw } from '../body/to-raw'
import type { ResolvedConfig } from '../config/config'
import { internal } from '../error/internal-error'
import { isFlagWrap } from '../flags/flag-wrap'
import { isBodiless, isStatus } from '../http/status'
import { JSON_TYPE } from '../shape/shape'
import { isResult } from '../util/is-result'
import { refuse } from '../util/options'
import { enveloped, withHeaderFlags } from './assemble'
import { renderFailure } from './failure'
import { notifyResponse } from './notify'
import { encodeSuccess } from './payload'
import { renderRaw } from './render-raw'
import { type RenderContext, type Rendered, UNENCODABLE, type UnencodableHandler } from './rendered'

const NO_CONTEXT: RenderContext = {}

function renderSuccess(config: ResolvedConfig, held: unknown, context: RenderContext): Rendered {
  const wrap = isFlagWrap(held) ? held : undefined
  const value = wrap ? wrap.value : held
  const flags = wrap?.flags
  const given = context.status
  const defaultStatus = isStatus(given) ? given : 200

  const raw = toRaw(value)
  if (raw) return renderRaw(config, raw, flags, defaultStatus, context)

  const status = flags?.status ?? defaultStatus
  const empty = isBodiless(status) || flags?.emptyBody
  // A forgotten await is a fault even when its value would not be sent.
  if (empty) checkPayload(value)
  const type = config.contentTypes?.success ?? JSON_TYPE
  const body = empty ? null : encodeSuccess(config, held, status, type, context)
  const rendered = enveloped('success', status, body, type)
  notifyResponse(config, context, status)
  return flags ? withHeaderFlags(rendered, flags) : rendered
}

/** The response for a Result. Only an `UnencodableHandler` can make it throw. */
export function render(config: ResolvedConfig, result: unknown, context: RenderContext = NO_CONTEXT): Rendered {
  try {
    if (!isResult(result)) refuse('What is sent', 'a Result, made by ok() or err()', result)
    return result.isOk() ? renderSuccess(config, result.value, context) : renderFailure(config, result.error, context)
  } catch (fault) {
    const error = internal(fault, 'The response could not be encoded')
    ;(context as Partial<UnencodableHandler>)[UNENCODABLE]?.(fault, error)
    return renderFailure(config, error, context)
  }
}
