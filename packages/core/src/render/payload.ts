import { checkPayload, encodeJson, ignoreRejection } from '../body/encode-json'
import type { ResolvedConfig } from '../config/config'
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

/** A payload in the configured shape. Throws if it cannot be encoded. */
export function encodeSuccess(
  { shape, stringify }: ResolvedConfig,
  payload: unknown,
  status: number,
  mediaType: string,
  context: RenderContext,
): string {
  checkPayload(payload)
  const value = payload ?? null
  const encode = stringify ? checked(stringify) : encodeJson
  // Null has nothing to hide, and a schema for an object would turn it into one.
  const redact = value === null ? undefined : redaction(context, status, mediaType)
  if (!redact) return shape.success(value, status, encode)
  // Redaction comes first, so that neither a custom encoder nor a custom shape can get round it.
  return stringify || shape.opaque
    ? shape.success(JSON.parse(redact(value)), status, encode)
    : shape.success(value, status, redact)
}
