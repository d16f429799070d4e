import { existsSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'

const at = (path) => new URL(path, import.meta.url)
const page = readFileSync(at('../../../docs/architecture.md'), 'utf8')
const [table] = page.split('## What is private to a framework')[1].split('\n## ')
const rows = table.split('\n').filter((line) => line.startsWith('| `'))

test.each(rows)('the manual names a file and a test that exist: %s', (row) => {
  const [, adapter, file, suite, title] = /^\| `(\w+)\/(\S+)`.*\| `(\S+)`: (.*?) *\|$/.exec(row)
  expect(existsSync(at(`../../${adapter}/src/${file}`))).toBe(true)
  expect(readFileSync(at(`${suite}.test.ts`), 'utf8')).toContain(title)
})
