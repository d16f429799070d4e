import type { FlagWrap, RawBody, ResponderOptions } from '@resp-result/core'
import { checkHandler, isResult, isThenable, responderOption } from '@resp-result/core/adapter'
import {
  type Advice,
  type Guided,
  type Later,
  type OnlyIfNever,
  type Sendable,
  standIn,
} from '@resp-result/core/internal'
import type {
  ContextConfigDefault,
  FastifyBaseLogger,
  FastifySchema,
  FastifyTypeProvider,
  FastifyTypeProviderDefault,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerBase,
  RawServerDefault,
  RouteGenericInterface,
  RouteHandlerMethod,
} from 'fastify'
import type { AnyReply } from './exchange'
import { mark } from './mark'
import { dropLate, prepare } from './prepare'
import { INTERCEPTS, SENDING, type Reply as WatchedReply } from './reply-state'

type Bodiless = FlagWrap<null> & { readonly flags: { readonly emptyBody: true } }
// `Reply: { 200: User }` gives a type for each status. Fastify 4 does not look inside it for a return value.
type ByStatus<Reply> = Reply extends object
  ? [keyof Reply] extends [never]
    ? Reply
    : `${keyof Reply & (string | number)}` extends `${1 | 2 | 3 | 4 | 5}${number | 'xx'}`
      ? Reply[keyof Reply]
      : Reply
  : Reply
// Every handler's return type includes void, which must not let `ok()` pass for a payload that cannot be null.
type Value<Reply, Given = ByStatus<Exclude<Reply, void>>> = [Given] extends [never]
  ? Reply
  : null extends Given
    ? Reply
    : Given
type Payload<Reply> = Value<Reply> | FlagWrap<Value<Reply>> | Bodiless | RawBody | FlagWrap<RawBody>
// biome-ignore lint/suspicious/noConfusingVoidType: a handler that answers by itself returns nothing
type OwnWay<Reply> = AnyReply | void | (unknown extends Reply ? NotAResult : Reply)
type NotAResult =
  string | number | boolean | null | (object & { isOk?: never; andThen?: never; then?: never }) | PlainObject
type PlainObject = { readonly [key: string]: unknown; isOk?: never }

// Beside `Guided`, where an async handler can see it too and so keeps the literals of a bare reply.
type Declared<Reply> = unknown extends Reply ? never : Reply

type Callable = (...args: never[]) => unknown
type AdviceFor<R, H extends Callable> = Advice<Later<R>, OwnWay<Awaited<ReturnType<H>>>>

// Taken from RouteHandlerMethod, since FastifyReply's own type parameters differ in order between majors.
type Returning<H extends Callable, R, Reply = Awaited<ReturnType<H>>> = (
  this: ThisParameterType<H>,
  request: Parameters<H>[0],
  reply: Parameters<H>[1],
) => Guided<R, OwnWay<Reply>, Payload<Reply>> | Declared<Reply>

/** Tells later whether anything was sent since, if only an error whose handler has yet to answer. */
function watchSend(reply: WatchedReply): () => boolean {
  const before = reply[SENDING]
  if (reply[INTERCEPTS]) return () => reply[SENDING] !== before
  const { send } = reply
  let hasSent = false
  const noting: typeof send = (...args) => {
    hasSent = true
    return send.apply(reply, args)
  }
  reply.send = noting
  return () => {
    if (reply.send === noting) reply.send = send
    return hasSent
  }
}

/**
 * Wraps a handler that returns a Result, a ResultAsync or a promise of either. The route's `Reply` generic or type
 * provider checks the payload. A handler that answers in Fastify's own way is left alone.
 *
 * @example
 * app.get<{ Params: { id: string }; Reply: User }>('/users/:id', handle((request) => users.find(request.params.id)))
 */
export function handle<
  Server extends RawServerBase = RawServerDefault,
  Req extends RawRequestDefaultExpression<Server> = RawRequestDefaultExpression<Server>,
  Res extends RawReplyDefaultExpression<Server> = RawReplyDefaultExpression<Server>,
  Route extends RouteGenericInterface = RouteGenericInterface,
  Config = ContextConfigDefault,
  Schema extends FastifySchema = FastifySchema,
  Provider extends FastifyTypeProvider = FastifyTypeProviderDefault,
  Logger extends FastifyBaseLogger = FastifyBaseLogger,
  R = Sendable<never>,
>(
  fn: Returning<RouteHandlerMethod<Server, Req, Res, Route, Config, Schema, Provider, Logger>, R>,
  options?: ResponderOptions,
  ..._: OnlyIfNever<AdviceFor<R, RouteHandlerMethod<Server, Req, Res, Route, Config, Schema, Provider, Logger>>>
): RouteHandlerMethod<Server, Req, Res, Route, Config, Schema, Provider, Logger>
/** Refuses a handler that returns the wrong thing, in a message without Fastify's long types. */
export function handle<R, Method extends Callable = RouteHandlerMethod>(
  fn: [AdviceFor<R, Method>] extends [never] ? Returning<RouteHandlerMethod, R> : AdviceFor<R, Method>,
  options?: ResponderOptions,
  ..._: OnlyIfNever<unknown extends Later<R> ? never : [AdviceFor<R, Method>] extends [never] ? true : never>
): Method
export function handle(fn: unknown, options?: ResponderOptions): unknown {
  checkHandler('handle', fn)
  const responder = responderOption('handle', options)
  const wrapper = function (this: unknown, ...args: unknown[]): unknown {
    const reply = args[1] as WatchedReply
    const hasSent = watchSend(reply)
    const returned: unknown = Reflect.apply(fn as Callable, this, args)
    // A reply is a thenable too, but one that only Fastify should wait for.
    if (returned === reply) return reply
    const finish = (value: unknown): unknown => {
      if (!isResult(value)) return value
      return hasSent() ? dropLate(reply, value, responder) : prepare(reply, value, responder)
    }
    return isThenable(returned) ? Promise.resolve(returned).then(finish) : finish(returned)
  }
  return mark(standIn(wrapper, fn as Callable), 'answer', responder, fn)
}
