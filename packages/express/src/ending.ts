import { standIn } from '@resp-result/core/internal'
import type { Response } from 'express'

// Middleware such as express-session holds back the end of an answer, and Node then cannot show that it is complete.

// Not members of `res`: Express gives each response a hidden class of its own, where adding one is very slow.
const ended = new WeakMap<Response, boolean>()
const noting = new WeakSet<object>()

/** Middleware that has held back an answer may drop it and pass the request on, which is then still to be answered. */
export function reopen(res: Response): void {
  if (ended.get(res) && !res.headersSent) ended.set(res, false)
}

/** For the start of a handler. Notes from now on whether `end` is called, if middleware has wrapped it. */
export function watchEnd(res: Response): void {
  reopen(res)
  if (!Object.hasOwn(res, 'end') || noting.has(res.end)) return
  const { end } = res
  if (!res.headersSent) ended.set(res, false)
  function wrapper(this: unknown, ...args: unknown[]): Response {
    const returned = Reflect.apply(end, this, args)
    ended.set(res, true)
    return returned
  }
  noting.add(wrapper)
  res.end = standIn(wrapper, end)
}

/** Whether a wrapped `end` has been called; undefined if that is not known. */
export const hasEnded = (res: Response): boolean | undefined => ended.get(res)

/** True once nothing else may be sent. */
export const isAnswered = (res: Response): boolean => res.headersSent || ended.get(res) === true
