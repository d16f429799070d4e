import { HttpError, type JsonSchema, type Responder } from '@resp-result/core'
import { isObject, reasonPhrase } from '@resp-result/core/internal'
import type { ErrorEntry, ErrorSource } from './errors'
import { isBareMembers, isStandard } from './json-schema'
import { addBodies, buildResponses, type Responses } from './responses'
import type { Convert, Success } from './successes'

type Members = Record<string, unknown>

/** A `transform` for @fastify/swagger. */
export type SwaggerTransform = <Schema>(route: { schema: Schema; url: string }) => { schema: Schema; url: string }

/** What the transform needs of its API. */
interface Api {
  readonly responder: Responder
  /** The errors of the route and those of the API. */
  readonly listed: readonly ErrorEntry[]
  readonly describe: (sources: readonly ErrorSource[]) => ErrorEntry[]
  readonly convert: Convert
  readonly inPlace: Convert
  readonly resolve: (schema: JsonSchema) => JsonSchema
}

const REQUEST_PARTS = ['params', 'querystring', 'query', 'headers', 'body']

const isFailure = (status: string): boolean => /^([45]|default$)/.test(status)

/** The values of OpenAPI's named examples. */
const valuesOf = (examples: unknown): unknown[] =>
  Object.values(Object(examples)).flatMap((example) => (isObject(example) && 'value' in example ? [example.value] : []))

/** One entry of a route's `schema.response`. It has no payload if it is not JSON. */
function readEntry(status: string, given: Members, convert: Convert): Success {
  const content = isStandard(given) ? undefined : (given.content as Record<string, Members> | undefined)
  const media = content?.['application/json'] ?? content?.['*/*']
  const source = content ? media?.schema : given
  if (!source) return { status, description: given.description as string | undefined, payload: undefined }
  // Fastify 4 takes an object's members for its schema.
  const whole = !isStandard(source) && isBareMembers(source) ? { type: 'object', properties: source } : source
  const {
    headers: _,
    'x-response-description': text,
    'x-examples': named,
    ...payload
  }: Members = convert(`The response schema for ${status}`, whole)
  // The examples show the bare payload, so they move to its schema.
  const examples = [
    ...valuesOf(named),
    ...valuesOf(media?.examples),
    ...(media && 'example' in media ? [media.example] : []),
  ]
  if (examples.length > 0) payload.examples = [payload.examples ?? [], examples].flat()
  const description = (text ?? (content ? given : payload).description) as string | undefined
  // @fastify/swagger's way to say that there is no body.
  return { status, description, payload: !status.startsWith('2') && payload.type === 'null' ? undefined : payload }
}

/** What two schemas of one form agree on. A constant in which they differ is left open. */
function agreed(one: unknown, other: unknown): unknown {
  if (Array.isArray(one) && Array.isArray(other)) return one.map((item, index) => agreed(item, other[index]))
  if (!isObject(one) || !isObject(other)) return one
  if (JSON.stringify(one.const) !== JSON.stringify(other.const)) return {}
  return Object.fromEntries(Object.entries(one).map(([key, value]) => [key, agreed(value, other[key])]))
}

/** An error of which only the status is known. */
const anyError = ({ config }: Responder, httpCode: number): ErrorEntry => ({
  name: undefined,
  status: config.errorStatus ?? httpCode,
  httpCode,
  code: undefined,
  details: {},
  issues: undefined,
})

/** The response for `4xx`, `5xx` or `default`: any error with such a status. */
function anyErrorIn(range: string, { responder, resolve }: Api): Responses[string] {
  const response: Responses[string] = { description: 'Any other error' }
  if (responder.config.errorStatus !== undefined) return response
  for (const first of range === 'default' ? [400, 500] : [Number(range[0]) * 100]) {
    const ends = buildResponses(responder, [], [anyError(responder, first), anyError(responder, first + 99)], resolve)
    const { headers, content = {} } = agreed(ends[first], ends[first + 99]) as Responses[string]
    if (headers) response.headers = headers
    for (const [type, { schema }] of Object.entries(content)) addBodies(response, type, [schema])
  }
  return response
}

/** The responses of a route, from the entries of its `schema.response` and the errors that its request schemas cause. */
function responsesOf(entries: readonly Success[], rejections: readonly ErrorSource[], api: Api): Responses {
  const successes = entries.filter(({ status }) => !isFailure(status))
  const failures = entries.filter(({ status }) => isFailure(status))
  // A 304 only ever stands in for another success.
  if (successes.every(({ status }) => status === '304'))
    successes.push({ status: '200', description: undefined, payload: {} })
  const unlisted = failures
    .map(({ status }) => Number(status))
    .filter((status) => status && !api.listed.some(({ httpCode }) => httpCode === status))
    .map((status) => anyError(api.responder, status))
  const errors = [...api.listed, ...api.describe(rejections), ...unlisted]
  const responses = buildResponses(api.responder, successes, errors, api.resolve)
  for (const { status, description, payload } of failures) {
    const response =
      responses[status] ?? (Number(status) ? { description: reasonPhrase(Number(status)) } : anyErrorIn(status, api))
    // The adapter never applies this schema to an Err, but Fastify does to what the route sends by itself.
    if (payload) addBodies(response, 'application/json', [payload])
    responses[status] = { ...response, description: description ?? response.description }
  }
  return responses
}

/** The form in which @fastify/swagger takes a response: a header is its schema, and no body is `type: 'null'`. */
function toSwagger({ description, headers = {}, content }: Responses[string], given: unknown): Members {
  const own = (isStandard(given) ? {} : Object(given)) as { headers?: object; content?: object }
  const extra = Object.entries(headers).map(([name, header]) => [
    name,
    { ...header.schema, description: header.description },
  ])
  const allHeaders = { ...own.headers, ...Object.fromEntries(extra) }
  return {
    description,
    ...(Object.keys(allHeaders).length > 0 && { headers: allHeaders }),
    ...(content || own.content ? { content: { ...own.content, ...content } } : { type: 'null' }),
  }
}

/** Rewrites a route's schema for the document only. The route keeps its own, which filters the bare payload. */
export const swaggerTransform =
  (api: Api): SwaggerTransform =>
  ({ schema, url }) => {
    const documented: Members = { ...(schema as object) }
    if (documented.hide) return { schema, url }
    const validated = REQUEST_PARTS.filter((part) => documented[part])
    for (const part of validated.filter((each) => isStandard(documented[each]))) {
      // Parameters are listed one by one, so their schema cannot be a reference.
      const convert = part === 'body' ? api.convert : api.inPlace
      documented[part] = convert(`The ${part} schema`, documented[part], 'input')
    }
    const rejections = [
      ...(validated.length > 0 ? [HttpError.InvalidRequest] : []),
      ...(documented.body ? [HttpError.MalformedBody] : []),
    ]
    const given = (isObject(documented.response) ? documented.response : {}) as Record<string, Members>
    const entries = Object.entries(given).map(([status, entry]) => readEntry(status, entry, api.convert))
    const built = Object.entries(responsesOf(entries, rejections, api))
    documented.response = Object.fromEntries(
      built.map(([status, response]) => [status, toSwagger(response, given[status])]),
    )
    return { schema: documented as typeof schema, url }
  }
