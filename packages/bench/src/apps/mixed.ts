import type { RequestListener } from 'node:http'
import { pipeline, Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { err, ok, RawBody } from '@resp-result/core'
import { NotFound, userOf } from '../data'
import type { CustomHandler } from './scenario'

const CHUNK = 64 * 1024
export const BIG_STREAM = 1e9
const WARM_UP_STREAM = 16 * CHUNK

/** How many sources were made and have not been released. */
export const sources = { open: 0 }

/** A stream of `bytes`, in new chunks as a file would give them. With `fault`, it fails in place of ending. */
function stream(bytes: number, fault?: Error): Readable {
  let left = bytes
  sources.open++
  return new Readable({
    read() {
      if (left === 0 && fault) return void this.destroy(fault)
      const size = Math.min(left, CHUNK)
      left -= size
      this.push(size > 0 ? Buffer.alloc(size, 1) : null)
    },
  }).on('close', () => sources.open--)
}

async function* ticks(signal: AbortSignal): AsyncGenerator<number> {
  sources.open++
  try {
    for (;;) {
      yield 1
      await sleep(60_000, undefined, { signal })
    }
  } finally {
    sources.open--
  }
}

async function* oneLateTick(): AsyncGenerator<number> {
  yield await sleep(5, 1)
}

// It never aborts, so whatever a stream leaves on it stays in the heap.
const shutdown = new AbortController()

const HANDLERS: Record<string, CustomHandler> = {
  ok: () => ok(userOf(1)),
  async: async () => ok(userOf(1)),
  err: (id) => err(NotFound(id)),
  throw: () => JSON.parse('{'),
  reject: () => Promise.reject(null),
  unawaited: () => ok(Promise.reject(new Error('forgotten'))),
  stream: () => ok(stream(1000)),
  broken: () => ok(stream(0, new Error('no such file'))),
  slow: () => sleep(2).then(() => ok(stream(Number.POSITIVE_INFINITY))),
  endless: () => ok(stream(Number.POSITIVE_INFINITY)),
  events: () => ok(RawBody.events(ticks, { signal: shutdown.signal })),
  beats: () => ok(RawBody.events(oneLateTick(), { heartbeatMs: 1, signal: shutdown.signal })),
  big: () => ok(stream(BIG_STREAM)),
  warmup: () => ok(stream(WARM_UP_STREAM)),
}

/** The same two streams from plain `node:http`, to show what Node itself needs. */
export const piped: RequestListener = (req, res) =>
  void pipeline(stream(req.url?.endsWith('big') ? BIG_STREAM : WARM_UP_STREAM), res, () => {})

/** The route of the soak and of the stream benchmark: its parameter says what to do. */
export const mixed: CustomHandler = (id) => (HANDLERS[id] as CustomHandler)(id)
