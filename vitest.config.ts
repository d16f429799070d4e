import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const packages = fileURLToPath(new URL('./packages', import.meta.url))

// Tests import the sources, so that coverage is of them. TEST_BUILT=1 runs the same tests on what is published.
const sources = [
  { find: /^@resp-result\/core\/(\w+)$/, replacement: `${packages}/core/src/$1.ts` },
  { find: /^@resp-result\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
]

const covered = ['core', 'express', 'fastify', 'hono', 'fetch', 'client', 'openapi'].map(
  (name) => `packages/${name}/src/**`,
)

export default defineConfig({
  resolve: { alias: process.env.TEST_BUILT ? [] : sources },
  test: {
    include: ['packages/*/src/**/*.test.ts'],
    // Many tests wait for a socket or a child process, so every core gets a worker.
    maxWorkers: '100%',
    testTimeout: 20_000,
    typecheck: { include: ['packages/*/src/**/*.test-d.ts'], tsconfig: 'tsconfig.type-tests.json' },
    coverage: {
      include: covered,
      exclude: ['**/*.test.ts', '**/*.test-d.ts', '**/*.json'],
      reporter: [['text', { skipFull: true }]],
      thresholds: Object.fromEntries(covered.map((glob) => [glob, { branches: 95, lines: 95 }])),
    },
  },
})
