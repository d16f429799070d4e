import { combine, type ExtraFlags, headerFlag, makeFlags } from '../flags/extra-flags'
import { isHopByHop, mediaType } from '../http/header-kinds'
import { toStatus } from '../http/status'
import { isFunction, isObject, type Loose } from '../util/values'
import { isStream, openSource, type Source } from './source'

export const RAW: unique symbol = /* @__PURE__ */ Symbol.for('resp-result.raw-body')

export const EVENT_STREAM = 'text/event-stream'

/** Encodes one item of an event stream in the configured shape. `failed` is set for an Err. */
export type ItemEncoder = (item: unknown) => { readonly text: string; readonly failed: boolean }

/** A body that is sent as it is. */
export interface Raw {
  readonly content: string | Uint8Array | null | ((encodeItem: ItemEncoder, shutdown?: AbortSignal) => Source)
  /** The status and headers that come with it. The Result's own flags go on top. */
  readonly flags: ExtraFlags
  /** Set when the first chunk may be long in coming, so that the headers must not wait for it. */
  readonly live?: boolean
}

export function toBytes(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
  return isObject(value) && value[Symbol.toStringTag] === 'ArrayBuffer' ? new Uint8Array(value as never) : undefined
}

export const typed = (type: string | undefined): ExtraFlags =>
  combine(type ? headerFlag('content-type', type, false) : [])

function fromResponse(response: Response): Raw {
  const { headers, body, status, url } = response
  if (response.bodyUsed) throw new TypeError('The body of the Response has already been read')
  // fetch hands over a decoded body under the headers of the encoded one. A Response made by hand has no URL.
  const decoded = url && /^((x-)?gzip|deflate|br|zstd|[ ,])+$/i.test(headers.get('content-encoding') ?? '')
  const dropped = `${headers.get('connection')}${decoded ? ',content-encoding,content-length' : ''}`
    .toLowerCase()
    .split(/ *, */)
  const passed = [...headers]
    .filter(([name]) => !isHopByHop(name) && !dropped.includes(name))
    .map(([name, value]) => headerFlag(name, value, name === 'set-cookie' || name === 'vary'))
  return {
    content: body && (() => openSource(body)),
    flags: combine([makeFlags(toStatus('The status', status), false, ['content-length'], []), passed]),
    live: mediaType(headers.get('content-type')) === EVENT_STREAM,
  }
}

/** True of a payload that is sent as it is. Plain data, the usual payload, is ruled out first. */
export const isRaw = (payload: unknown): payload is Loose =>
  isObject(payload) &&
  payload.constructor !== Object &&
  !Array.isArray(payload) &&
  (RAW in payload || isFunction(payload.arrayBuffer) || isStream(payload) || !!toBytes(payload))

/** The payload as a raw body; undefined if it belongs in the envelope. */
export function toRaw(payload: unknown): Raw | undefined {
  if (!isRaw(payload)) return undefined
  if (payload[RAW]) return payload[RAW] as Raw
  if (isStream(payload)) return { content: () => openSource(payload), flags: typed(undefined) }
  if (isFunction(payload.arrayBuffer)) {
    if (payload.headers) return fromResponse(payload as unknown as Response)
    const blob = payload as unknown as Blob
    return {
      content: () => openSource(blob.stream()),
      flags: typed(blob.type).add(headerFlag('content-length', blob.size, false)),
    }
  }
  return { content: toBytes(payload) as Uint8Array, flags: typed(undefined) }
}
