import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { describe, expect, it, onTestFinished } from 'vitest'

const at = (path) => fileURLToPath(new URL(path, import.meta.url))
const modules = at('../../node_modules')
const typeTests = readdirSync(at('.')).filter((name) => name.endsWith('.test-d.ts'))

const typesOf = (express, fastify, hono) => ({
  express: [`${modules}/${express}`],
  fastify: [`${modules}/${fastify}`],
  hono: [`${modules}/${hono}/dist/types/index.d.ts`],
  'hono/*': [`${modules}/${hono}/dist/types/*.d.ts`, `${modules}/${hono}/dist/types/*/index.d.ts`],
})

/** Each set of frameworks, with what it lacks. */
const NEWEST_5 = ['the newest of each major 5', {}, []]
const NEWEST_4 = ['the newest of each major 4', typesOf('types-express4', 'fastify4', 'hono4'), []]
const OLDEST_5 = ['the oldest of each major 5', typesOf('@types/express', 'fastify5-oldest', 'hono5-oldest'), []]
const OLDEST_4 = [
  'the oldest of each major 4',
  typesOf('types-express4-oldest', 'fastify4-oldest', 'hono4-oldest'),
  ['Hono 4.10'],
]

/** The lines of the type tests that end in a comment such as `// needs TypeScript 5.9`, for one of `lacking`. */
const linesThatNeed = (lacking) =>
  typeTests.flatMap((name) =>
    readFileSync(at(name), 'utf8')
      .split('\n')
      .flatMap((line, index) => (lacking.includes(line.split(' // needs ')[1]) ? [`${name}:${index + 1}`] : [])),
  )

/** Where each error is. One without a place is kept whole, so that it cannot go unseen. */
const placesOf = (output) =>
  new Set(output.match(/^\S.*/gm)?.map((error) => error.replace(/^(?:\S*\/)?(\S+)\((\d+),\d+\): .*/, '$1:$2')))

describe.each([
  ['5.4', `${modules}/typescript-oldest/bin/tsc`, [NEWEST_5, OLDEST_4], ['TypeScript 5.9']],
  ['5.9', at('../../../../node_modules/typescript/bin/tsc'), [NEWEST_5, NEWEST_4, OLDEST_5, OLDEST_4], []],
  ['7', `${modules}/typescript7/bin/tsc`, [NEWEST_5, NEWEST_4], []],
])('the built declarations under TypeScript %s', { timeout: 120_000 }, (_, tsc, frameworks, compilerLacks) => {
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

  it.each(frameworks)('pass the type tests with %s, but for the lines that need more', async (_, paths, lacks) => {
    const output = await compile(typeTests, { paths })
    expect(placesOf(output), output).toEqual(new Set(linesThatNeed([...compilerLacks, ...lacks])))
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
