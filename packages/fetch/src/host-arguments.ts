import { isObject } from '@resp-result/core/internal'

// What a handler's arguments say of its host. Only the host makes them, so a client has no say in it.

/** The event in a handler's first argument. SvelteKit's `handle` hook gets `{ event, resolve }`. */
export const eventOf = (first: unknown): unknown =>
  isObject(first) && 'resolve' in first && 'event' in first ? first.event : first

/** React Router and TanStack Start send a Response that is thrown. Both pass `{ request, params, context }`. */
export const takesThrownResponses = (first: unknown): boolean =>
  isObject(first) && 'request' in first && 'params' in first && 'context' in first

/** A proxy or middleware of Next.js gets a `NextFetchEvent` where a route gets its parameters. */
const isNextProxy = (second: unknown): boolean =>
  isObject(second) && 'sourcePage' in second && typeof second.waitUntil === 'function'

/** React Router's middleware gets `next` after the arguments of a loader. */
const isRouterMiddleware = (first: unknown, second: unknown): boolean =>
  takesThrownResponses(first) && typeof second === 'function'

/** Whether returning nothing is how this handler lets a request pass. */
export const passesWithNothing = ([first, second]: readonly unknown[]): boolean =>
  isNextProxy(second) || isRouterMiddleware(first, second)
