import { createReadStream, readFileSync } from 'node:fs'
import { PassThrough, Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { brotliCompressSync, gunzipSync, gzipSync } from 'node:zlib'
import { ExtraFlag, flagOk, fromPromise, HttpError, ok, RawBody } from '@resp-result/core'
import { describe, expect, it, vi } from 'vitest'
import { failure, INTERNAL } from './harness/bodies'
import { upstream } from './harness/http'
import { everyStyle } from './harness/targets'

const thisFile = fileURLToPath(import.meta.url)
const bytes = new TextEncoder().encode('..größe').subarray(2)
const OCTETS = 'application/octet-stream'

async function* chunks() {
  yield 'grö'
  yield Buffer.from('ße')
}

/** Sources that never end, each with a way to see that it was stopped. */
const ENDLESS = {
  'a web stream'(first) {
    const cancel = vi.fn()
    const stream = new ReadableStream({ start: (controller) => first && controller.enqueue(bytes), cancel })
    return [stream, () => cancel.mock.calls.length > 0]
  },
  'a Node stream'(first) {
    const stream = new PassThrough()
    if (first) stream.write(bytes)
    return [stream, () => stream.destroyed]
  },
}

describe.each(everyStyle)('$name', ({ ask, serve, http2, hasMiddleware }) => {
  it.each([
    ['text', () => RawBody.text('größe'), 'text/plain; charset=utf-8'],
    ['HTML', () => RawBody.html('größe'), 'text/html; charset=utf-8'],
    ['bytes', () => RawBody.bytes(bytes, 'image/png'), 'image/png'],
    ['bare bytes', () => bytes, OCTETS],
    ['a bare ArrayBuffer', () => bytes.slice().buffer, OCTETS],
    ['a Blob', () => new Blob([bytes], { type: 'text/csv' }), 'text/csv'],
    ['a web stream', () => RawBody.stream(new Blob([bytes]).stream(), 'text/csv'), 'text/csv'],
    ['a bare Node stream', () => Readable.from(chunks()), OCTETS],
    ['a generator', () => RawBody.stream(chunks()), OCTETS],
    ['a Response', () => new Response(bytes, { headers: { 'content-type': 'application/json' } }), 'application/json'],
  ])('sends %s as it is, with flags', async (_, body, type) => {
    const res = await ask(() => flagOk(body(), [ExtraFlag.status(202), ExtraFlag.insertHeader('x-a', 1)]))
    expect(res).toMatchObject({ status: 202, text: 'größe', headers: { 'content-type': type, 'x-a': '1' } })
    expect([res.errors, res.responses.length]).toEqual([[], 1])
  })

  it.runIf(hasMiddleware)("sends a file's bytes, with the type and length that the handler set", async () => {
    const content = readFileSync(thisFile)
    const res = await ask(({ setHeader }) => {
      setHeader('content-type', 'text/x-typescript')
      setHeader('content-length', `${content.length}`)
      return ok(createReadStream(thisFile, { highWaterMark: 512 }))
    })
    expect(res.headers).toMatchObject({ 'content-type': 'text/x-typescript', 'content-length': `${content.length}` })
    expect(res.bytes.equals(content)).toBe(true)
  })

  it.each([
    ['a missing file', () => createReadStream(`${thisFile}.secret`), /ENOENT/],
    ['a stream of objects', () => Readable.from([{ secret: 1 }]), /chunk must be bytes/],
  ])('gives Internal for %s, which fails before its first chunk', async (_, source, reason) => {
    const res = await ask(() => flagOk(source(), ExtraFlag.insertHeader('content-disposition', 'attachment')))
    expect([res.status, res.text, res.headers['content-disposition']]).toEqual([500, INTERNAL, undefined])
    expect(res.errors.map(({ error }) => error.logMessage)).toEqual([expect.stringMatching(reason)])
    expect(res.responses.map(({ status }) => status)).toEqual([500])
  })

  it('cuts a stream that fails after its first chunk, and logs that once', async () => {
    const printed = vi.spyOn(console, 'error')
    const app = await serve(() =>
      ok(
        (async function* () {
          yield 'first'
          throw new Error('disk gone')
        })(),
      ),
    )
    const res = await app.open()
    const received = []
    res.on('data', (chunk) => received.push(String(chunk)))
    await new Promise((resolve) => res.on('error', resolve))
    expect([res.statusCode, res.complete, received]).toEqual([200, false, ['first']])
    expect(app.errors.map(({ error }) => error.cause.message)).toEqual(['disk gone'])
    // Without the connection, only an error in the stream can cut it, and the host prints that.
    expect(printed.mock.calls.map(([{ message }]) => message)).toEqual(
      hasMiddleware ? [] : ['The response stream failed'],
    )
    printed.mockRestore()
  })

  describe.each(Object.entries(ENDLESS))('stops %s', (_, endless) => {
    it('when the client leaves in the middle', async () => {
      const [source, stopped] = endless(true)
      const app = await serve(() => ok(source))
      ;(await app.open()).destroy()
      await expect.poll(stopped).toBe(true)
      expect(app.errors).toEqual([])
    })

    it.each([
      ['before its first chunk', 0],
      ['before the handler returns', 60],
    ])('when the client leaves %s', async (_, delay) => {
      const [source, stopped] = endless(false)
      const leave = new AbortController()
      const app = await serve(async () => {
        setTimeout(() => leave.abort(), 10)
        await sleep(delay)
        return ok(source)
      })
      await expect(app.open('/', { signal: leave.signal })).rejects.toThrow('aborted')
      await expect.poll(stopped).toBe(true)
      expect(app.errors).toEqual([])
    })

    it('for HEAD', async () => {
      const [source, stopped] = endless(true)
      const res = await ask(() => ok(RawBody.stream(source, 'text/csv')), { request: { method: 'HEAD' } })
      expect([res.status, res.headers['content-type'], res.headers['content-length']]).toEqual([
        200,
        'text/csv',
        undefined,
      ])
      await expect.poll(stopped).toBe(true)
    })

    it('for 304', async () => {
      const [source, stopped] = endless(true)
      const res = await ask(() => flagOk(RawBody.stream(source, 'text/csv'), ExtraFlag.status(304)))
      expect([res.status, res.headers['content-type']]).toEqual([304, undefined])
      await expect.poll(stopped).toBe(true)
    })
  })

  it('stops reading the source while the client does not read', async () => {
    const chunk = Buffer.alloc(1 << 20)
    let produced = 0
    const app = await serve(() =>
      ok(
        (async function* () {
          for (; produced < 500; produced++) yield chunk
        })(),
      ),
    )
    await app.open()
    await sleep(150)
    expect(produced).toBeLessThan(100)
  })

  it.each([
    ['identity', Buffer.from],
    ['gzip', gzipSync],
    ['br', brotliCompressSync],
  ])('passes on a fetched Response encoded as %s', async (coding, compress) => {
    const text = 'größe '.repeat(5000)
    const other = await upstream((_req, res) => {
      const body = compress(text)
      const headers = { 'content-type': 'text/csv', 'content-encoding': coding, 'content-length': body.length }
      res.writeHead(207, { ...headers, 'set-cookie': ['b=2', 'c=3'], connection: 'close, x-hop', 'x-hop': 1 }).end(body)
    })
    const before = ({ setHeader }) => setHeader('set-cookie', 'a=1')
    const res = await ask(async () => ok(await fetch(other.url)), { before })
    expect(res).toMatchObject({ status: 207, text, headers: { 'content-type': 'text/csv' } })
    expect(res.headers.connection).toBe(http2 ? undefined : 'keep-alive')
    expect([res.headers['set-cookie'], res.headers['x-hop']]).toEqual([
      [...(hasMiddleware ? ['a=1'] : []), 'b=2', 'c=3'],
      undefined,
    ])
    expect(res.headers['content-encoding'] ?? 'identity').toBe('identity')
  })

  it('keeps the encoding of a Response that was made by hand', async () => {
    const res = await ask(() => ok(new Response(gzipSync('hi'), { headers: { 'content-encoding': 'gzip' } })))
    expect([res.headers['content-encoding'], String(gunzipSync(res.bytes))]).toEqual(['gzip', 'hi'])
  })

  it('answers BadGateway for an upstream that is down', async () => {
    const other = await upstream((req) => req.destroy())
    const res = await ask(() => fromPromise(fetch(other.url), HttpError.BadGateway))
    expect([res.status, res.text]).toEqual([502, failure('BadGateway', 'Bad Gateway')])
    expect(res.errors[0].error.cause.message).toBe('fetch failed')
  })
})

describe.each(everyStyle)('$name', ({ ask }) => {
  it.each([
    ['a stream', RawBody.stream],
    ['an event stream', RawBody.events],
  ])("keeps private the logMessage of an app's own error that %s throws", async (_, body) => {
    const thrown = Object.assign(new Error('failed'), { logMessage: 'secret' })
    const res = await ask(() => ok(body(new ReadableStream({ pull: (controller) => controller.error(thrown) }))))
    expect(res.text).toContain(INTERNAL)
  })
})
