import { join, relative } from 'node:path'
import { pack } from './pack'
import { tagRelease } from './tag'
import { ROOT } from './workspace'

const COMMANDS = new Map<unknown, () => string[]>([
  ['pack', () => pack(join(ROOT, 'tarballs')).map(({ path }) => relative(ROOT, path))],
  ['tag', tagRelease],
])

try {
  const command = COMMANDS.get(process.argv[2])
  if (!command) throw new Error(`The command must be one of: ${[...COMMANDS.keys()].join(', ')}`)
  console.log(command().join('\n'))
} catch (fault) {
  console.error((fault as Error).message)
  process.exitCode = 1
}
