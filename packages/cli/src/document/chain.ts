import type ts from 'typescript'
import type { Link, Route } from '../app/route'
import type { FunctionNode } from '../types/functions'
import { type LinkType, readLink } from '../types/link-type'
import type { Sources } from '../types/program'
import { readUsage, type Usage } from '../types/usage'

/** A function of a route's chain, with what the sources say of it. */
export interface Step {
  readonly link: Link
  readonly type: LinkType | undefined
  readonly declaration: FunctionNode | undefined
  readonly usage: Usage | undefined
  /** Where a report about it points. */
  readonly node: ts.Node | undefined
}

/** Makes the function that reads a route's chain. Middleware that many routes share is read once. */
export function chainReader(sources: Sources): (route: Route) => Step[] {
  const known = new Map<Link['fn'], Omit<Step, 'link'>>()
  return ({ chain, framework }) =>
    chain.map((link) => {
      let step = known.get(link.fn)
      if (!step) {
        const type = readLink(sources, link)
        const declaration = type?.declaration
        const usage = declaration && readUsage(sources.checker, declaration, framework)
        const [place] = link.places
        step = { type, declaration, usage, node: declaration ?? type?.node ?? (place && sources.nodeAt(place)) }
        known.set(link.fn, step)
      }
      return { ...step, link }
    })
}
