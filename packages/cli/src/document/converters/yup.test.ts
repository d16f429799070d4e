import Ajv from 'ajv/dist/2020'
import addFormats from 'ajv-formats'
import { expect, it } from 'vitest'
import * as yup from 'yup'
import { gapsIn } from './notes'
import { fromYup } from './yup'

const ajv = addFormats(new Ajv({ strict: false }))
const TEXTS = ['', 'a', 'AB', 'abcd', 'a@example.com', null]
const NUMBERS = [-1, 0, 1.5, 4, null]
const OBJECTS = [{}, { a: 1 }, { a: 1, b: 1 }, { a: { b: 1 } }, { a: {} }]
const LISTS = [[], [1], [1, 2], [-1]]

// Yup converts between kinds, so each schema gets values of its own kind.
it.each([
  ['required', yup.string().required().max(2), TEXTS],
  ['nullable', yup.string().nullable().length(2), TEXTS],
  ['matches', yup.string().matches(/^ab/i), TEXTS],
  ['email', yup.string().email().required(), TEXTS],
  ['oneOf', yup.string().oneOf(['a', 'AB']), TEXTS],
  ['notOneOf', yup.string().notOneOf(['a']), TEXTS],
  ['integer', yup.number().integer().positive(), NUMBERS],
  ['bounds', yup.number().min(0).lessThan(4), NUMBERS],
  ['array', yup.array(yup.number().min(0)).min(1), LISTS],
  ['tuple', yup.tuple([yup.number(), yup.number()]), LISTS],
  ['default', yup.object({ a: yup.number().required().default(1) }), OBJECTS],
  ['exact', yup.object({ a: yup.number().required() }).exact(), OBJECTS],
  ['nested', yup.object({ a: yup.object({ b: yup.number().required() }) }), OBJECTS],
])('takes what Yup takes: %s', (_, schema, values) => {
  const converted = fromYup(schema)
  expect(values.filter((value) => ajv.validate(converted, value))).toEqual(
    values.filter((value) => schema.isValidSync(value)),
  )
})

it('leaves open, with a remark, what depends on the value', () => {
  const a = yup.number().when('b', ([b], schema) => (b ? schema.required() : schema))
  const converted = fromYup(yup.object({ a, b: yup.lazy(() => yup.number()) }))
  expect(gapsIn(converted).map(({ path }) => path)).toEqual([['a'], ['b']])
})
