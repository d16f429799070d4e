import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { AS_A_USER, emptyFolder, pinned } from './harness/consumer'
import { blocksOf } from './harness/markdown'
import { pack } from './pack'
import { run } from './workspace'

const blocks = blocksOf('README.md')

/** The page that has each framework's first steps. All begin with the README's: core and `users.ts`. */
const FIRST_STEPS = { express: 'README.md', fastify: 'docs/start/fastify.md', hono: 'docs/start/hono.md' }

const sample = (page, name) => blocksOf(page).find(({ file }) => file === name).code

const installCommand = (page, name) =>
  blocksOf(page)
    .filter(({ language }) => language === 'sh')
    .flatMap(({ code }) => code.split('\n'))
    .find((line) => line.startsWith('npm install ') && line.includes(`resp-result-${name}-`))

// The layout that the README asks for: the app's folder is beside the clone.
const parent = emptyFolder()
pack(join(parent, 'resp-result/tarballs'))

const EXCHANGE =
  /^\$ curl -i (?:-X (\w+) )?localhost:3000(\S+)(?: --json '(.*)')?\nHTTP\/1.1 (\d+).*\n((?:.+\n)*)\n(.+)/gm

/** Each `$ curl -i` of the README, with the status, headers and body that it shows. */
const EXCHANGES = blocks
  .filter(({ language }) => language === 'console')
  .flatMap(({ code }) => [...code.matchAll(EXCHANGE)])
  .map(([, method, path, json, status, headers, body]) => ({
    path,
    init: { method, body: json, headers: json && { 'content-type': 'application/json' } },
    shown: {
      status: Number(status),
      body,
      headers: Object.fromEntries((headers.match(/.+/g) ?? []).map((line) => line.split(': '))),
    },
  }))

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

it.each(Object.entries(FIRST_STEPS))(
  'the first steps for %s, in %s, give the responses that the README shows',
  { timeout: 600_000 },
  async (framework, page) => {
    const folder = join(parent, framework)
    mkdirSync(folder)
    writeFileSync(join(folder, 'package.json'), '{"type":"module"}')
    for (const command of [installCommand('README.md', 'core'), installCommand(page, framework)]) {
      const specs = command.split(' ').slice(2)
      run(folder, ['npm', 'install', ...specs.map((spec) => (spec.endsWith('.tgz') ? spec : pinned(spec)))], AS_A_USER)
    }

    const port = await freePort()
    const file = 'app.ts'
    writeFileSync(join(folder, 'users.ts'), sample('README.md', 'users.ts'))
    writeFileSync(join(folder, file), sample(page, file).replace('3000', port))
    const server = spawn('node', ['--import', 'tsx', file], { cwd: folder, stdio: 'inherit' })
    onTestFinished(() => void server.kill())

    const ask = (path, init) => fetch(`http://127.0.0.1:${port}${path}`, init)
    await expect.poll(() => ask('/'), { timeout: 30_000 }).toBeDefined()
    expect(EXCHANGES.length).toBe(3)
    for (const { path, init, shown } of EXCHANGES) {
      const response = await ask(path, init)
      expect({
        status: response.status,
        headers: Object.fromEntries(response.headers),
        body: await response.text(),
      }).toMatchObject(shown)
    }
  },
)
