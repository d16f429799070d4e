import type { RespError } from '../error/resp-error'
import { describesBody, isHopByHop } from '../http/header-kinds'
import { isHeaderName } from '../http/header-text'
import type { Logger } from '../http/logger'
import type { RequestContext } from '../http/request-context'
import { isBodiless, isStatus } from '../http/status'
import { envelope } from '../shape/envelope'
import { A_SHAPE, JSON_TYPE, type Shape } from '../shape/shape'
import { A_BOOLEAN, A_FUNCTION, checkOptions, type Rule } from '../util/options'
import { isObject, isString } from '../util/values'

/** What `onError` gets. */
export interface RespErrorEvent {
  /** The error that was rendered, after `mapError`. */
  readonly error: RespError
  /** The error before `mapError`. It is `error` when nothing was swapped. */
  readonly original: RespError
  /** The status that was sent, or the error's own if the response had already begun. */
  readonly status: number
  readonly context: RequestContext
  /** The request's logger: Fastify's `request.log`, or `req.log` on Express. It is not enumerable. */
  readonly logger?: Logger | undefined
}

/** What `onResponse` gets. */
export interface RespResponseEvent {
  readonly status: number
  /** The error that was rendered; undefined for a success. */
  readonly error: RespError | undefined
  /** The error before `mapError`. */
  readonly original: RespError | undefined
  readonly context: RequestContext
}

/** The options of `setConfig` and `createResponder`. */
export interface RespConfig {
  /** The form of every body. Default: `envelope()`. */
  readonly shape?: Shape
  /**
   * The content-type, sent exactly as given. A string stands in for `application/json`, and `{ success, failure }` sets
   * each. Default: the shape's, without a charset.
   */
  readonly contentType?: string | { readonly success?: string; readonly failure?: string }
  /** The header for an error's string, number or boolean code; `false` for none. Default: `'extra-error'`. */
  readonly extraHeader?: string | false
  /** One status for every error, such as 200. Default: the error's own. */
  readonly errorStatus?: number
  /** From 500 up, an error without a `respMessage` sends its reason phrase, not its `logMessage`. Default: `false`. */
  readonly maskServerErrors?: boolean
  /** Encodes the payload as JSON text. Default: `JSON.stringify`, with a bigint as a decimal string. */
  readonly stringify?: (payload: unknown) => string | undefined
  /** Swaps any error, built-in ones too, before it is rendered. Return undefined to keep it. Must be synchronous. */
  readonly mapError?: (error: RespError, context: RequestContext) => RespError | undefined
  /** Called once for each error, in place of the default logging. If it fails, the response is unchanged. */
  readonly onError?: (event: RespErrorEvent) => unknown
  /** Called once for each response. If it fails, the response is unchanged. */
  readonly onResponse?: (event: RespResponseEvent) => unknown
}

/** A configuration with its defaults filled in. */
export interface ResolvedConfig extends RespConfig {
  readonly shape: Shape
  readonly extraHeader: string | false
  /** The content-types that `contentType` has set. */
  readonly contentTypes?: Exclude<RespConfig['contentType'], string>
}

export const DEFAULT_EXTRA_HEADER = 'extra-error'

const isFreeHeader = (name: string): boolean => !describesBody(name) && !isHopByHop(name)

// Bodies are always UTF-8, so no other charset may be claimed.
const isContentType = (value: unknown): boolean =>
  isString(value) &&
  /^[\w.+-]+\/[\w.+-]+( *;[ -~]*[!-~])?$/.test(value) &&
  !/charset=(?!"?utf-?8"? *(;|$))/i.test(value)

const CONTENT_TYPE = 'a media type such as "application/json; charset=utf-8", with no charset but UTF-8'
const A_CONTENT_TYPE: Rule = [CONTENT_TYPE, isContentType]

const RULES: Record<keyof RespConfig, Rule> = {
  shape: A_SHAPE,
  contentType: [CONTENT_TYPE, (value) => isObject(value) || isContentType(value)],
  extraHeader: [
    'false or the name of a header that does not describe the body',
    (value) => value === false || (isHeaderName(value) && isFreeHeader(value.toLowerCase())),
  ],
  errorStatus: ['a status from 200 to 599 that has a body', (value) => isStatus(value) && !isBodiless(value)],
  maskServerErrors: A_BOOLEAN,
  stringify: A_FUNCTION,
  mapError: A_FUNCTION,
  onError: A_FUNCTION,
  onResponse: A_FUNCTION,
}

function contentTypesOf({ contentType }: RespConfig, shape: Shape): ResolvedConfig['contentTypes'] {
  if (isString(contentType)) {
    return { success: contentType, failure: shape.errorMediaType === JSON_TYPE ? contentType : undefined }
  }
  if (contentType)
    checkOptions('config: contentType', contentType, { success: A_CONTENT_TYPE, failure: A_CONTENT_TYPE })
  return contentType && { ...contentType }
}

/** A shape whose reader goes by the status has none that can be trusted once errors are sent as successes. */
const underErrorStatus = (shape: Shape, errorStatus = 400): Shape =>
  shape.needsStatus && errorStatus < 400
    ? { ...shape, read: undefined, unreadable: `no constant tells its success from an error sent as ${errorStatus}` }
    : shape

export function resolveConfig(config: RespConfig): ResolvedConfig {
  checkOptions('config', config, RULES)
  const { shape = envelope(), extraHeader = DEFAULT_EXTRA_HEADER } = config
  return {
    ...config,
    shape: underErrorStatus(shape, config.errorStatus),
    extraHeader: extraHeader === false ? false : extraHeader.toLowerCase(),
    contentTypes: contentTypesOf(config, shape),
  }
}
