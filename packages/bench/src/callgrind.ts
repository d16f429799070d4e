import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { Agent, get } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import type { Scenario } from './apps/scenario'
import { answerOf } from './pairs'
import { type Framework, startServer } from './server-process'

const WARM_UP = 12_000
const COUNTED = 6000

// With one thread and fixed seeds, V8 compiles at the same points in each run. Its young heap starts at the size that
// it has in a busy server, since the moment at which it would grow changes a count by 1%.
const V8 = ['--single-threaded', '--hash-seed=1', '--random-seed=1', '--min-semi-space-size=16', '--no-memory-reducer']

/** Makes the requests one after another, so that the server never handles two in one turn of its loop. */
async function request(url: string, agent: Agent, times: number): Promise<void> {
  for (let sent = 0; sent < times; sent++) {
    const [response] = await once(get(url, { agent }), 'response')
    await once(response.resume(), 'end')
  }
}

/** The instructions that a server runs in user space for one request, and its answer. */
export async function count(
  framework: Framework,
  scenario: Scenario,
): Promise<{ instructions: number; answer: unknown }> {
  const folder = mkdtempSync(join(tmpdir(), 'callgrind-'))
  const file = join(folder, 'out')
  const options = ['--tool=callgrind', '--quiet', '--instr-atstart=no', `--callgrind-out-file=${file}`]
  const server = await startServer(framework, scenario, ['valgrind', ...options, process.execPath, ...V8])
  const control = (option: string): Promise<unknown> =>
    promisify(execFile)('callgrind_control', [option, `${server.pid}`])
  const agent = new Agent({ keepAlive: true, maxSockets: 1 })
  const url = server.urlOf('42')
  try {
    await request(url, agent, WARM_UP)
    await control('--instr=on')
    await request(url, agent, COUNTED)
    await control('--dump')
    const total = Number(/^totals: (\d+)/m.exec(readFileSync(`${file}.1`, 'utf8'))?.[1])
    if (!total) throw new Error('callgrind has counted nothing')
    return { instructions: total / COUNTED, answer: await answerOf(url) }
  } finally {
    agent.destroy()
    server.stop()
    rmSync(folder, { recursive: true, force: true })
  }
}
