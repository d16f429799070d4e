import { Agent, request } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { megabytes, progress, type Row } from './report'
import { FRAMEWORKS, type Framework, NAMES, type ServerProcess, startServer } from './server-process'

const REQUESTS = 200_000
const PARTS = 5
const CONNECTIONS = 16
const PATIENCE_MS = 10_000
const MAX_GROWTH = 2e6

/** A request, and the status that is due. `leave` says when the client aborts it. */
interface Move {
  readonly id: string
  readonly status: number
  readonly body?: string
  readonly leave?: 'before the answer' | 'in the body'
}

const times = (count: number, move: Move): Move[] => Array(count).fill(move)

const MIX: readonly Move[] = [
  ...times(10, { id: 'ok', status: 200 }),
  ...times(8, { id: 'async', status: 200, body: '{}' }),
  ...times(4, { id: 'stream', status: 200 }),
  ...times(5, { id: 'err', status: 404 }),
  ...times(2, { id: 'ok/unknown', status: 404 }),
  ...times(2, { id: 'ok', status: 400, body: '{' }),
  ...times(2, { id: 'throw', status: 500 }),
  ...['reject', 'unawaited', 'broken'].map((id) => ({ id, status: 500 })),
  { id: 'beats', status: 200 },
  ...times(2, { id: 'slow', status: 200, leave: 'before the answer' }),
  { id: 'endless', status: 200, leave: 'in the body' },
  { id: 'events', status: 200, leave: 'in the body' },
]

/** Whether the request went as it should. */
const play = (server: ServerProcess, agent: Agent, { id, status, body, leave }: Move): Promise<boolean> =>
  new Promise((resolve) => {
    const method = body ? 'POST' : 'GET'
    const req = request(server.urlOf(id), {
      agent,
      method,
      timeout: PATIENCE_MS,
      headers: body ? { 'content-type': 'application/json' } : {},
    })
    const abort = (fine: boolean): void => {
      resolve(fine)
      req.destroy()
    }
    req.on('error', () => resolve(false)).on('timeout', () => abort(false))
    if (leave === 'before the answer') req.on('finish', () => abort(true))
    req.on('response', (res) => {
      const right = res.statusCode === status
      res.on('error', () => resolve(false)).on('end', () => resolve(right))
      res.on('data', () => leave && abort(right))
    })
    req.end(body)
  })

async function soakOn(framework: Framework): Promise<Row> {
  const server = await startServer(framework, 'custom')
  const agent = new Agent({ keepAlive: true })
  const heaps: number[] = []
  let sent = 0
  let wrong = 0
  for (let part = 1; part <= PARTS; part++) {
    progress(`soak, ${NAMES[framework]}, part ${part} of ${PARTS}`)
    const connection = async (): Promise<void> => {
      // After a few failures the answer is known, and each further one could take the whole patience.
      while (sent < (REQUESTS / PARTS) * part && wrong < 20) {
        if (!(await play(server, agent, MIX[sent++ % MIX.length] as Move))) wrong++
      }
    }
    await Promise.all(Array.from({ length: CONNECTIONS }, connection))
    await sleep(300)
    heaps.push((await server.stats()).heapUsed)
  }
  const { unhandled, openSources, timers } = await server.stats()
  agent.destroy()
  server.stop()
  const [first, last] = [heaps[0] as number, heaps.at(-1) as number]
  return {
    work: `${NAMES[framework]}, soak of ${sent.toLocaleString('en')} requests`,
    ours: `heap ${megabytes(first)} → ${megabytes(last)}`,
    theirs: '',
    result: `${wrong} unanswered or wrong, ${unhandled} unhandled, ${openSources} sources open, ${timers} timers left`,
    target: `0, 0, 0, 0; growth < ${megabytes(MAX_GROWTH)}`,
    met: wrong + unhandled + openSources + timers === 0 && last - first < MAX_GROWTH,
  }
}

/** Good, failing and aborted requests, mixed. The heap is read after each fifth. */
export async function soak(): Promise<Row[]> {
  const rows: Row[] = []
  for (const framework of FRAMEWORKS) rows.push(await soakOn(framework))
  return rows
}
