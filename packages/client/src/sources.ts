/** The part of a Fetch Response that is used, which the responses of `hono/client` and ky have too. */
export interface ResponseLike {
  readonly status: number
  readonly headers: Headers
  readonly body: ReadableStream | null
  readonly bodyUsed?: boolean
  arrayBuffer(): Promise<ArrayBuffer>
}

/** What a call of openapi-fetch gives. */
export interface OpenApiResponse {
  readonly response: ResponseLike
  readonly data?: unknown
  readonly error?: unknown
}

export interface AxiosResponse {
  readonly status: number
  readonly headers: object
  readonly data: unknown
  readonly config: { readonly responseType?: string | undefined }
}

export interface SupertestResponse {
  readonly statusCode: number
  readonly statusType: number
  readonly headers: object
  readonly text: string | undefined
  readonly body: unknown
}

/** What `fastify.inject` gives. */
export interface InjectResponse {
  readonly statusCode: number
  readonly headers: object
  readonly rawPayload: Uint8Array | undefined
  stream(): unknown
}

/** A response of one of the clients that can be read. They are known by their members, so none is imported. */
export type AnyResponse = ResponseLike | OpenApiResponse | AxiosResponse | SupertestResponse | InjectResponse
