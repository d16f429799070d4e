import { setImmediate } from 'node:timers/promises'
import ts from 'typescript'
import { compileAhead } from '../app/modules/compile-ahead'
import { startLoaderAhead } from '../app/modules/install'
import type { Job } from '../job'
import { keepWork } from '../kept'
import { readProject } from '../project'
import { programOf } from '../types/program'

/** How long the checker is run for no other reason than that Node optimises its code. */
const EXERCISE_MS = 2500

const cpuMs = (): number => process.cpuUsage().user / 1000

function* steps(job: Job, loaded: readonly string[]): Generator<unknown> {
  const settings = { entry: job.entry, project: job.project, isMain: false }
  yield
  const compilesHere = startLoaderAhead(settings, loaded)
  yield
  const { program } = programOf(job.entry, readProject(job.entry, job.project), loaded)
  yield
  const checker = program.getTypeChecker()
  yield* compileAhead(settings, loaded, compilesHere)

  const end = cpuMs() + EXERCISE_MS
  let isOver = false
  function* exercise(node: ts.Node): Generator<unknown> {
    if (isOver) return
    if (ts.isCallExpression(node)) {
      yield checker.getTypeAtLocation(node)
      isOver = cpuMs() > end
    }
    const children: ts.Node[] = []
    node.forEachChild((child) => void children.push(child))
    for (const child of children) yield* exercise(child)
  }
  for (const source of loaded.flatMap((file) => program.getSourceFile(file) ?? [])) yield* exercise(source)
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
