import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import type { Row } from './report'

/** `ceiling` is what the tests enforce. For a bundle that misses its target, it keeps the miss from growing. */
interface Bundle {
  readonly work: string
  readonly contents: string
  readonly target: number
  readonly ceiling: number
}

const hono = (work: string, names: string, ceiling: number): Bundle => ({
  work: `\`ok\`, \`err\`, \`defineErrors\` and ${work}`,
  contents: `export { ok, err, defineErrors } from '@resp-result/core'; export ${names} from '@resp-result/hono'`,
  target: 10_000,
  ceiling,
})

export const BUNDLES: readonly Bundle[] = [
  hono("Hono's `handle`", '{ handle }', 10_000),
  hono("Hono's `handle`, `errorHandler`, `notFound`", '{ handle, errorHandler, notFound }', 10_600),
  hono('the whole Hono adapter', '*', 12_000),
  { work: 'The whole client', contents: "export * from '@resp-result/client'", target: 5000, ceiling: 5000 },
]

/** Minified and gzipped, neverthrow included. Bundling for a browser also shows that no `node:` module is used. */
export function sizeOf({ contents }: Bundle): number {
  const stdin = { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) }
  const [output] = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles
  return gzipSync(output?.contents as Uint8Array, { level: 9 }).length
}

export const bundleSizes = (): Row[] =>
  BUNDLES.map((bundle) => {
    const { work, target } = bundle
    const size = sizeOf(bundle)
    const ours = `${(size / 1000).toFixed(2)} kB`
    return { work, ours, theirs: '', result: '', target: `≤ ${target / 1000} kB`, met: size <= target }
  })
