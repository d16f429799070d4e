import { get, type IncomingMessage } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { BIG_STREAM } from './apps/mixed'
import { megabytes, progress, type Row } from './report'
import { FRAMEWORKS, NAMES, startServer } from './server-process'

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
export async function streamMemory(): Promise<Row[]> {
  const rows: Row[] = []
  for (const framework of FRAMEWORKS) {
    progress(`1 GB stream, ${NAMES[framework]}`)
    const server = await startServer(framework, 'custom')
    await readSlowly(server.urlOf('warmup'))
    const { rss } = await server.stats()
    const received = await readSlowly(server.urlOf('big'))
    const growth = (await server.stats()).peakRss - rss
    server.stop()
    rows.push({
      work: `${NAMES[framework]}, 1 GB to a slow reader`,
      ours: `+${megabytes(growth)} peak RSS`,
      theirs: '',
      result: `${megabytes(received)} received`,
      target: `< ${megabytes(LIMIT)}`,
      met: growth < LIMIT && received === BIG_STREAM,
    })
  }
  return rows
}
