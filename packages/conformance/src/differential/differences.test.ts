import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { DIFFERENCES } from './differences'

test.each(Object.entries(DIFFERENCES))('the manual has the section that %s names', (_name, { manual }) => {
  const [page, anchor] = manual.split('#')
  const text = readFileSync(new URL(`../../../../docs/${page}`, import.meta.url), 'utf8')
  const anchors = text.match(/(?<=^#+ ).*/gm).map((title) => title.toLowerCase().replaceAll(' ', '-'))
  expect(anchors).toContain(anchor)
})
