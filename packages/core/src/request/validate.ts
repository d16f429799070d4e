import { err, ok, type Result, ResultAsync } from 'neverthrow'
import { RequestError, type RequestIssue } from '../error/request-error'
import type { RespError } from '../error/resp-error'
import { mediaType } from '../http/header-kinds'
import { A_FUNCTION, checkArgument, checkOptions, type Rule } from '../util/options'
import { isFunction, isObject, type Loose } from '../util/values'
import { readBrackets } from './brackets'
import type { Extract, ExtractOptions, RequestReader, RequestSchemas, StandardSchema, Validated } from './extract'
import { toRequestIssues } from './issues'
import type { Rejection } from './rejection'
import { garbledIssues } from './url-encoded'

/** A body, and the schema's verdict if it has been asked already. */
export type Input = [value: unknown, checked?: Validated<unknown>]

export const A_SCHEMA: Rule = [
  'a Standard Schema validator',
  (value) => isFunction((value as Partial<StandardSchema> | null)?.['~standard']?.validate),
  true,
]

const A_LIMIT: Rule = [
  'a number of bytes',
  (value) => value === Infinity || (Number.isInteger(value) && (value as number) >= 0),
]

/** `createExtract` for an adapter that parses every body itself. `readBody` throws its rejections. */
export const extractWith = <Req>(
  reader: Omit<RequestReader<Req>, 'body'>,
  readBody: (request: Req, schema: StandardSchema, limit?: number) => Promise<Input>,
): Extract<Req> =>
  ((request: Req, schemas: RequestSchemas, last?: unknown) => {
    // In `extract(schemas)` the request was forgotten, so the first argument is reported as missing.
    if (reader.request) checkArgument('extract: the first argument', reader.request, schemas && request)
    checkOptions('extract', schemas, { params: A_SCHEMA, query: A_SCHEMA, headers: A_SCHEMA, body: A_SCHEMA })
    const options = isObject(last) ? last : { mapReject: last }
    checkOptions('extract', options, { mapReject: A_FUNCTION, limit: A_LIMIT })
    const { mapReject, limit } = options as ExtractOptions<RespError>

    async function validate(): Promise<Result<Loose, Rejection>> {
      const parts: Loose = {}
      const issues: RequestIssue[][] = []
      for (const part of ['params', 'query', 'headers', 'body'] as const) {
        const schema = schemas[part]
        if (!schema) continue
        let value: unknown
        let checked: Input[1]
        try {
          if (part === 'body') [value, checked] = await readBody(request, schema, limit)
          else value = reader[part](request, schema)
          // Both types of form have that in their name.
          if (
            part === 'query' ||
            (part === 'body' && /\bform-/.test(mediaType(reader.headers(request)['content-type'] as string)))
          )
            value = readBrackets(part, value, schema)
        } catch (fault) {
          if (isObject(fault) && (fault.tag as string) in RequestError) return err(fault as unknown as Rejection)
          throw fault
        }
        checked ??= await schema['~standard'].validate(value)
        parts[part] = (checked as Loose).value
        const garbled = part === 'query' ? garbledIssues(reader.url?.(request), schema, parts[part]) : []
        const found = garbled.length ? garbled : checked.issues
        if (found) issues.push(toRequestIssues(part, found, value))
      }
      return issues.length ? err(RequestError.InvalidRequest(issues.flat())) : ok(parts)
    }

    const result = new ResultAsync(validate())
    return mapReject ? result.mapErr(mapReject) : result
  }) as Extract<Req>
