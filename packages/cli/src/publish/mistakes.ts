import { readFileSync } from 'node:fs'
import { Failure } from '../app/failure'
import type { Place, Report } from '../app/route'

/** `file:line`. */
export function lineOf({ file, start }: Place): string {
  // No offset counts a byte order mark.
  const text = readFileSync(file, 'utf8').replace(/^\uFEFF/, '')
  return `${file}:${text.slice(0, start).split('\n').length}`
}

/** What is wrong in the base and in tags. It is collected, so that one run tells of all. */
export class Mistakes {
  readonly #lines = new Set<string>()
  /** What does not stop the command. */
  readonly warnings: Report[] = []

  add(place: Place | undefined, text: string): void {
    this.#lines.add(place ? `${lineOf(place)}: ${text}` : text)
  }

  warn(place: Place | undefined, subject: string, text: string): void {
    this.warnings.push({ place, subject, text })
  }

  /** Stops the command if there is any. */
  refuse(): void {
    if (this.#lines.size > 0) throw new Failure([...this.#lines].join('\n'))
  }
}
