import { checkPayload, encodeJson, ignoreRejection } from '../body/encode-json'
import type { ResolvedConfig } from '../config/config'
import { isFlagWrap } from '../flags/flag-wrap'
import { refuse } from '../util/options'
import { isString } from '../util/values'
import type { RenderContext } from './rendered'

type Encode = (value: unknown) => string

const checked =
  (stringify: (value: unknown) => unknown): Encode =>
  (value) => {
    const text = stringify(value)
    if (isString(text) && text) return text
    ignoreRejection(text)
    return refuse('The encoded payload', 'JSON text', text)
  }

/** What the app uses to keep members out of its responses, if anything. */
function redaction(context: RenderContext, status: number, mediaType: string): Encode | undefined {
  const serializer = context.serializer?.(status, mediaType)
  if (serializer) return checked(serializer)
  const { replacer } = context
  return replacer && ((value) => encodeJson(value, replacer))
}

/** Data beside the payload, without what the app's JSON replacer hides. No response schema applies to it. */
export function replaced<T>(data: T, context: RenderContext): T {
  const replacer = data !== undefined && context.replacer
  return replacer ? JSON.parse(encodeJson(data, replacer)) : data
}

/** What an Ok holds, in the configured shape. Throws if it cannot be encoded. */
export function encodeSuccess(
  { shape, stringify }: ResolvedConfig,
  held: unknown,
  status: number,
  mediaType: string,
  context: RenderContext,
): string {
  const wrap = isFlagWrap(held) ? held : undefined
  const value = (wrap ? wrap.value : held) ?? null
  checkPayload(value)
  const meta = replaced(wrap?.meta, context)
  const encode = stringify ? checked(stringify) : encodeJson
  // Null has nothing to hide, and a schema for an object would turn it into one.
  const redact = value === null ? undefined : redaction(context, status, mediaType)
  if (!redact) return shape.success(value, status, encode, { meta, context })
  // Redaction comes first, so that neither a custom encoder nor a custom shape can get round it.
  return stringify || shape.opaque
    ? shape.success(JSON.parse(redact(value)), status, encode, { meta, context })
    : shape.success(value, status, redact, { meta, context, redacts: true })
}
