import type { Options } from 'tsup'

export default {
  entry: ['src/main.ts', 'src/child.ts'],
  format: 'esm',
  target: 'es2022',
  clean: true,
} satisfies Options
