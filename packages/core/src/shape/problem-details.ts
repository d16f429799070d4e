import { err, ok } from 'neverthrow'
import { encodeJson } from '../body/encode-json'
import { encodeHeaderText } from '../http/header-text'
import { RENAMED, reasonPhrase } from '../http/status'
import type { Flatten } from '../util/json'
import { checkOptions } from '../util/options'
import { isObject, isString } from '../util/values'
import { constant, object, STRING } from './schema-parts'
import type { DetailsField, Get, Shape, ShapeTypes } from './shape'

/** The options of `problemDetails`. */
export interface ProblemDetailsOptions {
  /** A URI to which an error's code is appended to make its `type`. Default: none, and `type` is `about:blank`. */
  readonly typeBase?: string
}

type Problem<Status, Code> = { type: string; title: string; status: Status; detail: string; code: Code }
type Read<Body> = unknown extends Body
  ? { value: Body }
  : Body extends Problem<number, infer Code>
    ? { code: Code; details: Get<Body, 'details'> }
    : { value: Body }

/** The types of this shape. It is exported so that declaration files can name it. */
export interface ProblemDetailsTypes extends ShapeTypes {
  readonly success: this['input']
  readonly failure: Flatten<
    Problem<Get<this['input'], 'status'>, Get<this['input'], 'code'>> &
      DetailsField<'details', Get<this['input'], 'details'>>
  >
  readonly read: Read<this['input']>
}

const PROBLEM_TYPE = 'application/problem+json'

const titleOf = (status: number): string => RENAMED[status as keyof typeof RENAMED] ?? reasonPhrase(status)

/**
 * The bare payload on success, and RFC 9457 problem details on error, with `code` and `details` as extension members.
 *
 * @example
 * // {"type":"about:blank","title":"Not Found","status":404,"detail":"User not found","code":"NotFound"}
 */
export function problemDetails(options: ProblemDetailsOptions = {}): Shape<ProblemDetailsTypes> {
  checkOptions('problemDetails', options, { typeBase: ['a URI', (value) => isString(value) && /^[!-~]+$/.test(value)] })
  const { typeBase } = options
  const typeText = (code: unknown): string =>
    typeBase !== undefined && (isString(code) || typeof code === 'number')
      ? encodeJson(typeBase + encodeHeaderText(String(code).replace(/[^\w.~\x80-\uffff-]/g, encodeURIComponent)))
      : '"about:blank"'

  return {
    errorMediaType: PROBLEM_TYPE,
    success: (value, _status, encode) => encode(value),
    // The RFC wants `status` to be that of the response, so under errorStatus it is not the error's own.
    failure: ({ status, httpCode, code, message, details }) =>
      `{"type":${typeText(code)},"title":"${titleOf(httpCode)}","status":${status},"detail":${encodeJson(message)},"code":${encodeJson(code)}${
        details === undefined ? '' : `,"details":${encodeJson(details)}`
      }}`,
    read(body, { status, mediaType }) {
      if (mediaType !== PROBLEM_TYPE) return status < 400 ? ok(body) : undefined
      if (!isObject(body) || Array.isArray(body)) return undefined
      // Every member is optional in the RFC, and one of the wrong type must be ignored.
      return err({ code: body.code, message: [body.detail, body.title].find(isString) ?? '', details: body.details })
    },
    schema: {
      success: (payload) => payload,
      failure: ({ status, code, details }) =>
        object(
          ['type', { type: 'string', format: 'uri-reference' }],
          ['title', STRING],
          ['status', constant(status)],
          ['detail', STRING],
          ['code', constant(code)],
          ['details', details, true],
        ),
    },
  }
}
