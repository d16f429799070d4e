import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import type { Scenario } from './apps/scenario'
import { compare, progress, type Row, rotated } from './report'
import { FRAMEWORKS, type Framework, NAMES, startServer } from './server-process'

// Two processes with the same code can differ by a few percent for life, so each contender gets several.
const GENERATIONS = Number(process.env.BENCH_GENERATIONS ?? 5)
const ROUNDS = 3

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
]

function load(url: string): number {
  try {
    const output = execFileSync('wrk', ['-t1', '-c32', '-d1s', url], { encoding: 'utf8' })
    assert.doesNotMatch(output, /Socket errors/)
    return Number(/Requests\/sec:\s+([\d.]+)/.exec(output)?.[1])
  } catch (cause) {
    throw new Error('wrk failed. The HTTP benchmark needs it on PATH', { cause })
  }
}

/** Express and Fastify add a charset to their own JSON replies. It is the one difference that is allowed. */
async function answerOf(url: string): Promise<unknown> {
  const response = await fetch(url)
  const headers = [...response.headers]
    .filter(([name]) => name !== 'date')
    .map(([name, value]) => [name, value.replace('; charset=utf-8', '')])
  return { status: response.status, headers, body: await response.text() }
}

async function overHttpOn(framework: Framework): Promise<Row[]> {
  const pairs = PAIRS.filter((pair) => pair[4]?.includes(framework) ?? true)
  const speeds = new Map(
    pairs.flatMap(
      ([, ours, theirs]) =>
        [
          [theirs, [] as number[]],
          [ours, [] as number[]],
        ] as const,
    ),
  )
  for (let generation = 0; generation < GENERATIONS; generation++) {
    progress(`HTTP, ${NAMES[framework]}, generation ${generation + 1} of ${GENERATIONS}`)
    const servers = new Map(
      await Promise.all(
        [...speeds.keys()].map(async (scenario) => [scenario, await startServer(framework, scenario)] as const),
      ),
    )
    const url = (scenario: Scenario): string => servers.get(scenario)?.urlOf('42') as string
    for (const [, ours, theirs] of pairs) assert.deepEqual(await answerOf(url(ours)), await answerOf(url(theirs)))
    // The first round only warms up.
    for (let round = -1; round < ROUNDS; round++) {
      for (const [scenario, series] of rotated([...speeds], generation)) {
        const speed = load(url(scenario))
        if (round >= 0) series.push(speed)
      }
    }
    for (const server of servers.values()) server.stop()
  }
  const perSecond = (speed: number): string => `${(speed / 1000).toFixed(1)}k req/s`
  return pairs.map(([work, ours, theirs, target]) =>
    compare(
      `${NAMES[framework]}, ${work}`,
      speeds.get(ours) as number[],
      speeds.get(theirs) as number[],
      target,
      perSecond,
    ),
  )
}

export const overHttp = Object.fromEntries(
  FRAMEWORKS.map((framework) => [framework, () => overHttpOn(framework)]),
) as Record<Framework, () => Promise<Row[]>>
