import {
  ExtraFlag,
  type ExtraFlags,
  type Ok,
  ok,
  type Rendered,
  type RespError,
  type Responder,
  type RespResult,
  withFlags,
} from '@resp-result/core'
import { toError } from '@resp-result/core/adapter'
import { encodeJson, replacePayload, UNENCODABLE } from '@resp-result/core/internal'
import type { Exchange } from './exchange'
import { bypassesSerializer, FASTIFY_JSON, Hold, toPayload } from './hold'
import type { AppSerializer } from './private-state'
import { NotJson } from './serializers'

/** An Ok whose payload is data. Wrappers and preSerialization hooks get it bare, and what they make of it is enveloped. */
export class DataHold extends Hold {
  private previewed: Rendered | undefined

  constructor(
    exchange: Exchange,
    private readonly responder: Responder,
    private readonly result: Ok<unknown, unknown>,
    private readonly payload: unknown,
    private readonly flags: ExtraFlags | undefined,
  ) {
    // Fastify would take such an object for a stream or bytes, but we send it as JSON.
    super(exchange, bypassesSerializer(payload) ? JSON.parse(encodeJson(payload)) : payload, flags?.status)
  }

  /** The serializer of the app's that Fastify would use for the payload, if any. */
  get appSerializer(): AppSerializer | null {
    const { state } = this.exchange
    return state.serializer ?? state.routeSerializer
  }

  // Without the plugin, text from a wrapper of `reply.send` comes only once the hold is the serializer.
  protected accepts(payload: unknown): boolean {
    return !this.isArmed || typeof payload !== 'string'
  }

  protected claim(payload: unknown): unknown {
    const { exchange, flags } = this
    if (payload !== this.offered && (typeof payload === 'string' || bypassesSerializer(payload))) {
      // The app has encoded the answer itself, so that only the headers are left to write.
      if (this.previewed) this.writeHeaders(this.previewed)
      else this.writeFlags(flags)
      return payload
    }
    // The type chooses the response schema.
    if (flags) for (const [name, value] of flags.headers) if (name === 'content-type') exchange.reply.type(value)
    this.arm(this.responder.config.contentTypes?.success ?? FASTIFY_JSON, false)
    return payload
  }

  protected preview(payload: unknown): unknown {
    this.previewed = this.render(payload)
    return this.previewed.body ?? ''
  }

  protected write(payload: unknown): unknown {
    const rendered = this.render(payload)
    this.exchange.res.statusCode = rendered.status
    this.writeHeaders(rendered)
    return toPayload(rendered, this.exchange)
  }

  private render(payload: unknown): Rendered {
    const { exchange, flags, result } = this
    const status = exchange.res.statusCode as 200
    const changed = (
      payload === this.payload ? result : ok(replacePayload(result.value, payload))
    ) as RespResult<unknown>
    // A status that the app has set since wins over the flag's.
    const final = flags?.status && flags.status !== status ? withFlags(changed, ExtraFlag.status(status)) : changed
    exchange.data = this
    return this.responder.render(final, exchange)
  }

  /** Fastify takes what its serializer throws to the onError hooks and the error handler, as it does without a Result. */
  [UNENCODABLE](fault: unknown, error: RespError): void {
    if (fault instanceof NotJson) return
    this.failure = { thrown: toError(fault), error, responder: this.responder }
    this.withdraw()
    throw this.failure.thrown
  }
}
