import { readdirSync, readFileSync } from 'node:fs'
import { expect, it } from 'vitest'

// Each folder imports only from those before it.
const LAYERS = 'util http flags error type-tools result body shape config render responder request exchange otel'.split(
  ' ',
)

const here = new URL('.', import.meta.url)
const folders = readdirSync(here, { withFileTypes: true }).filter((entry) => entry.isDirectory())

it.each(folders.map(({ name }) => name))('%s/ imports one way', (folder) => {
  expect(LAYERS).toContain(folder)
  const below = LAYERS.slice(0, LAYERS.indexOf(folder))
  const sources = readdirSync(new URL(folder, here)).filter((file) => /(?<!\.test(-d)?)\.ts$/.test(file))
  const upward = sources.flatMap((file) =>
    [...readFileSync(new URL(`${folder}/${file}`, here), 'utf8').matchAll(/from '\.\.\/([\w-]+)/g)]
      .filter(([, target]) => !below.includes(target))
      .map(([, target]) => `${file} imports ${target}`),
  )
  expect(upward).toEqual([])
})
