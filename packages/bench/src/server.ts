import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { setConfig } from '@resp-result/core'
import { mixed, piped, sources } from './apps/mixed'
import type { Scenario } from './apps/scenario'
import type { Framework, Stats } from './server-process'

const APPS = {
  express: () => import('./apps/express'),
  fastify: () => import('./apps/fastify'),
  hono: () => import('./apps/hono'),
}

const [framework, scenario] = process.argv.slice(2) as [Framework, Scenario]
let unhandled = 0
let peakRss = 0

if (scenario === 'custom' || scenario === 'piped') {
  setConfig({ onError() {} })
  process.on('unhandledRejection', () => unhandled++)
  setInterval(() => {
    peakRss = Math.max(peakRss, process.memoryUsage.rss())
  }, 10).unref()
}

const server = scenario === 'piped' ? createServer(piped) : await (await APPS[framework]()).build(scenario, mixed)
server.listen(0, '127.0.0.1', () => process.send?.((server.address() as AddressInfo).port))

process.on('disconnect', () => process.exit())
process.on('message', (question) => {
  const { user, system } = process.cpuUsage()
  if (question === 'cpu') return void process.send?.(user + system)
  globalThis.gc?.()
  const { heapUsed, rss } = process.memoryUsage()
  const timers = process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length
  process.send?.({ timers, heapUsed, rss, peakRss, unhandled, openSources: sources.open } satisfies Stats)
  peakRss = 0
})
