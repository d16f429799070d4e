import { mkdtempSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const PACKAGES = fileURLToPath(new URL('../node_modules', import.meta.url))
export const COMMAND = join(PACKAGES, '@resp-result/cli/dist/main.js')
const ROUTES_IN_A_FILE = 4

/** Four routes with a payload, validators and errors of their own. */
export const resource = (i: number): string => `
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

/** A new folder in which the packages can be imported. */
export function emptyProject(): string {
  const folder = mkdtempSync(join(tmpdir(), 'contract-'))
  symlinkSync(PACKAGES, join(folder, 'node_modules'))
  return folder
}

/** A new folder with an Express app in `app.ts`, whose routes are in `r0.ts` and so on. */
export function generatedApp(routes: number): string {
  const folder = emptyProject()
  const files = Array.from({ length: routes / ROUTES_IN_A_FILE }, (_, index) => index)
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
  writeFileSync(join(folder, 'tsconfig.json'), '{ "compilerOptions": { "strict": true, "module": "preserve" } }')
  writeFileSync(join(folder, 'app.ts'), entry(files))
  for (const index of files) writeFileSync(join(folder, `r${index}.ts`), resource(index))
  return folder
}
