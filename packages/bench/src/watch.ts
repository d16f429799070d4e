import assert from 'node:assert/strict'
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { setTimeout } from 'node:timers/promises'
import { COMMAND, emptyProject, generatedApp, resource } from './generated-app'
import { median, megabytes, progress, type Row } from './report'

const ROUNDS = 3
const EDITS = 100
/** On a signal, the command prints what it holds on to. */
const PROBE = `data:text/javascript,process.on('SIGUSR2', () => { gc(); console.error(process.memoryUsage().heapUsed, process.getActiveResourcesInfo().length, 'probed') })`

interface Watching {
  /** What the command prints, up to the end of its next run. */
  next(): Promise<string>
  held(): Promise<{ heap: number; handles: number; children: number[] }>
  /** Waits until the spare child is ready, so that it takes no CPU from what is timed. */
  rest(): Promise<void>
  stop(): Promise<void>
}

function watching(args: readonly string[], cwd: string): Watching {
  const command = spawn(process.execPath, ['--expose-gc', '--import', PROBE, COMMAND, ...args, '--watch'], { cwd })
  const lines = createInterface({ input: command.stderr })[Symbol.asyncIterator]()
  async function until(end: string, printed = ''): Promise<string> {
    const { value, done } = await lines.next()
    assert(!done, `The command has ended: ${printed}`)
    return value.endsWith(end) ? (printed + value).trim() : until(end, `${printed}${value}\n`)
  }
  function children(): { pid: string; resident: number }[] {
    const processes = execFileSync('ps', ['-A', '-o', 'ppid=,pid=,rss='], { encoding: 'utf8' })
    const rows = [...processes.matchAll(/(\d+) +(\d+) +(\d+)/g)].filter(([, parent]) => Number(parent) === command.pid)
    return rows.map(([, , pid = '', kilobytes]) => ({ pid, resident: 1024 * Number(kilobytes) }))
  }
  return {
    async rest() {
      const stat = `/proc/${children()[0]?.pid}/stat`
      // Its user and system time, in hundredths of a second.
      const ticks = (): number =>
        readFileSync(stat, 'utf8')
          .split(' ')
          .slice(13, 15)
          .reduce((sum, part) => sum + Number(part), 0)
      for (let before = -Infinity; ticks() - before > 1; await setTimeout(500)) before = ticks()
    },
    next: () => until('Waiting for a change'),
    async held() {
      command.kill('SIGUSR2')
      const [heap = 0, handles = 0] = (await until('probed')).split(' ').map(Number)
      return { heap, handles, children: children().map(({ resident }) => resident) }
    },
    async stop() {
      if (command.kill()) await once(command, 'exit')
    },
  }
}

async function seconds(work: () => unknown): Promise<number> {
  const start = performance.now()
  await work()
  return (performance.now() - start) / 1000
}

/** Compares two series of times, round by round. */
function ratio(work: string, ours: readonly number[], theirs: readonly number[], most?: number): Row {
  const middle = median(ours.map((time, round) => time / (theirs[round] as number)))
  return {
    work,
    ours: `${median(ours).toFixed(1)} s`,
    theirs: `${median(theirs).toFixed(1)} s`,
    result: `${middle.toFixed(2)}× as long`,
    ...(most === undefined ? { target: '' } : { target: `≤ ${most}×`, met: middle <= most }),
  }
}

