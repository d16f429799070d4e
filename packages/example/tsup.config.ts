import { defineConfig } from 'tsup'

export default defineConfig({
  entry: { main: 'src/main.ts', 'browser-check': 'src/browser/check.ts' },
  format: 'esm',
  target: 'node20',
  external: ['esbuild', 'playwright-core'],
  clean: true,
})
