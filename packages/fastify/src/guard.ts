import type { ResponderOptions } from '@resp-result/core'
import { checkHandler, guardVerdict, responderOption } from '@resp-result/core/adapter'
import {
  type Advice,
  type Deferred,
  type Guided,
  type Later,
  type OnlyIfNever,
  type Sendable,
  settle,
} from '@resp-result/core/internal'
import type {
  FastifyBaseLogger,
  FastifyReply,
  FastifyRequest,
  FastifySchema,
  FastifyTypeProvider,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerBase,
  RouteGenericInterface,
  RouteHandlerMethod,
} from 'fastify'
import { type AnyReply, type AnyRequest, Exchange } from './exchange'
import { throughDone, type Verdict, whenAdmitted } from './go-on'
import { mark } from './mark'
import { isAnswered, type Reply as WatchedReply } from './reply-state'
import { send } from './respond'
import { type Done, refuseRequest, untilSent } from './verdict'

type Check<Request, Reply, R> = (request: Request, reply: Reply) => Guided<R>
type Hook<Request, Reply> = (request: Request, reply: Reply, ...rest: unknown[]) => void
type OrUnknown<T> = [T] extends [never] ? unknown : T

type CheckOf<Route, Args extends unknown[], R> = Deferred<Route, Check<Args[0], Args[1], R>>
type HookOf<Args extends unknown[]> = Hook<Args[0], Args[1]>

/**
 * A hook from a check that returns a Result. An Ok goes on and an Err is the answer. It fails closed: after a throw,
 * or anything that is not a Result, the handler does not run. It needs no plugin.
 *
 * Another hook may `await` it, with the request and the reply. The code after that runs only for an Ok.
 *
 * @example
 * app.addHook('onRequest', guard((request) => (isAdmin(request) ? ok() : err(HttpError.Forbidden()))))
 */
export function guard<Request extends AnyRequest = FastifyRequest, Reply extends AnyReply = FastifyReply, R = Sendable>(
  fn: Check<Request, Reply, R>,
  options?: ResponderOptions,
  ..._: OnlyIfNever<Advice<Later<R>> | ([Later<Request>] extends [never] ? true : never)>
): Hook<OrUnknown<Request>, OrUnknown<Reply>>
// While Fastify 5 infers a route's type arguments, it gives the overload above never for the request. This one takes the
// request apart and so is given nothing, which makes the compiler look at the route again. A default would undo that.
/**
 * A hook from a check that is written in a route's options, and has that route's types. With a type provider, define
 * the schema before the route: a generic call inside the options, such as `z.object(…)`, hides it from the check.
 */
export function guard<
  Server extends RawServerBase,
  Req extends RawRequestDefaultExpression<Server>,
  Res extends RawReplyDefaultExpression<Server>,
  Route extends RouteGenericInterface,
  Config,
  Schema extends FastifySchema,
  Provider extends FastifyTypeProvider,
  Logger extends FastifyBaseLogger,
  R,
>(
  fn: CheckOf<Route, Parameters<RouteHandlerMethod<Server, Req, Res, Route, Config, Schema, Provider, Logger>>, R>,
  options?: ResponderOptions,
  ..._: OnlyIfNever<Advice<Later<R>>>
): HookOf<Parameters<RouteHandlerMethod<Server, Req, Res, Route, Config, Schema, Provider, Logger>>>
/** Refuses a check that returns the wrong thing, in a message without Fastify's long types. */
export function guard<R>(
  fn: [Advice<Later<R>>] extends [never] ? Check<AnyRequest, AnyReply, R> : Advice<Later<R>>,
  options?: ResponderOptions,
): Hook<AnyRequest, AnyReply>
export function guard(given: unknown, options?: ResponderOptions): Hook<AnyRequest, AnyReply> {
  const fn = given as Check<AnyRequest, AnyReply, unknown>
  checkHandler('guard', fn)
  const responder = responderOption('guard', options)

  function judge(value: unknown, reply: WatchedReply): Verdict {
    if (isAnswered(reply)) {
      send(reply, value, responder)
      return { ended: untilSent(reply) }
    }
    const refusal = guardVerdict(value, () => new Exchange(reply))
    return refusal && { ended: refuseRequest(reply, refusal, responder) }
  }

  const wrapper: Hook<AnyRequest, AnyReply> = function (
    this: unknown,
    request,
    reply: AnyReply & WatchedReply,
    ...rest
  ) {
    const check = (): Verdict | Promise<Verdict> =>
      settle(
        () => fn.call(this, request, reply),
        (value) => judge(value, reply),
      )
    const done = rest.at(-1)
    return typeof done === 'function' ? throughDone(check, reply, done as Done, wrapper) : whenAdmitted(check, reply)
  }
  return mark(Object.defineProperty(wrapper, 'name', { value: fn.name || 'guard' }), 'refusal', responder, fn)
}
