import { NAMED } from '../app/paths'
import type { Route } from '../app/route'
import type { Mistakes } from './mistakes'
import { inPlaceOf, itemsOf, METHODS, operationsOf, type Part, partOf, partsOf, placeIn, resolved } from './parts'

// A document has the app's paths in full and in the app's spelling, whatever a base calls them.

const shapeOf = (path: string): string => path.replace(NAMED, '{}')
const withoutSlash = (path: string): string => path.replace(/\/+$/, '')

/** A server's URL, with the defaults of the variables that `which` chooses. */
const urlOf = ({ url, variables }: Part, which = (_: string): boolean => true): string =>
  withoutSlash(
    String(url).replace(NAMED, (name) => {
      const given = partOf(partOf(variables)[name.slice(1, -1)]).default
      return given !== undefined && which(name) ? String(given) : name
    }),
  )

/** The end of a server's URL that the app's own paths begin with, such as `/api/v1`. Empty if a proxy takes it all off. */
function prefixOf(document: Part, routes: readonly Route[]): { prefix: string; isOmitted: boolean } {
  const shapes = new Set(routes.map(({ path }) => withoutSlash(shapeOf(path))))
  const paths = Object.keys(partOf(document.paths))
  const found = (prefix: string): number =>
    paths.filter((path) => shapes.has(withoutSlash(shapeOf(prefix + path)))).length
  const below = (prefix: string): number => [...shapes].filter((shape) => `${shape}/`.startsWith(`${prefix}/`)).length
  const candidates = itemsOf(document.servers).flatMap((server) => {
    const segments = urlOf(server)
      .replace(/^([^/]*\/\/)?[^/]*/, '')
      .split('/')
      .slice(1)
    return segments.map((_, from) => `/${segments.slice(from).join('/')}`)
  })
  const [best] = [...candidates].sort((a, b) => found(b) - found(a))
  if (best && found(best) > found('')) return { prefix: best, isOmitted: true }
  return { prefix: candidates.find((prefix) => below(prefix) * 2 >= shapes.size) ?? '', isOmitted: false }
}

/** Takes the prefix off a server's URL. False if it does not end in it. */
function shorten(server: Part, prefix: string): boolean {
  const url = [
    urlOf(server, () => false),
    urlOf(server, (name) => String(server.url).lastIndexOf(name) > 0),
    urlOf(server),
  ].find((each) => each.endsWith(prefix))
  if (url === undefined) return false
  server.url = url.slice(0, -prefix.length) || '/'
  const used = partsOf(server.variables).filter(([name]) => String(server.url).includes(`{${name}}`))
  if (used.length > 0) server.variables = Object.fromEntries(used)
  else delete server.variables
  return true
}

/** An operation with the parameters of its path item, and with the names that the app has for those in the path. */
function moved(document: Part, item: Part, operation: Part, from: string, to: string): Part {
  const before: string[] = from.match(NAMED) ?? []
  const after: string[] = to.match(NAMED) ?? []
  const all = [...itemsOf(item.parameters), ...itemsOf(operation.parameters)].map((given) => {
    const parameter = resolved(document, given)
    const name = parameter.in === 'path' ? after[before.indexOf(`{${parameter.name}}`)]?.slice(1, -1) : undefined
    const isRenamed = name !== undefined && name !== parameter.name
    return [
      `${parameter.in} ${name ?? parameter.name ?? given.$ref}`,
      isRenamed ? inPlaceOf(parameter, { ...parameter, name }) : given,
    ] as const
  })
  return inPlaceOf(operation, { ...operation, ...(all.length > 0 && { parameters: [...new Map(all).values()] }) })
}

/** Gives a base the app's paths. What they then have of its servers' URLs is taken off those. */
export function align(document: Part, routes: readonly Route[], mistakes: Mistakes): void {
  const { prefix, isOmitted } = prefixOf(document, routes)
  const spellings = new Map(routes.map(({ path }) => [shapeOf(path), path]))
  const paths: Part = {}
  for (const [written, given] of Object.entries(partOf(document.paths))) {
    if (!written.startsWith('/')) {
      paths[written] = given
      continue
    }
    const item = resolved(document, partOf(given))
    const isElsewhere = itemsOf(item.servers).some((server) => !urlOf(server).endsWith(prefix))
    const full = isOmitted && !isElsewhere ? prefix + written : written
    const shape = shapeOf(full)
    const path = [shape, withoutSlash(shape), `${shape}/`].map((each) => spellings.get(each)).find(Boolean) ?? full
    spellings.set(shapeOf(path), path)
    const target = inPlaceOf(item, partOf(paths[path]))
    paths[path] = target
    for (const [key, value] of Object.entries(item)) {
      const text = `The base describes ${key.toUpperCase()} ${path} twice, under two spellings of the path. Remove one`
      if (METHODS.includes(key) && key in target && placeIn(item)) mistakes.add(placeIn(item, key), text)
      if (key !== 'parameters')
        target[key] = METHODS.includes(key) ? moved(document, item, partOf(value), written, path) : value
    }
    // With no operation beside them, the parameters are for those that the app has.
    if (!item.parameters) continue
    for (const { method } of routes.filter((route) => route.path === path && METHODS.includes(route.method)))
      target[method] ??= moved(document, item, inPlaceOf(item, {}), written, path)
  }
  if (document.paths) document.paths = paths
  if (!prefix) return
  const inner = operationsOf(document).flatMap(({ item, operation }) => [
    ...itemsOf(item.servers),
    ...itemsOf(operation.servers),
  ])
  for (const server of new Set(inner)) shorten(server, prefix)
  for (const server of itemsOf(document.servers)) {
    const text = `The document's paths begin with ${prefix}, which this URL does not end in. If that server has them without it, leave it out of the base.`
    if (!shorten(server, prefix) && isOmitted) mistakes.warn(placeIn(server), String(server.url), text)
  }
}
