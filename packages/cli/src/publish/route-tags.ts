import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import ts from 'typescript'
import type { Link, Place, Report, Route } from '../app/route'
import type { Step } from '../document/chain'
import { type Comment, commentsAboveChain, commentsAround, type RouteComment } from '../types/comments'
import { manifestOf } from '../types/library'
import type { Sources } from '../types/program'
import type { Tag } from '../types/tags'
import { commentsOnName, commentsOnValue, runsFor, securedCalls } from './called'

/** Tags that stand together. With `isChoice`, a request need not pass what they are about. */
export interface Layer {
  readonly tags: readonly Tag[]
  readonly isChoice?: boolean
  /** Whether they are above a function that is called, whose `none` takes back nothing that the route is behind. */
  readonly isCalled?: boolean
  /** Whether only some requests go through that function. */
  readonly isOptional?: boolean
}

/** What comments say of one route. */
export interface RouteTags {
  readonly about: RouteComment
  /** The tags above the route or its handler, those above the route first. */
  readonly own: readonly Layer[]
  /** The tags above what it is behind and what it calls, the outermost first. */
  readonly behind: readonly Layer[]
}

const keyOf = ({ file, start, end }: Place): string => `${start}:${end}:${file}`
const isIn = (inner: Place, outer: Place): boolean =>
  inner.file === outer.file && inner.start >= outer.start && inner.end <= outer.end

const saysSecurity = (layers: readonly Layer[]): boolean =>
  layers.some(({ tags }) => tags.some(({ name }) => name === 'security'))
const withoutSecurity = ({ tags }: Layer): Layer => ({ tags: tags.filter(({ name }) => name !== 'security') })

function usesTypeDoc(entry: string): boolean {
  const { dependencies, devDependencies } = manifestOf(dirname(entry))
  const manifest = ts.findConfigFile(dirname(entry), ts.sys.fileExists, 'package.json') ?? entry
  return (
    'typedoc' in { ...Object(dependencies), ...Object(devDependencies) } ||
    existsSync(join(dirname(manifest), 'typedoc.json'))
  )
}

/** Whether `@hidden` stands above what a report about the route table points to. */
export function isAboutHidden({ nodeAt }: Sources, { place }: Report): boolean {
  const node = place && nodeAt(place)
  return (
    !!node &&
    commentsAround(node).some(
      ({ tags, isOnDeclaration }) => !isOnDeclaration && tags.some(({ name }) => name === 'hidden'),
    )
  )
}

