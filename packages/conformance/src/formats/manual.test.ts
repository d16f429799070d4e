import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { createAdaptorServer } from '@hono/node-server'
import { decode } from '@resp-result/client'
import { expect, it, onTestFinished, vi } from 'vitest'
import { listen } from '../harness/http'

const at = (path) => fileURLToPath(new URL(path, import.meta.url))
const page = readFileSync(at('../../../../docs/keep-your-format.md'), 'utf8')
const firstBlock = (language) => page.split(`\`\`\`${language}\n`)[1].split('```')[0]

it('runs the first example of "Keep your format" as it is printed', async () => {
  // The example calls its own app as it loads, so the server must be there first.
  const served = {}
  const { url, request, fetch } = await listen(createAdaptorServer({ fetch: (req) => served.app.fetch(req) }))
  vi.stubGlobal('served', served)
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  const cache = at('../../node_modules/.cache')
  mkdirSync(cache, { recursive: true })
  const folder = mkdtempSync(join(cache, 'manual-'))
  onTestFinished(() => {
    rmSync(folder, { recursive: true })
    vi.unstubAllGlobals()
    log.mockRestore()
  })
  const source = firstBlock('ts')
    .replace('http://localhost:3000', url)
    .replace('const users =', 'Object.assign(served, { app, shape })\n$&')
  writeFileSync(join(folder, 'example.ts'), source)
  await import(/* @vite-ignore */ join(folder, 'example.ts'))
  expect(log.mock.calls).toEqual([['Ada', 1]])

  const printed = [...firstBlock('text').matchAll(/^GET (\S+) +(\d+) (.*)$/gm)]
  expect(printed).toHaveLength(2)
  for (const [, path, status, body] of printed) {
    const res = await request(path)
    expect([res.status, res.text]).toEqual([Number(status), body.replace('…', res.headers['x-request-id'])])
  }

  const missing = await decode(fetch('/users?page=2'), { shape: served.shape })
  expect(missing.error).toMatchObject({ kind: 'api', status: 404, code: null, message: 'No such page' })
  expect(missing.error.body.requestId).toBe(missing.error.headers.get('x-request-id'))
})
