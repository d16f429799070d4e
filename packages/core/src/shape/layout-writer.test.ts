import { describe, expect, it } from 'vitest'
import { codeDataMessage, createResponder, envelope, jsend, ok } from '../index'

const LARGE = Array(20_000).fill({ id: 1 })
const PAYLOADS = [
  LARGE,
  { id: 1n, secret: 2 },
  [],
  'text',
  null,
  new Date(0),
  { toJSON() {} },
  { toJSON: (key) => key },
]

describe.each([
  ['envelope', () => envelope({ extraMessageDefault: { a: 1 } })],
  ['names that an object would reorder', () => envelope({ bodyName: '0', errMsgName: '1' })],
  ['the name __proto__', () => envelope({ bodyName: '__proto__' })],
  ['codeDataMessage', codeDataMessage],
  ['jsend', jsend],
])('after a large payload, %s', (_, shape) => {
  it.each([
    ['by default', {}, {}],
    ['with a replacer', {}, { replacer: ['id'] }],
    ['with a custom encoder', { stringify: (value) => `[${Array.isArray(value) ? JSON.stringify(value) : 0}]` }, {}],
  ])('gives the same text as before, %s', (_, config, context) => {
    const used = createResponder({ ...config, shape: shape() })
    used.render(ok(LARGE), context)
    for (const payload of PAYLOADS) {
      const fresh = createResponder({ ...config, shape: shape() }).render(ok(payload), context)
      expect(fresh.status).toBe(200)
      expect(used.render(ok(payload), context).body).toBe(fresh.body)
    }
  })
})
