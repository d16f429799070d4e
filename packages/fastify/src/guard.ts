import type { ResponderOptions } from '@resp-result/core'
import { checkHandler, guardVerdict, responderOption, toError } from '@resp-result/core/adapter'
import {
  type Advice,
  type Deferred,
  type Guided,
  type Later,
  type OnlyIfNever,
  type Sendable,
  settleInto,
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
import { mark } from './mark'
import { isAnswered, TRY_NEXT, VERDICTS, type Reply as WatchedReply } from './reply-state'
import { send, sendThrown } from './respond'
import { type Done, LENT, never, refuseRequest, untilSent } from './verdict'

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

  /** Runs the check. `onRefused` gets a promise of the end of the answer. */
  function check(
    call: () => unknown,
    reply: WatchedReply,
    admit: () => void,
    fail: (error: Error) => void,
    onRefused?: (ended: Promise<void>) => void,
  ): void {
    settleInto(
      call,
      (value) => {
        if (isAnswered(reply)) {
          send(reply, value, responder)
          return onRefused?.(untilSent(reply))
        }
        const refusal = guardVerdict(value, () => new Exchange(reply))
        if (!refusal) return admit()
        const ended = refuseRequest(reply, refusal, responder)
        onRefused?.(ended)
      },
      (thrown) => fail(toError(thrown)),
    )
  }

  const wrapper: Hook<AnyRequest, AnyReply> = function (
    this: unknown,
    request,
    reply: AnyReply & WatchedReply,
    ...rest
  ) {
    const call = (): unknown => fn.call(this, request, reply)
    const last = rest.at(-1)
    const done = typeof last === 'function' ? (last as Done) : undefined
    const failRequest = (error: Error): void => (reply[TRY_NEXT] ? reply[TRY_NEXT](error) : sendThrown(reply, error))

    if (!done) {
      // After a refusal this never settles. A rejection could be caught and ignored, or end the process if it is not.
      let admit: () => void
      const admitted = new Promise<void>((resolve) => {
        admit = resolve
      })
      reply[VERDICTS] = Promise.all([reply[VERDICTS], admitted])
      check(call, reply, () => admit(), failRequest)
      return admitted
    }

    if (done[LENT] !== undefined) {
      const verdict = new Promise<void>((resolve, reject) => check(call, reply, resolve, reject, resolve))
      const all = Promise.all([done[LENT], verdict])
      // The plugin looks at it only once the hook has ended.
      all.catch(() => {})
      done[LENT] = all
      return verdict
    }

    let isAdmitted = false
    const admit = (): void => {
      isAdmitted = true
      done()
    }
    // A callback without a parameter could not tell a failure from an admission.
    check(call, reply, admit, done.length > 0 ? done : failRequest)
    // A wrapper that passes `done` on and also awaits must not go on before the verdict, nor again after it.
    return isAdmitted ? undefined : never()
  }
  return mark(Object.defineProperty(wrapper, 'name', { value: fn.name || 'guard' }), 'refusal', responder, fn)
}
