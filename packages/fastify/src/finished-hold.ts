import { Readable } from 'node:stream'
import type { Rendered } from '@resp-result/core'
import { isObject } from '@resp-result/core/internal'
import type { Exchange } from './exchange'
import { bypassesSerializer, FASTIFY_JSON, Hold, toPayload } from './hold'

const typeOf = ({ headers }: Rendered): string | undefined => headers.find(([name]) => name === 'content-type')?.[1]

/** True of what a wrapper that expects data makes of `text`: `{ data: text }`, or `{ ...text }`. */
const isMadeOf = (payload: unknown, text: unknown): boolean =>
  isObject(payload) &&
  typeof text === 'string' &&
  Object.values(payload)
    .filter((member) => typeof member === 'string')
    .join('')
    .includes(text)

/** An error, or another answer in which no preSerialization hook has a part. Wrappers get its body, or '' for none. */
export class FinishedHold extends Hold {
  private bytes: unknown

  constructor(
    exchange: Exchange,
    private readonly rendered: Rendered,
  ) {
    super(exchange, rendered.body === null ? '' : toPayload(rendered, exchange), rendered.status)
  }

  protected accepts(payload: unknown): boolean {
    if (bypassesSerializer(payload)) return this.rendered.kind === 'raw'
    if (typeof payload !== 'string') return isMadeOf(payload, this.offered)
    // Our JSON with a part masked still starts as it did. The app's own page for a 404 does not.
    const { kind, body } = this.rendered
    return kind === 'raw' || body === null || payload[0] === (body as string)[0]
  }

  protected preview(payload: unknown): unknown {
    return typeof payload === 'string' ? payload : this.offered
  }

  protected claim(payload: unknown): unknown {
    const isBytes = bypassesSerializer(payload)
    // Fastify gives bytes a type, which a flag may have removed, unless they come from the serializer.
    if (isBytes && typeOf(this.rendered)) {
      this.writeHeaders(this.rendered)
      return payload
    }
    // Without a type, a string would not reach the serializer.
    this.arm(FASTIFY_JSON, true)
    if (isBytes) this.bytes = payload
    return typeof payload === 'string' ? payload : isBytes ? '' : this.offered
  }

  protected write(payload: unknown): unknown {
    const { exchange, rendered } = this
    // A raw body without a type of its own takes one that the app has set, but not the default from above.
    if (rendered.kind === 'raw' && !this.hadType) exchange.removeHeader('content-type')
    this.writeHeaders(rendered)
    if (rendered.body === null) return toPayload(rendered, exchange)
    return this.bytes ?? this.preview(payload)
  }

  protected override discard(): void {
    const { offered } = this
    // The app's own answer may still read from the stream.
    if (offered instanceof Readable) this.exchange.onClose(() => offered.destroy())
  }
}
