import { copyFileSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect } from 'vitest'
import { manifestIn, ROOT, run } from '../workspace'

const made = []
afterAll(() => {
  for (const folder of made) rmSync(folder, { recursive: true, force: true })
}, 120_000)

/** An empty folder outside the checkout, removed after the tests. */
export function emptyFolder() {
  made.push(realpathSync(mkdtempSync(join(tmpdir(), 'resp-result-'))))
  return made.at(-1)
}

// What the workspace's own npm and pnpm scripts leave in the environment would configure the consumer's install too.
const isInherited = (name) =>
  /^(npm_(package|lifecycle|config_(local_prefix|user_agent|package|call))|NODE_PATH$)/.test(name)
export const AS_A_USER = {
  ...Object.fromEntries(
    Object.keys(process.env)
      .filter(isInherited)
      .map((name) => [name, undefined]),
  ),
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_prefer_offline: 'true',
}

/** The installed versions, so that a new release elsewhere cannot fail these tests. */
export const pinned = (name) => `${name}@${manifestIn(join(ROOT, 'packages/release/node_modules', name)).version}`

const PEERS = ['express', 'fastify', 'hono', '@hono/node-server', 'typescript', '@types/express', '@types/node']

/** A new project, with `specs` and the frameworks installed by the command `install`. */
export function consumer(install, specs, files = {}) {
  const folder = emptyFolder()
  for (const [name, text] of Object.entries({ 'package.json': '{"private":true}', ...files })) {
    writeFileSync(join(folder, name), text)
  }
  run(folder, [...install, ...specs, ...PEERS.map(pinned)], AS_A_USER)
  return folder
}

const ANSWERS = '{"id":"1"}\n404 NotFound User not found\n404 RouteNotFound Route not found\n'
const PRINTED = `${ANSWERS.repeat(4)}200,404,500`

const copyApp = (folder, name) => copyFileSync(new URL('consumer-app.js', import.meta.url), join(folder, name))

/** Runs the app from plain JavaScript. */
export function expectToServeUncompiled(folder) {
  copyApp(folder, 'plain.mjs')
  expect(run(folder, ['node', 'plain.mjs'], AS_A_USER)).toBe(PRINTED)
}

/** Runs the app from plain JavaScript, and from TypeScript as ESM and as CommonJS. */
export function expectToServe(folder) {
  expectToServeUncompiled(folder)
  for (const name of ['esm.mts', 'commonjs.cts']) copyApp(folder, name)
  const tsc = ['node', 'node_modules/typescript/bin/tsc', '--strict', '--module', 'nodenext', '--target', 'es2022']
  // Without skipLibCheck, so that the declarations themselves are checked.
  run(folder, [...tsc, 'esm.mts', 'commonjs.cts'], AS_A_USER)
  for (const name of ['esm.mjs', 'commonjs.cjs']) {
    expect(run(folder, ['node', name], AS_A_USER), name).toBe(PRINTED)
  }
}
