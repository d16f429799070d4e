import { err, ok } from 'neverthrow'
import { encodeJson } from '../body/encode-json'
import { encodeHeaderText } from '../http/header-text'
import type { RequestContext } from '../http/request-context'
import { RENAMED, reasonPhrase } from '../http/status'
import type { Exact, Later } from '../type-tools/inference'
import type { Flatten } from '../util/json'
import { A_BOOLEAN, checkOptions } from '../util/options'
import { isFunction, isObject, isString, type Loose } from '../util/values'
import { CODE, DETAILS, type Leaf, MESSAGE, object, STATUS, VALUE } from './layout'
import { failureSchema, STRING, successSchema } from './layout-schema'
import { writerOf } from './layout-writer'
import { rememberFailures } from './remember-failures'
import type { DetailsField, Get, JsonSchema, Shape, ShapeTypes } from './shape'

/** The options of `problemDetails`. */
export interface ProblemDetailsOptions {
  /** A URI to which an error's code is appended to make its `type`. Default: none, and `type` is `about:blank`. */
  readonly typeBase?: string
  /** Sends `instance`: the request's path, or what a function makes of the request. Default: `false`. */
  readonly instance?: boolean | ((request: RequestContext) => string | undefined)
  /**
   * Sends the members of an error's details beside `title` and `detail`, as extension members. A list, and members
   * whose names the problem itself uses, stay in `details`. Default: `false`.
   */
  readonly spreadDetails?: boolean
}

const OWN_MEMBERS = ['type', 'title', 'status', 'detail', 'instance', 'code', 'details'] as const
type OwnMember = (typeof OWN_MEMBERS)[number]

type Problem<Status, Code> = { type: string; title: string; status: Status; detail: string; code: Code }
type Instance<Given> = Given extends true
  ? { instance: string }
  : Given extends (request: never) => infer Text
    ? DetailsField<'instance', Text>
    : unknown
type Some<T> = keyof T extends never ? undefined : Flatten<T>
type Spread<D> = D extends readonly unknown[] | string | number | boolean | null | undefined
  ? DetailsField<'details', D>
  : Omit<D, OwnMember> & DetailsField<'details', Some<Pick<D, keyof D & OwnMember>>>
type Gathered<Body> =
  Some<Omit<Body, OwnMember>> extends infer Rest
    ? Rest extends undefined
      ? Get<Body, 'details'>
      : Flatten<Rest & ('details' extends keyof Body ? Body['details'] : unknown)>
    : never
type Spreads<O> = Get<O, 'spreadDetails'> extends true ? true : false

type Failure<O, E> = Flatten<
  Problem<Get<E, 'status'>, Get<E, 'code'>> &
    Instance<Get<O, 'instance'>> &
    (Spreads<O> extends true ? Spread<Get<E, 'details'>> : DetailsField<'details', Get<E, 'details'>>)
>
type Read<O, Body> = unknown extends Body
  ? { value: Body }
  : Body extends Problem<number, infer Code>
    ? { code: Code; details: Spreads<O> extends true ? Gathered<Body> : Get<Body, 'details'> }
    : { value: Body }

/** The options that change the types. */
type Changing<O> = keyof O extends 'typeBase' ? Record<never, never> : O

/** The types of this shape. It is exported so that declaration files can name it. */
export interface ProblemDetailsTypes<O = Record<never, never>> extends ShapeTypes {
  readonly success: this['input']
  readonly failure: Failure<O, this['input']>
  readonly read: Read<O, this['input']>
}

const PROBLEM_TYPE = 'application/problem+json'
const URI: JsonSchema = { type: 'string', format: 'uri-reference' }

const TITLE: Leaf = {
  get: ({ httpCode }) => RENAMED[httpCode as keyof typeof RENAMED] ?? reasonPhrase(httpCode),
  describe: () => STRING,
}

const typeOf = (code: unknown, typeBase: string | undefined): string =>
  typeBase !== undefined && (isString(code) || typeof code === 'number')
    ? typeBase + encodeHeaderText(String(code).replace(/[^\w.~\x80-\uffff-]/g, encodeURIComponent))
    : 'about:blank'

