import type ts from 'typescript'
import type { Place, Report, Route } from '../app/route'
import { placeOf } from '../types/program'

const MOST_NAMED = 3

/** `GET /users/{id}`. */
export const nameOf = ({ method, path }: Route): string => `${method.toUpperCase()} ${path}`

/** One report for a cause that touches all of `subjects`. */
export function reportOf(place: Place | undefined, text: string, subjects: Iterable<string>): Report {
  const [subject = '', ...others] = subjects
  const more = others.length > MOST_NAMED ? ` and ${others.length - MOST_NAMED} more` : ''
  return {
    place,
    subject,
    text: others.length > 0 ? `${text} (Also ${others.slice(0, MOST_NAMED).join(', ')}${more}.)` : text,
  }
}

/** Collects warnings, so that one cause gives one, however many routes it touches. */
export class Warnings {
  readonly #causes = new Map<string, { place: Place; text: string; routes: Set<string> }>()

  /** `entry` is the place of a cause that has no other. */
  constructor(private readonly entry: string) {}

  add(route: Route, node: ts.Node | undefined, text: string): void {
    const place = node ? placeOf(node) : { file: this.entry, start: 0, end: 0 }
    // The members of a package's type are all reported at the one place where it is sent.
    const key = JSON.stringify([place, text.replace(/^The member "[^"]*"/, '')])
    const cause = this.#causes.get(key) ?? { place, text, routes: new Set() }
    this.#causes.set(key, cause)
    cause.routes.add(nameOf(route))
  }

  list(): Report[] {
    return [...this.#causes.values()].map(({ place, text, routes }) => reportOf(place, text, routes))
  }
}
