import { expect, it } from 'vitest'
import { createExtract } from './extract'
import { readBytes } from './read-bytes'

const post = (body, headers) => new Request('http://localhost', { method: 'POST', body, headers, duplex: 'half' })
const inChunks = (...chunks) => post(ReadableStream.from(chunks.map((chunk) => Buffer.from(chunk))))

it('gives exactly the bytes that were sent', async () => {
  expect(Buffer.from(await readBytes(inChunks('a', '', 'bc', 'd', 'e'), Infinity)).toString()).toBe('abcde')
  expect((await readBytes(post(), 0)).byteLength).toBe(0)
})

it('refuses a declared length without reading', async () => {
  const request = post('abc', { 'content-length': '3' })
  await expect(readBytes(request, 2)).rejects.toMatchObject({ tag: 'PayloadTooLarge' })
  expect(request.bodyUsed).toBe(false)
})

it('does not take the rest of a body for the whole', async () => {
  const request = inChunks('1', '2')
  const reader = request.body.getReader()
  await reader.read()
  reader.releaseLock()
  await expect(readBytes(request, 10)).rejects.toThrow(TypeError)
})

it.each(['1mb', -1, 1.5, Number.NaN, null])('is never given the limit %s', (limit) => {
  expect(() => createExtract({})(post(), {}, { limit })).toThrow('extract: limit must be a number of bytes')
})
