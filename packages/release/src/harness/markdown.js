import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { PUBLISHED, ROOT } from '../workspace'

export const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
  ...PUBLISHED.map((name) => `packages/${name}/README.md`),
]

export const textOf = (page) => readFileSync(join(ROOT, page), 'utf8')

/** The code blocks of a page. `file` is the name in a first line such as `// users.ts`. */
export const blocksOf = (page) =>
  [...textOf(page).matchAll(/^ *```(\w*)\n(.*?)^ *```$/gms)].map(([, language, code]) => ({
    language,
    code,
    file: /^\/\/ ([\w.-]+\.ts)\n/.exec(code)?.[1],
  }))
