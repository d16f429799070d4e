import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import type { Scenario } from './apps/scenario'
import { count } from './callgrind'
import { pairsFor } from './pairs'
import { progress, type Row } from './report'
import { FRAMEWORKS, type Framework, NAMES } from './server-process'

const rounded = (instructions: number): string => (Math.round(instructions / 10) * 10).toLocaleString('en')

async function countsOn(framework: Framework): Promise<Row[]> {
  if (spawnSync('valgrind', ['--version']).status !== 0) throw new Error('Counting instructions needs valgrind on PATH')
  const counts = new Map<Scenario, Awaited<ReturnType<typeof count>>>()
  const countOnce = async (scenario: Scenario): ReturnType<typeof count> => {
    const counted = counts.get(scenario) ?? (await count(framework, scenario))
    counts.set(scenario, counted)
    return counted
  }
  const rows: Row[] = []
  for (const [name, scenario, rival, target] of pairsFor(framework)) {
    const work = `${NAMES[framework]}, ${name}`
    progress(`${work}: instructions`)
    const theirs = await countOnce(rival)
    // The control has a process of its own.
    const ours = await (scenario === rival ? count(framework, scenario) : countOnce(scenario))
    assert.deepEqual(ours.answer, theirs.answer)
    const speed = theirs.instructions / ours.instructions
    rows.push({
      work,
      ours: `${rounded(ours.instructions)} instructions`,
      theirs: rounded(theirs.instructions),
      result: `${speed.toFixed(3)}×`,
      ...(target === undefined ? { target: '' } : { target: `≥ ${target}×`, met: speed >= target }),
    })
  }
  return rows
}

export const instructionCounts: Record<string, () => Promise<Row[]>> = Object.fromEntries(
  FRAMEWORKS.map((framework) => [`count-${framework}`, () => countsOn(framework)]),
)
