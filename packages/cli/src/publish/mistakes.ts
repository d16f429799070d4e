import { readFileSync } from 'node:fs'
import { Failure } from '../app/failure'
import type { Place, Report } from '../app/route'
import { reportOf } from '../document/warnings'
import { decode } from './decode'

/** `file:line`. */
export function lineOf({ file, start }: Place): string {
  // No offset counts a byte order mark.
  const text = decode(readFileSync(file))
  return `${file}:${text.slice(0, start).split('\n').length}`
}

/** What is wrong in the base and in tags. It is collected, so that one run tells of all. */
export class Mistakes {
  readonly #lines = new Set<string>()
  readonly #causes = new Map<string, { place: Place | undefined; text: string; subjects: Set<string> }>()

  add(place: Place | undefined, text: string): void {
    this.#lines.add(place ? `${lineOf(place)}: ${text}` : text)
  }

  /** For what does not stop the command. */
  warn(place: Place | undefined, subject: string, text: string): void {
    const key = JSON.stringify([place, text])
    const cause = this.#causes.get(key) ?? { place, text, subjects: new Set() }
    this.#causes.set(key, cause)
    cause.subjects.add(subject)
  }

  /** One for each cause. */
  warnings(): Report[] {
    return [...this.#causes.values()].map(({ place, text, subjects }) => reportOf(place, text, subjects))
  }

  /** Stops the command if there is any. */
  refuse(): void {
    if (this.#lines.size > 0) throw new Failure([...this.#lines].join('\n'))
  }
}