/** A path as a URI reference. Node lets through characters that a URI may not hold, and `//` would start a host. */
const pathAsUri = ({ path }: RequestContext): string | undefined =>
  encodeHeaderText(path.replace(/[ "<>[\\\]^`{|}]|%(?![\da-f]{2})/gi, encodeURIComponent)).replace(/^\/\//, '/.//') ||
  undefined

const isRecord = (value: unknown): value is Loose => isObject(value) && !Array.isArray(value)

/** The members of an object that can be extension members, and those whose names the problem itself uses. */
function partition(members: object): [free: Loose | undefined, taken: Loose | undefined] {
  const entries = Object.entries(members)
  const those = (taken: boolean): Loose | undefined => {
    const found = entries.filter(([name]) => OWN_MEMBERS.includes(name as OwnMember) === taken)
    return found.length ? Object.fromEntries(found) : undefined
  }
  return [those(false), those(true)]
}

/** Moves a problem's details to its top level. */
function spread(text: string): string {
  const { details, ...problem } = JSON.parse(text)
  if (!isRecord(details)) return text
  const [free, taken] = partition(details)
  return encodeJson({ ...problem, ...free, details: taken })
}

/** The same for the schema of a problem. Details that are not known member by member leave it open. */
function spreadSchema(problem: JsonSchema, details: JsonSchema | undefined): JsonSchema {
  if (!details || details.type === 'array') return problem
  const [free, taken] = partition(Object(details.properties))
  const required = ((details.required ?? []) as string[]).filter((name) => free && Object.hasOwn(free, name))
  const left = details.properties && !taken ? undefined : {}
  return {
    ...problem,
    properties: JSON.parse(encodeJson({ ...(problem.properties as object), details: left, ...free })),
    required: [...(problem.required as string[]), ...required],
  }
}

const readerOf =
  (spreadDetails: boolean): Shape['read'] =>
  (body, { status, mediaType, failed = status >= 400 }) => {
    // The server may have set another content-type for its errors.
    const looksLikeOne = failed && isRecord(body) && isString(body.title) && typeof body.status === 'number'
    if (mediaType !== PROBLEM_TYPE && !looksLikeOne) return status < 400 ? ok(body) : undefined
    if (!isRecord(body)) return undefined
    const [free] = spreadDetails ? partition(body) : []
    const details = free ? { ...free, ...(body.details as object) } : body.details
    // Every member is optional in the RFC, and one of the wrong type must be ignored.
    return err({ code: body.code, message: [body.detail, body.title].find(isString) ?? '', details })
  }

/**
 * The bare payload on success, and RFC 9457 problem details on error, with `code` and `details` as extension members.
 *
 * @example
 * // {"type":"about:blank","title":"Not Found","status":404,"detail":"User not found","code":"NotFound"}
 */
export function problemDetails<const Options extends ProblemDetailsOptions = Record<never, never>>(
  options?: Exact<Options, ProblemDetailsOptions>,
): Shape<ProblemDetailsTypes<Changing<Later<Options>>>>
export function problemDetails(options: ProblemDetailsOptions = {}): Shape {
  checkOptions('problemDetails', options, {
    typeBase: ['a URI', (value) => isString(value) && /^[!-~]+$/.test(value)],
    instance: ['true, false or a function', (value) => typeof value === 'boolean' || isFunction(value)],
    spreadDetails: A_BOOLEAN,
  })
  const { typeBase, instance = false, spreadDetails = false } = options
  const instanceOf = typeof instance === 'function' ? instance : pathAsUri
  const failure = object(
    ['type', { get: ({ code }) => typeOf(code, typeBase), describe: () => URI }],
    ['title', TITLE],
    // The RFC wants `status` to be that of the response, so under errorStatus it is not the error's own.
    ['status', STATUS],
    ['detail', MESSAGE],
    [instance && 'instance', { get: ({ request }) => instanceOf(request), describe: () => URI, optional: true }],
    ['code', CODE],
    ['details', DETAILS],
  )
  const writeEach = writerOf(failure) as Shape['failure']
  const write = instance ? writeEach : rememberFailures(writeEach)
  return {
    errorMediaType: PROBLEM_TYPE,
    success: (value, _status, encode) => encode(value),
    failure: (error) => (spreadDetails && error.details ? spread(write(error)) : write(error)),
    read: readerOf(spreadDetails),
    schema: {
      success: successSchema(VALUE),
      failure(error) {
        const problem = failureSchema(failure, error)
        return spreadDetails
          ? spreadSchema(problem, error.details && (error.resolve?.(error.details) ?? error.details))
          : problem
      },
    },
  }
}
