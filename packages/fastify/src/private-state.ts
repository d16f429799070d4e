import type { FastifyReply } from 'fastify'

// Fastify has setters for the app's serializers but no getters, does not say whether `send` is given a thrown value, and
// lists a reply's headers only by copying them. So these are read from under its private symbols.

/** What the app gave to `reply.serializer` or `setReplySerializer`. */
export type AppSerializer = (this: FastifyReply, payload: unknown, status: number) => unknown

type Private = Record<PropertyKey, unknown>

type Keys = Readonly<Record<'serializer' | 'isError' | 'headers' | 'context' | 'routeSerializer', symbol>>

let known: Keys | undefined

/** If a release of Fastify renames a symbol this throws, so that no payload is sent unfiltered. */
function symbolOf(holder: object | null, description: string): symbol {
  if (!holder) throw new Error(`This release of Fastify has no ${description}: update @resp-result/fastify`)
  const own = Object.getOwnPropertySymbols(holder).find((symbol) => symbol.description === description)
  // After `reply.callNotFound()`, the route's context inherits its members.
  return own ?? symbolOf(Object.getPrototypeOf(holder), description)
}

function findKeys(reply: FastifyReply): Keys {
  const context = symbolOf(reply.request, 'fastify.context')
  const route = (reply.request as unknown as Private)[context] as object
  known = {
    serializer: symbolOf(reply, 'fastify.reply.serializer'),
    isError: symbolOf(reply, 'fastify.reply.isError'),
    headers: symbolOf(reply, 'fastify.reply.headers'),
    context,
    routeSerializer: symbolOf(route, 'fastify.replySerializerDefault'),
  }
  return known
}

/** What Fastify keeps of a reply and does not show. */
export class PrivateState {
  private readonly reply: Private
  private readonly keys: Keys

  constructor(reply: FastifyReply) {
    this.reply = reply as unknown as Private
    // Each installed copy of Fastify has symbols of its own.
    this.keys = known && this.reply[known.serializer] !== undefined ? known : findKeys(reply)
  }

  /** What was given to `reply.serializer`. */
  get serializer(): AppSerializer | null {
    return (this.reply[this.keys.serializer] ?? null) as AppSerializer | null
  }

  /** What was given to `setReplySerializer` for the reply's route. */
  get routeSerializer(): AppSerializer | null {
    return (this.route[this.keys.routeSerializer] ?? null) as AppSerializer | null
  }

  /** Whether the route has preSerialization hooks. */
  get hasHooks(): boolean {
    return this.route.preSerialization !== null
  }

  /** Whether what `reply.send` is being given was thrown. */
  get isThrown(): boolean {
    return this.reply[this.keys.isError] === true
  }

  /** The headers that were set on the reply, and not on its raw response. */
  get headers(): Readonly<Record<string, unknown>> {
    return this.reply[this.keys.headers] as Private
  }

  private get route(): Private {
    return (this.reply.request as Private)[this.keys.context] as Private
  }
}
