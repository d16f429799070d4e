import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT, run } from '../workspace'
import { emptyFolder } from './consumer'
import { blocksOf, PAGES } from './markdown'

/** The tutorial's samples change from step to step, and have a test of their own. */
export const PAGES_WITH_SAMPLES = PAGES.filter((page) => !page.endsWith('/tutorial.md'))

export const samplesOf = (page) => blocksOf(page).filter(({ language }) => /^(ts|typescript)$/.test(language))

const NAMED = PAGES_WITH_SAMPLES.flatMap(samplesOf).filter(({ file }) => file)
const GENERATED = "import type { paths } from './api.js'"

/**
 * A block that names its file is that file. The other blocks of a page are one module, in order. A file that the page
 * imports and does not show is the manual's first of that name.
 */
function filesOf(page) {
  const samples = samplesOf(page)
  const files = new Map(samples.filter(({ file }) => file).map(({ file, code }) => [file, code]))
  const unnamed = samples.filter(({ file }) => !file).map(({ code }) => code)
  files.set('page.ts', `${unnamed.join('\n')}\nexport {}`)
  // The loop also visits the files that it adds.
  for (const code of files.values()) {
    // Generated types are made from the app.
    for (const [, name] of code.replace(GENERATED, "from './app.js'").matchAll(/from '\.\/([\w-]+)\.js'/g)) {
      if (!files.has(`${name}.ts`)) files.set(`${name}.ts`, NAMED.find(({ file }) => file === `${name}.ts`)?.code ?? '')
    }
  }
  return files
}

/** Runs the built command in a page's folder, and gives its output. A warning fails it. */
export const openapi = (folder, ...args) =>
  run(folder, ['node', join(ROOT, 'packages/cli/dist/main.js'), 'openapi', 'app.ts', '--strict', ...args])

/** A project with a folder for each page, which holds its samples and the types that the command makes for them. */
export function projectOf(pages) {
  const project = emptyFolder()
  symlinkSync(join(ROOT, 'packages/release/node_modules'), join(project, 'node_modules'))
  writeFileSync(join(project, 'package.json'), '{"type":"module"}')
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    target: 'es2023',
    types: ['node'],
    skipLibCheck: true,
    noEmit: true,
  }
  for (const page of pages) {
    const folder = join(project, page)
    const files = filesOf(page)
    mkdirSync(folder, { recursive: true })
    for (const [file, code] of files) writeFileSync(join(folder, file), code)
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
    if (files.get('page.ts').includes(GENERATED)) openapi(folder, '--types', 'api.ts')
  }
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
  return project
}
