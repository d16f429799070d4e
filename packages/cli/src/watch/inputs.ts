import { basename, dirname } from 'node:path'
import { type Input, inputAt, isInPackage, stampOf } from './input'

/** All that one run depends on, and what it has written itself. */
export class Inputs {
  readonly #all = new Map<string, Input>()
  readonly #written = new Set<string>()
  readonly #ignored = new Set<string>()
  /** By folder: the names that writing may have added to it. */
  readonly #writtenIn = new Map<string, Set<string>>()

  /** Of two looks at one thing the first counts, so that a change between them shows. */
  add(inputs: Iterable<Input>): void {
    for (const input of inputs) {
      if (!this.#all.has(input.aspect + input.path)) this.#all.set(input.aspect + input.path, input)
    }
  }

  wrote(path: string): void {
    this.#written.add(path)
    for (let at = path; dirname(at) !== at; at = dirname(at)) {
      this.#writtenIn.set(dirname(at), (this.#writtenIn.get(dirname(at)) ?? new Set<string>()).add(basename(at)))
    }
  }

  /** Until `settle`, no change to `path` counts, even if it is a folder. */
  ignore(path: string): void {
    this.#ignored.add(path)
    this.wrote(path)
  }

  list(): Input[] {
    return [...this.#all.values()]
  }

  #differs({ path, aspect, stamp }: Input): boolean {
    const isListing = aspect === 'names' || aspect === 'sources'
    if (this.#ignored.has(path) || (this.#written.has(path) && !isListing)) return false
    const now = stampOf(path, aspect)
    const own = this.#writtenIn.get(path)
    if (now === stamp || (own && aspect === 'presence')) return false
    const others = (names: string): string => `${names.split('/').filter((name) => name && !own?.has(name))}`
    return !own || others(now) !== others(stamp)
  }

  /** The paths that are no longer as the run saw them, other than by its own writing. */
  changed(where: 'project' | 'packages'): string[] {
    const isWanted = ({ path }: Input): boolean => isInPackage(path) === (where === 'packages')
    return this.list().flatMap((input) => (isWanted(input) && this.#differs(input) ? input.path : []))
  }

  /** Takes what the run has written as it is now. From then on, a change to it is someone else's. */
  settle(): void {
    for (const [key, input] of this.#all) {
      const { path, aspect } = input
      if (!this.#written.has(path) && !this.#writtenIn.has(path)) continue
      // Stamped first: what changes after that shows later, and what has changed before shows here.
      const present = inputAt(path, aspect)
      if (!this.#differs(input)) this.#all.set(key, present)
    }
    for (const paths of [this.#written, this.#ignored, this.#writtenIn]) paths.clear()
  }
}
