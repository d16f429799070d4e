import type { ResultAsync } from 'neverthrow'
import type { RequestIssue } from '../error/request-error'
import type { RespError } from '../error/resp-error'
import { mediaType } from '../http/header-kinds'
import type { Exact, Later } from '../type-tools/inference'
import type { Rule } from '../util/options'
import { isString } from '../util/values'
import type { ValidatorIssue } from './issues'
import { withinDepth } from './nesting'
import { isJsonType, parseBody } from './parse-body'
import { type Rejection, refuseBody } from './rejection'
import { extractWith, type Input } from './validate'

export type Validated<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly ValidatorIssue[] }

/** A validator from any library that implements Standard Schema: Zod, Valibot, ArkType and others. */
export interface StandardSchema<Output = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => Validated<Output> | Promise<Validated<Output>>
  }
}

/** A validator for each part of the request that is to be read. */
export type RequestSchemas = { readonly [Part in RequestIssue['in']]?: StandardSchema }

/** The validated parts. */
export type Extracted<Schemas> = {
  -readonly [Part in keyof Schemas]: Schemas[Part] extends StandardSchema<infer Output> ? Output : never
}

/** The last argument of `extract`. */
export interface ExtractOptions<E> {
  /** Turns a rejection into an error of your own. */
  readonly mapReject?: ((rejection: Rejection) => E) | undefined
  /**
   * The most bytes that `extract` reads of a body. Default: 100 KiB on Express, 128 MiB on Hono, 1 MiB for Fetch.
   * It does not apply to a body that was read earlier, as every body is on Fastify.
   */
  readonly limit?: number | undefined
}

/** The `extract` function of an adapter whose handlers get a `Req`. */
export type Extract<Req> = <Schemas extends RequestSchemas, E extends RespError = Rejection>(
  request: Req,
  schemas: Exact<Schemas, RequestSchemas>,
  options?: ((rejection: Rejection) => E) | ExtractOptions<E>,
) => ResultAsync<Extracted<Schemas>, Later<E>>

/** A request body: as the framework parsed it, as bytes or text that it has not, or the reason it cannot be had. */
export type RequestBody =
  | {
      readonly parsed: unknown
      /** What to validate in its place if the schema refuses it. For a raw body that the schema may or may not want. */
      readonly otherwise?: RequestBody
    }
  | {
      readonly bytes: Uint8Array | string
      /** Set if no server has held the bytes to the content-length. */
      readonly mayBeCut?: boolean
    }
  | { readonly rejected: Rejection }

/** How an adapter gets at each part of a request. */
export type RequestReader<Req> = {
  readonly params: (request: Req) => unknown
  readonly query: (request: Req, schema: StandardSchema) => unknown
  /** The URL as it was sent, so that escapes in its query which are not UTF-8 can be refused. */
  readonly url?: (request: Req) => string | undefined
  /** What the first argument of `extract` must be, in words, and the test for it. */
  readonly request?: Rule
  readonly headers: (request: Req) => Record<string, unknown>
  /** `limit` is the caller's, if there is one. A rejection may also be thrown. */
  readonly body: (request: Req, schema: StandardSchema, limit?: number) => RequestBody | Promise<RequestBody>
}

/** Throws a rejection if the body cannot be read. */
async function readBody(body: RequestBody, headers: Record<string, unknown>, schema: StandardSchema): Promise<Input> {
  const header = (name: string): string | undefined => headers[name] as string | undefined
  if ('rejected' in body) throw body.rejected
  if ('bytes' in body) {
    const parsed = await parseBody(body.bytes, header, body.mayBeCut)
    if (parsed.isErr()) throw parsed.error
    return [parsed.value]
  }
  const { parsed, otherwise } = body
  // Frameworks differ on these two: some read an empty JSON body as {}, and some pass plain text on as a string.
  const type = mediaType(header('content-type'))
  if (isJsonType(type) && Number(header('content-length')) === 0) throw refuseBody('empty')
  if (type === 'text/plain' && isString(parsed)) return readBody({ bytes: parsed }, headers, schema)
  withinDepth(parsed)
  if (!otherwise) return [parsed]
  const checked = await schema['~standard'].validate(parsed)
  return checked.issues ? readBody(otherwise, headers, schema) : [parsed, checked]
}

/** Makes an adapter's `extract`. */
export const createExtract = <Req>(reader: RequestReader<Req>): Extract<Req> =>
  extractWith(reader, async (request, schema, limit) =>
    readBody(await reader.body(request, schema, limit), reader.headers(request), schema),
  )
