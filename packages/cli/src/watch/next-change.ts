import { type FSWatcher, watch } from 'node:fs'
import { dirname, join } from 'node:path'
import { isInPackage } from './input'
import type { Inputs } from './inputs'

/** An editor may save in several steps, and several files at once. */
const SETTLE_MS = 30
const LEAST_POLL_MS = 1000
/** Polling takes at most this share of a core. */
const POLL_SHARE = 0.01

/**
 * Waits until an input has changed, and gives the paths. Only the stamps decide that. The system's events merely say when
 * to look, and a slow poll covers packages and the file systems that have no events.
 */
export function nextChange(inputs: Inputs): Promise<string[]> {
  const own = inputs.list().filter(({ path }) => !isInPackage(path))
  const paths = new Set(own.map(({ path }) => path))
  const listed = new Set(own.filter(({ aspect }) => /names|sources/.test(aspect)).map(({ path }) => path))
  const watchers: FSWatcher[] = []

  return new Promise((resolve) => {
    let soon: NodeJS.Timeout | undefined
    let later = setTimeout(poll, LEAST_POLL_MS)
    function look(where: 'project' | 'packages'): boolean {
      const changed = inputs.changed(where)
      if (changed.length === 0) return false
      for (const timer of [soon, later]) clearTimeout(timer)
      for (const watcher of watchers) watcher.close()
      resolve(changed)
      return true
    }
    function poll(): void {
      const start = performance.now()
      if (look('project') || look('packages')) return
      later = setTimeout(poll, Math.max(LEAST_POLL_MS, (performance.now() - start) / POLL_SHARE))
    }
    function lookSoon(): void {
      soon ??= setTimeout(() => {
        soon = undefined
        look('project')
      }, SETTLE_MS)
    }

    // Folders and not files, since an editor that saves by renaming replaces the file.
    for (const folder of new Set([...listed, ...[...paths].map(dirname)])) {
      try {
        const watcher = watch(folder, (event, name) => {
          if (!name || paths.has(join(folder, name)) || (event === 'rename' && listed.has(folder))) lookSoon()
        })
        watchers.push(watcher.on('error', lookSoon))
      } catch {
        // The folder does not exist, or the system has no watcher left.
      }
    }
    lookSoon()
  })
}
