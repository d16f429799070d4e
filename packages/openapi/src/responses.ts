import type { JsonSchema, Responder, Shape } from '@resp-result/core'
import { extraHeaderText, isBodiless, mediaType, reasonPhrase } from '@resp-result/core/internal'
import type { ErrorEntry, ErrorSource } from './errors'
import type { Success, SuccessOptions } from './successes'

/** What one route answers with. */
export interface ResponsesOptions extends SuccessOptions {
  /** For a route that succeeds in several ways, in place of the options of a single success. They may share a status. */
  readonly successes?: readonly SuccessOptions[]
  /** The route's own errors, besides the common ones. */
  readonly errors?: readonly ErrorSource[]
}

// biome-ignore lint/suspicious/noExplicitAny: nothing narrower fits the schema type of every OpenAPI tool
export type AnySchema = Record<string, any>

/** An OpenAPI 3.1 Responses Object. Schemas are typed loosely, so that it fits each tool's own types. */
export type Responses = Record<
  string,
  {
    description: string
    headers?: Record<string, { description: string; required?: boolean; schema: AnySchema }>
    content?: Record<string, { schema: AnySchema }>
  }
>

type Response = Responses[string]

const unique = <T>(items: readonly T[]): T[] => [...new Map(items.map((item) => [JSON.stringify(item), item])).values()]

function either(schemas: readonly object[]): object {
  // Not oneOf: two errors whose codes vary may both match a body.
  const anyOf = unique(schemas)
  return anyOf.length > 1 ? { anyOf } : (anyOf[0] as object)
}

export function addBodies(response: Response, type: string, schemas: readonly object[]): void {
  const earlier = response.content?.[type]?.schema
  response.content = {
    ...response.content,
    [type]: { ...response.content?.[type], schema: either(earlier ? [earlier, ...schemas] : schemas) },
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

function rawSchema(type: string): JsonSchema {
  if (type.startsWith('text/')) return { type: 'string' }
  return /[/+]json$|\*$/.test(type) ? {} : { type: 'string', format: 'binary' }
}

/** A stream is text. OpenAPI 3.1 has no word for its events, so they are in the extension that stands for 3.2's `itemSchema`. */
function eventStream(bodies: readonly object[]): { schema: object } {
  const data = { type: 'string', contentMediaType: 'application/json' }
  const item = {
    type: 'object',
    properties: { event: { not: { const: 'error' } }, data: { ...data, contentSchema: either(bodies) } },
    required: ['data'],
  }
  const failure = { type: 'object', properties: { event: { const: 'error' }, data }, required: ['event', 'data'] }
  return { schema: { type: 'string' }, ...{ 'x-oai-itemSchema': { anyOf: [item, failure] } } }
}

/** The headers of the answers that share a status. One is required only if each answer requires it. */
function mergeHeaders(answers: readonly Pick<Response, 'headers'>[]): Pick<Response, 'headers'> {
  const all = answers.flatMap(({ headers = {} }) => Object.entries(headers))
  const merged = new Map<string, [string, NonNullable<Response['headers']>[string]]>()
  for (const [name, { description }] of all) {
    const key = name.toLowerCase()
    if (merged.has(key)) continue
    const same = all.filter(([other]) => other.toLowerCase() === key).map(([, header]) => header)
    const required = same.filter((header) => header.required).length === answers.length
    merged.set(key, [
      name,
      { description, ...(required && { required }), schema: either(same.map(({ schema }) => schema)) },
    ])
  }
  return merged.size > 0 ? { headers: Object.fromEntries(merged.values()) } : {}
}

/** The successes in the responder's shape, and the errors grouped by status. */
export function buildResponses(
  { config }: Responder,
  successes: readonly Success[],
  errors: readonly ErrorEntry[],
  resolve: (schema: JsonSchema) => JsonSchema,
): Responses {
  const { errorMediaType, schema } = config.shape as Shape & { schema: NonNullable<Shape['schema']> }
  const successType = mediaType(config.contentTypes?.success ?? 'application/json')
  const failureType = mediaType(config.contentTypes?.failure ?? errorMediaType)
  const responses: Responses = {}
  for (const status of unique(successes.map((success) => success.status))) {
    const group = successes.filter((success) => success.status === status)
    const code = Number(status) || undefined
    const described = unique(group.flatMap(({ description }) => description ?? []))
    const description = described.length > 0 ? described.join(', or ') : reasonPhrase(code ?? 200)
    const response: Response = { description, ...mergeHeaders(group) }
    responses[status] = response
    if (isBodiless(Number(status))) continue
    const shaped = (payload: JsonSchema, meta: JsonSchema | undefined): JsonSchema =>
      schema.success(payload, { status: code, meta, resolve })
    const bodies = group.flatMap(({ payload, meta, raw }): [string, JsonSchema][] => {
      if (raw) return [[mediaType(raw), payload ?? rawSchema(mediaType(raw))]]
      return payload ? [[successType, shaped(payload, meta)]] : []
    })
    for (const type of unique(bodies.map(([type]) => type))) {
      addBodies(
        response,
        type,
        bodies.flatMap(([other, body]) => (other === type ? [body] : [])),
      )
    }
    const items = group.flatMap(({ events, meta }) => (events ? [shaped(events, meta)] : []))
    if (items.length > 0) response.content = { ...response.content, 'text/event-stream': eventStream(items) }
  }
  for (const status of unique(errors.map((error) => error.status))) {
    const group = errors.filter((error) => error.status === status)
    const success = responses[status]
    const description = success ? `${success.description}, or an error: ${summary(group)}` : summary(group)
    const response: Response = {
      ...success,
      description,
      ...mergeHeaders([...(success ? [success] : []), extraHeader(config.extraHeader, group)]),
    }
    if (!isBodiless(status))
      addBodies(
        response,
        failureType,
        group.map((error) => schema.failure({ ...error, resolve })),
      )
    responses[status] = response
  }
  return responses
}
