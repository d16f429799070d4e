import { expect, test } from 'vitest'
import { textOf } from '../harness/samples'
import { DIFFERENCES } from './differences'

test.each(Object.entries(DIFFERENCES))('the manual has the section that %s names', (_name, { manual }) => {
  const [page, anchor] = manual.split('#')
  const anchors = textOf(page)
    .match(/(?<=^#+ ).*/gm)
    .map((title) => title.toLowerCase().replaceAll(' ', '-'))
  expect(anchors).toContain(anchor)
})
