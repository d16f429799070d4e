import {
  HttpError,
  type Json,
  type JsonSchema,
  type RequestContext,
  type RespError,
  type Responder,
} from '@resp-result/core'
import { isRespError } from '@resp-result/core/adapter'
import { A_BOOLEAN, checkOptions, httpCodeOf, isObject, refuse, variantInfo } from '@resp-result/core/internal'
import type { SchemaSource } from './json-schema'
import type { Convert } from './successes'

type Variant = (...args: never[]) => RespError

/**
 * An error that a route may answer with: a variant such as `UserError.NotFound`, a whole set such as `UserError`,
 * a sample of a hand-written error, or one of these with the schema of its details. `codeVaries` says that the code
 * of a sample is only one of many.
 */
export type ErrorSource =
  | Variant
  | { readonly from: (thrown: unknown) => RespError }
  | RespError
  | { readonly error: Variant | RespError; readonly details?: SchemaSource; readonly codeVaries?: boolean }

/** What a document can say about one error. `code` is undefined when it varies. */
export interface ErrorEntry {
  readonly name: string | undefined
  readonly status: number
  readonly httpCode: number
  readonly code: Json | undefined
  readonly details: JsonSchema | undefined
  readonly issues: JsonSchema | undefined
}

const issuesWith = (more?: object): JsonSchema => ({
  type: 'array',
  maxItems: 100,
  items: {
    type: 'object',
    properties: {
      in: { type: 'string', enum: ['params', 'query', 'headers', 'body'] },
      path: { type: 'array', items: { anyOf: [{ type: 'string' }, { type: 'number' }] } },
      message: { type: 'string' },
      ...more,
    },
    required: ['in', 'path', 'message'],
  },
})

const NO_REQUEST: RequestContext = { method: 'GET', path: '/', header: () => undefined }

/** By its members, since the variant may come from another copy of core, or be a sample. */
function isBuiltIn(sample: RespError, variant: unknown): boolean {
  const info = variantInfo(variant)
  return sample.tag === info?.tag && sample.httpCode === info?.httpCode && sample.respMessage === info?.respMessage
}

function describeOne({ config }: Responder, source: unknown, details?: JsonSchema, codeVaries = false): ErrorEntry {
  const info = variantInfo(source)
  const sample = info ? { ...info, logMessage: info.tag } : source
  if (!isRespError(sample)) refuse('Each of errors', 'a variant, a set of variants or a RespError', source)
  let varies = codeVaries || (!!info && info.extraMessage === undefined)
  const isInvalid = isBuiltIn(sample, HttpError.InvalidRequest)
  const hasIssues =
    isInvalid || [HttpError.MalformedBody, HttpError.UnsupportedMediaType].some((each) => isBuiltIn(sample, each))
  let known = details ?? (hasIssues ? issuesWith() : info?.hasDetails || sample.details !== undefined ? {} : undefined)
  // Stand-in details show whether mapError passes them on.
  const probe: RespError =
    known && sample.details === undefined
      ? Object.create(sample, {
          ...Object.getOwnPropertyDescriptors(sample),
          details: { value: hasIssues ? [] : {}, enumerable: true, writable: true },
        })
      : sample
  const before = probe.details
  let error = sample
  try {
    error = config.mapError?.(probe, NO_REQUEST) ?? probe
    if (error.details !== before) known = error.details === undefined ? undefined : {}
  } catch {
    // It needs more than a sample has, so what it makes of the code and the details is not known.
    varies = true
    known &&= {}
  }
  const httpCode = httpCodeOf(error)
  return {
    name: sample.tag,
    status: config.errorStatus ?? httpCode,
    httpCode,
    code: varies && error.extraMessage === sample.extraMessage ? undefined : (error.extraMessage ?? null),
    details: known,
    issues: isInvalid ? issuesWith({ code: { type: 'string' } }) : undefined,
  }
}

/** The errors as the responder would send them, after its `mapError` and `errorStatus`. */
export const describeErrors = (responder: Responder, sources: readonly unknown[], convert: Convert): ErrorEntry[] =>
  sources.flatMap((source) => {
    if (!isObject(source) || isRespError(source)) return describeOne(responder, source)
    if ('error' in source) {
      checkOptions('errors', source, { error: ['', () => true], details: ['', () => true], codeVaries: A_BOOLEAN })
      const details = source.details === undefined ? undefined : convert('details', source.details)
      return describeOne(responder, source.error, details, source.codeVaries === true)
    }
    return (typeof source.from === 'function' ? Object.values(source) : [source]).map((variant) =>
      describeOne(responder, variant),
    )
  })
