import { execFile } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { codeDataMessage, createResponder, envelope, jsend, problemDetails } from '@resp-result/core'
import { Validator } from '@seriousme/openapi-schema-validator'
import Ajv from 'ajv/dist/2020'
import addFormats from 'ajv-formats'
import openapiTypescript, { astToString } from 'openapi-typescript'
import ts from 'typescript'
import { afterAll, describe, expect, it, onTestFinished } from 'vitest'
import { startServers } from './servers'
import { TOUR, take } from './tour'

it('npm start shows the three frameworks agree, keeps the secret to the log, and exits', async () => {
  const { stdout } = await promisify(execFile)(process.execPath, [
    fileURLToPath(new URL('../dist/main.js', import.meta.url)),
  ])
  expect(stdout).toContain(`agree on ${TOUR.length} of ${TOUR.length} requests`)
  expect([...stdout.matchAll(/Hono +(\d+)/g)].map(([, status]) => Number(status))).toEqual([
    201, 409, 400, 400, 200, 304, 200, 201, 502, 204, 404, 404,
  ])
  expect(stdout.split('\n').filter((line) => line.includes('sk_demo'))).toEqual(
    Array(3).fill(expect.stringMatching(/^ {2}log /)),
  )
})

// For each shape: how to reach the title in a success, and the code in a 404, in the generated types.
describe.each([
  ['envelope', envelope(), '.body.title', "['extra-msg']", "'BookNotFound'"],
  ['codeDataMessage', codeDataMessage(), '.data.title', '.code', '404'],
  ['problemDetails', problemDetails(), '.title', '.code', "'BookNotFound'"],
  ['jsend', jsend(), '.data.title', '.data.code', "'BookNotFound'"],
])('in %s', async (_, shape, title, code, codeType) => {
  const servers = await startServers(createResponder({ shape, onError() {} }))
  afterAll(() => {
    for (const server of servers) server.close()
  })

  describe.each(servers)('$name', async ({ url }) => {
    const document = await (await fetch(`${url}/openapi.json`)).json()

    it('serves a valid OpenAPI 3.1 document, and a page for it', async () => {
      const validator = new Validator()
      expect([await validator.validate(structuredClone(document)), validator.version]).toEqual([{ valid: true }, '3.1'])
      expect(await (await fetch(`${url}/docs/swagger-ui-bundle.js`)).text()).toContain('SwaggerUIBundle')
    })

    it('answers as its document says', async () => {
      const ajv = addFormats(new Ajv())
      for (const step of TOUR.filter(({ route }) => route)) {
        const { status, headers, body } = await take(url, step)
        const described = document.paths[step.route][step.method.toLowerCase()].responses[status]
        expect(Object.keys(described.content ?? {})).toEqual(body ? [headers['content-type']] : [])
        if (status >= 400) expect(described.headers['extra-error'].schema.enum).toContain(headers['extra-error'])
        if (!body) continue
        const { schema } = described.content[headers['content-type']]
        expect([step.title, ajv.validate(schema, JSON.parse(body)), ajv.errors]).toEqual([step.title, true, null])
        expect(ajv.validate(schema, {})).toBe(false)
      }
    })

    it('gives openapi-typescript exact types that compile', async () => {
      const folder = mkdtempSync(join(tmpdir(), 'resp-result-'))
      onTestFinished(() => rmSync(folder, { recursive: true }))
      const file = join(folder, 'api.ts')
      const use = `
        type Content<Status extends 200 | 404> = paths['/books/{id}']['get']['responses'][Status]['content']
        declare const found: Content<200>[keyof Content<200>], missing: Content<404>[keyof Content<404>]
        export const title: string = found${title}, code: ${codeType} = missing${code}
        // @ts-expect-error
        export const wrong: number = found${title}`
      writeFileSync(file, astToString(await openapiTypescript(structuredClone(document))) + use)
      const program = ts.createProgram([file], {
        strict: true,
        noEmit: true,
        types: [],
        lib: ['lib.es5.d.ts'],
        skipLibCheck: true,
      })
      expect(ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText)).toEqual([])
    })
  })
})
