import { err, ok, type Result, ResultAsync } from 'neverthrow'
import { HttpError, type RequestIssue } from '../error/http-error'
import type { RespError } from '../error/resp-error'
import { mediaType } from '../http/header-kinds'
import type { Exact, Later } from '../type-tools/inference'
import { A_FUNCTION, checkArgument, checkOptions, type Rule } from '../util/options'
import { isFunction, isObject, isString, type Loose } from '../util/values'
import { toRequestIssues, type ValidatorIssue } from './issues'
import { isValueTooDeep, TOO_DEEP } from './nesting'
import { isJsonType, malformed, parseBody, type Rejection } from './parse-body'

type Validated<Output> =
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
  | { readonly bytes: Uint8Array | string }
  | { readonly rejected: Rejection }

/** How an adapter gets at each part of a request. */
export type RequestReader<Req> = {
  readonly [Part in 'params' | 'query']: (request: Req) => unknown
} & {
  /** What the first argument of `extract` must be, in words, and the test for it. */
  readonly request?: Rule
  readonly headers: (request: Req) => Record<string, unknown>
  /** `limit` is the caller's, if there is one. A `PayloadTooLarge` may also be thrown. */
  readonly body: (request: Req, schema: StandardSchema, limit?: number) => RequestBody | Promise<RequestBody>
}

export const A_SCHEMA: Rule = [
  'a Standard Schema validator',
  (value) => isFunction((value as Partial<StandardSchema> | null)?.['~standard']?.validate),
  true,
]

const A_LIMIT: Rule = [
  'a number of bytes',
  (value) => value === Infinity || (Number.isInteger(value) && (value as number) >= 0),
]

const PARTS = ['params', 'query', 'headers', 'body'] as const

async function readBody(body: RequestBody, headers: Record<string, unknown>): Promise<Result<unknown, Rejection>> {
  const header = (name: string): string | undefined => headers[name] as string | undefined
  if ('rejected' in body) return err(body.rejected)
  if ('bytes' in body) return parseBody(body.bytes, header)
  // Frameworks differ on these two: some read an empty JSON body as {}, and some pass plain text on as a string.
  const type = mediaType(header('content-type'))
  if (isJsonType(type) && Number(header('content-length')) === 0) return err(HttpError.MalformedBody('empty body'))
  if (type === 'text/plain' && isString(body.parsed)) return parseBody(body.parsed, header)
  return isValueTooDeep(body.parsed) ? malformed(TOO_DEEP) : ok(body.parsed)
}

/** Makes an adapter's `extract`. */
export const createExtract = <Req>(reader: RequestReader<Req>): Extract<Req> =>
  ((request: Req, schemas: RequestSchemas, last?: unknown) => {
    // In `extract(schemas)` the request was forgotten, so the first argument is reported as missing.
    if (reader.request) checkArgument('extract: the first argument', reader.request, schemas && request)
    checkOptions('extract', schemas, { params: A_SCHEMA, query: A_SCHEMA, headers: A_SCHEMA, body: A_SCHEMA })
    const options = isObject(last) ? last : { mapReject: last }
    checkOptions('extract', options, { mapReject: A_FUNCTION, limit: A_LIMIT })
    const { mapReject, limit } = options as ExtractOptions<RespError>

    async function validate(): Promise<Result<Loose, Rejection>> {
      const parts: Loose = {}
      let issues: RequestIssue[] | undefined
      for (const part of PARTS) {
        const schema = schemas[part]
        if (!schema) continue
        let body: RequestBody | undefined
        try {
          if (part === 'body') body = await reader.body(request, schema, limit)
        } catch (fault) {
          if (isObject(fault) && fault.tag === 'PayloadTooLarge') return err(fault as unknown as Rejection)
          throw fault
        }
        do {
          const input = body ? await readBody(body, reader.headers(request)) : ok(reader[part as 'query'](request))
          if (input.isErr()) return err(input.error)
          const checked = await schema['~standard'].validate(input.value)
          body = checked.issues && body && 'parsed' in body ? body.otherwise : undefined
          if (!checked.issues) parts[part] = checked.value
          else if (!body) issues = [...(issues ?? []), ...toRequestIssues(part, checked.issues, input.value)]
        } while (body)
      }
      return issues ? err(HttpError.InvalidRequest(issues)) : ok(parts)
    }

    const result = new ResultAsync(validate())
    return mapReject ? result.mapErr(mapReject) : result
  }) as Extract<Req>
