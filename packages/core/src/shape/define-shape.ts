import type { Result } from 'neverthrow'
import { encodeJson } from '../body/encode-json'
import type { RequestContext } from '../http/request-context'
import type { OnlyIfNever } from '../type-tools/inference'
import type { Jsonify } from '../util/json'
import { A_FUNCTION, checkOptions, type Rule, refuse } from '../util/options'
import { isFunction, isObject } from '../util/values'
import { type Layout, type Leaf, type Outcome, placesOf } from './layout'
import { shapeOf } from './layout-shape'
import { successWriter, writerOf } from './layout-writer'
import { type FailureOutcome, Success, type SuccessOutcome } from './outcome'
import type { PublicError, ResponseHead, Shape, ShapeSchema, ShapeTypes } from './shape'
import { checkedResult, toLayout } from './template'
import type { Misfit, Pending, Place, Sent, Template, TemplateTypes } from './template-types'

type Succeeded = SuccessOutcome & { readonly request: RequestContext }
type Failed = FailureOutcome & { readonly request: RequestContext }

/** What replaces the reader and the JSON Schema that come from a template. */
interface Overrides {
  /** For `@resp-result/client`: reads a parsed body back, or returns undefined if it is in another shape. */
  readonly read?: (body: unknown, head: ResponseHead) => Result<unknown, PublicError> | undefined
  /** For `@resp-result/openapi`: describes the two bodies as JSON Schema. */
  readonly schema?: ShapeSchema
}

/** A shape as two functions. */
export interface ShapeDefinition<Success = unknown, Failure = unknown> extends Overrides {
  /** The body of a success, as any JSON value. */
  readonly success: (outcome: Succeeded) => Success
  /** The body of an error, as any JSON value. It sees public members only. */
  readonly failure: (outcome: Failed) => Failure
}

/** The types of this shape. It is exported so that declaration files can name it. */
export interface CustomTypes<Success, Failure> extends ShapeTypes {
  readonly success: Jsonify<Sent<Success>>
  readonly failure: Jsonify<Sent<Failure>>
  readonly read: { value: unknown } | { code: unknown; details: unknown }
}

const A_TEMPLATE: Rule = ['a function or a template', (value) => value !== undefined]

const RULES = {
  success: A_TEMPLATE,
  failure: A_TEMPLATE,
  read: A_FUNCTION,
  schema: [
    '{ success, failure } functions',
    (value) => isObject(value) && isFunction(value.success) && isFunction(value.failure),
  ],
} satisfies Record<string, Rule>

/** The body that a template which is one function gives. It cannot be left out. */
const wholeBody = (side: string, body: unknown): unknown =>
  body === undefined
    ? refuse(`The return value of the shape's ${side}`, 'a JSON value', body)
    : checkedResult(side, body)

const leavesOf = (layout: Layout): Leaf[] => placesOf(layout).filter((place) => 'get' in place) as Leaf[]
const isComputed = (leaf: Leaf): boolean => !leaf.slot

/** How successes are written. Without `slot.value` the payload may be anywhere, so the shape needs it as a value. */
function successOf(template: unknown, layout: Layout): Pick<Shape, 'success' | 'opaque'> {
  const leaves = leavesOf(layout)
  if (leaves.some(({ slot }) => slot === 'value'))
    return {
      success: successWriter(layout, leaves.some(isComputed)),
    }
  const write = writerOf(layout)
  return {
    opaque: true,
    success(value, status, encode, extras) {
      const outcome = new Success(status, value, extras) as unknown as Outcome
      return isFunction(template) ? encode(wholeBody('success', template(outcome))) : write(outcome)
    },
  }
}

/** How errors are written if the template has a function, whose results cannot be remembered. */
function failureOf(template: unknown, layout: Layout): Shape['failure'] | undefined {
  if (isFunction(template)) return (outcome) => encodeJson(wholeBody('failure', template(outcome)))
  return leavesOf(layout).some(isComputed) ? (writerOf(layout) as Shape['failure']) : undefined
}

/**
 * A shape of your own, from two functions. The payload's type is lost in them: a template keeps it.
 *
 * @example
 * defineShape({
 *   success: ({ value }) => ({ result: value }),
 *   failure: ({ code, message }) => ({ error: { code, message } }),
 * })
 */
export function defineShape<const Success, const Failure>(
  definition: ShapeDefinition<Success, Failure>,
): Shape<CustomTypes<Success, Failure>>
/**
 * A shape of your own, from two templates: JSON in which a leaf may be a `slot` or a function of the outcome. They give
 * the bodies, their types, the client's reader and the JSON Schema. A member whose value is undefined is left out.
 *
 * @example
 * defineShape({
 *   success: { success: true, data: slot.value, paging: slot.meta },
 *   failure: { success: false, message: slot.message, traceId: ({ request }) => request.id },
 * })
 */
export function defineShape<const Success = Pending, const Failure = Pending>(
  definition: { readonly success: Success | Place<Succeeded>; readonly failure: Failure | Place<Failed> } & Overrides,
  ...valid: OnlyIfNever<Misfit<Success, Succeeded> | Misfit<Failure, Failed>>
): Shape<TemplateTypes<Success, Failure>>
/** A shape of your own, from two templates. This form lets the compiler name the member that no template may hold. */
export function defineShape<const Success extends Template<Succeeded>, const Failure extends Template<Failed>>(
  definition: { readonly success: Success; readonly failure: Failure } & Overrides,
): Shape<TemplateTypes<Success, Failure>>
export function defineShape(definition: { readonly success: unknown; readonly failure: unknown } & Overrides): Shape {
  checkOptions('defineShape', definition, RULES, ['success', 'failure'])
  const { success, failure, read, schema } = definition
  const layouts = [toLayout('success', success), toLayout('failure', failure)] as const
  const derived = shapeOf(layouts)
  const writer = successOf(success, layouts[0])
  return {
    ...derived,
    ...writer,
    failure: failureOf(failure, layouts[1]) ?? derived.failure,
    read: read ?? (writer.opaque ? undefined : derived.read),
    needsStatus: !read && !writer.opaque && derived.needsStatus,
    unreadable: writer.opaque && 'its success has no slot.value',
    // A JSON Schema can only be derived from a template, so a shape made of two functions has none.
    schema: schema ?? (isFunction(success) && isFunction(failure) ? undefined : derived.schema),
  }
}
