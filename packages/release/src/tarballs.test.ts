import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { AS_A_USER, consumer, emptyFolder, expectToServe, expectToServeUncompiled, pinned } from './harness/consumer'
import { pack } from './pack'
import { manifestIn, PNPM, ROOT, run } from './workspace'

const here = join(ROOT, 'packages/release')
const tarballs = pack(emptyFolder())

describe.each(tarballs)('the tarball of $name', { timeout: 120_000 }, ({ name, path }) => {
  it('holds the build, the README and the licence, and nothing else', () => {
    const files = run(here, ['tar', '-tzf', path]).split('\n')
    const rest = files.filter((file) => !/^package\/dist\/[\w-]+\.(js|cjs|d\.ts|d\.cts)$/.test(file))
    expect(rest.sort()).toEqual(['package/LICENSE', 'package/README.md', 'package/package.json'])
  })

  it('passes publint', () => {
    expect(run(here, ['node_modules/.bin/publint', 'run', '--strict', '--level', 'warning', path])).toContain(
      'All good',
    )
  })

  // The command has no library entry.
  it.skipIf(name === 'cli')('has the right types in every way that it can be resolved', () => {
    expect(run(here, ['node_modules/.bin/attw', '--no-definitely-typed', path])).toContain('No problems found')
  })
})

it.each([
  ['npm', ['npm', 'install']],
  ['pnpm', [...PNPM, 'add']],
])('the tarballs, installed with %s, serve requests through every adapter', { timeout: 600_000 }, (_, install) => {
  expectToServe(
    consumer(
      install,
      tarballs.map(({ path }) => path),
    ),
  )
})

const APP = `import { err, HttpError, ok } from '@resp-result/core'
import { handle } from '@resp-result/hono'
import { Hono } from 'hono'

export default new Hono().get('/users/:id', handle((c) => (c.req.param('id') ? ok({ nickname: 'Ada' }) : err(HttpError.NotFound()))))
`

const CLIENT = `import { decode } from '@resp-result/client'
import createClient from 'openapi-fetch'
import type { paths } from './api.js'

const user = await decode(createClient<paths>().GET('/users/{id}', { params: { path: { id: '1' } } }))
if (user.isOk()) user.value.nickname satisfies string
// @ts-expect-error
if (user.isOk()) user.value.nickname satisfies number
`

it.each(['typescript-oldest', 'typescript', 'typescript7'])(
  'the command runs in a project on %s, leaves it its own tsc, and writes types that this compiles',
  { timeout: 600_000 },
  (alias) => {
    const holder = alias === 'typescript' ? here : join(ROOT, 'packages/conformance')
    const { version } = manifestIn(join(holder, 'node_modules', alias))
    const folder = emptyFolder()
    const compilerOptions = { strict: true, module: 'nodenext', skipLibCheck: true, noEmit: true }
    writeFileSync(join(folder, 'package.json'), '{"private":true,"type":"module"}')
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['client.ts'] }))
    writeFileSync(join(folder, 'client.ts'), CLIENT)
    writeFileSync(join(folder, 'app.ts'), APP)
    const ours = tarballs.filter(({ name }) => /^(core|hono|openapi|client|cli)$/.test(name)).map(({ path }) => path)
    const theirs = [`typescript@${version}`, pinned('hono'), pinned('openapi-fetch')]
    run(folder, ['npm', 'install', '--save-exact', ...theirs], AS_A_USER)
    const before = versionsIn(folder)
    run(folder, ['npm', 'install', '--strict-peer-deps', ...ours], AS_A_USER)
    expect(versionsIn(folder)).toMatchObject(before)

    expect(run(folder, ['node_modules/.bin/tsc', '--version'], AS_A_USER)).toBe(`Version ${version}`)
    const command = ['node_modules/.bin/resp-result', 'openapi', 'app.ts', '--types', 'api.ts', '--strict']
    const text = run(folder, command, AS_A_USER)
    expect(Object.keys(JSON.parse(text).paths['/users/{id}'].get.responses)).toEqual(
      expect.arrayContaining(['200', '404']),
    )
    expect(text).toContain('"nickname"')
    expect(text).not.toContain(folder)
    expect(run(folder, ['node_modules/.bin/tsc'], AS_A_USER)).toBe('')
  },
)

/** The release that the conformance suite runs as the oldest of that major. */
const oldest = (name, major) =>
  `${name}@${manifestIn(join(ROOT, `packages/conformance/node_modules/${name}${major}-oldest`)).version}`

function versionsIn(folder) {
  const { packages } = JSON.parse(readFileSync(join(folder, 'package-lock.json'), 'utf8'))
  return Object.fromEntries(Object.entries(packages).map(([path, { version }]) => [path, version]))
}

// npm refuses or upgrades for an optional peer too, so the apps have old ones.
it.each([
  [4, ['@types/express@4.11.0', '@opentelemetry/api@1.0.0']],
  [5, ['@types/express@5.0.0']],
])(
  'npm adds the tarballs to an app that pins the oldest of each major %i, and changes nothing else',
  { timeout: 600_000 },
  (major, optional) => {
    const folder = emptyFolder()
    const frameworks = ['express', 'fastify', 'hono'].map((name) => oldest(name, major))
    writeFileSync(join(folder, 'package.json'), '{"private":true}')
    run(folder, ['npm', 'install', '--save-exact', ...frameworks, pinned('@hono/node-server'), ...optional], AS_A_USER)
    const before = versionsIn(folder)
    run(folder, ['npm', 'install', ...tarballs.map(({ path }) => path)], AS_A_USER)
    expect(versionsIn(folder)).toMatchObject(before)
    expectToServeUncompiled(folder)
  },
)
