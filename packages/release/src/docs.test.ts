import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, it } from 'vitest'
import { parse } from 'yaml'
import { blocksOf, PAGES, textOf } from './harness/markdown'
import { openapi, PAGES_WITH_SAMPLES, projectOf, samplesOf } from './harness/samples'
import { PUBLISHED, ROOT, run } from './workspace'

// A page that augments Register would change the types on every other.
const registers = (page) => samplesOf(page).some(({ code }) => code.includes('interface Register'))

it.each([
  [PAGES_WITH_SAMPLES.filter((page) => !registers(page))],
  ...PAGES_WITH_SAMPLES.filter(registers).map((page) => [[page]]),
])('the samples compile against the built packages: %s', { timeout: 120_000 }, (pages) => {
  expect(pages.flatMap(samplesOf)).not.toEqual([])
  expect(run(projectOf(pages), ['node', 'node_modules/typescript/bin/tsc'])).toBe('')
})

it('the README shows the document of its app, with every status', { timeout: 120_000 }, () => {
  const { paths } = JSON.parse(openapi(join(projectOf(['README.md']), 'README.md')))
  const shown = parse(blocksOf('README.md').find(({ language }) => language === 'yaml').code)
  expect(paths).toMatchObject(shown)
  const statuses = (each) => Object.keys(each['/users/{id}'].patch.responses)
  expect(statuses(shown)).toEqual(statuses(paths))
})

it('the test that the manual shows passes', { timeout: 60_000 }, () => {
  const page = 'docs/guides/test-handlers.md'
  const command = ['node', '--import', 'tsx', '--test-reporter=tap', 'users.test.ts']
  expect(run(join(projectOf([page]), page), command)).toContain('# pass 1')
})

const ENTRIES = PUBLISHED.flatMap((name) => {
  const { exports = {} } = JSON.parse(textOf(`packages/${name}/package.json`))
  return Object.keys(exports)
    .filter((path) => !/internal|package/.test(path))
    .map((path) => [`@resp-result/${name}${path.slice(1)}`, `packages/${name}/src/${path.slice(2) || 'index'}.ts`])
})

it.each(ENTRIES)('the index has the exports of %s, and no others', (entry, source) => {
  const exported = textOf(source).match(/(?<=export (type )?\{[^}]*)\b(?!type\b)\w+/g)
  const [section] = textOf('docs/reference/exports.md').split(`## \`${entry}\`\n`)[1].split('\n## ')
  expect(section.match(/(?<=`)\w+(?=`)/g).sort()).toEqual(exported.sort())
})

it('the contents lead to every page', () => {
  const linked = textOf('docs/README.md').match(/(?<=\]\()[^)]+/g)
  const pages = PAGES.filter((page) => page.startsWith('docs/') && page !== 'docs/README.md')
  expect(linked.map((path) => `docs/${path}`).sort()).toEqual(pages.sort())
})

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
