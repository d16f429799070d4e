import { createRequire } from 'node:module'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { EXPRESS, FASTIFY, HONO } from '../../../conformance/src/harness/versions'
import { runCli } from '../../test/run'

const cwd = fileURLToPath(new URL('../../test/apps/runner', import.meta.url))
const { resolve } = createRequire(new URL('../../../conformance/package.json', import.meta.url))
// Each run costs seconds, so the releases between these two are left to ALL_RELEASES=1.
const ends = (releases) => (process.env.ALL_RELEASES ? releases : [...new Set([releases[0], releases.at(-1)])])

afterEach(() => vi.unstubAllEnvs())

async function read(framework, ...args) {
  vi.stubEnv('FRAMEWORK', framework)
  const { code, stdout, stderr } = await runCli(['openapi', ...args], cwd)
  expect(code, stderr).toBe(0)
  const document = JSON.parse(stdout)
  const inline = (value) =>
    JSON.stringify(value, (_, member) =>
      member?.$ref
        ? member.$ref
            .split('/')
            .slice(1)
            .reduce((holder, key) => holder[key], document)
        : member,
    )
  const operations = Object.fromEntries(
    Object.entries(document.paths).flatMap(([path, item]) =>
      Object.entries(item).map(([method, operation]) => [`${method} ${path}`, operation]),
    ),
  )
  const refusals = Object.fromEntries(
    Object.entries(operations).map(([route, { responses }]) => [
      route,
      [401, 403].filter((status) => responses[status]),
    ]),
  )
  return { operations, refusals, inline, stderr }
}

const EVERYWHERE = {
  'get /admin/users/{id}': [401, 403],
  'delete /admin/users/{id}': [401, 403],
  'get /administrator': [],
  'get /posts': [],
  'get /posts/{page}': [],
  'get /files/{wildcard}': [],
}

function expectOwnResponder({ operations, inline }) {
  expect(inline(operations['get /admin/users/{id}'].responses[200])).toMatch(/"const":"success".*"fine"/)
  expect(inline(operations['get /administrator'].responses[200])).not.toContain('"const":"success"')
}

describe('the route table', { timeout: 120_000 }, () => {
  it.each(ends(EXPRESS))('of Express $label, which listens later', async ({ from }) => {
    const app = await read(resolve(from), 'express.ts')
    const limits = [1, 2, 3, 4, 5, 6]
    expect(app.refusals).toEqual({
      ...EVERYWHERE,
      'get /admin/early': [],
      'get /admin/people/{id}': [401, 403],
      'delete /admin/people/{id}': [401, 403],
      ...Object.fromEntries(limits.map((most) => [`post /max/${most}`, []])),
    })
    expectOwnResponder(app)
    for (const most of limits) {
      expect(app.inline(app.operations[`post /max/${most}`].requestBody)).toContain(`"maxLength":${most}`)
    }
    expect(app.stderr).toMatch(/^express\.ts:\d+: \/\^\\\/old\/: OpenAPI cannot write this pattern/m)
    expect(app.stderr).not.toContain('starting')
  })

  it.each(ends(FASTIFY))('of Fastify $label, from an async factory', async ({ from }) => {
    const app = await read(resolve(from), 'fastify.ts', '--export', 'build')
    expect(app.refusals).toEqual({ ...EVERYWHERE, 'get /users/{id}': [] })
    expectOwnResponder(app)
    expect(app.inline(app.operations['get /users/{id}'].responses[200])).toContain('"loaded"')
  })

  it.each(ends(HONO))('of Hono $label, which is served and not exported', async ({ from }) => {
    const app = await read(pathToFileURL(resolve(from)).href, 'hono.ts')
    expect(app.refusals).toEqual({ ...EVERYWHERE, 'get /admin/early': [] })
    expectOwnResponder(app)
    expect(app.operations['get /admin/users/{id}'].parameters[0].schema.pattern).toBe('^\\d+$')
  })
})