/** From a save until both files are written, against a single run that must write the same. */
async function speed(routes: number, also: 'at once' | 'without types'): Promise<Row[]> {
  progress(`watching ${routes} routes`)
  const cwd = generatedApp(routes)
  const elsewhere = emptyProject()
  const plain = (to: string): string[] => ['openapi', 'app.ts', '--strict', '-o', join(to, 'api.json')]
  const withTypes = (to: string): string[] => [...plain(to), '--types', join(to, 'api.ts')]
  const written = (to: string): string[] => ['api.json', 'api.ts'].map((name) => readFileSync(join(to, name), 'utf8'))
  const single = (args: string[]) => seconds(() => execFileSync(process.execPath, [COMMAND, ...args], { cwd }))
  const times: Record<'saved' | 'atOnce' | 'cold' | 'plain', number[]> = { saved: [], atOnce: [], cold: [], plain: [] }
  const command = watching(withTypes(cwd), cwd)
  let saves = 0
  const save = (): Promise<number> =>
    seconds(async () => {
      const member = `added${++saves}`
      writeFileSync(join(cwd, 'r0.ts'), resource(0).replace('at: Date;', `at: Date; ${member}?: string;`))
      await command.next()
      assert(written(cwd).every((text) => text.includes(member)))
    })

  try {
    await command.next()
    await command.rest()
    const [spare = 0] = (await command.held()).children
    for (let round = 0; round < ROUNDS; round++) {
      times.saved.push(await save())
      if (also === 'at once') times.atOnce.push(await save())
      await command.rest()
      if (also === 'without types') times.plain.push(await single(plain(elsewhere)))
      times.cold.push(await single(withTypes(elsewhere)))
      assert.deepEqual(written(cwd), written(elsewhere))
    }
    const app = `${routes} Express routes`
    return [
      ratio(`\`--watch\` on ${app}: a save, against a single run`, times.saved, times.cold, 0.5),
      also === 'at once'
        ? ratio('The same, saved the moment that a run has ended', times.atOnce, times.cold)
        : ratio(`\`--types\` on ${app}, against the document alone`, times.cold, times.plain),
      { work: 'Its spare child, resident', ours: megabytes(spare), theirs: '', result: '', target: '' },
    ]
  } finally {
    await command.stop()
    for (const folder of [cwd, elsewhere]) rmSync(folder, { recursive: true })
  }
}

/** The command's own process is all that lasts, so the app can be the smallest. */
async function growth(): Promise<Row> {
  progress(`watching ${EDITS} edits`)
  const cwd = emptyProject()
  const good = (edit: number): string => `const { ok } = require('@resp-result/core')
const { handle } = require('@resp-result/express')
module.exports = require('express')().get('/edit${edit}', handle(() => ok(1)))`
  const entry = join(cwd, 'app.js')
  const edits = [
    (edit: number) => writeFileSync(entry, good(edit)),
    () => writeFileSync(entry, 'const = 1'),
    () => writeFileSync(entry, "throw new Error('No database')"),
    () => rmSync(entry),
  ]
  writeFileSync(join(cwd, 'package.json'), '{}')
  writeFileSync(join(cwd, 'jsconfig.json'), '{ "compilerOptions": { "strict": true, "lib": ["es2022"], "types": [] } }')
  writeFileSync(entry, good(0))
  const command = watching(['openapi', 'app.js', '-o', 'api.json', '--types', 'api.ts'], cwd)
  async function edit(from: number, to: number): ReturnType<Watching['held']> {
    for (let at = from; at <= to; at++) {
      const kind = at % edits.length
      edits[kind]?.(at)
      assert.match(await command.next(), kind === 0 ? /^Wrote/m : /^Nothing was written/m)
      assert(readFileSync(join(cwd, 'api.ts'), 'utf8').includes(`/edit${at - kind}"`))
    }
    // For the handles of the last run to close.
    await setTimeout(600)
    return command.held()
  }
  try {
    await command.next()
    const [early, late] = [await edit(1, 20), await edit(21, EDITS)]
    const show = ({ heap, handles, children }: typeof late): string =>
      `${megabytes(heap)}, ${handles} handles, ${children.length} child`
    return {
      work: `\`--watch\` after ${EDITS} edits, of which three in four fail, against after 20`,
      ours: show(late),
      theirs: show(early),
      result: `${(late.heap / early.heap).toFixed(2)}× the heap`,
      target: '≤ 1.15×',
      met: late.heap <= 1.15 * early.heap && late.handles <= early.handles && late.children.length === 1,
    }
  } finally {
    await command.stop()
    rmSync(cwd, { recursive: true })
  }
}

/** What `--types` costs and `--watch` saves, by the clock, and whether `--watch` grows. */
export const watch = async (): Promise<Row[]> => [
  ...(await speed(8, 'at once')),
  ...(await speed(200, 'without types')),
  await growth(),
]
