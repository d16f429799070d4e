import { asChain } from './links'
import type { Template } from './paths'
import type { Link } from './route'

// Express and Hono both try what they were given in order. This works out what a request for each route goes through.

/** What one call such as `app.use(…)` or `app.get(…)` has added. */
export interface Step {
  /** In lower case; undefined for every method. */
  readonly method: string | undefined
  readonly template: Template
  readonly links: readonly Link[]
  /** `prefix` and `exact` are middleware, for all below the path or for the path alone. */
  readonly kind: 'prefix' | 'exact' | 'route'
  /** Whether the last function takes `next`, and so may leave the answer to a later route of the same path. */
  readonly mayGoOn: boolean
}

/** A route, and the step that answers it. */
export interface Resolved<S extends Step> {
  readonly method: string
  readonly step: S
  readonly chain: Link[]
}

/** What a route for every method is listed under. */
export const USUAL_METHODS = ['get', 'post', 'put', 'patch', 'delete']

const segmentsOf = (path: string): string[] => path.split('/').filter(Boolean)
const shapeOf = (path: string): string => segmentsOf(path.replace(/\{[^}]*\}/g, '{}')).join('/')
const quoted = (text: string): string => text.replace(/[.*+?^$()|[\]\\]/g, '\\$&')

function accepts({ parameters }: Template, segment: string, text: string): boolean {
  const pattern = parameters.find(({ name }) => segment === `{${name}}`)?.pattern
  return new RegExp(
    pattern ??
      `^${segment
        .split(/\{[^}]*\}/)
        .map(quoted)
        .join('.*')}$`,
  ).test(text)
}

/**
 * The path, of those of `route`, at which middleware runs: the route's own, or a narrower one such as `/users/me` for
 * `/users/{id}`. Undefined if there is none.
 */
export function overlap({ template, kind }: Pick<Step, 'template' | 'kind'>, route: Template): string | undefined {
  const wanted = segmentsOf(template.path)
  const segments = segmentsOf(route.path)
  if (wanted.length > segments.length) return undefined
  if (wanted.length < segments.length && kind !== 'prefix' && !template.isOpen) return undefined
  for (const [index, want] of wanted.entries()) {
    const segment = segments[index] as string
    if (want === segment || (want.includes('{') && segment.includes('{'))) continue
    if (want.includes('{')) {
      if (!accepts(template, want, segment)) return undefined
    } else if (segment.includes('{') && accepts(route, segment, want)) segments[index] = want
    else return undefined
  }
  return segments.join('/')
}

/** The routes among `steps`, each with the middleware that comes before it. */
export function resolveSteps<S extends Step>(steps: readonly S[]): Resolved<S>[] {
  const groups = new Map<string, { method: string; members: S[] }>()
  const shapes = new Set<string>()
  for (const step of steps.filter(({ kind }) => kind === 'route')) {
    for (const method of step.method ? [step.method] : USUAL_METHODS) {
      const key = `${method} ${step.template.path}`
      const group = groups.get(key) ?? { method, members: [] }
      if (group.members.at(-1)?.mayGoOn ?? true) group.members.push(step)
      groups.set(key, group)
      shapes.add(`${method} ${shapeOf(step.template.path)}`)
    }
  }

  const order = new Map(steps.map((step, index) => [step, index]))
  const at = (step: S): number => order.get(step) as number
  const middleware = steps.filter(({ kind }) => kind !== 'route')
  return [...groups.values()].map(({ method, members }) => {
    const step = members.at(-1) as S
    const own = shapeOf(step.template.path)
    const before = middleware.filter((other) => {
      if (at(other) > at(step) || (other.method ?? method) !== method) return false
      const path = overlap(other, step.template)
      // A narrower path that has a route of its own is described there.
      return path !== undefined && (shapeOf(path) === own || !shapes.has(`${method} ${shapeOf(path)}`))
    })
    const links = [...before, ...members].sort((a, b) => at(a) - at(b)).flatMap((passed) => passed.links)
    return { method, step, chain: asChain(links) }
  })
}
