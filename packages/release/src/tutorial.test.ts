import { type ChildProcess, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { appendFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest'
import { AS_A_USER, emptyFolder } from './harness/consumer'
import { blocksOf } from './harness/markdown'
import { pack } from './pack'
import { manifestIn, ROOT } from './workspace'

const FINISHED = join(ROOT, 'packages/tutorial')
const SLOW = 600_000

const parent = emptyFolder()
const shop = join(parent, 'shop')
const env = {
  ...process.env,
  ...AS_A_USER,
  npm_config_update_notifier: 'false',
  // npm warns of the settings that pnpm passes on, in the midst of a command's output.
  npm_config_loglevel: 'error',
  FORCE_COLOR: undefined,
  // Swagger UI brings an install script that reports to its makers.
  SCARF_ANALYTICS: 'false',
}

const probe = createServer().listen(0, '127.0.0.1')
await once(probe, 'listening')
const { port } = probe.address()
await once(probe.close(), 'close')
const onFreePort = (text) => text.replaceAll('3000', port)

function shell(script, cwd = shop) {
  const { status, stdout, stderr } = spawnSync('sh', ['-ec', script], { cwd, env, encoding: 'utf8', timeout: SLOW })
  return { status, printed: (stdout + stderr).trim() }
}

function succeed(script, cwd) {
  const { status, printed } = shell(script, cwd)
  expect(status, `${script}\n${printed}`).toBe(0)
  return printed
}

let server: ChildProcess | undefined
let log = ''
afterAll(() => {
  // The whole group, since npx and tsx each start a child.
  if (server) process.kill(-server.pid, 'SIGKILL')
})

function startServer(command) {
  server = spawn('sh', ['-c', command], { cwd: shop, env, detached: true, stdio: ['ignore', 'pipe', 'inherit'] })
  server.stdout.on('data', (text) => {
    log += text
  })
}

async function untilListening(action) {
  log = ''
  action()
  await vi.waitFor(() => expect(log).toContain('Listening'), { timeout: 120_000 })
}

/** The finished app's versions, so that a new release elsewhere cannot fail this test. */
const withVersions = (script) =>
  script.replace(/(?<=^npm install .*)(?<= )[@a-z]\S+/gm, (name) => {
    return `${name}@${manifestIn(join(FINISHED, 'node_modules', name)).version}`
  })

async function followCommands(code) {
  if (code.includes('tsx watch')) return untilListening(() => startServer(code))
  // That task would build again, under the other tests. `pack` has done the rest of it.
  const script = withVersions(code.replace('npm run tarballs\n', ''))
  // With --strict, a warning about the document fails the command.
  succeed(script.replace('resp-result openapi', '$& --strict'), existsSync(shop) ? shop : parent)
}

async function followFile(code) {
  const [, name, how, text] = /^\/\/ ([\w.-]+)(?:: ([^\n]+))?\n(.*)/s.exec(code)
  const path = join(shop, name)
  expect(existsSync(path), `${name} exists`).toBe(how !== undefined)
  if (!how) return writeFileSync(path, text)
  const change = { 'replace the whole file': writeFileSync, 'add at the end': appendFileSync }[how]
  await untilListening(() => change(path, text))
}

/** In what the page shows, `…` stands for any text. */
const patternOf = (shown) =>
  new RegExp(`^${shown.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replace(/\n?…\n?/g, '.*')}$`, 's')

function followSession(code) {
  for (const exchange of code.split(/^\$ /m).slice(1)) {
    const [command, ...shown] = exchange.trim().split('\n')
    // Into a pipe, curl would print its progress too.
    expect(succeed(command.replace(/^curl/, 'curl -sS')), command).toMatch(patternOf(shown.join('\n')))
  }
}

const FOLLOW = { sh: followCommands, ts: followFile, console: followSession }

const read = (folder, name) => readFileSync(join(folder, name), 'utf8')

const sourcesIn = (folder) =>
  Object.fromEntries(
    readdirSync(folder)
      .filter((name) => name.endsWith('.ts') && name !== 'api.ts')
      .map((name) => [name, read(folder, name).replaceAll(port, '3000')]),
  )

describe('a reader who follows the tutorial, and gets each answer that it shows', { timeout: SLOW }, () => {
  beforeAll(async () => {
    pack(join(parent, 'resp-result/tarballs'))
    for (const { language, code } of blocksOf('docs/start/tutorial.md')) await FOLLOW[language](onFreePort(code))
  }, SLOW)

  const ask = (path, init) => fetch(`http://localhost:${port}${path}`, init)

  it('ends with the files of packages/tutorial', () => {
    expect(sourcesIn(shop)).toEqual(sourcesIn(FINISHED))
  })

  it('has a docs page, with the errors and the sign-in of each route', async () => {
    expect(await (await ask('/docs/')).text()).toContain('swagger-ui-init.js')
    expect(await (await ask('/docs/swagger-ui-init.js')).text()).toContain('"swaggerUrl": "/openapi.json"')
    const { paths } = await (await ask('/openapi.json')).json()
    const routes = Object.entries(paths).map(([path, { get, post }]) => {
      const { responses, security } = get ?? post
      return [path, { statuses: Object.keys(responses).join(' '), signIn: Boolean(security?.length) }]
    })
    expect(Object.fromEntries(routes)).toEqual({
      '/products/{id}': { statuses: '200 404 500', signIn: false },
      '/quotes': { statuses: '200 400 404 413 415 500', signIn: false },
      '/me': { statuses: '200 401 500', signIn: true },
      '/orders': { statuses: '201 400 401 409 413 415 500', signIn: true },
      '/products/{id}/manual': { statuses: '200 400 401 404 413 415 500', signIn: true },
    })
  })

  it('meets the pitfalls as it tells them', async () => {
    const edit = (name, from, to) => writeFileSync(join(shop, name), read(shop, name).replace(from, to))
    await untilListening(() => {
      edit('orders.ts', /rollbackOnErr\(\(.*/, 'db.transaction((tx) => writeOrder(tx, customer, items))')
      edit('manuals.ts', 'yield* await signedIn', 'await signedIn')
      edit('manuals.ts', ', { limit: 1_000_000 }', '')

      // While the server restarts.
      const { status, printed } = shell('npx resp-result check app.ts')
      expect(status).toBe(1)
      expect(printed.match(/^\w+\.ts(?=:\d)/gm).sort()).toEqual(['manuals.ts', 'orders.ts'])

      edit('client.ts', 'SoldOut', 'SoldOot')
      const tsc = shell('npx tsc --strict --noEmit --skipLibCheck --module nodenext --types node client.ts')
      expect(tsc.printed).toMatch(/^client\.ts.*"SoldOot"' have no overlap/)
    })

    const headers = { authorization: 'Bearer ada-token', 'content-type': 'application/json' }
    expect((await ask('/orders', { method: 'POST', headers, body: '{"items":["pen","ink"]}' })).status).toBe(409)
    expect((await (await ask('/products/pen')).json()).body.stock).toBe(4)

    const uploadSignedOut = (bytes) => {
      const body = new FormData()
      body.set('file', new Blob(['x'.repeat(bytes)], { type: 'text/plain' }))
      return ask('/products/pen/manual', { method: 'POST', body })
    }
    expect((await uploadSignedOut(99 * 1024)).status).toBe(200)
    expect((await uploadSignedOut(101 * 1024)).status).toBe(413)
  })
})
