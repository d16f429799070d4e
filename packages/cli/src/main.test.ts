import { spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll, describe, expect, it } from 'vitest'
import { runCli } from '../test/run'
import { staleness } from './command/output-file'

const cwd = fileURLToPath(new URL('../test/apps/runner', import.meta.url))
const scratch = mkdtempSync(join(tmpdir(), 'resp-result-'))
afterAll(() => rmSync(scratch, { recursive: true }))

it('says in its help that it runs the start-up code', async () => {
  expect(await runCli(['--help'], cwd)).toMatchObject({ code: 0, stdout: expect.stringContaining('start-up code') })
})

it.each([
  ['', 'The command is missing'],
  ['openapi', 'The entry is missing'],
  ['openapi none.ts', 'The entry none.ts does not exist'],
  ['openapi hono.ts --check', '--check needs -o'],
  ['openapi hono.ts -o hono.ts', 'The document is JSON'],
  ['openapi hono.ts -o lib', '-o must name a file'],
  ['openapi hono.ts --types api.json', 'The types are TypeScript'],
  ['openapi hono.ts --types express.ts', '--types would replace express.ts, which was not generated'],
  ['openapi hono.ts --watch', '--watch needs -o or --types'],
  ['openapi hono.ts -o api.json --watch --check', 'choose one'],
  ['openapi hono.ts --timeout soon', "not 'soon'"],
  ['openapi hono.ts --yaml', "Unknown option '--yaml'"],
  ['check hono.ts --strict', '--strict belongs to openapi'],
])('refuses the command line "%s"', async (line, cause) => {
  const args = line.split(' ').filter(Boolean)
  expect(await runCli(args, cwd)).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(cause) })
})

describe('the command', { timeout: 120_000 }, () => {
  it.each([
    ['throws.ts', /threw while starting: TypeError: Invalid URL at broken\/throws\.ts:1\nIf .*--env-file/],
    ['exits.ts', /process\.exit\(1\) at broken\/exits\.ts:2.*DATABASE_URL is not set/s],
    ['loops.ts --timeout 2', /did not finish starting within 2 s/],
    ['waits.ts', /a promise that nothing will settle/],
    ['empty.ts', /The app has no routes/],
    ['nest.ts', /^resp-result: NestJS is not supported/],
    ['uninstalled.ts', /Cannot find package 'left-out'.*\nInstall it/],
    ['factory.ts', /--export createApp/],
  ])('names what is wrong with %s, and leaves the file alone', async (line, cause) => {
    const file = join(scratch, 'kept.json')
    writeFileSync(file, '{}')
    const ran = await runCli(['openapi', ...`broken/${line}`.split(' '), '-o', file], cwd)
    expect(ran).toEqual({ code: 2, stdout: '', stderr: expect.stringMatching(cause) })
    expect(readFileSync(file, 'utf8')).toBe('{}')
  })

  it('names the line of a syntax error', async () => {
    writeFileSync(join(scratch, 'app.ts'), 'const a = 1\nconst = 2\n')
    const ran = await runCli(['openapi', 'app.ts'], scratch)
    expect(ran).toMatchObject({ code: 2, stderr: expect.stringMatching(/SyntaxError: app\.ts:2: .*\nMend the syntax/) })
  })

  it('reads an exported app whose database is away, and says that routes may be missing', async () => {
    const server = createServer().listen(0, '127.0.0.1')
    await once(server, 'listening')
    const { port } = server.address()
    await once(server.close(), 'close')
    const env = join(scratch, 'offline.env')
    const run = (command, more = '') => {
      writeFileSync(env, `CLOSED_PORT=${port}\n${more}`)
      return runCli([command, 'broken/offline.ts', '--env-file', env], cwd)
    }
    for (const more of ['', 'EXITS=1']) {
      const { code, stdout, stderr } = await run('openapi', more)
      expect(stderr).toMatch(/ECONNREFUSED.*routes that it adds later are missing/)
      expect([code, Object.keys(JSON.parse(stdout).paths)]).toEqual([0, ['/early']])
    }
    expect((await run('check')).stderr).toMatch(/ECONNREFUSED.*could not be read/s)
  })

  it('writes the document of a CommonJS app, and ends what the app has started', async () => {
    const [env, pid, file] = ['.env', 'pid', 'out/openapi.json'].map((name) => join(scratch, name))
    writeFileSync(env, `PID_FILE=${pid}`)
    const args = ['openapi', 'commonjs/app.js', '--env-file', env, '-o', file]
    expect(await runCli(args, cwd)).toMatchObject({ code: 0, stdout: '' })
    expect(readdirSync(join(scratch, 'out'))).toEqual(['openapi.json'])
    const text = readFileSync(file, 'utf8')
    expect(Object.keys(JSON.parse(text).paths)).toEqual(['/users'])
    expect(text).toContain('"name"')
    // Z is a process that has ended and that nobody has collected.
    expect(spawnSync('ps', ['-o', 'stat=', '-p', readFileSync(pid, 'utf8')]).stdout.toString()).toMatch(/^\s*(Z|$)/)

    writeFileSync(file, JSON.stringify(JSON.parse(text)))
    expect(staleness(file, text)).toBeUndefined()
    writeFileSync(file, '{}')
    const stale = await runCli([...args, '--check'], cwd)
    expect(stale).toMatchObject({ code: 1, stderr: expect.stringContaining('is out of date') })
    expect(readFileSync(file, 'utf8')).toBe('{}')
  })
})
