import fc from 'fast-check'
import { expect, it } from 'vitest'
import { encodeJson } from '../body/encode-json'
import { envelope, envelopeWriters } from './envelope'
import { LARGE } from './large-payload'

it('writes the default shape as envelope() does', () => {
  const [written, laidOut] = [envelopeWriters(), envelope()]
  const maybe = fc.option(fc.jsonValue(), { nil: undefined })
  fc.assert(
    fc.property(fc.jsonValue(), fc.string(), maybe, (value, message, more) => {
      const bodies = (shape) => [
        shape.errorMediaType,
        shape.success(value, 200, JSON.stringify, { meta: more }),
        shape.success(value, 200, JSON.stringify),
        shape.failure({ status: 400, httpCode: 400, code: value, message, details: more }),
      ]
      expect(bodies(written)).toEqual(bodies(laidOut))
    }),
  )
})

it('writes the same after a large payload', () => {
  const used = envelopeWriters()
  used.success('x'.repeat(LARGE), 200, encodeJson)
  const maybe = fc.option(fc.jsonValue(), { nil: undefined })
  const payloads = fc.oneof(fc.jsonValue(), fc.constantFrom({ id: 1n }, new Date(0), { toJSON() {} }))
  fc.assert(
    fc.property(payloads, maybe, (value, meta) => {
      expect(used.success(value, 200, encodeJson, { meta })).toBe(
        envelopeWriters().success(value, 200, encodeJson, { meta }),
      )
    }),
  )
})
