import type { FastifyReply } from 'fastify'

// Fastify has setters for the app's serializers but no getters, and does not say whether `send` is given a thrown value.
// So these are read from under its private symbols.

/** What the app gave to `reply.serializer` or `setReplySerializer`. */
export type AppSerializer = (this: FastifyReply, payload: unknown, status: number) => unknown

type Private = Record<PropertyKey, unknown>

let keys: Readonly<Record<'serializer' | 'isError' | 'context' | 'routeSerializer', symbol>> | undefined

/** If a release of Fastify renames a symbol this throws, so that no payload is sent unfiltered. */
function symbolOf(holder: object | null, description: string): symbol {
  if (!holder) throw new Error(`This release of Fastify has no ${description}: update @resp-result/fastify`)
  const own = Object.getOwnPropertySymbols(holder).find((symbol) => symbol.description === description)
  // After `reply.callNotFound()`, the route's context inherits its members.
  return own ?? symbolOf(Object.getPrototypeOf(holder), description)
}

function findKeys(reply: FastifyReply): NonNullable<typeof keys> {
  const context = symbolOf(reply.request, 'fastify.context')
  keys = {
    serializer: symbolOf(reply, 'fastify.reply.serializer'),
    isError: symbolOf(reply, 'fastify.reply.isError'),
    context,
    routeSerializer: symbolOf(
      (reply.request as unknown as Private)[context] as object,
      'fastify.replySerializerDefault',
    ),
  }
  return keys
}

// Each installed copy of Fastify has symbols of its own.
const keysFor = (reply: FastifyReply): NonNullable<typeof keys> =>
  keys && (reply as unknown as Private)[keys.serializer] !== undefined ? keys : findKeys(reply)

const contextOf = (reply: FastifyReply): Private =>
  (reply.request as unknown as Private)[keysFor(reply).context] as Private

/** What was given to `reply.serializer`. */
export const replySerializerOf = (reply: FastifyReply): AppSerializer | null =>
  ((reply as unknown as Private)[keysFor(reply).serializer] ?? null) as AppSerializer | null

/** What was given to `setReplySerializer` for the reply's route. */
export const routeSerializerOf = (reply: FastifyReply): AppSerializer | null =>
  (contextOf(reply)[keysFor(reply).routeSerializer] ?? null) as AppSerializer | null

/** Whether the reply's route has preSerialization hooks. */
export const hasSerializationHooks = (reply: FastifyReply): boolean => contextOf(reply).preSerialization !== null

/** Whether what `reply.send` is being given was thrown. */
export const isSendingThrown = (reply: FastifyReply): boolean =>
  (reply as unknown as Private)[keysFor(reply).isError] === true
