import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor'
import { expect, it } from 'vitest'
import { emptyFolder } from './harness/consumer'
import { manifestIn, PUBLISHED, ROOT } from './workspace'

const ENTRIES = PUBLISHED.flatMap((name) => {
  const folder = join(ROOT, 'packages', name)
  const declarations = Object.values(manifestIn(folder).exports).flatMap((entry) => entry.import?.types ?? [])
  return declarations.map((file) => ({ name, folder, file, entry: basename(file, '.d.ts') }))
})

function reportOf({ folder, file }) {
  const scratch = emptyFolder()
  const silent = { default: { logLevel: 'none' } }
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: join(folder, file),
      compiler: { overrideTsconfig: { extends: './tsconfig.json', files: [file], include: [] } },
      apiReport: {
        enabled: true,
        reportFileName: 'report',
        reportFolder: scratch,
        reportTempFolder: scratch,
      },
      newlineKind: 'lf',
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  })
  Extractor.invoke(config, {
    localBuild: true,
    messageCallback: (message) => Object.assign(message, { handled: true }),
  })
  return readFileSync(join(scratch, 'report.api.md'), 'utf8')
}

it.each(ENTRIES)(
  '$name/$entry is as its report says (after a planned change: npm run api)',
  { timeout: 60_000 },
  async (entry) => {
    await expect(reportOf(entry)).toMatchFileSnapshot(join(entry.folder, 'api', `${entry.entry}.api.md`))
  },
)
