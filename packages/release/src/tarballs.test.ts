import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { AS_A_USER, consumer, emptyFolder, expectToServe, expectToServeUncompiled, pinned } from './harness/consumer'
import { pack } from './pack'
import { manifestIn, PNPM, ROOT, run } from './workspace'

const here = join(ROOT, 'packages/release')
const tarballs = pack(emptyFolder())

describe.each(tarballs)('the tarball of $name', { timeout: 120_000 }, ({ path }) => {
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

  it('has the right types in every way that it can be resolved', () => {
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
