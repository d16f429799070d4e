import { standIn } from '@resp-result/core/internal'
import type { Response } from 'express'

// Middleware such as express-session holds back the end of an answer, and Node then cannot show that it is complete.

// Not members of `res`: Express gives each response a hidden class of its own, where adding one is very slow.
const ended = new WeakSet<Response>()
const noting = new WeakSet<object>()

/** Middleware that has held back an answer may drop it and pass the request on, which is then still to be answered. */
export function reopen(res: Response): void {
  if (ended.has(res) && !res.headersSent) ended.delete(res)
}

/** For the start of a handler. Notes from now on whether `end` is called, if middleware has wrapped it. */
export function watchEnd(res: Response): void {
  reopen(res)
  if (!Object.hasOwn(res, 'end') || noting.has(res.end)) return
  const { end } = res
  function wrapper(this: unknown, ...args: unknown[]): Response {
    ended.add(res)
    return Reflect.apply(end, this, args)
  }
  noting.add(wrapper)
  res.end = standIn(wrapper, end)
}

/** True if a wrapped `end` is known to have been called. */
export const hasEnded = (res: Response): boolean => ended.has(res)

/** True once nothing else may be sent. */
export const isAnswered = (res: Response): boolean => res.headersSent || ended.has(res)
