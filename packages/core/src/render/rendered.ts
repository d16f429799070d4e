import type { Replacer } from '../body/encode-json'
import type { RespError } from '../error/resp-error'
import type { Logger } from '../http/logger'
import type { RequestContext } from '../http/request-context'

/** What `render` may be told about the request and the framework. All of it is optional, and read only when needed. */
export interface RenderContext extends Partial<RequestContext> {
  /** The status that the handler set on the framework's response. */
  readonly status?: number | undefined
  /** The framework's logger for this request. */
  readonly logger?: Logger | undefined
  /** The app's JSON replacer. It applies to the payload and to an error's details. */
  readonly replacer?: Replacer | undefined
  /** The app's own encoder for a payload with this status and content-type, such as a compiled response schema. */
  serializer?(status: number, mediaType: string): ((payload: unknown) => string) | undefined
  /** Calls `listener` when the client leaves, or now if it has. With this, a streamed body is `pending`. */
  onClose?(listener: () => void): void
  /** A signal that aborts when the server shuts down. It is asked for once for each event stream. */
  shutdownSignal?(): AbortSignal | undefined
  /** Drops the connection. Returns false if that is not possible. */
  cut?(): boolean
}

/** Where a render context hears of a payload that cannot be encoded. */
export const UNENCODABLE: unique symbol = /* @__PURE__ */ Symbol.for('resp-result.unencodable')

/** A render context that may throw for a payload that cannot be encoded, to take its framework's error path. */
export interface UnencodableHandler {
  [UNENCODABLE](fault: unknown, error: RespError): void
}

/** A response, ready to be written. */
export interface Rendered {
  readonly status: number
  /** Names are in lower case, and may repeat. */
  readonly headers: [name: string, value: string][]
  /** A string for an enveloped body, and null for none. */
  readonly body: string | Uint8Array | ReadableStream<Uint8Array> | null
  /** Whether the body is a success or a failure in the configured shape, or is sent as it is. */
  readonly kind: 'success' | 'failure' | 'raw'
  /** Headers that earlier code may have set, to be removed before `headers` are added. */
  readonly replaces: readonly string[]
  /** If present, write what this resolves to: the same response once its stream has begun, or the error if it did not. */
  readonly pending?: Promise<Rendered>
}
