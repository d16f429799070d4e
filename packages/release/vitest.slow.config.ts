import { defineConfig } from 'vitest/config'

export default defineConfig({ test: { include: ['packages/release/src/*.slow.ts'] } })
