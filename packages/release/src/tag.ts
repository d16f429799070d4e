import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pack, type Tarball } from './pack'
import { manifestIn, ROOT, run } from './workspace'

const git = (...args: string[]): string => run(ROOT, ['git', ...args])

const tagOf = ({ name, version }: Tarball): string => `${name}-v${version}`

/** A commit that holds the unpacked tarball alone. It has an index of its own, so the checkout is not touched. */
function commitOf(tarball: Tarball, scratch: string): string {
  const folder = join(scratch, tarball.name)
  mkdirSync(folder)
  run(folder, ['tar', '-xzf', tarball.path, '--strip-components=1'])
  // With scripts, npm would try to build a git dependency.
  const { scripts: _scripts, devDependencies: _devDependencies, ...manifest } = manifestIn(folder)
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`)
  const env = {
    GIT_DIR: git('rev-parse', '--absolute-git-dir'),
    GIT_WORK_TREE: folder,
    GIT_INDEX_FILE: `${folder}.index`,
  }
  run(folder, ['git', 'add', '--all', '--force'], env)
  const tree = run(folder, ['git', 'write-tree'], env)
  return git('commit-tree', tree, '-m', `Release ${tagOf(tarball)}`, '-m', `Built from ${git('rev-parse', 'HEAD')}.`)
}

/**
 * Makes a tag such as `core-v0.1.0` for each version that has none, since npm cannot install from a folder of a
 * repository. It moves no tag and pushes nothing. Gives the new tags.
 */
export function tagRelease(): string[] {
  if (git('status', '--porcelain')) throw new Error('The checkout has changes. Commit them: a tag names its commit')
  const scratch = mkdtempSync(join(tmpdir(), 'resp-result-release-'))
  try {
    const untagged = pack(scratch).filter((tarball) => !git('tag', '--list', tagOf(tarball)))
    if (untagged.length === 0) throw new Error('Every package has a tag for its version. Raise the versions first')
    for (const tarball of untagged) git('tag', tagOf(tarball), commitOf(tarball, scratch))
    return untagged.map(tagOf)
  } finally {
    rmSync(scratch, { recursive: true })
  }
}
