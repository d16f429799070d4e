export {
  Err,
  err,
  errAsync,
  fromAsyncThrowable,
  fromPromise,
  fromSafePromise,
  fromThrowable,
  Ok,
  ok,
  okAsync,
  Result,
  ResultAsync,
  safeTry,
} from 'neverthrow'
export { RawBody } from './body/raw-body'
export type { ResolvedConfig, RespConfig, RespErrorEvent, RespResponseEvent } from './config/config'
export { defineErrors } from './error/define-errors'
export type { DefinedError } from './error/defined-error'
export type { ErrorSet, ErrorSpec, ErrorsOf } from './error/error-spec'
export { HttpError } from './error/http-error'
export type { RequestIssue } from './error/request-error'
export type { RespError } from './error/resp-error'
export { ExtraFlag, ExtraFlags, type FlagsInput } from './flags/extra-flags'
export { type Flagged, type FlagWrap, flagOk, withFlags } from './flags/flag-wrap'
export { created, noContent, notModified, redirect } from './flags/shorthands'
export { withMeta } from './flags/with-meta'
export type { RequestContext } from './http/request-context'
export type { HttpStatus } from './http/status'
export type { RenderContext, Rendered } from './render/rendered'
export type { Rejection } from './request/rejection'
export { type Register, type SetConfigError, setConfig, trySetConfig } from './responder/global'
export { createResponder, type Responder } from './responder/responder'
export type { ResponderOptions } from './responder/responder-option'
export { okOr } from './result/ok-or'
export { RespResult, type RespResultAsync } from './result/resp-result'
export { respTry } from './result/resp-try'
export { rollbackOnErr } from './result/rollback-on-err'
export { type CodeDataMessageTypes, codeDataMessage } from './shape/code-data-message'
export { type CustomTypes, defineShape } from './shape/define-shape'
export { envelope } from './shape/envelope'
export type { EnvelopeOptions, EnvelopeTypes } from './shape/envelope-types'
export { type JsendTypes, jsend } from './shape/jsend'
export type { FailureOutcome, SuccessOutcome } from './shape/outcome'
export { type ProblemDetailsTypes, problemDetails } from './shape/problem-details'
export type { JsonSchema, Shape, ShapeTypes } from './shape/shape'
export { type Slot, slot } from './shape/slot'
export type { TemplateTypes } from './shape/template-types'
export type { Renderable } from './type-tools/handler-return'
export type { Json, Jsonify } from './util/json'
