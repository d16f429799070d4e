import type { Server } from 'node:net'
import type { Responder } from '@resp-result/core'
import { inspect, unbound } from './inspect'
import { placesOf } from './marks/registry'
import type { Declaration, Link, Place, Report, Route } from './route'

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
  /** Known once the routes have been read. */
  securitySchemes?(): Record<string, object>
  declarations?(reports: Report[]): Declaration[]
  endpoints?(): string[]
  read(responder: Responder, reports: Report[]): Route[] | Promise<Route[]>
}

type Mark = [sends: 'answer' | 'refusal' | 'thrown', responder: Responder | undefined, inner?: unknown]

/** What the library's wrapper `fn` does with the Result of the function inside it. */
export const markOf = (fn: unknown): Mark | undefined =>
  typeof fn === 'function' ? Reflect.get(fn, Symbol.for('resp-result.wraps')) : undefined

/** What a hook of @fastify/auth was made of. */
export function authOf(hook: unknown): { checks: unknown[]; isAny: boolean } | undefined {
  if (typeof hook !== 'function' || hook.name !== 'bound _auth') return undefined
  const { functions, options } = Object(inspect(hook as Fn).bound?.receiver)
  return Array.isArray(functions) ? { checks: functions, isAny: options?.relation !== 'and' } : undefined
}

/** The links of checks of which a request must pass any, or all. A list among them has the other relation. */
export const related = (checks: readonly unknown[], isAny: boolean, linksFor: (check: unknown) => Link[]): Link[] =>
  checks.flatMap((check, index) =>
    (Array.isArray(check) ? related(check, !isAny, linksFor) : linksFor(check)).map((link) =>
      isAny ? { ...link, options: [{ among: checks, index }, ...(link.options ?? [])] } : link,
    ),
  )

/**
 * Takes the library's wrappers off `given`. The innermost one sees the Result first, so it decides what is sent.
 * There are several links for an array, and for the checks of `app.auth`.
 */
export function linksOf(given: unknown, responder: Responder, result: Link['result'] = 'nothing'): Link[] {
  if (Array.isArray(given)) return given.flatMap((item) => linksOf(item, responder, result))
  if (typeof given !== 'function') return []
  const fn = given as Fn
  const [sends, own, inner] = markOf(unbound(fn)) ?? []
  if (sends && sends !== 'thrown') {
    const linksFor = (each: unknown): Link[] => linksOf(each, own ?? responder, sends)
    if (!Array.isArray(inner)) return linksFor(inner)
    const isAny = authOf(inspect(unbound(fn)).held().get('hook'))?.isAny ?? true
    return related(inner, isAny, linksFor).map((link) => ({ ...link, isChoice: true }))
  }
  return [{ fn, role: 'middleware', result, isShared: false, responder, places: placesOf(fn) }]
}

/** The responder of an error handler; undefined if it is not the library's. */
function errorResponderOf({ fn, responder }: Link): Responder | undefined {
  const [sends, own] = markOf(fn) ?? []
  return sends === 'thrown' ? (own ?? responder) : undefined
}

/** Parts the error handlers of a route, in the order in which they are tried, at the first that is the library's. */
export function catchersOf(links: readonly Link[]): Pick<Route, 'errorHandlers' | 'errorResponder'> {
  const responders = links.map(errorResponderOf)
  const at = responders.findIndex(Boolean)
  return { errorHandlers: at < 0 ? links : links.slice(0, at), errorResponder: responders[at] }
}

/** The same links, as middleware that was not given with a route. */
export const shared = (links: readonly Link[]): Link[] => links.map((link) => ({ ...link, isShared: true }))

/** The same links, with the call that added them. */
export const addedAt = (site: Place | undefined, depth: number, links: readonly Link[]): Link[] =>
  links.map((link) => ({ ...link, site, depth }))

/** The links of a route, the last of them as its handler. */
export const asChain = (links: readonly Link[]): Link[] =>
  links.map((link, index) => (index === links.length - 1 ? { ...link, role: 'handler' } : link))
