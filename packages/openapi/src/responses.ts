import type { JsonSchema, Responder, Shape } from '@resp-result/core'
import { extraHeaderText, isBodiless, mediaType, reasonPhrase } from '@resp-result/core/internal'
import type { ErrorEntry, ErrorSource } from './errors'
import type { SchemaSource } from './json-schema'

/** What one route answers with. */
export interface ResponsesOptions {
  /** The schema of the payload, without the envelope. Default: null, as `ok()` sends. */
  readonly payload?: SchemaSource
  /** The schema of what `withMeta` adds. Default: none. */
  readonly meta?: SchemaSource
  /** The status of a success. Default: 200. */
  readonly status?: number
  /** Default: the status's reason phrase. */
  readonly description?: string
  /** The route's own errors, besides the common ones. */
  readonly errors?: readonly ErrorSource[]
}

/** An OpenAPI 3.1 Responses Object. Schemas are typed `object`, so that it fits each tool's own types. */
export type Responses = Record<
  string,
  {
    description: string
    headers?: Record<string, { description: string; schema: object }>
    content?: Record<string, { schema: object }>
  }
>

/** One success of a route. `status` may be a range such as `2XX`; without `payload` it has no body. */
export interface Success {
  readonly status: string
  readonly description: string | undefined
  readonly payload: JsonSchema | undefined
  readonly meta?: JsonSchema | undefined
}

type Response = Responses[string]

const unique = <T>(items: readonly T[]): T[] => [...new Map(items.map((item) => [JSON.stringify(item), item])).values()]

function addBodies(response: Response, type: string, schemas: readonly object[]): void {
  const earlier = response.content?.[type]?.schema
  // Not oneOf: two errors whose codes vary may both match a body.
  const anyOf = unique(earlier ? [earlier, ...schemas] : schemas)
  response.content = {
    ...response.content,
    [type]: { schema: anyOf.length > 1 ? { anyOf } : (anyOf[0] as object) },
  }
}

function extraHeader(name: string | false, errors: readonly ErrorEntry[]): Pick<Response, 'headers'> {
  const varies = errors.some(({ code }) => code === undefined)
  const values = unique(errors.flatMap(({ code = null }) => extraHeaderText(code) ?? []))
  if (!name || (!varies && values.length === 0)) return {}
  return {
    headers: {
      [name]: { description: "The error's code", schema: { type: 'string', ...(!varies && { enum: values }) } },
    },
  }
}

function summary(errors: readonly ErrorEntry[]): string {
  const label = ({ name, code, httpCode }: ErrorEntry): string =>
    `${name ?? reasonPhrase(httpCode)}${code === undefined || code === null || code === name ? '' : ` (${JSON.stringify(code)})`}`
  return unique(errors.map(label)).join(', ')
}

/** The successes in the responder's shape, and the errors grouped by status. */
export function buildResponses(
  { config }: Responder,
  successes: readonly Success[],
  errors: readonly ErrorEntry[],
): Responses {
  const { errorMediaType, schema } = config.shape as Shape & { schema: NonNullable<Shape['schema']> }
  const successType = mediaType(config.contentTypes?.success ?? 'application/json')
  const failureType = mediaType(config.contentTypes?.failure ?? errorMediaType)
  const responses: Responses = {}
  for (const { status, description, payload, meta } of successes) {
    const response: Response = { description: description ?? reasonPhrase(Number(status) || 200) }
    if (payload && !isBodiless(Number(status)))
      addBodies(response, successType, [schema.success(payload, { status: Number(status) || undefined, meta })])
    responses[status] = response
  }
  for (const status of unique(errors.map((error) => error.status))) {
    const group = errors.filter((error) => error.status === status)
    const success = responses[status]
    const description = success ? `${success.description}, or an error: ${summary(group)}` : summary(group)
    const response: Response = { ...success, description, ...extraHeader(config.extraHeader, group) }
    if (!isBodiless(status))
      addBodies(
        response,
        failureType,
        group.map((error) => schema.failure(error)),
      )
    responses[status] = response
  }
  return responses
}
