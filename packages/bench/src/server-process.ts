import { fork } from 'node:child_process'
import { once } from 'node:events'
import type { Scenario } from './apps/scenario'

export const FRAMEWORKS = ['express', 'fastify', 'hono'] as const
export type Framework = (typeof FRAMEWORKS)[number]

export const NAMES: Record<Framework, string> = { express: 'Express', fastify: 'Fastify', hono: 'Hono' }

/** A server's state after a garbage collection. `peakRss` is since the last time it was asked. */
export interface Stats {
  readonly heapUsed: number
  readonly rss: number
  readonly peakRss: number
  readonly unhandled: number
  readonly openSources: number
  /** The timers that are running, besides the server's own. */
  readonly timers: number
}

export interface ServerProcess {
  readonly pid: number
  /** Always on loopback. */
  urlOf(id: string): string
  stats(): Promise<Stats>
  /** The microseconds of CPU that it has used, in user code and in the kernel. */
  cpuTime(): Promise<number>
  stop(): void
}

/** Starts one framework with one scenario in a process of its own, which ends with this one. `command` runs its script. */
export async function startServer(
  framework: Framework,
  scenario: Scenario,
  [execPath, ...execArgv]: readonly [string, ...string[]] = [process.execPath, '--expose-gc'],
): Promise<ServerProcess> {
  const child = fork(new URL('server.js', import.meta.url), [framework, scenario], {
    execPath,
    execArgv,
    env: { ...process.env, NODE_ENV: 'production' },
  })
  const died = (): never => {
    throw new Error(`The ${framework} server for ${scenario} died`)
  }
  child.once('exit', died)
  const [port] = await once(child, 'message')
  return {
    pid: child.pid as number,
    urlOf: (id) => `http://127.0.0.1:${port}/users/${id}`,
    async stats() {
      child.send('stats')
      return (await once(child, 'message'))[0]
    },
    async cpuTime() {
      child.send('cpu')
      return (await once(child, 'message'))[0]
    },
    stop: () => void child.off('exit', died).kill('SIGKILL'),
  }
}
