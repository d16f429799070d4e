import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, it } from 'vitest'
import { AS_A_USER, consumer, emptyFolder, expectToServe } from './harness/consumer'
import { manifestIn, PNPM, PUBLISHED, ROOT, run } from './workspace'

// A clone, so that the tags are not made in the checkout. It holds what is committed.
const clone = emptyFolder()
run(ROOT, ['git', 'clone', '--no-tags', ROOT, clone])
run(clone, ['git', 'config', 'user.name', 'resp-result'])
run(clone, ['git', 'config', 'user.email', ''])
const url = `git+${pathToFileURL(clone)}`

function expectToWork(folder) {
  expectToServe(folder)
  expect(run(folder, ['node_modules/.bin/resp-result', '--help'], AS_A_USER)).toContain('resp-result openapi')
}

describe('an install from git', { timeout: 900_000 }, () => {
  it('works with pnpm, from a folder of the repository', () => {
    const commit = run(clone, ['git', 'rev-parse', 'HEAD'])
    const specs = PUBLISHED.map((name) => `${url}#${commit}&path:packages/${name}`)
    const allowed = PUBLISHED.map((name, index) => `  "@resp-result/${name}@${specs[index]}": true\n`)
    expectToWork(consumer([...PNPM, 'add'], specs, { 'pnpm-workspace.yaml': `allowBuilds:\n${allowed.join('')}` }))
  })

  it('works with npm, from the tags that the release script makes', () => {
    const release = () => run(clone, ['npm', 'run', 'release'], AS_A_USER)
    release()
    expect(run(clone, ['git', 'status', '--porcelain'])).toBe('')
    expect(release).toThrow('Raise the versions first')
    const specs = PUBLISHED.map((name) => `${url}#${name}-v${manifestIn(join(clone, 'packages', name)).version}`)
    expectToWork(consumer(['npm', 'install'], specs))
  })
})
