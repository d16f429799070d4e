import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import ts from 'typescript'
import type { Link, Place, Report, Route } from '../app/route'
import type { Step } from '../document/chain'
import { type Comment, commentsAboveChain, commentsAround, type RouteComment } from '../types/comments'
import { manifestOf } from '../types/library'
import type { Sources } from '../types/program'
import type { Tag } from '../types/tags'
import { commentsOnValue, runsFor, securedCalls } from './called'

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

  function ofHandler({ link, reading }: Step): { written: Comment[]; added: Comment[] } {
    // A handler may serve several routes, and the comment above another of them is not about this one.
    const others = (sites.get(link.fn) ?? []).filter((site) => !link.site || keyOf(site) !== keyOf(link.site))
    const places = link.places.filter(
      (place) => (link.site && isIn(place, link.site)) || !others.some((site) => isIn(place, site)),
    )
    const isWritten = ts.isFunctionLike(reading.node) || others.length === 0
    return { written: isWritten ? commentsAround(reading.node) : [], added: [...places, link.site].flatMap(commentsAt) }
  }

  return (route, steps) => {
    const handler = steps.at(-1) as Step
    const { written, added } = ofHandler(handler)
    const about =
      [...written, ...added].map((comment) => comment.about).find((each) => Object.keys(each).length > 0) ?? {}
    if (!hasTags) return { about, own: [], behind: [] }

    const seen = new Set<string>()
    const layersOf = (comments: readonly Comment[], only?: string): Layer[] =>
      comments.map(({ tags, isOnDeclaration }) => ({
        tags: tags.filter(({ name, place }) => {
          const isOurs = !(name === 'hidden' && isOnDeclaration && isTypeDocs) && (only ?? name) === name
          return isOurs && !seen.has(keyOf(place)) && seen.add(keyOf(place))
        }),
      }))
    const own = layersOf([...commentsAt(handler.link.site), ...added, ...written, ...aboveChain(handler.link.site)])
    const mountedBy = route.mountedBy ?? []
    // By the number of routers around them.
    const levels = [[], ...mountedBy.map((site) => layersOf([...aboveChain(site), ...commentsAt(site)]))]
    for (const step of steps.filter(({ link, isRival }) => !link.isPartial && !isRival)) {
      const { link } = step
      // Middleware beside a router in one statement runs for later routes too, which are not in that router.
      const only =
        link.site &&
        mounts.has(keyOf(link.site)) &&
        !mountedBy.some((site) => keyOf(site) === keyOf(link.site as Place))
          ? 'security'
          : undefined
      // As in `app.all('/users/:id', loadUser)`.
      const isShared = link.isShared || !route.chain.includes(link)
      const stated = isShared ? layersOf([...commentsAt(link.site), ...aboveChain(link.site)], only) : []
      const plugins = layersOf((link.plugins ?? []).flatMap(commentsAt), 'security')
      const declared = step === handler ? [] : layersOf(commentsOnValue(sources, step), only)
      const all = [...plugins, ...declared, ...stated]
      // What is said of a function as a whole holds in place of what is said of those that it calls.
      const isSaid = (layers: readonly Layer[]): boolean =>
        layers.some(({ tags }) => tags.some(({ name }) => name === 'security'))
      const isChoice = !!link.isChoice || link.fn.name === 'some'
      const runs = runsFor(sources, link, route)
      const calls = isSaid(all) || runs === false ? [] : layersOf(secured(step.reading), 'security')
      const called = calls.map((layer) => ({ ...layer, isCalled: true, isOptional: runs === undefined }))
      const kept = isSaid(stated)
        ? all.map((layer) =>
            stated.includes(layer) ? layer : { tags: layer.tags.filter(({ name }) => name !== 'security') },
          )
        : all
      const depth = isShared ? Math.min(link.depth ?? 0, mountedBy.length) : mountedBy.length
      levels[depth]?.push(
        ...[...kept, ...called].map((layer) => ({ ...layer, isChoice: isChoice && !stated.includes(layer) })),
      )
    }
    return { about, own, behind: levels.flat() }
  }
}
