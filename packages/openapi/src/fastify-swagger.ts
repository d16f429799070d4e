import { isObject } from '@resp-result/core/internal'
import { isStandard, toJsonSchema } from './json-schema'
import type { Responses, Success } from './responses'

type Members = Record<string, unknown>

/** A `transform` for @fastify/swagger. */
export type SwaggerTransform = <Schema>(route: { schema: Schema; url: string }) => { schema: Schema; url: string }

const REQUEST_PARTS = ['params', 'querystring', 'headers', 'body']

/** One entry of a route's `schema.response`, as a success; undefined if it is not JSON, and so not enveloped. */
function toSuccess(status: string, given: Members): Success | undefined {
  const content = isStandard(given) ? undefined : (given.content as Record<string, { schema: unknown }> | undefined)
  const source = content ? (content['application/json'] ?? content['*/*'])?.schema : given
  if (!source) return undefined
  const { headers: _, ...payload } = toJsonSchema(`The response schema for ${status}`, source)
  const description = (content ? given : payload).description as string | undefined
  // @fastify/swagger's way to say that a redirect has no body.
  return { status, description, payload: status.startsWith('3') && payload.type === 'null' ? undefined : payload }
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
    ...(content ? { content: { ...own.content, ...content } } : { type: 'null' }),
  }
}

/** Rewrites a route's schema for the document only. The route keeps its own, which filters the bare payload. */
export const swaggerTransform =
  (build: (successes: Success[]) => Responses): SwaggerTransform =>
  ({ schema, url }) => {
    const documented: Members = { ...(schema as object) }
    if (documented.hide) return { schema, url }
    for (const part of REQUEST_PARTS) {
      if (isStandard(documented[part])) documented[part] = toJsonSchema(`The ${part} schema`, documented[part], 'input')
    }
    const given = (isObject(documented.response) ? documented.response : { 200: {} }) as Record<string, Members>
    // A schema for a failing status describes no Err, as the adapter never applies one to it.
    const declared = Object.entries(given).filter(([status]) => !/^[45]/.test(status))
    const built = build(declared.flatMap(([status, entry]) => toSuccess(status, entry) ?? []))
    const converted = Object.entries(built).map(([status, response]) => [status, toSwagger(response, given[status])])
    documented.response = Object.fromEntries([...declared, ...converted])
    return { schema: documented as typeof schema, url }
  }
