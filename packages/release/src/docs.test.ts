import { existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, it } from 'vitest'
import { emptyFolder } from './harness/consumer'
import { blocksOf, PAGES, textOf } from './harness/markdown'
import { ROOT, run } from './workspace'

const samplesOf = (page) => blocksOf(page).filter(({ language }) => /^(ts|typescript)$/.test(language))

/** A block that names its file is that file. The other blocks of a page are one module, in order. */
function filesOf(page) {
  const samples = samplesOf(page)
  const unnamed = samples.filter(({ file }) => !file).map(({ code }) => code)
  const named = [...samplesOf('README.md').filter(({ file }) => file === 'users.ts'), ...samples].filter(
    ({ file }) => file,
  )
  return [...named.map(({ file, code }) => [file, code]), ['page.ts', `${unnamed.join('\n')}\nexport {}`]]
}

function compile(pages) {
  const folder = emptyFolder()
  symlinkSync(join(ROOT, 'packages/release/node_modules'), join(folder, 'node_modules'))
  writeFileSync(join(folder, 'package.json'), '{"type":"module"}')
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    target: 'es2023',
    types: ['node'],
    skipLibCheck: true,
    noEmit: true,
  }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
  for (const page of pages) {
    mkdirSync(join(folder, page), { recursive: true })
    for (const [file, code] of filesOf(page)) writeFileSync(join(folder, page, file), code)
  }
  return run(folder, ['node', 'node_modules/typescript/bin/tsc'])
}

// A page that augments Register would change the types on every other.
const registers = (page) => samplesOf(page).some(({ code }) => code.includes('interface Register'))

it.each([[PAGES.filter((page) => !registers(page))], ...PAGES.filter(registers).map((page) => [[page]])])(
  'the samples compile against the built packages: %s',
  { timeout: 120_000 },
  (pages) => {
    expect(pages.flatMap(samplesOf)).not.toEqual([])
    expect(compile(pages)).toBe('')
  },
)

const anchorsOf = (page) =>
  [...textOf(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

it.each(PAGES)('the links of %s lead somewhere', (page) => {
  const broken = [...textOf(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page
    return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor))
  })
  expect(broken.map(([link]) => link)).toEqual([])
})
