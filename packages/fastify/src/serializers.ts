import { encodeJson, mediaType, onlyWraps } from '@resp-result/core/internal'
import type { FastifyReply } from 'fastify'

/** Turns a payload into JSON text, leaving out what the app does not want sent. */
export type Serializer = (payload: unknown) => string

export const EVENTS = 'text/event-stream'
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

/** The app's serializer has not failed, but what it gave cannot stand in an envelope. */
export class NotJson extends TypeError {}

function parsed(output: unknown): unknown {
  try {
    return JSON.parse(String(output))
  } catch {
    throw new NotJson("What the reply's serializer gives for a Result must be JSON (RawBody sends other formats)")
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
