import { execFile } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { describe, expect, it, onTestFinished } from 'vitest'
import { MISTAKES, PROGRAM } from './advice'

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

/**
 * Writes `source` into an app that has copies of the packages. Through the workspace's links the compiler could name any
 * of their files by a relative path, whatever `exports` says.
 */
function inApp(source) {
  const app = mkdtempSync(join(tmpdir(), 'resp-result-types-'))
  onTestFinished(() => rmSync(app, { recursive: true }))
  for (const name of readdirSync(`${modules}/@resp-result`)) {
    for (const part of ['dist', 'package.json']) {
      const path = `@resp-result/${name}/${part}`
      cpSync(`${modules}/${path}`, `${app}/node_modules/${path}`, { recursive: true })
    }
  }
  for (const name of ['@types', 'express', 'fastify', 'hono', 'neverthrow', 'zod']) {
    symlinkSync(`${modules}/${name}`, `${app}/node_modules/${name}`, 'junction')
  }
  writeFileSync(join(app, 'app.ts'), source)
  return join(app, 'app.ts')
}

describe.each([
  ['5.4', `${modules}/typescript-oldest/bin/tsc`, [NEWEST_5, OLDEST_4], ['TypeScript 5.9']],
  ['5.9', at('../../../../node_modules/typescript/bin/tsc'), [NEWEST_5, OLDEST_4], []],
  ['7', `${modules}/typescript7/bin/tsc`, [NEWEST_5, NEWEST_4, OLDEST_5], []],
])('the built declarations under TypeScript %s', { timeout: 120_000 }, (version, tsc, frameworks, compilerLacks) => {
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

  it('fit the transactions of database libraries', async () => {
    expect(await compile(['../transactions/drivers.test-d.ts'])).toBe('')
  })

  it.skipIf(version === '5.4')('fit the routes of @hono/zod-openapi', async () => {
    expect(await compile(['../formats/zod-openapi.test-d.ts'])).toBe('')
  })

  it('follow Register', async () => {
    expect(await compile(['isolated/register.ts'])).toBe('')
  })

  it("can be named in an app's own declarations", async () => {
    const file = inApp(readFileSync(at('isolated/exported.ts')))
    expect(
      await compile([file], {
        declaration: true,
        noEmit: false,
        emitDeclarationOnly: true,
        outDir: 'out',
        rootDir: join(file, '..'),
      }),
    ).toBe('')
  })

  // The newest @types/node does not compile under 5.4, which also cannot infer from a route.
  it.skipIf(version === '5.4')('need no DOM library, with skipLibCheck off', async () => {
    const entries = ['core', 'core/adapter', 'core/testing', 'client', 'hono', 'fetch', 'openapi']
    const file = inApp(entries.map((entry) => `import '@resp-result/${entry}'`).join('\n'))
    expect(await compile([file], { lib: ['ES2023'], skipLibCheck: false })).toBe('')
  })

  it.skipIf(version === '5.4')("say what a handler should return, and type a guard in a route's options", async () => {
    const output = await compile([inApp(PROGRAM), 'isolated/route-guards.ts'])
    const messages = output
      .trim()
      .split(/\n(?=\S)/)
      .map((message) => message.replace(/^\S*app\.ts/, ''))
    expect(messages).toEqual(MISTAKES.map(({ says }) => expect.stringContaining(says)))
    expect(messages.filter((message) => message.length >= 700 || message.split('\n').length > 4)).toEqual([])
  })

  it('name the mistake in a short message', async () => {
    const messages = (await compile(['isolated/mistakes.ts'])).split(/^\S+ error /m).slice(1)
    const named = [
      '"Bad Requset"',
      'UnknownOption<"status">',
      'Give each parameter a type',
      'UnknownOption<"bodyname">',
      'an error from defineErrors',
      'an error from defineErrors',
      "'string' is not assignable to type 'number'",
    ]
    expect(messages).toEqual(named.map((text) => expect.stringContaining(text)))
    expect(messages.filter((message) => message.length > 1200)).toEqual([])
  })
})
