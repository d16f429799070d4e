import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { getRequestListener } from '@hono/node-server'
import express from 'express'
import { expect, it, onTestFinished } from 'vitest'

const at = (path) => fileURLToPath(new URL(path, import.meta.url))
const manual = readFileSync(at('../../../docs/guides/serve-a-docs-page.md'), 'utf8')
const sample = (name) => manual.split(`\`\`\`ts\n// ${name}\n`)[1].split('```\n')[0]

it('the example uses the manual’s recipe as it is', () => {
  expect(readFileSync(at('docs-page.ts'), 'utf8')).toBe(sample('docs-page.ts'))
})

it.each([
  ['express', (app) => createServer(express().use('/api', app)), '/api'],
  ['fastify', (app) => app.ready().then(() => app.server)],
  ['hono', (app) => createServer(getRequestListener(app.fetch))],
])(
  'the recipe for %s serves the page before the document exists, and stays out of it',
  { timeout: 120_000 },
  async (framework, serverOf, prefix = '') => {
    const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'resp-result-')))
    onTestFinished(() => rmSync(cwd, { recursive: true }))
    symlinkSync(at('../node_modules'), join(cwd, 'node_modules'))
    writeFileSync(join(cwd, 'package.json'), '{"name":"mine","type":"module"}')
    writeFileSync(join(cwd, 'docs-page.ts'), sample('docs-page.ts'))
    // This process has another working directory.
    const recipe = sample(`with-${framework}.ts`).replace(
      "'openapi.json'",
      `${JSON.stringify(join(cwd, 'openapi.json'))}, '${prefix}'`,
    )
    const own = `app.get('/own', ${framework === 'fastify' ? '' : 'handle'}(() => ok(1)))\n`
    const entry = recipe.replace('for (', `import { ok } from '@resp-result/core'\n${own}for (`)
    writeFileSync(join(cwd, 'app.ts'), entry)

    const server = await serverOf((await import(join(cwd, 'app.ts'))).app)
    await once(server.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => server.close().closeAllConnections())
    const get = (path) => fetch(`http://127.0.0.1:${server.address().port}${path}`)

    const linked = (await (await get(`${prefix}/docs`)).text()).match(/(?<=(src|href)=")\/[^"]+/g)
    const types = await Promise.all(linked.map(async (path) => (await (await get(path)).blob()).type))
    expect(types).toEqual(
      ['text/css', 'text/javascript', 'text/javascript'].map((type) => expect.stringContaining(type)),
    )
    const [, url] = (await (await get(linked[2])).text()).match(/url: '(.*?)'/)
    expect((await (await get(url)).json()).info.title).toContain('Run resp-result openapi')

    const command = [at('../../cli/dist/main.js'), 'openapi', 'app.ts', '-o', 'openapi.json', '--strict']
    await promisify(execFile)(process.execPath, command, { cwd })
    const { info, paths } = await (await get(url)).json()
    expect([info.title, Object.keys(paths)]).toEqual(['mine', ['/own']])
  },
)
