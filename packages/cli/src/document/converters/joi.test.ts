import Ajv from 'ajv/dist/2020'
import addFormats from 'ajv-formats'
import Joi18 from 'joi'
import Joi17 from 'joi17'
import { describe, expect, it } from 'vitest'
import { fromJoi } from './joi'
import { gapsIn } from './notes'

const ajv = addFormats(new Ajv({ strict: false }))
const TEXTS = ['', 'a', 'AB', 'abcd', 'a b', 'a@example.com', 'https://example.com']
const OBJECTS = [{}, { a: 1 }, { b: 1 }, { a: 1, b: 1 }, { a: 'x' }, { a: 1, c: 1 }, { a: '' }, { a: null }]
const VALUES = [...TEXTS, ...OBJECTS, null, true, -1, 0, 1.5, 4, [], [1], [1, 1], [1, 'a']]

describe.each([
  [17, Joi17],
  [18, Joi18],
])('Joi %i', (_, Joi) => {
  const pair = Joi.object({ a: Joi.number(), b: Joi.number() })

  it.each(
    Object.entries({
      string: Joi.string(),
      'empty string': Joi.string().allow('', null),
      'no least length': Joi.string().min(0).max(2),
      length: Joi.string().length(2),
      pattern: Joi.string().pattern(/^ab/i),
      'inverted pattern': Joi.string().pattern(/b/, { invert: true }),
      alphanum: Joi.string().alphanum().invalid('a'),
      email: Joi.string().email(),
      uri: Joi.string().uri(),
      valid: Joi.valid('a', 4, null),
      integer: Joi.number().integer().positive(),
      bounds: Joi.number().greater(-1).max(1.5),
      boolean: Joi.boolean().truthy('a'),
      array: Joi.array().items(Joi.number()).min(1).unique(),
      ordered: Joi.array().ordered(Joi.number().required(), Joi.string()),
      single: Joi.array().items(Joi.number()).single(),
      alternatives: Joi.alternatives(Joi.number().min(1), Joi.string().max(1)),
      'any object': Joi.object(),
      'no keys': Joi.object({}),
      required: Joi.object({ a: Joi.number().required(), b: Joi.forbidden() }),
      empty: Joi.object({ a: Joi.number().empty('') }),
      unknown: pair.unknown().min(1),
      allowUnknown: pair.prefs({ allowUnknown: true }),
      'unknown(false)': pair.unknown(false).prefs({ allowUnknown: true }),
      presence: pair.prefs({ presence: 'required' }),
      record: Joi.object().pattern(Joi.string(), Joi.number()),
      'names by pattern': Joi.object().pattern(/^[ab]$/, Joi.number()),
      ...Object.fromEntries(
        ['or', 'xor', 'oxor', 'and', 'nand', 'with', 'without'].map((rel) => [rel, pair[rel]('a', 'b')]),
      ),
    }),
  )('takes what Joi takes: %s', (_, schema) => {
    const converted = fromJoi(schema)
    expect(VALUES.filter((value) => ajv.validate(converted, value))).toEqual(
      VALUES.filter((value) => !schema.validate(value).error),
    )
    expect(gapsIn(converted)).toEqual([])
  })

  it('leaves open, with a remark, what depends on a condition or a function', () => {
    const converted = fromJoi(
      Joi.object({
        a: Joi.number().required().when('b', { is: 1, otherwise: Joi.optional() }),
        b: Joi.custom((value) => value),
      }),
    )
    expect(ajv.validate(converted, {})).toBe(true)
    expect(
      gapsIn(converted)
        .map(({ path }) => path)
        .sort(),
    ).toEqual([['a'], ['b']])
  })
})
