import { createRequire } from 'node:module'
import { ok } from '@resp-result/core'
import { afterEach, describe, expect, it, vi } from 'vitest'
import * as whatwg from 'whatwg-fetch'

// React Native's fetch is whatwg-fetch. Its engine has no TextDecoder, which apps often add with fast-text-encoding.

const require = createRequire(import.meta.url)

function polyfill() {
  const path = require.resolve('fast-text-encoding')
  delete require.cache[path]
  require(path)
}

const success = (value) => `{"is-ok":true,"extra-msg":null,"error-message":null,"body":${JSON.stringify(value)}}`
const response = (bytes, type = 'application/json') =>
  new whatwg.Response(Uint8Array.from(bytes).buffer, { headers: { 'content-type': type } })

// Node loads its own fetch at the first use, and needs its TextDecoder for that.
new Headers()

afterEach(() => vi.unstubAllGlobals())

describe.each([
  ['no TextDecoder', () => {}],
  ['a TextDecoder without options', polyfill],
])('with %s', (_, prepare) => {
  function client() {
    vi.stubGlobal('TextDecoder', undefined)
    prepare()
    // After that, so that nothing can have taken the real one.
    return import('@resp-result/client')
  }

  it.each([[''], ['\ufeff']])('reads UTF-8 (%#)', async (mark) => {
    const { decode } = await client()
    expect(await decode(response(Buffer.from(mark + success('Zoë 😀 100%41'))))).toEqual(ok('Zoë 😀 100%41'))
  })

  it('does not guess at other bytes', async () => {
    const { decode } = await client()
    expect((await decode(response(Buffer.from(success('Zoë'), 'latin1')))).error.code).toBe('NotJson')
  })

  it('says what events need', async () => {
    const text = `data: ${success(1)}\n\n`
    const streamed = new Response(text, { headers: { 'content-type': 'text/event-stream' } })
    const { decodeEvents } = await client()
    for (const given of [response(Buffer.from(text), 'text/event-stream'), streamed]) {
      const { error } = (await decodeEvents(given).next()).value
      expect(error).toMatchObject({
        code: 'UnexpectedShape',
        message: expect.stringMatching(/TextDecoder.*expo\/fetch/),
      })
    }
  })
})
