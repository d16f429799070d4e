import { defineConfig } from 'tsup'

export default defineConfig({
  entry: ['src/main.ts', 'src/server.ts', 'src/in-process-worker.ts'],
  format: 'esm',
  target: 'node20',
  clean: true,
})
