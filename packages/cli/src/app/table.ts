import { asChain } from './links'
import { pathOf, type Template } from './paths'
import { covers, overlap, type Reach, type Segment } from './reach'
import { ReachIndex } from './reach-index'
import type { Link, Report, Route } from './route'

// Express and Hono both try what they were given in order. This works out what a request for each route goes through.

/** What one call such as `app.use(…)` or `app.get(…)` has added for one of its paths. */
export interface Step {
  /** What the steps for the paths of one call have in common. A request passes only one of them. */
  readonly origin: object
  /** In lower case; undefined for every method. */
  readonly method: string | undefined
  readonly reach: Reach
  /** For a pattern that `reach` is too wide for: whether it has requests for `path`. Undefined if that is not known. */
  readonly test?: ((path: readonly Segment[]) => boolean | undefined) | undefined
  readonly links: readonly Link[]
  /** Its path as a client writes it; undefined for middleware. */
  readonly route: { readonly template: Template; readonly segments: readonly Segment[] } | undefined
}

/** What the framework knows of a route, and the order of the steps does not show. */
type Rest = Omit<Route, 'method' | 'path' | 'ownPath' | 'parameters' | 'chain' | 'shadowedBy' | 'afterHooks'>

/** What a route for every method is listed under. */
export const USUAL_METHODS = ['get', 'post', 'put', 'patch', 'delete']

const takes = (step: Step, method: string): boolean =>
  (step.method ?? method) === method || (step.method === 'get' && method === 'head')

const onceEach = <T extends Pick<Step, 'origin'>>(items: readonly T[]): T[] => [
  ...new Map(items.map((item) => [item.origin, item])).values(),
]

/** The routes among `steps`, each with the middleware and the routes that come before it. */
export function resolveSteps<S extends Step>(
  steps: readonly S[],
  reports: Report[],
  describe: (step: S, method: string, chain: readonly Link[]) => Rest,
): Route[] {
  const middleware = new ReachIndex<S>()
  const earlier = new ReachIndex<S & { readonly routes: readonly Route[] }>()
  const doubted = new Set<object>()

  const ahead = (path: readonly Segment[], method: string) =>
    earlier.near(path, 'all').filter((other) => takes(other, method) && covers(other.reach, path))

  function isBefore(other: S, { template, segments }: NonNullable<Step['route']>, method: string): boolean {
    const common = takes(other, method) && overlap(other.reach, segments)
    if (!common) return false
    // A narrower path that an earlier route answers is described there.
    const isNarrower = common.some((segment, index) => segment !== segments[index])
    if (isNarrower && ahead(common, method).some(({ reach }) => !covers(reach, segments))) return false
    const runs = other.test ? other.test(common) : true
    if (runs === undefined && !doubted.has(other.origin)) {
      doubted.add(other.origin)
      const text =
        'The pattern of this middleware may match, and its answers are left out. Use a path with named parameters'
      reports.push({ place: other.links.at(-1)?.places[0], subject: `${method.toUpperCase()} ${template.path}`, text })
    }
    return runs === true
  }

  return steps.flatMap((step) => {
    const { route, reach, origin } = step
    if (!route) {
      if (step.links.length > 0) middleware.add(reach, step)
      return []
    }
    const near = middleware.near(route.segments, 'some')
    const routes = (step.method ? [step.method] : USUAL_METHODS).map((method): Route => {
      const before = onceEach(near.filter((other) => isBefore(other, route, method)))
      const linksBefore = ({ origin: own, links }: S): readonly Link[] =>
        near.some((other) => other.origin === own && covers(other.reach, route.segments))
          ? links
          : links.map((link) => ({ ...link, isPartial: true }))
      const chain = asChain([...before.flatMap(linksBefore), ...step.links])
      const shadowedBy = onceEach(ahead(route.segments, method))
        .filter((other) => other.origin !== origin)
        .map((other) => other.routes.find((one) => one.method === method) ?? (other.routes[0] as Route))
      return { method, ...pathOf(route.template), chain, shadowedBy, afterHooks: [], ...describe(step, method, chain) }
    })
    earlier.add(reach, { ...step, routes })
    return routes
  })
}

/** The paths of the middleware that has no route below it, and so must be there to answer by itself. */
export function endpointsOf(steps: readonly Step[]): string[] {
  const textOf = (segments: readonly Segment[]): string => segments.map(({ text }) => `/${text}`).join('')
  const routes = steps.flatMap(({ route }) => (route ? `${textOf(route.segments)}/` : []))
  const paths = steps.flatMap(({ route, links, reach }) => (route || links.length === 0 ? [] : textOf(reach.segments)))
  return [...new Set(paths)].filter((path) => !routes.some((route) => route.startsWith(`${path}/`)))
}
