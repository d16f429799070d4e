import { encodeJson, mediaType, onlyWraps, refuse } from '@resp-result/core/internal'
import type { FastifyReply } from 'fastify'

/** Turns a payload into JSON text, leaving out what the app does not want sent. */
export type Serializer = (payload: unknown) => string

/** What the app gave to `reply.serializer` or `setReplySerializer`. */
export type AppSerializer = (this: FastifyReply, payload: unknown, status: number) => unknown

type Private = Record<symbol, unknown>

// Fastify has setters for the app's serializers but no getters, and `reply.serialize` does not say whose it used.
// So they are read from under its private symbols.
let keys: { readonly reply: symbol; readonly context: symbol; readonly route: symbol } | undefined

/** If a release of Fastify renames a symbol this throws, so that no payload is sent unfiltered. */
function symbolOf(holder: object | null, description: string): symbol {
  if (!holder) throw new Error(`This release of Fastify has no ${description}: update @resp-result/fastify`)
  const own = Object.getOwnPropertySymbols(holder).find((symbol) => symbol.description === description)
  // After `reply.callNotFound()`, the route's context inherits its members.
  return own ?? symbolOf(Object.getPrototypeOf(holder), description)
}

function keysFor(reply: FastifyReply): NonNullable<typeof keys> {
  // Each installed copy of Fastify has symbols of its own.
  if (keys && (reply as unknown as Private)[keys.reply] !== undefined) return keys
  const context = symbolOf(reply.request, 'fastify.context')
  const route = symbolOf((reply.request as unknown as Private)[context] as object, 'fastify.replySerializerDefault')
  keys = { reply: symbolOf(reply, 'fastify.reply.serializer'), context, route }
  return keys
}

/** What was given to `reply.serializer`. */
export const replySerializerOf = (reply: FastifyReply): AppSerializer | null =>
  ((reply as unknown as Private)[keysFor(reply).reply] ?? null) as AppSerializer | null

/** What was given to `setReplySerializer` for the reply's route. */
export function routeSerializerOf(reply: FastifyReply): AppSerializer | null {
  const { context, route } = keysFor(reply)
  return (((reply.request as unknown as Private)[context] as Private)[route] ?? null) as AppSerializer | null
}

const EVENTS = 'text/event-stream'
const STATUS_CLASSES = ['2xx', '3xx', '4xx', '5xx']

/** The route's response schema, in Fastify's order: by status, then by the reply's type. The type that is sent, and then JSON, stand in for that. */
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
  const types = [
    replyType.includes('json') && replyType,
    mediaType(sentType),
    sentType !== EVENTS && 'application/json',
    '*/*',
  ]
  return types.map((type) => type && under(type)).find(Boolean) || undefined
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
