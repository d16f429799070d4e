import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { manifestIn, PNPM, PUBLISHED, ROOT, run } from './workspace'

export interface Tarball {
  readonly name: string
  readonly version: string
  readonly path: string
}

/** Packs the packages, which must be built, into `folder`. Unlike npm, pnpm writes out the `workspace:` ranges. */
export function pack(folder: string): Tarball[] {
  mkdirSync(folder, { recursive: true })
  const filters = PUBLISHED.flatMap((name) => ['--filter', `@resp-result/${name}`])
  // `prepack` would build again, and empty `dist` under whatever is reading it.
  run(ROOT, [...PNPM, ...filters, 'pack', '--pack-destination', folder], { npm_config_ignore_scripts: 'true' })
  return PUBLISHED.map((name) => {
    const { version } = manifestIn(join(ROOT, 'packages', name))
    return { name, version, path: join(folder, `resp-result-${name}-${version}.tgz`) }
  })
}
