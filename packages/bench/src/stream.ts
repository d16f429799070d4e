import assert from 'node:assert/strict'
import { get, type IncomingMessage } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { BIG_STREAM } from './apps/mixed'
import { megabytes, progress, type Row } from './report'
import { FRAMEWORKS, NAMES, type ServerProcess, startServer } from './server-process'

const LIMIT = 50e6

/** Stalls for a second, then reads at no more than 100 MB/s, far below what the source can give. */
async function readSlowly(url: string): Promise<number> {
  const response = await new Promise<IncomingMessage>((resolve, reject) => get(url, resolve).on('error', reject))
  await sleep(1000)
  let received = 0
  for await (const chunk of response) {
    if (Math.floor((received + chunk.length) / 1e6) > Math.floor(received / 1e6)) await sleep(10)
    received += chunk.length
  }
  return received
}

/** How much a server's resident memory grows while it streams 1 GB to a slow reader. */
async function growthOf(server: ServerProcess): Promise<number> {
  await readSlowly(server.urlOf('warmup'))
  const { rss } = await server.stats()
  assert.equal(await readSlowly(server.urlOf('big')), BIG_STREAM)
  const { peakRss } = await server.stats()
  server.stop()
  return peakRss - rss
}

export async function streamMemory(): Promise<Row[]> {
  const rows: Row[] = []
  for (const framework of FRAMEWORKS) {
    progress(`1 GB stream, ${NAMES[framework]}`)
    const ours = await growthOf(await startServer(framework, 'custom'))
    const theirs = await growthOf(await startServer(framework, 'piped'))
    rows.push({
      work: `${NAMES[framework]}, peak RSS for 1 GB to a slow reader, against \`pipeline\``,
      ours: `+${megabytes(ours)}`,
      theirs: `+${megabytes(theirs)}`,
      result: `${(ours / theirs).toFixed(2)}× as much`,
      target: `< ${megabytes(LIMIT)}`,
      met: ours < LIMIT,
    })
  }
  return rows
}
