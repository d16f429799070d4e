import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { consumer, emptyFolder, expectToServe } from './harness/consumer'
import { pack } from './pack'
import { PNPM, ROOT, run } from './workspace'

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
