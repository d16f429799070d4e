import type { Options } from 'tsup'

/** How every published package is built: ESM, CommonJS and declarations for both. */
export const library = (...entry: string[]): Options => ({
  entry,
  format: ['esm', 'cjs'],
  target: 'es2022',
  dts: true,
  clean: true,
})
