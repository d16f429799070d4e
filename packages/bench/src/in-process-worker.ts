import assert from 'node:assert/strict'
import { type Answer, CASES, type Case, type Contender } from './in-process-cases'
import { compare, median, megabytes, type Row, rotated } from './report'

const ROUNDS = 15
const ROUND_MS = 100

// Joined strings cost nothing until they are read, so each body is measured as a server would measure it.
let bytesSent = 0
function consume({ body }: Answer): void {
  bytesSent = (bytesSent + Buffer.byteLength(body as string)) % 1e9
}

const duration = (perSecond: number): string => {
  const ns = 1e9 / perSecond
  return ns < 1e3 ? `${ns.toFixed(0)} ns` : ns < 1e6 ? `${(ns / 1e3).toFixed(2)} µs` : `${(ns / 1e6).toFixed(2)} ms`
}

/**
 * Calls a second. The loop runs straight from the event loop, as code after an `await` does: the rivals' errors capture
 * a stack, which a benchmark library's own frames would make dearer than it is in a handler.
 */
const speedOf = (contender: Contender): Promise<number> =>
  new Promise((resolve) =>
    setImmediate(() => {
      const start = performance.now()
      let turn = 0
      // The clock is read ever more rarely, so that reading it is no part of the result.
      for (let batch = 1; performance.now() - start < ROUND_MS; batch = Math.ceil(batch * 1.2)) {
        for (const end = turn + batch; turn < end; turn++) consume(contender(turn % 1_000_000))
      }
      resolve((1000 * turn) / (performance.now() - start))
    }),
  )

/** How much the heap grows in one call. */
function weightOf(contender: Contender): number {
  const weights = Array.from({ length: 9 }, (_, turn) => {
    globalThis.gc?.()
    const before = process.memoryUsage().heapUsed
    consume(contender(turn))
    return process.memoryUsage().heapUsed - before
  })
  return median(weights)
}

const { work, target, ours, rivals, weigh } = (CASES[Number(process.argv[2])] as () => Case)()
const comparable = ({ status, headers, body }: Answer): Answer => ({ status, headers, body })
for (let turn = 0; turn < 20; turn++) {
  for (const rival of Object.values(rivals)) assert.deepEqual(comparable(ours(turn)), comparable(rival(turn)))
}

// Ours runs twice in each round. How far the two differ is the noise.
const control = ours.bind(undefined)
const speeds = new Map([ours, control, ...Object.values(rivals)].map((contender) => [contender, [] as number[]]))
// The first round only warms up.
for (let round = -1; round < ROUNDS; round++) {
  for (const [contender, series] of rotated([...speeds], round + 1)) {
    const speed = await speedOf(contender)
    if (round >= 0) series.push(speed)
  }
}

const seriesOf = (contender: Contender): number[] => speeds.get(contender) as number[]
const [name, fastest] = Object.entries(rivals).reduce((a, b) =>
  median(seriesOf(a[1])) > median(seriesOf(b[1])) ? a : b,
)
const rows: Row[] = [
  compare(`${work}, against ${name}`, seriesOf(ours), seriesOf(fastest), target, duration),
  compare('Control: ours against itself', seriesOf(ours), seriesOf(control), undefined, duration),
]
if (weigh) {
  const [mine, theirs] = [weightOf(ours), weightOf(fastest)]
  rows.push({
    work: `${work}, heap`,
    ours: megabytes(mine),
    theirs: megabytes(theirs),
    result: `${(mine / theirs).toFixed(2)}× as much`,
    target: '',
  })
}
console.log(JSON.stringify(rows))
