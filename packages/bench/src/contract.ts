import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { COMMAND, generatedApp } from './generated-app'
import { progress, type Row } from './report'

/** The seconds of CPU that the command takes for an app, its child processes included. */
function cpuSeconds(routes: number): number {
  progress(`writing the document of ${routes} routes`)
  const folder = generatedApp(routes)
  try {
    // Node does not tell what a child has used. The shell's `times` does, on its last line.
    const command = [COMMAND, 'openapi', 'app.ts', '-o', 'api.json', '--strict']
    const printed = execFileSync(
      'sh',
      ['-c', '"$@" && times', 'sh', process.execPath, ...command, '--timeout', '600'],
      {
        cwd: folder,
        encoding: 'utf8',
        env: { ...process.env, LC_ALL: 'C', TSX_DISABLE_CACHE: '1' },
      },
    )
    const { paths } = JSON.parse(readFileSync(join(folder, 'api.json'), 'utf8'))
    assert.equal(Object.values<object>(paths).flatMap(Object.keys).length, routes)
    const userAndSystem = [...printed.matchAll(/(\d+)m([\d.]+)s/g)].slice(-2)
    return userAndSystem.reduce((sum, [, minutes, seconds]) => sum + 60 * Number(minutes) + Number(seconds), 0)
  } finally {
    rmSync(folder, { recursive: true })
  }
}

/** How the cost of `resp-result openapi` grows with the app. */
export function contract(): Row[] {
  const [small, large] = [cpuSeconds(200), cpuSeconds(2000)]
  const row = (routes: string, seconds: number): Pick<Row, 'work' | 'ours' | 'theirs'> => ({
    work: `\`resp-result openapi\` on ${routes} Express routes`,
    ours: `${seconds.toFixed(1)} s of CPU`,
    theirs: '',
  })
  return [
    { ...row('200', small), result: '', target: '< 15 s', met: small < 15 },
    {
      ...row('2,000', large),
      result: `${(large / small).toFixed(1)}× as long`,
      target: '≤ 10×',
      met: large <= 10 * small,
    },
  ]
}
