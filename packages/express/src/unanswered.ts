import type { Responder } from '@resp-result/core'
import { notAResult } from '@resp-result/core/adapter'
import { isObject, oneLine, RAW } from '@resp-result/core/internal'
import type { Response } from 'express'
import { isAnswered } from './ending'
import type { LoggedRequest } from './exchange'
import { onlyReadsRequest } from './handler-source'
import { send } from './respond'

// Express ignores what a handler returns, so one that forgets `ok()` leaves its request hanging. But a handler may also
// return any value by chance, and answer later through `res`.

const SILENCE_MS = 3000

type Handler = (...args: never[]) => unknown

/** A timer, a stream or a socket: what is left over from starting work that will answer later. */
const isOngoingWork = (value: unknown): boolean =>
  isObject(value) && (typeof value.unref === 'function' || typeof value.on === 'function')

/** What to do about a request for which a handler has returned `value`, which is no Result. */
type Unanswered = (value: unknown, res: Response, hasGoneOn: () => boolean) => void

/** Answers `Internal` where nothing else will answer. Otherwise it warns, once for each route, if nothing does. */
export function watchUnanswered(handler: Handler, responder: Responder | undefined): Unanswered {
  const cannotAnswer = onlyReadsRequest(handler)
  // A bound function hides its source, so only its silence shows that it will not answer.
  const mayNotAnswer = handler.length === 1 && handler.name.startsWith('bound ')
  const warned = new WeakSet<object>()

  function warn(req: LoggedRequest, route: { path?: unknown } | undefined): void {
    if (warned.has(route ?? handler)) return
    warned.add(route ?? handler)
    const name = oneLine(`${req.method} ${route ? req.baseUrl + String(route.path) : req.originalUrl.split('?', 1)[0]}`)
    const text = `${name} has not answered for ${SILENCE_MS / 1000} s, and its handler returned no Result that can be sent. Return ok(value) or err(error), or answer through res, or call next()`
    if (typeof req.log?.warn === 'function') req.log.warn({}, text)
    else console.warn(text)
  }

  return (value, res, hasGoneOn) => {
    const isSettled = (): boolean => isAnswered(res) || hasGoneOn()
    if (value === res || isSettled()) return
    // express-promise-router takes these two words for a call of `next`.
    const isValue = value !== undefined && value !== 'next' && value !== 'route' && !isOngoingWork(value)
    const refuse = (): void => send(res, notAResult('handler', value), responder)
    if ((isObject(value) && RAW in value) || (cannotAnswer && isValue)) return refuse()
    // Returning nothing is how a handler that uses `res` has always been written.
    if (value === undefined && handler.length > 1) return
    const { route } = res.req
    const onSilence = (): void => (mayNotAnswer && isValue ? refuse() : warn(res.req, route))
    const timer = setTimeout(() => isSettled() || onSilence(), SILENCE_MS).unref()
    res.once('close', () => clearTimeout(timer))
  }
}
