import { readProject } from '../../project'
import { compilerFor } from './compile'
import type { Settings } from './settings'
import { type Format, forgetSources, sourceOf } from './source'

let isOver = false

/** Ends `compileAhead` in this thread, so that it does not get in the way of the run. */
export function stopCompilingAhead(): void {
  isOver = true
}

/** Compiles those of `files` that have one of `formats`, a step each, for `kept` to remember. */
export function* compileAhead(
  settings: Settings,
  files: readonly string[],
  formats: readonly Format[],
): Generator<void> {
  // Nobody reads the child's messages yet.
  const compile = compilerFor(settings, readProject(settings.entry, settings.project), () => {})
  for (const file of files) {
    if (isOver) return
    try {
      const { format } = sourceOf(file)
      if (formats.includes(format)) compile(file, format)
    } catch {
      // It may be mended before the app imports it.
    }
    forgetSources()
    yield
  }
}
