import { setImmediate } from 'node:timers/promises'
import ts from 'typescript'
import { compileAhead } from '../app/modules/compile-ahead'
import { startLoaderAhead } from '../app/modules/install'
import type { Job } from '../job'
import { keepWork } from '../kept'
import { readProject } from '../project'
import { programOf } from '../types/program'

// It is not public. The public way is to make a checker, after which the run's own checker is slower.
const { bindSourceFile } = ts as { bindSourceFile?(source: ts.SourceFile, options: ts.CompilerOptions): void }

function* steps(job: Job, loaded: readonly string[]): Generator<unknown> {
  const settings = { entry: job.entry, project: job.project, isMain: false }
  yield
  const compilesHere = startLoaderAhead(settings, loaded)
  yield
  const { program } = programOf(job.entry, readProject(job.entry, job.project), loaded)
  yield
  for (const source of program.getSourceFiles()) bindSourceFile?.(source, program.getCompilerOptions())
  yield* compileAhead(settings, loaded, compilesHere)
}

/**
 * Uses the wait for a change to parse, bind and compile the files of the last run, until `isWanted` says that the job has
 * come. None of the app is run, and nothing is kept but what `kept` holds against the text that it was made from.
 */
export async function warmUp(job: Job, loaded: readonly string[], isWanted: () => boolean): Promise<void> {
  keepWork()
  try {
    for (const _ of steps(job, loaded)) {
      await setImmediate()
      if (isWanted()) return
    }
  } catch {
    // The run will meet the same fault, unless the change mends it.
  }
}
