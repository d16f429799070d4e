import type { Link, Route } from '../app/route'
import type { Reader } from '../reader/read-link'
import type { Occasion, Reading } from '../reader/reading'

/** A function that a request goes through, and what it does. */
export interface Step {
  readonly link: Link
  readonly reading: Reading
  /** Whether it belongs to an earlier route, which answers some requests and passes others on. */
  readonly isRival?: boolean
}

/** All that a request for one route goes through. */
export interface Chain {
  readonly route: Route
  readonly steps: readonly Step[]
  /** Fastify's parsers of a body, and its hooks after the handler. */
  readonly around: readonly Step[]
  /** For the error handlers, which are read for each error. */
  readonly read: Reader
}

const stepsOf = (read: Reader, route: Route): Step[] =>
  route.chain.map((link) => ({ link, reading: read(route, link) }))

/** Whether a route may leave a request to a later one. */
export const mayPass = (read: Reader, route: Route): boolean =>
  stepsOf(read, route).some(({ reading }) => reading.passes.length > 0)

/** Whether it does nothing but refuse or pass on, as `app.all('/users/:id', loadUser)` does. */
export function isOnlyGate(read: Reader, route: Route): boolean {
  const { passes, sent, ownAnswers, doubts } = read(route, route.chain.at(-1) as Link)
  const succeeds =
    sent.some(({ side }) => side === 'ok') ||
    doubts.some(({ opens }) => opens.includes('all')) ||
    ownAnswers.some(({ statuses, ways }) =>
      (statuses ?? ways.map(({ status }) => status?.status)).some((status) => (status ?? 0) < 400),
    )
  return passes.length > 0 && !succeeds
}

/** Reads a route's functions, those of the routes that get its requests first, and those that come after it. */
export function readChain(read: Reader, route: Route): Chain {
  const own = stepsOf(read, route)
  const known = new Set(own.map(({ link }) => link.fn))
  const earlier = route.shadowedBy.flatMap((other) =>
    stepsOf(read, other)
      .filter(({ link }) => !known.has(link.fn))
      .map((step) => ({ ...step, isRival: !isOnlyGate(read, other) })),
  )
  const stepsFor = (links: readonly Link[], occasion: Occasion): Step[] =>
    links.map((link) => ({ link, reading: read(route, link, occasion) }))
  const parsers = route.parsesBody ? (route.custom?.parsers ?? []) : []
  return {
    route,
    steps: [...earlier, ...own],
    around: [...stepsFor(parsers, 'body'), ...stepsFor(route.afterHooks, 'payload')],
    read,
  }
}
