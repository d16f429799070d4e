import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { app } from '../../test/apps/typed/app'
import { use } from '../../test/apps/typed/client'
import { runCli } from '../../test/run'
import { typesStaleness, writeAll } from '../command/output-file'
import { clientTypes } from './client-types'

const folder = fileURLToPath(new URL('../../test/apps/typed/', import.meta.url))
const biome = fileURLToPath(new URL('../../../../node_modules/.bin/biome', import.meta.url))
const scratch = mkdtempSync(join(tmpdir(), 'resp-result-'))
afterAll(() => rmSync(scratch, { recursive: true }))

/** The compiler's complaints about `root`, if `generated.ts` has this text. */
function complaints(root, generated) {
  const options = { strict: true, skipLibCheck: true, types: [], module: ts.ModuleKind.Preserve }
  const host = ts.createCompilerHost(options)
  const { readFile, fileExists } = host
  host.fileExists = (file) => file === `${folder}generated.ts` || fileExists(file)
  host.readFile = (file) => (file === `${folder}generated.ts` ? generated : readFile(file))
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(ts.createProgram([folder + root], options, host)), host)
}

describe('--types', { timeout: 120_000 }, () => {
  const [document, types] = [join(scratch, 'openapi.json'), join(scratch, 'client/api.ts')]
  const args = ['openapi', 'app.ts', '-o', document, '--types', types]
  let text = ''
  beforeAll(async () => {
    expect(await runCli([...args, '--strict'], folder)).toEqual({ code: 0, stdout: '', stderr: '' })
    text = readFileSync(types, 'utf8')
  }, 120_000)

  it('gives a client that needs no cast for a file, an event, a default, details or meta', async () => {
    expect(complaints('client.ts', text)).toBe('')
    expect(await use(async (request) => app.fetch(request))).toEqual([
      false,
      1,
      3,
      3,
      50,
      0,
      'running',
      'UnexpectedShape',
    ])
  })

  it('is fresh under any formatter, and stale after any other change', async () => {
    const file = join(scratch, 'formatted.ts')
    const stalenessOf = (present) => {
      writeFileSync(file, present)
      return typesStaleness(file, text)
    }
    const style = ['--semicolons=as-needed', '--javascript-formatter-quote-style=single', '--line-width=30']
    const formatted = execFileSync(biome, ['format', '--stdin-file-path=api.ts', '--line-ending=crlf', ...style], {
      cwd: scratch,
      input: text,
      encoding: 'utf8',
    })
    expect(formatted).toMatch(/\t\| null\r\n/)
    expect(await stalenessOf(formatted)).toBeUndefined()
    const changes = [
      ['percent: number', 'percent?: number'],
      ['percent: number', 'percent: number[]'],
      ['state: ', 'state: number | '],
      ['"done"', '"over"'],
      ['How far', 'How near'],
    ]
    for (const [old, changed] of changes) expect(await stalenessOf(text.replace(old, changed))).toBe('is out of date')
  })

  it('fails --check if only the types are stale', async () => {
    writeFileSync(types, text.replace('percent', 'share'))
    const { code, stderr } = await runCli([...args, '--check'], folder)
    expect([code, stderr]).toEqual([1, `${types} is out of date. Run the command without --check to write it\n`])
    expect(readFileSync(types, 'utf8')).toContain('share')
  })
})

it('writes both files or neither', () => {
  const place = mkdtempSync(join(scratch, 'both-'))
  const file = join(place, 'openapi.json')
  writeFileSync(file, 'old')
  const outputs = [file, join(file, 'api.ts')].map((file) => ({ file, text: 'new' }))
  expect(() => writeAll(outputs)).toThrow(/api\.ts cannot be written/)
  expect([readdirSync(place), readFileSync(file, 'utf8')]).toEqual([['openapi.json'], 'old'])
  expect(existsSync(outputs[1].file)).toBe(false)
})

it('leaves open what a $ref names outside the document, and fetches nothing', { timeout: 60_000 }, async () => {
  const asked = []
  const server = createServer((request, response) => response.end(`${asked.push(request.url)}`))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  const far = (name) => ({ $ref: `http://127.0.0.1:${server.address().port}/far.json#/components/${name}` })
  const schema = { type: 'object', properties: { default: far('schemas/A'), near: { $ref: '#/components/schemas/A' } } }
  const post = {
    parameters: [far('parameters/P'), { name: 'kept', in: 'query', schema: { type: 'string' } }],
    requestBody: far('requestBodies/B'),
    responses: {
      200: { content: { 'application/json': { schema, example: far('example') } } },
      404: far('responses/R'),
    },
  }
  const components = { schemas: { A: { type: 'number' } } }
  const { text, reports } = clientTypes(JSON.stringify({ paths: { '/far': { post } }, components }))

  const names = ['parameters/P', 'requestBodies/B', 'schemas/A', 'responses/R']
  expect(reports.map(({ subject }) => subject)).toEqual(names.map((name) => far(name).$ref))
  const claims = `
    type Post = paths['/far']['post']
    type Body<Status extends 200 | 404> = Post['responses'][Status]['content']['application/json']
    export const found: Body<200> = { default: 'anything', near: 1 }, missing: Body<404> = 'anything'
    export const query: Post['parameters']['query'] = { kept: '' }
    // @ts-expect-error
    export const wrong: Body<200> = { near: '' }`
  expect(complaints('generated.ts', text + claims)).toBe('')
  await fetch(`http://127.0.0.1:${server.address().port}/last`)
  expect(asked).toEqual(['/last'])
})
