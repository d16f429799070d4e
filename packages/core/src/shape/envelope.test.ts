import fc from 'fast-check'
import { expect, it } from 'vitest'
import { envelope, envelopeWriters } from './envelope'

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
