import { AsyncLocalStorage } from 'node:async_hooks'
import { getEventListeners, once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { decodeEvents } from '@resp-result/client'
import { createResponder, err, HttpError, ok, RawBody, withMeta } from '@resp-result/core'
import { respResult } from '@resp-result/fastify'
import { handle } from '@resp-result/hono'
import { EventSource } from 'eventsource'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { failure, INTERNAL, success } from './harness/bodies'
import { serveHono } from './harness/hono'
import { targets } from './harness/targets'
import { FASTIFY, HONO } from './harness/versions'

async function* silence(signal) {
  yield await once(new EventTarget(), 'never', { signal })
}

describe.each(targets)('$name', ({ ask, serve, http2 }) => {
  it('sends comments while the source is silent, and loses no item to them', async () => {
    async function* slow() {
      for (const item of [1, 2]) yield sleep(40, item)
    }
    const { text } = await ask(() => ok(RawBody.events(slow(), { heartbeatMs: 5 })))
    expect(text.replace(/(:\n\n){2,}/g, '…').replace(/…$|:\n\n$/, '')).toBe(
      `…data: ${success(1)}\n\n…data: ${success(2)}\n\n`,
    )
  })

  // EventSource speaks HTTP/1.1 here.
  if (!http2)
    it('lets an EventSource resume after its last id', async () => {
      const app = await serve(({ header }) => {
        const last = Number(header('last-event-id') ?? 0)
        return ok(RawBody.events([last + 1, last + 2], { id: (n) => n, event: () => 'count', retryMs: 5 }))
      })
      const source = new EventSource(app.url)
      onTestFinished(() => source.close())
      const seen = []
      source.addEventListener('count', ({ lastEventId, data }) => seen.push([lastEventId, JSON.parse(data).body]))
      await expect.poll(() => seen.slice(0, 5)).toEqual([1, 2, 3, 4, 5].map((n) => [`${n}`, n]))
    })

  it("lets no user's text add a field or pass for a failure", async () => {
    const { text } = await ask(() =>
      ok(RawBody.events(['a\r\nretry: 1\0', 'error'], { id: (s) => s, event: (s) => s })),
    )
    expect(text.match(/^(id|event|retry).*/gm)).toEqual([
      'id: a%0D%0Aretry: 1%00',
      'event: a%0D%0Aretry: 1%00',
      'id: error',
      'event: %65rror',
    ])
  })

  it.each([
    ['an Err', err(HttpError.Gone()), () => 1, failure('Gone', 'Gone')],
    ['an id that throws', 1, () => JSON.parse('secret'), INTERNAL],
    ['an id that is no text', 1, () => ({}), INTERNAL],
  ])('ends with an error event without an id for %s', async (_, item, id, body) => {
    expect((await ask(() => ok(RawBody.events([item, 2], { id })))).text).toBe(`:\n\nevent: error\ndata: ${body}\n\n`)
  })

  it('ends as complete when its signal aborts, or already has', async () => {
    const shutdown = new AbortController()
    const app = await serve(() => ok(RawBody.events(silence, { signal: shutdown.signal })))
    const res = await app.open()
    shutdown.abort()
    expect([String(Buffer.concat(await res.toArray())), (await app.request()).text, app.errors]).toEqual([
      ':\n\n',
      ':\n\n',
      [],
    ])
  })

  it('sends a Blob with its length', async () => {
    const app = await serve(() => ok(new Blob(['größe'])))
    for (const method of ['GET', 'HEAD'])
      expect((await app.request('/', { method })).headers['content-length']).toBe('7')
  })
})

it('beats after 15 s by default, leaves no timer, and puts one listener on a shared signal', async () => {
  vi.useFakeTimers()
  onTestFinished(() => vi.useRealTimers())
  const { signal } = new AbortController()
  const readers = Array.from({ length: 12 }, () =>
    createResponder()
      .render(ok(RawBody.events(silence, { signal })))
      .body.getReader(),
  )
  const beats = vi.fn()
  for (const reader of readers) reader.read().then(() => reader.read().then(beats))
  await vi.advanceTimersByTimeAsync(14_999)
  expect([beats.mock.calls.length, vi.getTimerCount(), getEventListeners(signal, 'abort').length]).toEqual([0, 12, 1])
  await vi.advanceTimersByTimeAsync(1)
  expect(beats).toHaveBeenCalledTimes(12)
  for (const reader of readers) reader.read()
  await vi.advanceTimersByTimeAsync(1)
  for (const reader of readers) reader.cancel()
  await vi.advanceTimersByTimeAsync(1)
  expect(vi.getTimerCount()).toBe(0)
})

it.each([
  [{ heartbeatMs: -1 }],
  [{ retryMs: '5' }],
  [{ id: 'a' }],
  [{ signal: new AbortController() }],
  [{ name: 'a' }],
])('refuses the options %o by name', (options) => {
  expect(() => RawBody.events([], options)).toThrow(Object.keys(options)[0])
})

it('gives the client named events, and their ids when asked', async () => {
  const items = [ok('a'), withMeta(ok('b'), { page: 1 })]
  const response = () =>
    createResponder().toResponse(
      ok(RawBody.events(items, { event: () => 'letter', id: (item) => items.indexOf(item) })),
    )
  const all = async (events) => {
    const values = []
    for await (const event of events) values.push(event.value)
    return values
  }
  expect(await all(decodeEvents(response()))).toEqual(['a', 'b'])
  expect(await all(decodeEvents(response(), { full: true }))).toMatchObject([
    { value: 'a', event: 'letter', id: '0' },
    { value: 'b', event: 'letter', id: '1', meta: { page: 1 } },
  ])
})

describe.each(FASTIFY)('fastify $label', ({ Fastify }) => {
  it('ends event streams on close(): open ones, late ones, and one whose client does not read', async () => {
    const app = Fastify()
    await app.register(respResult)
    const entered = vi.fn()
    function* flood() {
      for (;;) yield 'x'.repeat(100_000)
    }
    app.get('/open', () => ok(RawBody.events(silence))).get('/stalled', () => ok(RawBody.events(flood())))
    app.get('/late', () => sleep(1200, entered()).then(() => ok(RawBody.events(silence))))
    const url = await app.listen({ port: 0, host: '127.0.0.1' })
    const [open, stalled] = await Promise.all([fetch(`${url}/open`), fetch(`${url}/stalled`)])
    const late = fetch(`${url}/late`).then((res) => res.text())
    await expect.poll(() => entered).toHaveBeenCalled()
    await app.close()
    expect([await open.text(), await late]).toEqual([':\n\n', ':\n\n'])
    await expect(stalled.text()).rejects.toThrow()
  })
})

describe.each(HONO)('hono $label', ({ Hono }) => {
  it.each([RawBody.stream, RawBody.events])(
    "keeps the request's async context in a generator, to its finally",
    async (body) => {
      const storage = new AsyncLocalStorage()
      const seen = []
      async function* source() {
        try {
          for (;;) yield sleep(1, `${seen.push(storage.getStore())}`)
        } finally {
          seen.push(`finally ${storage.getStore()}`)
        }
      }
      const { open } = await serveHono(Hono, (app) =>
        app
          .use((_c, next) => storage.run('Ada', next))
          .get(
            '/',
            handle(() => ok(body(source()))),
          ),
      )
      const res = await open()
      await expect.poll(() => seen.length).toBeGreaterThan(5)
      res.destroy()
      await expect.poll(() => [...new Set(seen)]).toEqual(['Ada', 'finally Ada'])
    },
  )
})
