import { isFlags } from '../flags/extra-flags'
import { toStatus } from '../http/status'
import type { Json } from '../util/json'
import { A_FUNCTION, checkOptions, type Rule } from '../util/options'
import { isError, isFunction, isObject, isString, type Loose } from '../util/values'
import { VariantError } from './defined-error'
import type { ErrorSpec } from './error-spec'

export const INFO: unique symbol = /* @__PURE__ */ Symbol.for('resp-result.variant')

/** What is known of a variant before any error is made, for describing it in API documents. */
export interface VariantInfo {
  readonly tag: string
  readonly httpCode: number
  /** Undefined when it depends on the constructor's arguments. */
  readonly extraMessage: Json | undefined
  /** The public message. Undefined when it depends on the constructor's arguments, or is the log's. */
  readonly respMessage: string | undefined
  readonly hasDetails: boolean
}

const TEXT: Rule = ['a string or a function', (value) => isString(value) || isFunction(value)]
const ANYTHING: Rule = ['', () => true]
const RULES: Record<keyof ErrorSpec, Rule> = {
  logMessage: TEXT,
  respMessage: TEXT,
  httpCode: ANYTHING,
  extraMessage: ANYTHING,
  details: ANYTHING,
  flags: ['flags or a function', (value) => isFunction(value) || [value].flat().every(isFlags)],
  from: A_FUNCTION,
}

const TAKES_ANY_CAUSE = 'takesAnyCause'

/** Marks a `logMessage` whose argument, unless it is text, is a cause. What SvelteKit throws, for one, is no Error. */
export const takingAnyCause = <Fn extends (cause?: unknown) => string>(logMessage: Fn): Fn =>
  Object.assign(logMessage, { [TAKES_ANY_CAUSE]: true })

const valueFor = <T>(member: unknown, args: unknown[]): T => (isFunction(member) ? member(...args) : member) as T

type Constructor = ((...args: unknown[]) => VariantError) & { readonly [INFO]: { readonly httpCode: number } }

/** Checks a spec and makes the constructor of its errors. */
export function defineVariant(tag: string, spec: ErrorSpec): Constructor {
  const where = `defineErrors: ${tag}`
  checkOptions(where, spec, RULES, ['logMessage'])
  const { logMessage, respMessage, extraMessage = tag, details, flags, httpCode: status = 500 } = spec
  const httpCode = toStatus(`${where}: httpCode`, status)
  const takesArguments = [logMessage, respMessage, extraMessage, details, flags].some(isFunction)

  const isCause = isFunction(logMessage) && TAKES_ANY_CAUSE in logMessage ? isObject : isError

  function make(...args: unknown[]): VariantError {
    const error = new VariantError(
      tag,
      httpCode,
      String(valueFor(logMessage, args)),
      valueFor(respMessage, args),
      valueFor(extraMessage, args),
      valueFor(details, args),
      valueFor(flags, args),
    )
    const cause = takesArguments ? args.find(isCause) : args[0]
    if (cause !== undefined) error.cause = cause
    if (httpCode >= 500) (Error as { captureStackTrace?(...args: object[]): void }).captureStackTrace?.(error, make)
    return error
  }

  return Object.assign(make, { [INFO]: { ...spec, tag, httpCode, extraMessage } })
}

/** What is known of a constructor made by `defineErrors`; undefined for anything else. */
export function variantInfo(variant: unknown): VariantInfo | undefined {
  const spec = isFunction(variant) ? ((variant as unknown as Loose)[INFO] as Loose | undefined) : undefined
  return (
    spec &&
    ({
      tag: spec.tag,
      httpCode: spec.httpCode,
      extraMessage: isFunction(spec.extraMessage) ? undefined : spec.extraMessage,
      respMessage: isString(spec.respMessage) ? spec.respMessage : undefined,
      hasDetails: spec.details !== undefined,
    } as VariantInfo)
  )
}
