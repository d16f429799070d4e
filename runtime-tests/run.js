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

// Node's ways to load a module differ from one release to the next.
const command = ['node_modules/vitest/vitest.mjs', 'run', 'packages/cli']

// miniflare and SvelteKit need Node 22 or later.
const test = (title, ...files) => run(title, 'node24', ['--test', ...files], path('.'))

const PARTS = {
  node22: () => run('The conformance suite on Node 22', 'node22', conformance, path('..')),
  node24: () => run('The conformance suite on Node 24', 'node24', conformance, path('..')),
  cli22: () => run("The command's tests on Node 22", 'node22', command, path('..')),
  cli24: () => run("The command's tests on Node 24", 'node24', command, path('..')),
  runtimes: () =>
    test('The Hono and Fetch adapters on Bun, Deno and workerd', 'hono.test.js', 'fetch.test.js', 'quiet.test.js'),
  hosts: () => test('The Fetch adapter in real apps', 'next.test.js', 'sveltekit.test.js', 'routers.test.js'),
}

const known = Object.keys(PARTS)
const asked = process.argv.slice(2)
const unknown = asked.find((name) => !known.includes(name))
if (unknown !== undefined) {
  console.error(`There is no part "${unknown}". The parts are ${known.join(', ')}.`)
  process.exit(2)
}
for (const name of asked.length > 0 ? asked : known) PARTS[name]()
