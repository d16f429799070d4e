import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import ts from 'typescript'
import type { Link, Option, Place, Report, Route } from '../app/route'
import type { Step } from '../document/chain'
import type { Reader } from '../reader/read-link'
import { type Comment, commentsAboveChain, commentsAround, type RouteComment } from '../types/comments'
import { manifestOf } from '../types/library'
import type { Sources } from '../types/program'
import type { Tag } from '../types/tags'
import { commentsOnName, commentsOnValue, securedCalls } from './called'
import { membersOf, runsFor } from './combined'
import { commentsOnArguments, commentsOnDelegate, commentsOnRouter, commentsOutside } from './enclosing'
import { MAY_HAVE_TAG } from './unread-tags'
import { doubtAbout, securedParts } from './unsure'

/** Tags that stand together. */
export interface Layer {
  readonly tags: readonly Tag[]
  /** The alternatives that what they are about is a part of. */
  readonly options?: readonly Option[] | undefined
  /** Why their security may not be this route's. */
  readonly doubt?: { readonly place: Place | undefined; readonly text: string } | undefined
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
  read: Reader,
): { tagsOf(route: Route, steps: readonly Step[]): RouteTags; isRead(place: Place): boolean } {
  const hasTags = sources.files.some(({ text }) => MAY_HAVE_TAG.test(text))
  const wereRead = new Set<string>()
  const isTypeDocs = hasTags && usesTypeDoc(entry)
  const secured = securedCalls(sources)
  const mounts = new Set(routes.flatMap(({ mountedBy = [] }) => mountedBy.map(keyOf)))
  const sites = new Map<Link['fn'], Place[]>()
  for (const { fn, site } of routes.flatMap(({ chain }) => chain.slice(-1)))
    if (site) sites.set(fn, [...(sites.get(fn) ?? []), site])

  function callAt(place: Place | undefined): ts.Node | undefined {
    const outermost = place && sources.nodeAt(place)
    return outermost && ts.isExpressionStatement(outermost) ? outermost.expression : outermost
  }

  /** A call in a chain begins where the chain does, and the earlier calls are not its own. */
  function isGivenTo(place: Place, site: Place): boolean {
    const call = isIn(place, site) && callAt(site)
    return !!call && (!ts.isCallExpression(call) || place.start >= call.expression.end)
  }

  const known = new Map<string, Comment[]>()
  function commentsAt(place: Place | undefined): Comment[] {
    if (!place) return []
    const found = known.get(keyOf(place))
    if (found) return found
    const node = callAt(place)
    const comments = node ? commentsAround(node) : []
    known.set(keyOf(place), comments)
    return comments
  }

  /** Tags above a chain of calls hold for all of it. */
  function aboveChain(site: Place | undefined): Comment[] {
    const node = callAt(site)
    return node ? commentsAboveChain(node) : []
  }

  /** Tags above a router, or above what a call is written in, hold for all that is added there. */
  function around(site: Place | undefined): Comment[] {
    const node = callAt(site)
    return node ? [...commentsOutside(node), ...commentsOnRouter(sources, node)] : []
  }

  function ofHandler({ link, reading }: Step): Record<'written' | 'added' | 'named', Comment[]> {
    // A handler may serve several routes, and the comment above another of them is not about this one.
    const others = (sites.get(link.fn) ?? []).filter((site) => !link.site || keyOf(site) !== keyOf(link.site))
    const places = link.places.filter(
      (place) => (link.site && isGivenTo(place, link.site)) || !others.some((site) => isGivenTo(place, site)),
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
    for (const { place } of comments.flatMap(({ tags }) => tags)) wereRead.add(keyOf(place))
    return comments.map(({ tags, isOnDeclaration }) => ({
      tags: tags.filter(({ name, place }) => {
        const isOurs = !(name === 'hidden' && isOnDeclaration && isTypeDocs) && (only ?? name) === name
        return isOurs && !seen.has(keyOf(place)) && seen.add(keyOf(place))
      }),
    }))
  }

  /** What is said of one function of a route, and of the statement that adds it if that is not the route's. */
  function layersOfStep(route: Route, step: Step, isShared: boolean, taken: readonly Layer[]): Layer[] {
    const { link } = step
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
    const inside = saysSecurity(declared) ? [] : layersInside(route, step, taken)
    return [...declared.map((layer) => ({ ...layer, options: link.options })), ...inside, ...stated]
  }

  /** The security of what a function without a tag is made of, or calls. */
  function layersInside(route: Route, step: Step, taken: readonly Layer[]): Layer[] {
    const { link, reading } = step
    const members = membersOf(link)
    if (members) {
      const runs = runsFor(sources, link, route)
      const steps = runs === false ? [] : members.map((member) => ({ link: member, reading: read(route, member) }))
      const layers = steps.flatMap((member) => layersOfStep(route, member, false, taken))
      // A member of `some` that takes no `next` is a condition, which lets a request through by itself.
      const isOptional =
        !runs ||
        members.some(({ fn, result }) => fn.length < 2 && result === 'nothing' && link.fn.name.startsWith('some'))
      return layers.map((layer) => ({
        ...(saysSecurity([layer]) ? layer : { tags: [] }),
        isCalled: true,
        ...(isOptional && { isOptional }),
      }))
    }
    const isHandler = link === route.chain.at(-1)
    const calls = layersOf([...secured(reading), ...(isHandler ? [] : securedParts(sources, step))], taken, 'security')
    const schemes = calls.flatMap(({ tags: [tag] }) => tag?.value.split(/\s/)[0] ?? [])
    const text = isHandler ? undefined : doubtAbout(sources, step, schemes)
    const doubt = text ? { place: link.places.at(-1) ?? link.site, text } : undefined
    return calls.map((layer) => ({ ...layer, isCalled: true, options: link.options, doubt }))
  }

  function tagsOf(route: Route, steps: readonly Step[]): RouteTags {
    const handler = steps.at(-1) as Step
    const { site } = handler.link
    const { node } = handler.reading
    const { written, added, named } = ofHandler(handler)
    const texts = [...written, ...added, ...named].map((comment) => comment.about)
    const about = texts.find((each) => Object.keys(each).length > 0) ?? {}
    if (!hasTags) return { about, own: [], behind: [] }

    const near = layersOf([...commentsAt(site), ...added, ...named, ...written, ...aboveChain(site)])
    // Its security is that of a function which the handler calls.
    const own = [...near, ...layersOf(commentsOnDelegate(sources, node), near).map(withoutSecurity)]
    const { mountedBy = [] } = route
    const mounted = mountedBy.map((call) => layersOf([...aboveChain(call), ...commentsAt(call)], own))
    const taken = [...own, ...mounted.flat()]
    // By the number of routers around them.
    const levels = [[], ...mounted]
    const outer = [...mountedBy, site].map((call) => {
      const layers = layersOf(around(call), taken)
      taken.push(...layers)
      return layers
    })
    const innermost = outer.pop() ?? []
    for (const [depth, layers] of outer.entries()) levels[depth]?.push(...layers)
    for (const step of steps.filter(({ link, isRival }) => !link.isPartial && !isRival)) {
      // The second is for a route that only passes on, as `app.all('/users/:id', loadUser)` does.
      const isShared = step.link.isShared || !route.chain.includes(step.link)
      const depth = isShared ? Math.min(step.link.depth ?? 0, mounted.length) : mounted.length
      // Not every plugin of Fastify is among the mounts, so a hook from another file counts as further out.
      if (!isShared || (depth === mounted.length && step.link.site?.file === site?.file))
        levels[depth]?.push(...innermost.splice(0))
      levels[depth]?.push(...layersOfStep(route, step, isShared, taken))
    }
    const behind = levels.flat()
    const call = callAt(site)
    const others = [
      ...(route.laterHooks ?? []).flatMap(commentsAt),
      ...(ts.isFunctionLike(node) ? commentsOutside(node) : []),
      ...(call ? commentsOnArguments(sources, call) : []),
    ]
    const rest = layersOf(others, [...own, ...behind]).map((layer) => ({ ...layer, isCalled: true }))
    return { about, own, behind: [...behind, ...rest] }
  }

  return { tagsOf, isRead: (place) => wereRead.has(keyOf(place)) }
}
