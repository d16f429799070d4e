import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'
import { afterAll, describe, expect, it } from 'vitest'
import { MAIN, runCli } from '../../test/run'

const PATIENCE = { timeout: 90_000 }
const cleanUps = []
afterAll(() => {
  for (const cleanUp of cleanUps.reverse()) cleanUp()
})

const tsconfig = (types) =>
  JSON.stringify({ compilerOptions: { strict: true, module: 'preserve', types: [], paths: { user: [types] } } })

const APP = `import fs from 'node:fs'
import { ok } from '@resp-result/core'
import { errorHandler, handle } from '@resp-result/hono'
import { Hono } from 'hono'
import type { User } from 'user'

export const app = new Hono().basePath(process.env.PREFIX as string).onError(errorHandler())
app.get(\`/user\${process.execArgv.length}\`, handle(() => ok({} as unknown as User)))
for (const name of fs.readdirSync('routes')) if (name.endsWith('.ts')) (await import(\`./routes/\${name}\`)).add(app)

if (process.env.IS_WATCHED) {
  if (fs.existsSync('out/openapi.json')) await import('./out/openapi.json' as string)
  fs.writeFileSync('starts.txt', \`\${fs.readFileSync('starts.txt')}.\`)
  fs.writeFileSync(\`routes/\${Date.now()}.log\`, '')
}
`
const route = (path, payload = '1') => `import { ok } from '@resp-result/core'
import { handle } from '@resp-result/hono'
import type { Hono } from 'hono'
export const add = (app: Hono) => app.get('${path}', handle(() => ok(${payload})))
`

/** A project of these files. */
function project(files) {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'resp-result-')))
  cleanUps.push(() => fs.rmSync(folder, { recursive: true }))
  fs.symlinkSync(fileURLToPath(new URL('../../node_modules', import.meta.url)), join(folder, 'node_modules'))
  const at = (name) => join(folder, name)
  function write(name, text) {
    fs.mkdirSync(dirname(at(name)), { recursive: true })
    fs.writeFileSync(at(name), text)
  }
  for (const [name, text] of Object.entries(files)) write(name, text)
  return { folder, at, write, read: (name) => fs.readFileSync(at(name), 'utf8') }
}

/** The command under --watch. `next` gives what it prints for its next run. */
function watching(args, cwd) {
  const env = { ...process.env, IS_WATCHED: '1' }
  const command = spawn(process.execPath, [MAIN, ...args, '--watch'], { cwd, env })
  cleanUps.push(() => command.kill())
  const lines = createInterface({ input: command.stderr })[Symbol.asyncIterator]()
  async function next(printed = '') {
    const { value, done } = await lines.next()
    if (done) throw new Error(`The command has ended: ${printed}`)
    return value.endsWith('Waiting for a change') ? (printed + value).trim() : next(`${printed}${value}\n`)
  }
  return { command, next }
}

