import { existsSync, readFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { dirname, join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { PROJECT_FILES, parseCommandLine, type Request } from '../command/command-line'
import { conclude } from '../command/conclude'
import type { Finished } from '../command/messages'
import { checkWritable, staleFiles } from '../command/output-file'
import { runChild } from '../command/run-child'
import { type Child, startChild } from '../command/start-child'
import { printFault, withLocalPaths } from '../command/terminal'
import { type Input, inputAt, stampOf } from './input'
import { Inputs } from './inputs'
import { nextChange } from './next-change'

/** How often a run looks whether it has been overtaken. */
const OVERTAKEN_MS = 500
/** The pause after each run in a row that one path has overtaken. If it overtakes the next too, that is the app's doing. */
const PAUSES_MS = [0, 300, 1000, 3000]
/**
 * A spare has the time to compile to machine code what it runs. And while it waits, V8 would take back the young heap and
 * the compiled code that a single run has at that point. Its helper threads leave one core to the checker. A spare whose
 * Node refuses these flags ends, and is not used.
 */
const SPARE_TUNING = [
  '--always-sparkplug',
  '--no-flush-bytecode',
  '--min-semi-space-size=32',
  '--max-semi-space-size=32',
  `--v8-pool-size=${Math.max(1, Math.min(4, availableParallelism() - 1))}`,
]

/** Whether Node runs code before ours. It may read files, which a spare child would have done before the change. */
function preloads({ envFiles }: Request): boolean {
  const lines = envFiles.filter(existsSync).flatMap((file) => readFileSync(file, 'utf8').match(/NODE_OPTIONS.*/g) ?? [])
  return /(?<![\w-])(-r|--require|--import|--(experimental-)?loader)\b/.test(
    [process.env.NODE_OPTIONS, ...lines].join(' '),
  )
}

/** What the command itself goes by: the files that it is given, and where a tsconfig.json might turn up. */
function givenBy({ job: { entry, base }, envFiles }: Request): Input[] {
  const inputs = [entry, ...(base ? [base] : []), ...envFiles].map((path) => inputAt(path, 'content'))
  for (let at = entry; dirname(at) !== at; at = dirname(at)) {
    inputs.push(...PROJECT_FILES.map((name) => inputAt(join(dirname(at), name), 'presence')))
  }
  return inputs
}

/** Node reads the env files when it starts, so a child is of use only while this stays the same. */
const environmentOf = ({ envFiles }: Request): string => envFiles.map((path) => path + stampOf(path, 'content')).join()

const outputsOf = ({ output, types }: Request): string[] => [output, types].filter((file) => file !== undefined)

/** Does the job again for each change, each time in a new child, as a single run would. */
class Watch {
  #request: Request
  #inputs = new Inputs()
  #loaded: readonly string[] = []
  /** What the last run has written, if it has. */
  #made: Finished | undefined
  #spare: { readonly child: Child; readonly environment: string } | undefined
  /** How many runs in a row each path has overtaken. */
  #streaks = new Map<string, number>()
  /** What the app writes unseen, as through a program that it starts. */
  readonly #restless = new Set<string>()

  constructor(
    readonly args: string[],
    first: Request,
  ) {
    this.#request = first
  }

  #takeChild(): Child {
    const spare = this.#spare
    this.#spare = undefined
    if (spare?.child.isAlive() && spare.environment === environmentOf(this.#request)) return spare.child
    spare?.child.end()
    return startChild(this.#request)
  }

  #startSpare(): void {
    if (this.#spare || preloads(this.#request)) return
    this.#spare = { environment: environmentOf(this.#request), child: startChild(this.#request, SPARE_TUNING) }
    this.#spare.child.order({ type: 'warm up', job: this.#request.job, loaded: this.#loaded, text: this.#made?.text })
  }

  /** Gives what a child has made or why it has failed, and the paths that have changed under it. */
  async #attempt(inputs: Inputs): Promise<{ result: Finished | Error; overtakenBy: string[] }> {
    let overtakenBy: string[] = []
    let timer: NodeJS.Timeout | undefined
    let result: Finished | Error
    try {
      // A file that it names may have gone, and another tsconfig.json may now be the nearest.
      this.#request = parseCommandLine(this.args) as Request
      inputs.add(givenBy(this.#request))
      checkWritable(this.#request)
      for (const path of this.#restless) inputs.ignore(path)
      const child = this.#takeChild()
      timer = setInterval(() => {
        if (overtakenBy.length === 0) overtakenBy = inputs.changed('project')
        if (overtakenBy.length > 0) child.end()
      }, OVERTAKEN_MS)
      result = await runChild(this.#request, child, (message) => {
        if (message.type === 'read') inputs.add(message.inputs)
        else if (message.type === 'wrote') inputs.wrote(message.path)
        else if (message.type === 'started') this.#loaded = message.loaded
      })
    } catch (fault) {
      result = fault as Error
    }
    clearInterval(timer)
    return { result, overtakenBy: overtakenBy.length > 0 ? overtakenBy : inputs.changed('project') }
  }

  /** Waits longer each time that the same path has overtaken a run, so that someone who is typing gets to finish. */
  async #giveWay(paths: readonly string[]): Promise<void> {
    this.#streaks = new Map(paths.map((path) => [path, (this.#streaks.get(path) ?? 0) + 1]))
    const streak = Math.max(...this.#streaks.values())
    for (const [path] of [...this.#streaks].filter(([, runs]) => runs > PAUSES_MS.length)) {
      this.#restless.add(path)
      console.error(withLocalPaths(`${path} changes whenever the app starts, so it is watched only between runs`))
    }
    await setTimeout(PAUSES_MS[streak - 1] ?? 0)
  }

  /** Runs until nothing has changed meanwhile, since a run that has seen two states of the sources may be wrong. */
  async #run(): Promise<string> {
    // A run that fails may stop short of the file that will mend it.
    const earlier = this.#inputs.list().map(({ path, aspect }) => inputAt(path, aspect))
    const inputs = new Inputs()
    const { result, overtakenBy } = await this.#attempt(inputs)
    if (overtakenBy.length > 0) return this.#giveWay(overtakenBy).then(() => this.#run())
    this.#streaks.clear()
    this.#inputs = inputs
    this.#made = undefined

    const files = outputsOf(this.#request)
    let code = 2
    try {
      if (result instanceof Error) throw result
      code = await conclude(this.#request, result)
      if (code === 0) this.#made = result
    } catch (fault) {
      printFault(fault as Error)
      inputs.add(earlier)
    }
    // The app may import these, and must not start again for that. One that something else changes is written again.
    if (code === 0) for (const file of files) inputs.wrote(file)
    inputs.add(files.map((file) => inputAt(file, 'content')))
    inputs.settle()
    if (this.#request.job.command === 'check') return code === 2 ? 'Not checked' : 'Checked'
    return code === 0 ? withLocalPaths(`Wrote ${files.join(' and ')}`) : 'Nothing was written'
  }

  /** Waits for a change, other than a formatter's to the outputs. To undo that could start the formatter again. */
  async #nextChange(): Promise<string[]> {
    const files = outputsOf(this.#request)
    for (;;) {
      const paths = await nextChange(this.#inputs)
      if (!this.#made || paths.some((path) => !files.includes(path))) return paths
      for (const path of paths) this.#inputs.ignore(path)
      this.#inputs.settle()
      const stale = await staleFiles(this.#request, this.#made).catch(() => paths)
      if (stale.length > 0) return paths
    }
  }

  async forEver(): Promise<never> {
    for (;;) {
      const summary = await this.#run()
      this.#startSpare()
      console.error(`${summary} at ${new Date().toTimeString().slice(0, 8)}. Waiting for a change\n`)
      for (const path of await this.#nextChange()) this.#restless.delete(path)
    }
  }
}

/** Ends only with a signal. `first` is what `args` ask for at present. */
export const watch = (args: string[], first: Request): Promise<never> => new Watch(args, first).forEver()
