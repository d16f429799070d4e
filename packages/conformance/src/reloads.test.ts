import { mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import http from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import devServer from '@hono/vite-dev-server'
import { resetConfig } from '@resp-result/core/testing'
import { createServer } from 'vite'
import { afterEach, expect, it, onTestFinished, vi } from 'vitest'
import vitestConfig from '../../../vitest.config'
import { listen } from './harness/http'

afterEach(resetConfig)

/** A project with one module, and a function that saves it. */
function project() {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'reload-')))
  onTestFinished(() => rmSync(root, { recursive: true }))
  symlinkSync(fileURLToPath(new URL('../node_modules', import.meta.url)), join(root, 'node_modules'), 'junction')
  const entry = join(root, 'app.ts')
  const save = (bodyName, options) =>
    writeFileSync(
      entry,
      `import { envelope, ok, setConfig } from '@resp-result/core'
      import { handle } from '@resp-result/hono'
      import { Hono } from 'hono'
      setConfig({ shape: envelope({ bodyName: '${bodyName}' }) }, ${JSON.stringify(options)})
      export default new Hono().get('/', handle(() => ok(1)))`,
    )
  return { root, entry, save }
}

it("follows a saved file under Hono's Vite dev server", async () => {
  const { root, entry, save } = project()
  save('first')
  const vite = await createServer({
    root,
    configFile: false,
    cacheDir: join(root, '.vite'),
    logLevel: 'silent',
    resolve: vitestConfig.resolve,
    server: { middlewareMode: true, ws: false },
    plugins: [devServer({ entry })],
  })
  onTestFinished(() => vite.close())
  const logged = vi.spyOn(vite.config.logger, 'error')
  const { request } = await listen(http.createServer(vite.middlewares))
  const answer = () => expect.poll(async () => (await request('/')).text, { timeout: 8000 })
  await answer().toContain('"first":1')
  await expect.poll(() => vite.watcher.getWatched()[root]).toContain('app.ts')

  save('second')
  const failure = () => request('/').then(() => logged.mock.calls.join())
  await expect.poll(failure, { timeout: 8000 }).toMatch(/already set.*replace: true/)
  // The watcher drops a change that closely follows another.
  await new Promise((resolve) => setTimeout(resolve, 200))
  save('third', { replace: true })
  await answer().toContain('"third":1')
})

it.each([
  [{ replace: true }, true],
  [undefined, false],
])('imports an app again with the options %j', async (options, works) => {
  const { entry, save } = project()
  save('data', options)
  async function load() {
    vi.resetModules()
    const { default: app } = await import(/* @vite-ignore */ entry)
    return (await (await app.request('/')).json()).data
  }
  expect(await load()).toBe(1)
  if (works) expect(await load()).toBe(1)
  else await expect(load()).rejects.toThrow('{ replace: true }')
})