/** Makes the function that finds the comments about a route. */
export function routeTagReader(
  sources: Sources,
  routes: readonly Route[],
  entry: string,
): (route: Route, steps: readonly Step[]) => RouteTags {
  const hasTags = sources.files.some(({ text }) => /@(tags|security|hidden|operationId)\b/.test(text))
  const isTypeDocs = hasTags && usesTypeDoc(entry)
  const secured = securedCalls(sources)
  const mounts = new Set(routes.flatMap(({ mountedBy = [] }) => mountedBy.map(keyOf)))
  const sites = new Map<Link['fn'], Place[]>()
  for (const { fn, site } of routes.flatMap(({ chain }) => chain.slice(-1)))
    if (site) sites.set(fn, [...(sites.get(fn) ?? []), site])

  const known = new Map<string, Comment[]>()
  function commentsAt(place: Place | undefined): Comment[] {
    if (!place) return []
    const found = known.get(keyOf(place))
    if (found) return found
    const outermost = sources.nodeAt(place)
    const node = outermost && ts.isExpressionStatement(outermost) ? outermost.expression : outermost
    const comments = node ? commentsAround(node) : []
    known.set(keyOf(place), comments)
    return comments
  }

  /** Tags above a chain of calls hold for all of it. */
  function aboveChain(site: Place | undefined): Comment[] {
    const node = site && hasTags ? sources.nodeAt(site) : undefined
    return node ? commentsAboveChain(ts.isExpressionStatement(node) ? node.expression : node) : []
  }

  function ofHandler({ link, reading }: Step): Record<'written' | 'added' | 'named', Comment[]> {
    // A handler may serve several routes, and the comment above another of them is not about this one.
    const others = (sites.get(link.fn) ?? []).filter((site) => !link.site || keyOf(site) !== keyOf(link.site))
    const places = link.places.filter(
      (place) => (link.site && isIn(place, link.site)) || !others.some((site) => isIn(place, site)),
    )
    const isWritten = ts.isFunctionLike(reading.node) || others.length === 0
    // As in `const readUser = catchAsync(…)`, whose function is written in the wrapper.
    const names = places
      .flatMap((place) => sources.nodeAt(place) ?? [])
      .filter((node) => ts.isIdentifier(node) || ts.isPropertyAccessExpression(node))
    return {
      written: isWritten ? commentsAround(reading.node) : [],
      added: [...places, link.site].flatMap(commentsAt),
      named: names.flatMap((name) => commentsOnName(sources, name)),
    }
  }

  /** The tags of some comments, or with `only` those of one name, without those that are `taken`. */
  function layersOf(comments: readonly Comment[], taken: readonly Layer[] = [], only?: string): Layer[] {
    // A function that is written inside a statement has that statement's comment too.
    const seen = new Set(taken.flatMap(({ tags }) => tags.map(({ place }) => keyOf(place))))
    return comments.map(({ tags, isOnDeclaration }) => ({
      tags: tags.filter(({ name, place }) => {
        const isOurs = !(name === 'hidden' && isOnDeclaration && isTypeDocs) && (only ?? name) === name
        return isOurs && !seen.has(keyOf(place)) && seen.add(keyOf(place))
      }),
    }))
  }

  /** What is said of one function of a route, and of the statement that adds it if that is not the route's. */
  function layersOfStep(route: Route, step: Step, isShared: boolean, taken: readonly Layer[]): Layer[] {
    const { link, reading } = step
    const site = link.site && keyOf(link.site)
    // Middleware beside a router in one statement runs for later routes too, which are not in that router.
    const isBeside = !!site && mounts.has(site) && !route.mountedBy?.map(keyOf).includes(site)
    const only = isBeside ? 'security' : undefined
    const stated = isShared ? layersOf([...aboveChain(link.site), ...commentsAt(link.site)], taken, only) : []
    const declared = [
      ...layersOf((link.plugins ?? []).flatMap(commentsAt), taken, 'security'),
      ...(link === route.chain.at(-1) ? [] : layersOf(commentsOnValue(sources, step), [...taken, ...stated], only)),
    ]
    // What is said of the whole holds in place of what is said of its parts.
    if (saysSecurity(stated)) return [...declared.map(withoutSecurity), ...stated]
    const runs = runsFor(sources, link, route)
    const calls = saysSecurity(declared) || runs === false ? [] : layersOf(secured(reading), taken, 'security')
    const called = calls.map((layer) => ({ ...layer, isCalled: true, isOptional: runs === undefined }))
    const isChoice = !!link.isChoice || (route.framework === 'hono' && /^some\d*$/.test(link.fn.name))
    return [...[...declared, ...called].map((layer) => ({ ...layer, isChoice })), ...stated]
  }

  return (route, steps) => {
    const handler = steps.at(-1) as Step
    const { site } = handler.link
    const { written, added, named } = ofHandler(handler)
    const texts = [...written, ...added, ...named].map((comment) => comment.about)
    const about = texts.find((each) => Object.keys(each).length > 0) ?? {}
    if (!hasTags) return { about, own: [], behind: [] }

    const own = layersOf([...commentsAt(site), ...added, ...named, ...written, ...aboveChain(site)])
    const mounted = (route.mountedBy ?? []).map((call) => layersOf([...aboveChain(call), ...commentsAt(call)], own))
    const taken = [...own, ...mounted.flat()]
    // By the number of routers around them.
    const levels = [[], ...mounted]
    for (const step of steps.filter(({ link, isRival }) => !link.isPartial && !isRival)) {
      // The second is for a route that only passes on, as `app.all('/users/:id', loadUser)` does.
      const isShared = step.link.isShared || !route.chain.includes(step.link)
      const depth = isShared ? Math.min(step.link.depth ?? 0, mounted.length) : mounted.length
      levels[depth]?.push(...layersOfStep(route, step, isShared, taken))
    }
    return { about, own, behind: levels.flat() }
  }
}
