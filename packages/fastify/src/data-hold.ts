import {
  ExtraFlag,
  type ExtraFlags,
  type Ok,
  ok,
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
    return this.replySerializer ?? this.exchange.state.routeSerializer
  }

  protected accepts(payload: unknown): boolean {
    return typeof payload !== 'string' && !bypassesSerializer(payload)
  }

  protected claim(payload: unknown): unknown {
    // The type chooses the response schema.
    if (this.flags) {
      for (const [name, value] of this.flags.headers) if (name === 'content-type') this.exchange.reply.type(value)
    }
    this.arm(this.responder.config.contentTypes?.success ?? FASTIFY_JSON, false)
    return payload
  }

  protected write(payload: unknown): unknown {
    const { exchange, flags } = this
    const { res } = exchange
    let result = (
      payload === this.payload ? this.result : ok(replacePayload(this.result.value, payload))
    ) as RespResult<unknown>
    // A status that the app has set since wins over the flag's.
    if (flags?.status && flags.status !== res.statusCode)
      result = withFlags(result, ExtraFlag.status(res.statusCode as 200))
    exchange.data = this
    const rendered = this.responder.render(result, exchange)
    exchange.data = undefined
    res.statusCode = rendered.status
    this.writeHeaders(rendered)
    return toPayload(rendered, exchange)
  }

  /** Fastify takes what its serializer throws to the onError hooks and the error handler, as it does without a Result. */
  [UNENCODABLE](fault: unknown, error: RespError): void {
    if (fault instanceof NotJson) return
    this.failure = { thrown: toError(fault), error, responder: this.responder }
    this.withdraw()
    throw this.failure.thrown
  }
}
