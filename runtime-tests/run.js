import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))

function run(title, node, args, cwd) {
  console.log(`\n${title}`)
  const options = { cwd, stdio: 'inherit', env: { ...process.env, TEST_BUILT: '1' } }
  if (spawnSync(path(`node_modules/${node}/bin/node`), args, options).status !== 0) process.exitCode = 1
}

// The compilers' answers do not depend on the runtime.
const conformance = ['node_modules/vitest/vitest.mjs', 'run', 'packages/conformance', '--exclude', '**/types/**']

run('The conformance suite on Node 22', 'node22', conformance, path('..'))
run('The conformance suite on Node 24', 'node24', conformance, path('..'))
// miniflare needs Node 22 or later.
run('Core, the client and the Hono adapter on Bun, Deno and workerd', 'node24', ['--test', 'hono.test.js'], path('.'))
