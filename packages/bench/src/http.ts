import assert from 'node:assert/strict'
import { load } from './load'
import { answerOf, type Pair, pairsFor } from './pairs'
import { compare, progress, type Row, rotated } from './report'
import { FRAMEWORKS, type Framework, NAMES, type ServerProcess, startServer } from './server-process'

// Two processes with the same code can differ by a few percent for life, so each contender gets several.
const GENERATIONS = Number(process.env.BENCH_GENERATIONS ?? 3)
// A machine's speed drifts from second to second, so the two take short turns.
const ROUNDS = 8
const TURN_MS = 250
const WARM_UP_MS = 1500

const perSecond = (speed: number): string => `${(speed / 1000).toFixed(1)}k req/s`

const cpuForEach = (perCpuSecond: number): string => `${(1e6 / perCpuSecond).toFixed(1)} µs`

/** One turn of load: the requests a second, and the requests for each second of the server's CPU. */
async function turn(server: ServerProcess): Promise<{ speed: number; perCpuSecond: number }> {
  const before = await server.cpuTime()
  const { requests, speed } = await load(server.urlOf('42'), TURN_MS)
  return { speed, perCpuSecond: (1e6 * requests) / ((await server.cpuTime()) - before) }
}

async function race(framework: Framework, [work, ours, theirs, target]: Pair): Promise<Row> {
  const title = `${NAMES[framework]}, ${work}`
  progress(title)
  const speeds: [number[], number[]] = [[], []]
  const cpu: [number[], number[]] = [[], []]
  for (let generation = 0; generation < GENERATIONS; generation++) {
    const servers = await Promise.all([ours, theirs].map((scenario) => startServer(framework, scenario)))
    const urls = servers.map((server) => server.urlOf('42'))
    const [answer, rivalAnswer] = await Promise.all(urls.map(answerOf))
    assert.deepEqual(answer, rivalAnswer)
    for (const url of rotated(urls, generation)) await load(url, WARM_UP_MS)
    for (let round = 0; round < ROUNDS; round++) {
      for (const side of rotated([0, 1] as const, round)) {
        const { speed, perCpuSecond } = await turn(servers[side] as ServerProcess)
        speeds[side].push(speed)
        cpu[side].push(perCpuSecond)
      }
    }
    for (const server of servers) server.stop()
  }
  const byCpu = compare(title, ...cpu, undefined, cpuForEach)
  return { ...compare(title, ...speeds, target, perSecond), cpu: `${byCpu.result}: ${byCpu.ours} / ${byCpu.theirs}` }
}

async function overHttpOn(framework: Framework): Promise<Row[]> {
  const rows: Row[] = []
  for (const pair of pairsFor(framework)) rows.push(await race(framework, pair))
  return rows
}

export const overHttp = Object.fromEntries(
  FRAMEWORKS.map((framework) => [framework, () => overHttpOn(framework)]),
) as Record<Framework, () => Promise<Row[]>>
