import { execFile } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { createResponder } from '@resp-result/core'
import { Validator } from '@seriousme/openapi-schema-validator'
import Ajv from 'ajv/dist/2020'
import addFormats from 'ajv-formats'
import openapiTypescript, { astToString } from 'openapi-typescript'
import ts from 'typescript'
import { afterAll, describe, expect, it, onTestFinished } from 'vitest'
import { startServers } from './servers'
import { TOUR, take } from './tour'

const cwd = fileURLToPath(new URL('..', import.meta.url))
const node = (...args) => promisify(execFile)(process.execPath, args, { cwd })
const document = JSON.parse(readFileSync(join(cwd, 'openapi.json'), 'utf8'))

it('npm start shows the three frameworks agree, keeps the secret to the log, and exits', async () => {
  const { stdout } = await node('dist/main.js')
  expect(stdout).toContain(`agree on ${TOUR.length} of ${TOUR.length} requests`)
  expect([...stdout.matchAll(/Hono +(\d+)/g)].map(([, status]) => Number(status))).toEqual([
    201, 409, 400, 400, 200, 304, 200, 201, 502, 401, 200, 204, 404, 404,
  ])
  expect(stdout.split('\n').filter((line) => line.includes('sk_demo'))).toEqual(
    Array(3).fill(expect.stringMatching(/^ {2}log /)),
  )
})

describe.each(['express', 'fastify', 'hono'])('the command, on %s', { timeout: 120_000 }, (framework) => {
  const run = (command, ...options) => node('../cli/dist/main.js', command, `src/entries/${framework}.ts`, ...options)

  it('writes the committed document. If it is stale: npm run openapi, in packages/example', async () => {
    if (framework !== 'fastify') {
      await expect(run('openapi', '-o', 'openapi.json', '--check', '--strict')).resolves.toBeDefined()
      return
    }
    // Fastify also parses the body of a DELETE, and so may refuse it.
    const written = JSON.parse((await run('openapi', '--strict')).stdout)
    const [path, { delete: removal }] = Object.entries(written.paths).find(([, item]) => item.delete)
    const { responses } = document.paths[path].delete
    expect(Object.keys(removal.responses)).toEqual([...Object.keys(responses), '413', '415'].sort())
    removal.responses = { ...removal.responses, 400: responses[400], 413: undefined, 415: undefined }
    expect(written).toEqual(document)
  })

  it('finds no mistake', async () => {
    await expect(run('check')).resolves.toBeDefined()
  })
})

it('the document is valid OpenAPI 3.1, with a summary for each operation', async () => {
  const validator = new Validator()
  expect([await validator.validate(structuredClone(document)), validator.version]).toEqual([{ valid: true }, '3.1'])
  expect(Object.values(document.paths).flatMap(Object.values)).toEqual(
    Array(5).fill(expect.objectContaining({ summary: expect.stringContaining('book') })),
  )
})

it('the document asks for a token on the guarded route, and on no other', () => {
  const secured = Object.entries(document.paths).filter(([, item]) => Object.values(item).some((one) => one.security))
  expect(secured.map(([path, { get }]) => [path, get.security])).toEqual([['/stock', [{ bearer: [] }]]])
})

it('the document gives openapi-typescript exact types that compile', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'resp-result-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const file = join(folder, 'api.ts')
  const use = `
    type Body<Status extends 200 | 404> = paths['/books/{id}']['get']['responses'][Status]['content']['application/json']
    declare const found: Body<200>, missing: Body<404>
    export const title: string = found.body.title, code: 'BookNotFound' = missing['extra-msg']
    // @ts-expect-error
    export const wrong: number = found.body.title`
  writeFileSync(file, astToString(await openapiTypescript(structuredClone(document))) + use)
  const options = { strict: true, noEmit: true, types: [], lib: ['lib.es5.d.ts'], skipLibCheck: true }
  expect(ts.getPreEmitDiagnostics(ts.createProgram([file], options)).map(({ messageText }) => messageText)).toEqual([])
})

const servers = await startServers(createResponder({ onError() {} }))
afterAll(() => {
  for (const server of servers) server.close()
})

describe.each(servers)('$name', ({ url }) => {
  it('serves the document, and a page for it', async () => {
    expect(await (await fetch(`${url}/openapi.json`)).json()).toEqual(document)
    expect(await (await fetch(`${url}/docs/ui.js`)).text()).toContain('SwaggerUIBundle')
  })

  it('answers as the document says', async () => {
    const ajv = addFormats(new Ajv({ strict: false }))
    const { paths } = new Validator().resolveRefs({ specification: structuredClone(document) })
    for (const step of TOUR.filter(({ route }) => route)) {
      const { status, headers, body } = await take(url, step)
      const described = paths[step.route][step.method.toLowerCase()].responses[status]
      expect(Object.keys(described.content ?? {})).toEqual(body ? [headers['content-type']] : [])
      if (status >= 400) expect(described.headers['extra-error'].schema.enum).toContain(headers['extra-error'])
      if (!body) continue
      const { schema } = described.content[headers['content-type']]
      expect([step.title, ajv.validate(schema, JSON.parse(body)), ajv.errors]).toEqual([step.title, true, null])
      expect(ajv.validate(schema, {})).toBe(false)
    }
  })
})
