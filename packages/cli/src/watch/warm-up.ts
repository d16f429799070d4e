import { createRequire } from 'node:module'
import { setImmediate } from 'node:timers/promises'
import ts from 'typescript'
import { inspect } from '../app/inspect'
import { compileAhead } from '../app/modules/compile-ahead'
import { startLoaderAhead } from '../app/modules/install'
import type { LastRun } from '../command/orders'
import { keepWork } from '../kept'
import { readProject } from '../project'
import { programOf } from '../types/program'

// It is not public. The public way is to make a checker, after which the run's own checker is slower.
const { bindSourceFile } = ts as { bindSourceFile?(source: ts.SourceFile, options: ts.CompilerOptions): void }

/** The modules of Node that the frameworks import. */
const BUILT_IN = ['crypto', 'http', 'https', 'querystring', 'stream', 'tty', 'zlib']

type TypesWriter = { clientTypes(json: string): unknown } | undefined

function* steps({ job, loaded, text }: LastRun, writer: TypesWriter): Generator<unknown> {
  const settings = { entry: job.entry, project: job.project, isMain: false }
  yield
  const compilesHere = startLoaderAhead(settings, loaded)
  yield
  const { program } = programOf(job.entry, readProject(job.entry, job.project), loaded)
  yield
  for (const source of program.getSourceFiles()) bindSourceFile?.(source, program.getCompilerOptions())
  yield* compileAhead(settings, loaded, compilesHere)
  for (const name of BUILT_IN) yield createRequire(import.meta.url)(`node:${name}`)
  // Only so that V8 compiles the code. The same for a checker gains nothing, since its functions are closures.
  if (text) writer?.clientTypes(text)
  yield
  // When its debugger is switched on, V8 parses each function again that has been compiled since the last time.
  inspect(steps)
}

/**
 * Uses the wait for a change to parse, bind and compile the files of the last run, until `isWanted` says that the job has
 * come. None of the app is run, and nothing is kept but what `kept` holds against the text that it was made from.
 */
export async function warmUp(last: LastRun, writer: TypesWriter, isWanted: () => boolean): Promise<void> {
  keepWork()
  try {
    for (const _ of steps(last, writer)) {
      await setImmediate()
      if (isWanted()) return
    }
  } catch {
    // The run will meet the same fault, unless the change mends it.
  }
}
