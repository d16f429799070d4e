import { once } from 'node:events'
import { created, ExtraFlag, err, flagOk, HttpError, jsend, ok, RawBody } from '@resp-result/core'
import { EventSource } from 'eventsource'
import { describe, expect, it } from 'vitest'
import { failure, INTERNAL, success } from './harness/bodies'
import { targets } from './harness/targets'

/** What a real EventSource gets, up to the first error, which is also how it hears of the end. */
const listenTo = ({ url, fetch }) =>
  new Promise((resolve) => {
    const source = new EventSource(url, { fetch })
    const events = []
    source.addEventListener('message', ({ data }) => events.push(['message', data]))
    source.addEventListener('error', ({ data }) => {
      source.close()
      resolve(data ? [...events, ['error', data]] : events)
    })
  })

describe.each(targets)('$name', ({ ask, serve }) => {
  it('sends values and Results in the configured shape', async () => {
    const text = 'a\n\nevent: error\r\ndata: b'
    const app = await serve(() => ok(RawBody.events([1, ok({ id: 2 }), created(3), text])))
    expect(await listenTo(app)).toEqual([1, { id: 2 }, 3, text].map((item) => ['message', success(item)]))
    expect([app.errors, app.responses.length]).toEqual([[], 1])
  })

  it('keeps an event whole when its JSON has several lines', async () => {
    const config = { shape: jsend(), stringify: (value) => JSON.stringify(value, null, 1) }
    const app = await serve(() => ok(RawBody.events([[1]])), { config })
    expect(await listenTo(app)).toEqual([['message', '{"status":"success","data":[\n 1\n]}']])
  })

  it.each([
    ['an Err', () => err(HttpError.Gone()), failure('Gone', 'Gone')],
    ['a throw', () => JSON.parse('secret'), INTERNAL],
    ['an item that cannot be encoded', () => ({ toJSON: () => JSON.parse('secret') }), INTERNAL],
  ])('ends with an error event on %s', async (_, second, text) => {
    let finished = false
    async function* items() {
      try {
        yield 1
        yield second()
        yield 3
      } finally {
        finished = true
      }
    }
    const app = await serve(() => ok(RawBody.events(items())))
    expect(await listenTo(app)).toEqual([
      ['message', success(1)],
      ['error', text],
    ])
    expect([finished, app.errors.length]).toEqual([true, 1])
  })

  it('takes flags, and ends the response with its source', async () => {
    const res = await ask(() => flagOk(RawBody.events([1]), ExtraFlag.insertHeader('x-a', 1)))
    expect(res.headers).toMatchObject({
      'content-type': 'text/event-stream',
      'cache-control': 'no-cache, no-transform',
      'x-a': '1',
    })
    expect(res.text).toBe(`:\n\ndata: ${success(1)}\n\n`)
  })

  it('opens before the first item, and stops a waiting source when the client leaves', async () => {
    let state = 'idle'
    async function* items(signal) {
      try {
        state = 'waiting'
        yield await once(new EventTarget(), 'never', { signal })
      } finally {
        state = 'stopped'
      }
    }
    const app = await serve(() => ok(RawBody.events(items)))
    const source = new EventSource(app.url, { fetch: app.fetch })
    await once(source, 'open')
    await expect.poll(() => state).toBe('waiting')
    source.close()
    await expect.poll(() => state).toBe('stopped')
    expect(app.errors).toEqual([])
  })
})
