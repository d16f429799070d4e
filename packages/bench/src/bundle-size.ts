import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import type { Row } from './report'

interface Bundle {
  readonly work: string
  readonly contents: string
  /** In bytes. The tests enforce it. */
  readonly limit: number
}

export const BUNDLES: readonly Bundle[] = [
  {
    work: '`ok`, `err`, `defineErrors` and the whole Hono adapter',
    contents: "export { ok, err, defineErrors } from '@resp-result/core'; export * from '@resp-result/hono'",
    limit: 17_000,
  },
  { work: 'The whole client', contents: "export * from '@resp-result/client'", limit: 7000 },
]

/** Minified and gzipped, neverthrow included. Bundling for a browser also shows that no `node:` module is used. */
export function sizeOf({ contents }: Bundle): number {
  const stdin = { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) }
  const [output] = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles
  return gzipSync(output?.contents as Uint8Array, { level: 9 }).length
}

export const bundleSizes = (): Row[] =>
  BUNDLES.map((bundle) => {
    const { work, limit } = bundle
    const size = sizeOf(bundle)
    const ours = `${(size / 1000).toFixed(2)} kB`
    return { work, ours, theirs: '', result: '', target: `≤ ${limit / 1000} kB`, met: size <= limit }
  })
