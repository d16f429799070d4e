import type { Server } from 'node:net'
import type { Responder } from '@resp-result/core'
import { placesOf, unbound } from './marks/registry'
import type { Link, Report, Route } from './route'

/** A function that a framework has been given. */
export type Fn = Link['fn']

/** An app of any of the frameworks. */
export interface Found {
  readonly instance: object
  /** What it shares with its copies, such as those of Hono's `basePath`. */
  table?(): object
  /** Whether another app has taken in its routes. */
  isMounted(): boolean
  /** Whether it answers for one of these servers. */
  isServed(servers: readonly Server[]): boolean
  hasRoutes(): boolean
  read(responder: Responder, reports: Report[]): Route[] | Promise<Route[]>
}

type Mark = [sends: 'answer' | 'refusal' | 'thrown', responder: Responder | undefined, inner?: unknown]

const markOf = (fn: unknown): Mark | undefined =>
  typeof fn === 'function' ? Reflect.get(fn, Symbol.for('resp-result.wraps')) : undefined

/**
 * Takes the library's wrappers off `given`. The innermost one sees the Result first, so it decides what is sent.
 * There are several links for an array, and for the checks of `app.auth`.
 */
export function linksOf(given: unknown, responder: Responder, result: Link['result'] = 'nothing'): Link[] {
  if (Array.isArray(given)) return given.flatMap((item) => linksOf(item, responder, result))
  if (typeof given !== 'function') return []
  const fn = given as Fn
  const [sends, own, inner] = markOf(unbound(fn)) ?? []
  if (sends && sends !== 'thrown') return linksOf(inner, own ?? responder, sends)
  return [{ fn, role: 'middleware', result, responder, places: placesOf(fn) }]
}

/** The responder of an error handler; undefined if it is not the library's. */
export function errorResponderOf(handler: unknown, responder: Responder): Responder | undefined {
  const [sends, own, inner] = markOf(handler) ?? []
  if (!sends) return undefined
  return sends === 'thrown' ? (own ?? responder) : errorResponderOf(inner, own ?? responder)
}

/** The links of a route, the last of them as its handler. */
export const asChain = (links: readonly Link[]): Link[] =>
  links.map((link, index) => (index === links.length - 1 ? { ...link, role: 'handler' } : link))
