import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url))

/** The folders under `packages/` that are published, core first. */
export const PUBLISHED = ['core', 'express', 'fastify', 'hono', 'fetch', 'client', 'openapi', 'cli'] as const

export interface Manifest {
  readonly version: string
  readonly [member: string]: unknown
}

export const manifestIn = (folder: string): Manifest => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))

/** Runs a program and gives its output. If it fails, the error holds all that it printed. */
export function run(cwd: string, [program, ...args]: readonly string[], env?: NodeJS.ProcessEnv): string {
  const options = { cwd, encoding: 'utf8', env: { ...process.env, ...env }, timeout: 600_000 } as const
  const { status, stdout, stderr, error } = spawnSync(program as string, args, options)
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed in ${cwd}\n${error ?? stdout + stderr}`)
  return stdout.trim()
}

/** The workspace's own version of pnpm, whether or not one is installed. */
export const PNPM: readonly string[] = ['npx', '-y', manifestIn(ROOT).packageManager as string]
