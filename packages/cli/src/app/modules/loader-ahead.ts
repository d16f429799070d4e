import type { InitializeHook } from 'node:module'
import { keepWork } from '../../kept'
import { compileAhead } from './compile-ahead'
import type { Settings } from './settings'

// This has no hooks. Registering it starts the thread in which loader.ts will run, and loads the compiler there.

export const initialize: InitializeHook<{ settings: Settings; files: string[] }> = ({ settings, files }) => {
  keepWork()
  const steps = compileAhead(settings, files, ['module'])
  function step(): void {
    try {
      if (!steps.next().done) setImmediate(step)
    } catch {
      // The run will meet the same fault, unless the change mends it.
    }
  }
  setImmediate(step)
}
