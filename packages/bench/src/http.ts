import assert from 'node:assert/strict'
import type { Scenario } from './apps/scenario'
import { load } from './load'
import { compare, progress, type Row, rotated } from './report'
import { FRAMEWORKS, type Framework, NAMES, startServer } from './server-process'

// Two processes with the same code can differ by a few percent for life, so each contender gets several.
const GENERATIONS = Number(process.env.BENCH_GENERATIONS ?? 5)
// A machine's speed drifts from second to second, so the two take short turns.
const ROUNDS = 8
const TURN_MS = 300
const WARM_UP_MS = 2000

type Pair = readonly [work: string, ours: Scenario, theirs: Scenario, target?: number, only?: readonly Framework[]]

const PAIRS: readonly Pair[] = [
  ['success, sync, `handle`', 'wrapped-sync', 'own-sync', 0.98],
  ['success, async, `handle`', 'wrapped-async', 'own-async', 0.98],
  ['success, sync, unwrapped', 'unwrapped-sync', 'own-sync', 0.98, ['express', 'fastify']],
  ['success, async, unwrapped', 'unwrapped-async', 'own-async', 0.98, ['express', 'fastify']],
  ['success with a response schema', 'unwrapped-schema', 'own-schema', 0.97, ['fastify']],
  ['404, against throwing', 'wrapped-404', 'own-404', 1.35],
  ['404, against a reply written by hand', 'wrapped-404', 'own-404-unthrown'],
  ['a route without a Result', 'adapted-no-result', 'own-sync', 0.98],
  ['control: the rival against itself', 'own-sync', 'own-sync'],
]

/** Express and Fastify add a charset to their own JSON replies. It is the one difference that is allowed. */
async function answerOf(url: string): Promise<unknown> {
  const response = await fetch(url)
  const headers = [...response.headers]
    .filter(([name]) => name !== 'date')
    .map(([name, value]) => [name, value.replace('; charset=utf-8', '')])
  return { status: response.status, headers, body: await response.text() }
}

const perSecond = (speed: number): string => `${(speed / 1000).toFixed(1)}k req/s`

async function race(framework: Framework, [work, ours, theirs, target]: Pair): Promise<Row> {
  const title = `${NAMES[framework]}, ${work}`
  progress(title)
  const speeds: [number[], number[]] = [[], []]
  for (let generation = 0; generation < GENERATIONS; generation++) {
    const servers = await Promise.all([ours, theirs].map((scenario) => startServer(framework, scenario)))
    const urls = servers.map((server) => server.urlOf('42'))
    const [answer, rivalAnswer] = await Promise.all(urls.map(answerOf))
    assert.deepEqual(answer, rivalAnswer)
    for (const url of rotated(urls, generation)) await load(url, WARM_UP_MS)
    for (let round = 0; round < ROUNDS; round++) {
      for (const side of rotated([0, 1] as const, round)) speeds[side].push(await load(urls[side] as string, TURN_MS))
    }
    for (const server of servers) server.stop()
  }
  return compare(title, ...speeds, target, perSecond)
}

async function overHttpOn(framework: Framework): Promise<Row[]> {
  const rows: Row[] = []
  for (const pair of PAIRS) if (pair[4]?.includes(framework) ?? true) rows.push(await race(framework, pair))
  return rows
}

export const overHttp = Object.fromEntries(
  FRAMEWORKS.map((framework) => [framework, () => overHttpOn(framework)]),
) as Record<Framework, () => Promise<Row[]>>
