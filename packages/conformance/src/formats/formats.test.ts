// The cases are model-made, partly from memory. A format's name is a label, and no claim about the API of that name.
import { decode } from '@resp-result/client'
import { createResponder, defineErrors, ExtraFlag, err, HttpError, ok, withFlags, withMeta } from '@resp-result/core'
import { describeApi } from '@resp-result/openapi'
import Ajv from 'ajv/dist/2020'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { z } from 'zod'
import { postJson } from '../harness/http'
import { targets } from '../harness/targets'
import CASES from './cases.json'
import { CONFIGS } from './configs'

const newest = targets.filter(({ oldest, http2 }) => !oldest && !http2)

/** Their successes are functions, in which nothing says where the payload is. */
const UNREADABLE = ['Slack', 'RuoYi']

/** What Node, the framework and Hono's `requestId()` send without us. */
const NOT_OURS = ['date', 'connection', 'keep-alive', 'content-length', 'x-powered-by', 'etag', 'x-request-id']

const variantOf = ({ httpCode, message, code }) =>
  defineErrors({ Failed: { httpCode, logMessage: message, respMessage: message, extraMessage: code } }).Failed

function handlerOf({ value, meta, headers = {}, error, issues }) {
  if (error) return () => err(variantOf(error)())
  if (issues) {
    const [name, age] = issues.map(({ message }) => message)
    const body = z.object({ name: z.string(name), age: z.number().min(18, age) })
    return ({ extract }) => extract({ body })
  }
  const flags = Object.entries(headers).map(([name, text]) => ExtraFlag.insertHeader(name, text))
  return () => flags.reduce((result, flag) => withFlags(result, flag), meta ? withMeta(ok(value), meta) : ok(value))
}

beforeEach(() => vi.useFakeTimers({ toFake: ['Date'], now: new Date('2026-01-02T03:04:05Z') }))
afterEach(() => vi.useRealTimers())

it('has cases for each configuration', () => {
  expect(Object.keys(CASES)).toEqual(Object.keys(CONFIGS))
})

describe.each(Object.entries(CASES))('%s', (format, cases) => {
  const config = { ...CONFIGS[format], extraHeader: false }
  const { shape } = config

  describe.each(cases)('$name', ({ request, input, expected }) => {
    const fails = !('value' in input)

    // Only middleware gives a request its id.
    const able = newest.filter(({ hasMiddleware }) => hasMiddleware || !JSON.stringify(expected).includes('req_42'))

    it.each(able)('is sent byte for byte on $name', async ({ serve }) => {
      const app = await serve([[request.path, handlerOf(input)]], { config, requestId: () => 'req_42' })
      const send = (client) => client(request.path, request.body && postJson(request.body))
      const { status, headers, bytes } = await send(app.request)

      expect(bytes.toString()).toBe(expected.body)
      expect(status).toBe(expected.status)
      expect(headers['content-length']).toBe(String(Buffer.byteLength(expected.body)))
      expect(Object.fromEntries(Object.entries(headers).filter(([name]) => !NOT_OURS.includes(name)))).toEqual({
        'content-type': expected.contentType,
        ...expected.headers,
      })

      if (UNREADABLE.includes(format)) return
      const read = await decode(send(app.fetch), { shape })
      expect(read).toEqual(fails ? err(expect.objectContaining({ kind: 'api', status })) : ok(input.value))
    })

    it('fits its JSON Schema', () => {
      const responses = describeApi({ responder: createResponder(config) }).responses({
        payload: { type: Array.isArray(input.value) ? 'array' : 'object' },
        errors: [input.error ? variantOf(input.error) : HttpError.InvalidRequest],
      })
      const { schema } = responses[expected.status].content[expected.contentType.split(';')[0]]
      const ajv = new Ajv()
      expect(ajv.validate(schema, JSON.parse(expected.body)), ajv.errorsText()).toBe(true)
      // A function's place is open, so those two accept anything.
      expect(ajv.validate(schema, 'text')).toBe(UNREADABLE.includes(format))
    })
  })

  if (UNREADABLE.includes(format)) {
    it('is refused by the client, which says why', () => {
      expect(() => decode(new Response('{}'), { shape })).toThrow('its success has no slot.value')
    })
  }
})