/** Z is a process that has ended and that nobody has collected. */
const running = () =>
  execFileSync('ps', ['-A', '-o', 'pid=,ppid=,stat='], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .flatMap(([pid, parent, state]) => (state.startsWith('Z') ? [] : { pid: Number(pid), parent: Number(parent) }))
const childrenOf = ({ pid }) => running().filter(({ parent }) => parent === pid)
const expectEnded = (processes) =>
  expect.poll(() => running().filter(({ pid }) => processes.some((one) => one.pid === pid)), PATIENCE).toEqual([])

describe('openapi --watch', PATIENCE, () => {
  const { folder, at, write, read } = project({
    'package.json': '{ "type": "module" }',
    'tsconfig.json': tsconfig('./user.d.ts'),
    'app.ts': APP,
    'user.d.ts': 'export interface User { first: string }',
    'other.ts': 'export interface User { other: string }',
    'routes/a.ts': route('/a'),
    'starts.txt': '',
    'base.json': '{}',
    '.env': 'PREFIX=/v1',
  })
  const args = (out) =>
    `openapi app.ts --env-file .env --base base.json -o ${out}/openapi.json --types ${out}/api.ts`.split(' ')
  const outputs = (out) => [read(`${out}/openapi.json`), read(`${out}/api.ts`)]
  let watch = null

  // It also gives the spare child the time to read the files as they are before the next change.
  async function expectAsCold() {
    // Outside the project, where it would be a change.
    const cold = fs.mkdtempSync(join(tmpdir(), 'resp-result-'))
    cleanUps.push(() => fs.rmSync(cold, { recursive: true }))
    expect(await runCli(args(cold), folder)).toMatchObject({ code: 0 })
    expect(outputs('out')).toEqual(['openapi.json', 'api.ts'].map((name) => fs.readFileSync(join(cold, name), 'utf8')))
  }

  it('writes both files, and does not start again for what the app or it has written', async () => {
    watch = watching(args('out'), folder)
    expect(await watch.next()).toMatch(/^Wrote out\/openapi\.json and out\/api\.ts at/m)
    await expectAsCold()
    expect(read('starts.txt')).toBe('.')
  })

  function saveByRenaming(name, text) {
    write(`${name}.tmp`, text)
    fs.renameSync(at(name), at(`${name}~`))
    fs.renameSync(at(`${name}.tmp`), at(name))
  }

  it.each([
    ['a file of types', () => write('user.d.ts', 'export interface User { later: string }'), '"later"'],
    ['a save by renaming', () => saveByRenaming('routes/a.ts', route('/renamed')), '/v1/renamed'],
    ['a new file', () => write('routes/b.ts', route('/new')), '/v1/new'],
    ['tsconfig.json', () => write('tsconfig.json', tsconfig('./other.ts')), '"other"'],
    ['the env file', () => write('.env', 'PREFIX=/v2'), '/v2/new'],
  ])('follows %s, as a single run would', async (_, change, mark) => {
    const starts = read('starts.txt')
    expect(read('out/openapi.json')).not.toContain(mark)
    change()
    await watch.next()
    expect(read('out/openapi.json')).toContain(mark)
    await expectAsCold()
    expect(read('starts.txt')).toBe(`${starts}.`)
  })

  it('follows a deleted file, the base, and a deleted output', async () => {
    fs.rmSync(at('routes/b.ts'))
    await watch.next()
    expect(read('out/openapi.json')).not.toContain('/new')
    write('base.json', '{ "info": { "title": "From the base" } }')
    await watch.next()
    expect(read('out/openapi.json')).toContain('From the base')
    fs.rmSync(at('out/api.ts'))
    await watch.next()
    expect(read('out/api.ts')).toContain('/v2/renamed')
  })

  it('writes an output again that something else has changed, unless only in its layout', async () => {
    const [[good], starts] = [outputs('out'), read('starts.txt')]
    const formatted = JSON.stringify(JSON.parse(good))
    write('out/openapi.json', formatted)
    await new Promise((resolve) => setTimeout(resolve, 1000))
    write('out/openapi.json', formatted.replace('/user', '/old'))
    await watch.next()
    expect([read('out/openapi.json'), read('starts.txt')]).toEqual([good, `${starts}.`])
  })

  it('keeps the last good files through a syntax error and a missing import, and goes on when that turns up', async () => {
    const good = outputs('out')
    write('routes/a.ts', 'const = 1')
    expect(await watch.next()).toMatch(/SyntaxError: routes\/a\.ts:1.*Nothing was written/s)
    write('routes/a.ts', `import '../lib/late'\n${route('/mended')}`)
    expect(await watch.next()).toMatch(/Cannot find.*Nothing was written/s)
    expect(outputs('out')).toEqual(good)
    write('lib/late.ts', '')
    await watch.next()
    expect(read('out/openapi.json')).toContain('/mended')
  })

  it('gives up a run that a second save has overtaken, even one that hangs', async () => {
    write('routes/a.ts', `import fs from 'node:fs'\nfs.writeFileSync('hangs', '')\nfor (;;);`)
    await expect.poll(() => fs.existsSync(at('hangs')), PATIENCE).toBe(true)
    write('routes/a.ts', route('/second', '{ second: true }'))
    expect(await watch.next()).toMatch(/^Wrote/m)
    expect(read('out/api.ts')).toContain('/second')
    await expectAsCold()
  })

  it('has one spare child, which Ctrl-C ends', async () => {
    const children = childrenOf(watch.command)
    expect(children).toHaveLength(1)
    watch.command.kill('SIGINT')
    expect(await once(watch.command, 'exit')).toEqual([130, null])
    await expectEnded(children)
  })
})

describe('check --watch', PATIENCE, () => {
  const app = (handler) => `const { ok } = require('@resp-result/core')
const app = require('express')()
app.get('/', ${handler})
module.exports = app
`

  it('tells a finding, survives an app that throws, and tells when all is well', async () => {
    const { folder, write } = project({ 'package.json': '{}', 'app.js': app('() => ok(1)') })
    const { command, next } = watching(['check', 'app.js'], folder)
    expect(await next()).toMatch(/^app\.js:3: GET \/.*1 finding\nChecked/s)
    write('app.js', "throw new Error('No database')")
    expect(await next()).toMatch(/No database.*Not checked/s)
    write('app.js', app("require('@resp-result/express').handle(() => ok(1))"))
    expect(await next()).toMatch(/^No findings/)

    const spare = childrenOf(command)
    expect(spare).toHaveLength(1)
    command.kill('SIGKILL')
    await expectEnded(spare)
  })

  it('comes to rest if a program that the app starts rewrites what the app reads', async () => {
    const restless = `require('fs').readFileSync('stamp')\nrequire('child_process').execSync('date >> stamp')`
    const { folder } = project({ 'package.json': '{}', 'app.js': restless, stamp: '' })
    const { command, next } = watching(['check', 'app.js'], folder)
    expect(await next()).toMatch(/^stamp changes whenever the app starts.*Not checked/s)
    command.kill()
  })

  it.each(['SIGTERM', 'SIGKILL'])('leaves nothing of an app that hangs, after %s', async (signal) => {
    const hangs = `require('child_process').spawn('sleep', ['600'])\nfor (;;);`
    const { command } = watching(['check', 'app.js'], project({ 'package.json': '{}', 'app.js': hangs }).folder)
    await expect.poll(() => childrenOf(command).flatMap(childrenOf), PATIENCE).toHaveLength(1)
    const all = childrenOf(command).flatMap((child) => [child, ...childrenOf(child)])
    command.kill(signal)
    await expectEnded(all)
  })
})
