import { err, type ResponderOptions } from '@resp-result/core'
import {
  type Checked,
  checkHandler,
  isResult,
  notAResult,
  readThrown,
  responderOption,
} from '@resp-result/core/adapter'
import { checkArgument, isResponse, type Later, type Rule, settle } from '@resp-result/core/internal'
import { recognise, rethrowSteering } from './errors'
import { A_REQUEST, requestOf } from './exchange'
import { rememberParams } from './params'
import { send } from './respond'

const A_TEST: Rule = ['a function', (value) => typeof value === 'function']

interface HandleOptions extends ResponderOptions {
  /**
   * True for what the host throws to steer a request, which is then thrown on. It is asked about each error and its
   * causes. What Next.js and SvelteKit throw is known without it.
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

/**
 * Wraps a handler that returns a Result, a ResultAsync or a promise of either. It gets all of the host's arguments.
 * What it throws is answered too, except the likes of `redirect()`. A Response of its own is left alone.
 *
 * @example
 * export const GET = handle(async (request, { params }) => users.find((await params).id))
 */
export function handle<R, Args extends unknown[] = RouteArguments>(
  fn: (...args: Args) => Checked<R, Response>,
  options?: HandleOptions,
): Unnamed<Later<Args>> & ((...args: Args) => Response | Promise<Response>)
export function handle(fn: (...args: unknown[]) => unknown, options?: HandleOptions): unknown {
  checkHandler('handle', fn)
  const responder = responderOption('handle', options, { rethrow: A_TEST })
  const rethrow = options?.rethrow
  return function (this: unknown, ...args: unknown[]) {
    // A test may call a handler that takes no argument without one.
    if (args.length > 0) checkArgument('A handler made by handle: the first argument', A_REQUEST, args[0])
    const request = requestOf(args[0])
    if (request) rememberParams(request, args)
    return settle(
      () => fn.apply(this, args),
      (value) => {
        if (!isResult(value)) return isResponse(value) ? value : send(request, notAResult('handler', value), responder)
        if (value.isErr()) rethrowSteering(value.error, rethrow)
        return send(request, value, responder)
      },
      (thrown) => {
        rethrowSteering(thrown, rethrow)
        return send(request, err(readThrown(recognise(thrown))), responder)
      },
    )
  }
}
