import type { Link, Route } from '../app/route'
import { METHODS } from '../publish/parts'
import type { Reader } from '../reader/read-link'
import { isOnlyGate, mayPass } from './chain'
import { sorted } from './schemas'
import { nameOf, type Warnings } from './warnings'

/** The routes of one operation. `first` is set even if all are hidden. */
export interface Listed {
  readonly first: Route
  readonly routes: Route[]
}

/** The operations, in an order that does not depend on how the app was loaded. One whose routes are all hidden has none. */
export function listed(
  routes: readonly Route[],
  read: Reader,
  isHidden: (route: Route) => boolean,
  warnings: Warnings,
): Listed[] {
  const byKey = new Map<string, Listed>()
  for (const route of routes) {
    if (!METHODS.includes(route.method) || isOnlyGate(read, route)) continue
    const first = route.shadowedBy.find((other) => !mayPass(read, other))
    const key = `${route.path} ${METHODS.indexOf(route.method)}`
    const isTwin = first?.path === route.path
    // A path of its own stays in the document, with the answers that its requests really get.
    const { path, ownPath, parameters } = route
    const described = first
      ? { ...first, path, ownPath, parameters: parameters.map((each) => ({ ...each, ownName: '' })) }
      : route
    const operation = byKey.get(key) ?? { first: described, routes: [] }
    if (!isTwin) byKey.set(key, operation)
    if (isHidden(route)) continue
    if (!isTwin) operation.routes.push(described)
    // A route for every method is often meant to take only those that are left.
    const isForAll = (): boolean =>
      routes.filter((other) => other.path === path && other.chain.at(-1)?.fn === route.chain.at(-1)?.fn).length > 2
    if (first && !(isTwin && isForAll())) {
      const text = `No request gets here, since ${nameOf(first)} comes first and takes them all. Add this route before that one, or remove it.`
      warnings.add(route, read(route, route.chain.at(-1) as Link).node, text)
    }
  }
  return Object.values(sorted(byKey))
}
