import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { createAdaptorServer } from '@hono/node-server'
import { decode } from '@resp-result/client'
import { expect, it, onTestFinished, vi } from 'vitest'
import { listen } from '../harness/http'
import { textOf } from '../harness/samples'

const at = (path) => fileURLToPath(new URL(path, import.meta.url))
const [section] = textOf('guides/keep-your-format.md').split('## A format of your own')[1].split('\n## ')
const blocks = (language) =>
  section
    .split(`\`\`\`${language}\n`)
    .slice(1)
    .map((rest) => rest.split('```')[0])
    .join('')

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
  const source = blocks('ts')
    .replace('http://localhost:3000', url)
    .replace('const page =', 'Object.assign(served, { app, shape })\n$&')
  writeFileSync(join(folder, 'example.ts'), source)
  await import(/* @vite-ignore */ join(folder, 'example.ts'))
  expect(log.mock.calls).toEqual([['Ada', 1]])

  const printed = [...blocks('text').matchAll(/^GET (\S+) +(\d+) (.*)$/gm)]
  expect(printed).toHaveLength(2)
  for (const [, path, status, body] of printed) {
    const res = await request(path)
    expect([res.status, res.text]).toEqual([Number(status), body.replace('…', res.headers['x-request-id'])])
  }

  const missing = await decode(fetch('/users?page=2'), { shape: served.shape })
  expect(missing.error).toMatchObject({ kind: 'api', status: 404, code: null, message: 'No such page' })
  expect(missing.error.body.requestId).toBe(missing.error.headers.get('x-request-id'))
})
