import assert from 'node:assert/strict'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { progress, type Row } from './report'

const ROUTES = 200
const each = (line: (index: number) => string): string =>
  Array.from({ length: ROUTES }, (_, index) => line(index)).join('\n')

/** An app whose every route has its own payload and its own error, and a client call that reads each. */
const program = (head: string, handler: (index: number) => string): string => `
import { Hono } from 'hono'
import { hc } from 'hono/client'
${head}
${each((i) => `declare const find${i}: (id: string) => { id: number; name${i}: string; at: Date; tags: string[] } | undefined`)}
const app = new Hono()
${each((i) => `  .get('/r${i}/:id', ${handler(i)})`)}
const client = hc<typeof app>('')
${each((i) => `client.r${i}[':id'].$get({ param: { id: '1' } }).then(async (res) => res.status === 200 && (await res.json()).body.name${i}.length)`)}
`

const OURS = program(
  `import { defineErrors, err, ok } from '@resp-result/core'
import { handle } from '@resp-result/hono'
${each((i) => `const E${i} = defineErrors({ Missing${i}: { httpCode: 404, logMessage: (id: string) => id } })`)}`,
  (i) =>
    `handle((c) => { const id = c.req.param('id'), found = find${i}(id); return found ? ok(found) : err(E${i}.Missing${i}(id)) })`,
)

const THEIRS = program(
  '',
  (i) => `(c) => { const id = c.req.param('id'), found = find${i}(id); return found
    ? c.json({ 'is-ok': true as const, 'extra-msg': null, 'error-message': null, body: found }, 200)
    : c.json({ 'is-ok': false as const, 'extra-msg': 'Missing${i}' as const, 'error-message': id, body: null }, 404) }`,
)

function instantiations(source: string): number {
  const file = fileURLToPath(new URL('routes.ts', import.meta.url))
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
  }
  const host = ts.createCompilerHost(options)
  const { readFile } = host
  host.readFile = (name) => (name === file ? source : readFile(name))
  const compiled = ts.createProgram([file], options, host)
  assert.deepEqual(
    ts.getPreEmitDiagnostics(compiled).map(({ messageText }) => messageText),
    [],
  )
  return compiled.getInstantiationCount()
}

export function typeCost(): Row[] {
  progress(`type-checking ${ROUTES} routes`)
  const [ours, theirs] = [instantiations(OURS), instantiations(THEIRS)]
  const count = (value: number): string => `${(value / 1e6).toFixed(2)} million`
  const work = `Instantiations for ${ROUTES} Hono routes, against \`c.json\``
  return [
    {
      work,
      ours: count(ours),
      theirs: count(theirs),
      result: `${(ours / theirs).toFixed(2)}× as many`,
      target: '≤ 2×',
      met: ours <= 2 * theirs,
    },
  ]
}
