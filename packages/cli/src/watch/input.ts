import { readdirSync, statSync } from 'node:fs'

/** What a run has learnt of a path: its content, only whether it is there, all names in it, or those that the compiler minds. */
export type Aspect = 'content' | 'presence' | 'names' | 'sources'

/** Something on disk that a run depends on. `stamp` is its state just before the run looked. */
export interface Input {
  readonly path: string
  readonly aspect: Aspect
  readonly stamp: string
}

// Taken now, since the child goes on to replace them with ones that record.
const [stat, list] = [statSync, readdirSync]

/** What editors leave beside a file. */
const TEMPORARY = /^[.#]|~$|\.(tmp|sw[a-z])$|___jb_\w+___$|^4913$/
const SOURCE = /\.[cm]?[jt]sx?$/

export const isInPackage = (path: string): boolean => /[\\/]node_modules([\\/]|$)/.test(path)

/** A text that changes when that aspect of the path does. The names in a folder are joined by slashes. */
export function stampOf(path: string, aspect: Aspect): string {
  try {
    if (aspect === 'names' || aspect === 'sources') {
      return list(path, { withFileTypes: true })
        .filter((one) => !TEMPORARY.test(one.name) && (aspect === 'names' || !one.isFile() || SOURCE.test(one.name)))
        .map(({ name }) => name)
        .sort()
        .join('/')
    }
    const found = stat(path, { throwIfNoEntry: false })
    if (!found?.isFile()) return found ? 'folder' : ''
    if (aspect === 'presence') return 'file'
    // pnpm's files are hard links, whose ctime changes when another project installs them.
    return [found.ino, found.size, found.mtimeMs, isInPackage(path) ? 0 : found.ctimeMs].join()
  } catch {
    return ''
  }
}

export const inputAt = (path: string, aspect: Aspect): Input => ({ path, aspect, stamp: stampOf(path, aspect) })
