import { toError } from '@resp-result/core/adapter'
import { settleInto } from '@resp-result/core/internal'
import type { NextFunction } from 'express'

/** Express reads a falsy value, 'route' and 'router' as "carry on". Other values reach error middleware as they are. */
export const failure = (thrown: unknown): unknown =>
  !thrown || thrown === 'route' || thrown === 'router' ? toError(thrown) : thrown

/** Calls a handler and passes on what it gives, at once if it is synchronous. Whatever throws goes to `next`. */
export function run(call: () => unknown, onValue: (value: unknown) => void, next: NextFunction): void {
  settleInto(call, onValue, (thrown) => next(failure(thrown)))
}
