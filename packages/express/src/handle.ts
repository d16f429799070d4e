import type { ResponderOptions } from '@resp-result/core'
import { checkHandler, isResult, notAResult, responderOption } from '@resp-result/core/adapter'
import {
  type Deferred,
  type Guided,
  isObject,
  type Later,
  type Sendable,
  type UnlessNever,
} from '@resp-result/core/internal'
import type { NextFunction, Request, Response } from 'express'
import { isAnswered, watchEnd } from './ending'
import { mark } from './mark'
import { send } from './respond'
import { run } from './run'
import { watchUnanswered } from './unanswered'

// biome-ignore-start lint/suspicious/noExplicitAny: Express's own parameters, which must accept whatever a route has
export type AnyRequest = Request<any, any, any, any, any>
export type AnyResponse = Response<any, any>
// biome-ignore-end lint/suspicious/noExplicitAny: see above

// biome-ignore lint/suspicious/noConfusingVoidType: a handler that answers by itself returns nothing
type OwnWay = AnyResponse | void

// Deferred, so that `req.params` keeps the route's keys.
type Handler<Req, Res, R> = Deferred<Req, (req: Req, res: Res, next: NextFunction) => Guided<R, OwnWay>>

/** Data or an error, returned with `ok` or `err` forgotten. Express would ignore it and leave the request hanging. */
const isForgotten = (value: unknown): boolean =>
  isObject(value)
    ? Object.getPrototypeOf(value) === Object.prototype || Array.isArray(value) || value instanceof Error
    : typeof value === 'string'

/**
 * Wraps a handler that returns a Result, a ResultAsync or a promise of either. What it throws goes to `next`.
 * A handler that answers through `res` is left alone.
 *
 * @example
 * app.get('/users/:id', handle((req) => users.find(req.params.id)))
 */
export function handle<Req extends AnyRequest, Res extends AnyResponse, R>(
  fn: Handler<Req, Res, R>,
  options?: ResponderOptions,
): (req: Req, res: Res, next: NextFunction) => void
/** The same, with the types of the request and the response given as type arguments. */
export function handle<Req extends AnyRequest = never, Res extends AnyResponse = AnyResponse>(
  fn: Handler<Later<Req>, Later<Res>, Sendable<unknown, OwnWay>>,
  options?: ResponderOptions,
  ..._: UnlessNever<Req>
): (req: Later<Req>, res: Later<Res>, next: NextFunction) => void
export function handle(
  fn: (req: AnyRequest, res: AnyResponse, next: NextFunction) => unknown,
  options?: ResponderOptions,
): (req: AnyRequest, res: AnyResponse, next: NextFunction) => void {
  checkHandler('handle', fn)
  const responder = responderOption('handle', options)
  const unanswered = watchUnanswered(fn, responder)
  function wrapper(this: unknown, req: AnyRequest, res: AnyResponse, next: NextFunction): void {
    let hasGoneOn = false
    const onward: NextFunction = (signal?: unknown) => {
      hasGoneOn = true
      next(signal)
    }
    watchEnd(res)
    run(
      () => fn.call(this, req, res, onward),
      (value) => {
        if (isResult(value)) send(res, value, responder)
        else if (isForgotten(value) && !hasGoneOn && !isAnswered(res))
          send(res, notAResult('handler', value), responder)
        else unanswered(value, res, () => hasGoneOn)
      },
      next,
    )
  }
  return mark(wrapper, 'answer', responder, fn)
}
