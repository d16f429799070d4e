import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll } from 'vitest'

const at = (path) => fileURLToPath(new URL(path, import.meta.url))

/** The text of some pages of the manual. */
export const textOf = (...pages) => pages.map((page) => readFileSync(at(`../../../../docs/${page}`), 'utf8')).join('')

/** Writes out the samples of some pages whose first line names a file, and gives a function that imports one. */
export function samplesOf(...pages) {
  const cache = at('../../node_modules/.cache')
  mkdirSync(cache, { recursive: true })
  const folder = mkdtempSync(join(cache, 'samples-'))
  afterAll(() => rmSync(folder, { recursive: true }))
  for (const [, name, code] of textOf(...pages).matchAll(/^```ts\n\/\/ ([\w-]+\.ts)\n(.*?)^```$/gms)) {
    writeFileSync(join(folder, name), code)
  }
  return (name) => import(/* @vite-ignore */ join(folder, name))
}
