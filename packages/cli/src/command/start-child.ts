import { type ChildProcess, spawn, spawnSync } from 'node:child_process'
import { constants } from 'node:os'
import type { Writable } from 'node:stream'
import { fileURLToPath } from 'node:url'
import type { Request } from './command-line'
import { ORDERS, type Order } from './orders'
import { showProgress } from './terminal'

/** A process that waits for its orders, and does one job. */
export interface Child {
  readonly process: ChildProcess
  order(order: Order): void
  isAlive(): boolean
  /** Ends it, and whatever the app has started. */
  end(): void
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
const ON_WINDOWS = process.platform === 'win32'

const unended = new Set<Child>()

function onSignal(signal: (typeof SIGNALS)[number]): void {
  for (const child of unended) child.end()
  showProgress('')
  process.exit(128 + constants.signals[signal])
}

function endGroup(pid: number): void {
  try {
    if (ON_WINDOWS) spawnSync('taskkill', ['/pid', `${pid}`, '/t', '/f'])
    else process.kill(-pid, 'SIGKILL')
  } catch {
    // They have all ended already.
  }
}

/** Starts a child with the app's environment, and with `tuning` for V8. It ends with the command, at the latest. */
export function startChild({ envFiles }: Request, tuning: readonly string[] = []): Child {
  const script = fileURLToPath(new URL('./child.js', import.meta.url))
  const flags = envFiles.map((file) => `--env-file=${file}`)
  const spawned = spawn(process.execPath, [...tuning, ...flags, script, `${process.pid}`, `${tuning.length}`], {
    stdio: ['ignore', 'pipe', 'pipe', 'pipe', 'pipe'],
    detached: !ON_WINDOWS,
    // @fastify/autoload refuses TypeScript files unless it is told that they can be imported.
    env: { ...process.env, FASTIFY_AUTOLOAD_TYPESCRIPT: '1' },
  })
  const orders = spawned.stdio[ORDERS] as Writable
  // Whoever runs the child hears of its end. A spare that has ended is not used.
  for (const emitter of [spawned, orders]) emitter.on('error', () => {})
  const child: Child = {
    process: spawned,
    order: (order) => void orders.write(`${JSON.stringify(order)}\n`),
    isAlive: () => spawned.pid !== undefined && spawned.exitCode === null && spawned.signalCode === null,
    end() {
      if (unended.delete(child) && spawned.pid) endGroup(spawned.pid)
    },
  }
  unended.add(child)
  // Later, its id may be another's.
  spawned.on('exit', child.end)
  for (const signal of SIGNALS) process.off(signal, onSignal).on(signal, onSignal)
  return child
}
