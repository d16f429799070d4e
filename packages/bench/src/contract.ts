import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { progress, type Row } from './report'

const PACKAGES = fileURLToPath(new URL('../node_modules', import.meta.url))
const ROUTES_IN_A_FILE = 4

/** Four routes with a payload, validators and errors of their own. */
const resource = (i: number): string => `
import { created, defineErrors, noContent, okOr } from '@resp-result/core'
import { extract, handle } from '@resp-result/express'
import { Router } from 'express'
import { z } from 'zod'

interface Item${i} { id: string; name${i}: string; at: Date; tags: string[] }
const Failure = defineErrors({ Missing${i}: { httpCode: 404, logMessage: (id: string) => id } })
const Paging = z.object({ limit${i}: z.coerce.number().max(50) })
const New = z.object({ name${i}: z.string().min(1), tags: z.array(z.string()) })
const items = new Map<string, Item${i}>()
const find = (id: string) => okOr(items.get(id), Failure.Missing${i}(id))

export const router = Router()
router.get('/', handle((req) => extract(req, { query: Paging }).map(() => [...items.values()])))
router.post('/', handle((req) => extract(req, { body: New }).andThen(({ body }) => created<Item${i}>({ ...body, id: '', at: new Date() }))))
router.get('/:id', handle((req) => find(req.params.id)))
router.delete('/:id', handle((req) => find(req.params.id).andThen(noContent)))
`

const entry = (files: readonly number[]): string => `
import { err, HttpError, ok } from '@resp-result/core'
import { errorHandler, guard } from '@resp-result/express'
import express from 'express'
${files.map((i) => `import { router as r${i} } from './r${i}'`).join('\n')}

export const app = express()
app.use(express.json(), guard((req) => (req.headers.authorization ? ok() : err(HttpError.Unauthorized()))))
${files.map((i) => `app.use('/r${i}', r${i})`).join('\n')}
app.use(errorHandler())
`

/** The seconds of CPU that the command takes for an app, its child processes included. */
function cpuSeconds(routes: number): number {
  progress(`writing the document of ${routes} routes`)
  const folder = mkdtempSync(join(tmpdir(), 'contract-'))
  try {
    const files = Array.from({ length: routes / ROUTES_IN_A_FILE }, (_, index) => index)
    symlinkSync(PACKAGES, join(folder, 'node_modules'))
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
    writeFileSync(join(folder, 'tsconfig.json'), '{ "compilerOptions": { "strict": true, "module": "preserve" } }')
    writeFileSync(join(folder, 'app.ts'), entry(files))
    for (const index of files) writeFileSync(join(folder, `r${index}.ts`), resource(index))

    // Node does not tell what a child has used. The shell's `times` does, on its last line.
    const command = [join(PACKAGES, '@resp-result/cli/dist/main.js'), 'openapi', 'app.ts', '-o', 'api.json', '--strict']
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
