import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { describe, expect, it, onTestFinished } from 'vitest'

const at = (path) => fileURLToPath(new URL(path, import.meta.url))
const modules = at('../../node_modules')
const typeTests = readdirSync(at('.')).filter((name) => name.endsWith('.test-d.ts'))

const OLDER_MAJORS = {
  express: [`${modules}/types-express4`],
  fastify: [`${modules}/fastify4`],
  hono: [`${modules}/hono4/dist/types/index.d.ts`],
  'hono/*': [`${modules}/hono4/dist/types/*.d.ts`, `${modules}/hono4/dist/types/*/index.d.ts`],
}

describe.each([
  ['5.9', at('../../../../node_modules/typescript/bin/tsc')],
  ['7', `${modules}/typescript7/bin/tsc`],
])('the built declarations under TypeScript %s', { timeout: 120_000 }, (_, tsc) => {
  /** What the compiler prints for `files`: nothing, if they compile. */
  function compile(files, compilerOptions) {
    mkdirSync(`${modules}/.cache`, { recursive: true })
    const folder = mkdtempSync(`${modules}/.cache/types-`)
    onTestFinished(() => rmSync(folder, { recursive: true }))
    const config = {
      extends: at('../../../../tsconfig.base.json'),
      compilerOptions: { types: ['node'], ...compilerOptions },
      files: files.map(at),
    }
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config))
    return new Promise((resolve) => {
      execFile(process.execPath, [tsc, '-p', folder, '--pretty', 'false'], (error, stdout, stderr) =>
        resolve(stdout + stderr || (error?.message ?? '')),
      )
    })
  }

  it('pass the type tests with the newer majors', async () => {
    expect(await compile(typeTests)).toBe('')
  })

  it('pass the type tests with the older majors', async () => {
    expect(await compile(typeTests, { paths: OLDER_MAJORS })).toBe('')
  })

  it('follow Register', async () => {
    expect(await compile(['isolated/register.ts'])).toBe('')
  })

  it("can be named in an app's own declarations", async () => {
    expect(
      await compile(['isolated/exported.ts'], {
        declaration: true,
        noEmit: false,
        emitDeclarationOnly: true,
        outDir: 'out',
        rootDir: at('.'),
      }),
    ).toBe('')
  })

  it('name the mistake in a short message', async () => {
    const messages = (await compile(['isolated/mistakes.ts'])).split(/^\S+ error /m).slice(1)
    const named = [
      '"Bad Requset"',
      'UnknownOption<"status">',
      'UnknownOption<"bodyname">',
      "'logMessage' is missing",
      "'logMessage' is missing",
      "'string' is not assignable to type 'number'",
    ]
    expect(messages).toEqual(named.map((text) => expect.stringContaining(text)))
    expect(messages.filter((message) => message.length > 1200)).toEqual([])
  })
})
