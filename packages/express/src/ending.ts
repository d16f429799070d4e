import { standIn } from '@resp-result/core/internal'
import type { Response } from 'express'

// Middleware such as express-session holds back the end of an answer, and Node then cannot show that it is complete.

const ENDED: unique symbol = Symbol.for('resp-result.ended')
const NOTES_END: unique symbol = Symbol.for('resp-result.notes-end')

type Watched = Response & { [ENDED]?: boolean }

/** For the start of a handler. Notes from now on whether `end` is called, if middleware has wrapped it. */
export function watchEnd(res: Watched): void {
  reopen(res)
  if (!Object.hasOwn(res, 'end') || NOTES_END in res.end) return
  const { end } = res
  if (!res.headersSent) res[ENDED] ??= false
  function noting(this: unknown, ...args: unknown[]): Response {
    const returned = Reflect.apply(end, this, args)
    res[ENDED] = true
    return returned
  }
  res.end = Object.defineProperty(standIn(noting, end), NOTES_END, { value: true })
}

/** Whether a wrapped `end` has been called; undefined if that is not known. */
export const hasEnded = (res: Watched): boolean | undefined => res[ENDED]

/** True once nothing else may be sent. */
export const isAnswered = (res: Watched): boolean => res.headersSent || res[ENDED] === true

/** Middleware that has held back an answer may drop it and pass the request on, which is then still to be answered. */
export function reopen(res: Watched): void {
  if (res[ENDED] && !res.headersSent) res[ENDED] = false
}
