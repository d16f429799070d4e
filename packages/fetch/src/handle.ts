import { err, type ResponderOptions } from '@resp-result/core'
import {
  type Checked,
  checkHandler,
  isResult,
  notAResult,
  readThrown,
  responderOption,
} from '@resp-result/core/adapter'
import { checkArgument, isResponse, type Later, type Rule, type Sendable, settle } from '@resp-result/core/internal'
import { A_REQUEST, requestOf } from './exchange'
import { eventOf, passesWithNothing, takesThrownResponses } from './host-arguments'
import { rememberParams } from './params'
import { send } from './respond'
import { rethrowSteering } from './steering'
import { fromSvelteKit, kitErrorIn } from './sveltekit-error'

const A_TEST: Rule = ['a function', (value) => typeof value === 'function']

interface HandleOptions extends ResponderOptions {
  /**
   * True for what the host throws to steer a request, which is then thrown on. It is asked about each error and its
   * causes, but never about a Response from `fetch`. What Next.js, SvelteKit, React Router and TanStack Start throw is
   * known without it.
   */
  readonly rethrow?: ((thrown: unknown) => boolean) | undefined
}

/** A handler's arguments where nothing says what they are. They are those of Next.js, whose route files have no type. */
// biome-ignore lint/suspicious/noExplicitAny: Next.js checks this against each route's own strings and arrays
type RouteArguments = [request: Request, context: { params: Promise<Record<string, any>> }]

/** Lets a test pass a Request, and parameters for `extract`, to a handler that does not name them. */
type Unnamed<Args extends unknown[]> = Args extends [] | [Request]
  ? (request: Args extends [] ? Request : Args[0], context?: { params: unknown }) => Response | Promise<Response>
  : unknown

// biome-ignore lint/suspicious/noConfusingVoidType: a function without a return statement gives void
type Nothing = void | null

/** `Nothing`, if these are the arguments of a Next.js proxy or React Router middleware, which may return nothing. */
type OfProxy<Args extends unknown[]> = unknown extends Args[1]
  ? never
  : Args extends [unknown, { sourcePage: string }] | [{ params: unknown; context: unknown }, () => unknown]
    ? Nothing
    : never

/** `R`, if the handler may return it. The arguments are asked last, since a wrapper may be generic in them. */
type Allowed<R, Args extends unknown[]> = [Later<R>] extends [Sendable<unknown, Response>]
  ? R
  : Checked<R, Response | OfProxy<Args>>

/** The call of a proxy that may return nothing. It stands apart, so that a generic wrapper still gets a Response. */
type Passing<R, Args extends unknown[]> = [Extract<Awaited<R>, Nothing>] extends [never]
  ? unknown
  : [OfProxy<Args>] extends [never]
    ? unknown
    : (...args: Args) => Response | undefined | Promise<Response | undefined>

/**
 * Wraps a handler that returns a Result, a ResultAsync or a promise of either. It gets all of the host's arguments.
 * What it throws is answered too, except the likes of `redirect()`. A Response of its own is left alone.
 *
 * @example
 * export const GET = handle(async (request, { params }) => users.find((await params).id))
 */
export function handle<R, Args extends unknown[] = RouteArguments>(
  fn: (...args: Args) => Allowed<R, Later<Args>>,
  options?: HandleOptions,
): Unnamed<Later<Args>> & Passing<Later<R>, Later<Args>> & ((...args: Args) => Response | Promise<Response>)
export function handle(fn: (...args: unknown[]) => unknown, options?: HandleOptions): unknown {
  checkHandler('handle', fn)
  const responder = responderOption('handle', options, { rethrow: A_TEST })
  const rethrow = options?.rethrow
  return function (this: unknown, ...args: unknown[]) {
    const event = eventOf(args[0])
    // A test may call a handler that takes no argument without one.
    if (args.length > 0) checkArgument('A handler made by handle: the first argument', A_REQUEST, event)
    const request = requestOf(event)
    if (request) rememberParams(request, [event, args[1]])
    const steering = { takesResponses: takesThrownResponses(event), rethrow }

    function leaveToHost(error: unknown, holder?: unknown): void {
      rethrowSteering(steering, error, holder)
      // SvelteKit's hook also serves pages, for which only SvelteKit can turn `error()` into an error page.
      const kitError = event !== args[0] && kitErrorIn(error)
      if (kitError) throw kitError
    }

    const fail = (error: unknown) => send(request, err(error), responder, { error })
    return settle(
      () => fn.apply(this, args),
      (value) => {
        if (isResult(value)) {
          if (!value.isErr()) return send(request, value, responder, {})
          leaveToHost(value.error, value)
          return fail(fromSvelteKit(value.error, false) ?? value.error)
        }
        if (isResponse(value)) return value
        if ((value === undefined || value === null) && passesWithNothing(args)) return undefined
        return send(request, notAResult('handler', value), responder, {})
      },
      (thrown) => {
        leaveToHost(thrown)
        const error = fromSvelteKit(thrown, true) ?? readThrown(thrown)
        return send(request, err(error), responder, { error, thrown })
      },
    )
  }
}
