import { encodeJson, mediaType, onlyWraps, refuse } from '@resp-result/core/internal'
import type { FastifyReply } from 'fastify'

/** Turns a payload into JSON text, leaving out what the app does not want sent. */
export type Serializer = (payload: unknown) => string

/** What the app gave to `reply.serializer` or `setReplySerializer`. */
export type AppSerializer = (this: FastifyReply, payload: unknown, status: number) => unknown

/**
 * Reads a member that Fastify keeps under a private symbol. It has setters for the app's serializers but no getters,
 * and `reply.serialize` does not say whose it used. If a release renames the member, no payload is sent unfiltered.
 */
function privateMember<Value>(description: string): (holder: object) => Value {
  let key: symbol | undefined
  return (holder) => {
    // Each installed copy of Fastify has symbols of its own.
    if (!key || !(key in holder)) key = Object.getOwnPropertySymbols(holder).find((s) => s.description === description)
    if (!key) throw new Error(`This release of Fastify has no ${description}: update @resp-result/fastify`)
    return (holder as Record<symbol, Value>)[key] as Value
  }
}

const routeOf = /* @__PURE__ */ privateMember<object>('fastify.context')
const defaultSerializerOf = /* @__PURE__ */ privateMember<AppSerializer | null>('fastify.replySerializerDefault')

/** What was given to `reply.serializer`. */
export const replySerializerOf = /* @__PURE__ */ privateMember<AppSerializer | null>('fastify.reply.serializer')

/** What was given to `setReplySerializer` for the reply's route. */
export const routeSerializerOf = (reply: FastifyReply): AppSerializer | null =>
  defaultSerializerOf(routeOf(reply.request))

const STATUS_CLASSES = ['2xx', '3xx', '4xx', '5xx']

/** The route's response schema, in Fastify's order: by status, then by the reply's type. `sentType` stands in for it. */
export function schemaSerializer(reply: FastifyReply, status: number, sentType: string): Serializer | undefined {
  // Typed as taking a string, but a number saves a conversion in each request.
  const found: unknown =
    reply.getSerializationFunction(status as never) ??
    reply.getSerializationFunction(STATUS_CLASSES[Math.floor(status / 100) - 2] as string) ??
    reply.getSerializationFunction('default')
  if (found === undefined || typeof found === 'function') return found as Serializer | undefined
  const byType = Object.entries(found as Record<string, Serializer>)
  const under = (type: string): Serializer | undefined => byType.find(([name]) => mediaType(name) === type)?.[1]
  const replyType = mediaType(String(reply.getHeader('content-type')))
  // Under any other type Fastify would not encode the payload as JSON.
  return (replyType.includes('json') && under(replyType)) || under(sentType) || under('*/*')
}

function parsed(output: unknown): unknown {
  try {
    return JSON.parse(String(output))
  } catch {
    return refuse("What the reply's serializer gives for a Result", 'JSON (RawBody sends other formats)', typeof output)
  }
}

/** Hides what the app's serializer hides, and then what the schema does. */
export const throughAppSerializer =
  (serialize: (payload: unknown) => unknown, schema: Serializer = encodeJson): Serializer =>
  (payload) => {
    const output = serialize(payload)
    let unchanged = false
    try {
      unchanged = onlyWraps(output, encodeJson(payload))
    } catch {
      // Only the app's serializer can encode this payload, a circular one for example.
    }
    return schema(unchanged ? payload : parsed(output))
  }
