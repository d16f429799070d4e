import { toRequestIssues } from '@resp-result/core/adapter'
import { extract, handle } from '@resp-result/hono'
import { type } from 'arktype'
import { Hono } from 'hono'
import Joi from 'joi'
import * as v from 'valibot'
import { describe, expect, it } from 'vitest'
import * as yup from 'yup'
import { z } from 'zod'
import { z as z3 } from 'zod/v3'
import { postJson } from './harness/http'
import { FASTIFY } from './harness/versions'

async function messages(body, input) {
  const app = new Hono().post(
    '/',
    handle((c) => extract(c, { body })),
  )
  const res = await app.request('/', { method: 'POST', ...postJson(JSON.stringify(input)) })
  return (await res.json()).details.map(({ message }) => message)
}

const saying = (write, base = z.any()) => base.refine(() => false, { error: ({ input }) => write(input) })
const long = 'Hunter2 '.repeat(5000)

it.each([
  [Joi.string().trim().lowercase().pattern(/^x/), ' Hunter2 ', '"value" fails to match the required pattern: /^x/'],
  [Joi.string().pattern(/^x/, 'pin'), `" matches the inverted ${long}`, '"value" fails to match the pin pattern'],
  [Joi.string().pattern(/2/, { invert: true }), 'hunter2', '"value" matches the inverted pattern: /2/'],
  [Joi.number().max(1).messages({ 'number.max': 'No card {#value}' }), '04111', 'No card …'],
  [yup.object({ a: yup.array() }), { a: { b: 'hunter2' } }, 'a must be a `array` type'],
  [yup.object(), [{ b: long }], 'this must be a `object` type'],
  [yup.number(), 'hunter2', 'this must be a `number` type'],
  [yup.tuple([yup.string()]), ['a', 'b'], 'this tuple value has too many items, expected a length of 1 but got 2'],
  [
    yup
      .string()
      .trim()
      .uppercase()
      .test(
        'x',
        ({ value }) => `No ${value}`,
        () => false,
      ),
    ' straße ',
    'No …',
  ],
  [z3.enum(['a']), 'hunter2', "Invalid enum value. Expected 'a'"],
  [v.pipe(v.string(), v.parseJson()), '{"a":hunter2}', 'Invalid JSON'],
  [
    v.pipe(
      v.string(),
      v.transform(btoa),
      v.email(({ input }) => `No ${input}`),
    ),
    'hunter2',
    'No …',
  ],
  [type('string').narrow((text, ctx) => ctx.mustBe(`other than ${text}`)), 'alice', 'must be other than …'],
  [saying((text) => `PIN ${text} is wrong`), 123, 'PIN … is wrong'],
  [saying((text) => `Expected ${text} to exist`), 'bob', 'Expected … to exist'],
  [saying((text) => `用户${text}不存在`), '张三', '用户…不存在'],
  [saying((text) => `No user${text}`), 'hunter2', 'No user…'],
  [saying((text) => `${text} is weak`), '!@#$', '… is weak'],
  [saying((text) => `${text} is taken`, z.string().trim().toLowerCase()), long.slice(0, 1000), '… is taken'],
  [saying((text) => `No ${JSON.stringify(text)}`), 'hun"ter\n2', 'No …'],
  [saying((data) => `No ${JSON.stringify(data)}`), { a: [{ b: 'alice', c: 42 }] }, 'No {"a":[{"b":…,"c":…}]}'],
  [saying((list) => `No ${list.at(-1)}`), [...Array(500).fill('x'), 'alice'], 'No …'],
  [
    z.any().superRefine(({ a }, ctx) => ctx.addIssue({ code: 'custom', path: ['b'], message: `Not ${a}` })),
    { a: 'swordfish', b: '' },
    'Not …',
  ],
])('takes the input out of message %#', async (schema, input, expected) => {
  expect(await messages(schema, input)).toEqual([expected])
})

describe('constant text', () => {
  const words = (text) => text.match(/[\w-]+/g)

  it.each([
    z.string().regex(/^\d+$/, 'must be a numeric value'),
    z.email(),
    z.number(),
    z.string().min(1000),
    z.string().regex(/^\d{4}[a-z]$/),
    v.pipe(v.string(), v.email()),
    v.pipe(v.string(), v.minLength(99, 'Not received in one field')),
    Joi.string().email(),
    Joi.string().min(1000),
    Joi.number().min(1e6).strict(),
    yup.string().email(),
    yup.string().min(1000),
    yup.array(),
    type('string.email'),
    type('string > 999'),
  ])('stays whole when the input is one of its words %#', async (schema) => {
    const [expected] = await messages(schema, 'qqq')
    for (const word of words(expected)) expect(await messages(schema, word), word).toEqual([expected])
  })

  const roles = ['admin', 'guest']
  it.each([
    z.enum(roles),
    v.picklist(roles),
    Joi.valid(...roles),
    yup.string().oneOf(roles),
    type.enumerated(...roles),
  ])('keeps the choices when the input is close to one %#', async (schema) => {
    expect((await messages(schema, ' Admin'))[0]).toMatch(/admin.*guest/)
  })

  it.each([
    [
      Joi.object({ password: Joi.string().min(12) }),
      { password: 'password' },
      '"password" length must be at least 12 characters long',
    ],
    [z.number().lt(1000), 1000, 'Too big: expected number to be <1000'],
    [
      z.string().max(9, 'Please shorten the story'),
      `Please read the story ${long}`.replace(' the', ' my'),
      'Please shorten the story',
    ],
    [z.array(z.number()).max(9), Array(100_000).fill(9), 'Too big: expected array to have <=9 items'],
  ])('stays whole beside a key, a limit or a large input %#', async (schema, input, expected) => {
    expect(await messages(schema, input)).toEqual([expected])
  })

  it.each(FASTIFY)("stays whole in Ajv's messages on fastify $label", async ({ Fastify }) => {
    const rules = [
      { type: 'integer' },
      { format: 'date-time' },
      { pattern: '^abc\\d$' },
      { enum: ['x'] },
      { minLength: 50 },
    ]
    for (const rule of rules) {
      const schema = { body: { type: 'object', properties: { a: { type: 'string', ...rule } } } }
      const app = Fastify().post(
        '/',
        { schema, attachValidation: true },
        async (request) => request.validationError.validation,
      )
      const [{ message, params }] = (await app.inject({ method: 'POST', url: '/', payload: { a: 'qqq' } })).json()
      for (const a of words(message)) {
        expect(toRequestIssues('body', [{ ...params, message, path: ['a'] }], { a })[0].message).toBe(message)
      }
    }
  })
})

it('looks at a bounded part of a large input, once for all issues', () => {
  let reads = 0
  const input = new Proxy(Array(1_000_000).fill('x'), { get: (list, key) => ++reads && list[key] })
  expect(toRequestIssues('body', Array(100).fill({ message: 'Invalid input' }), input)).toHaveLength(100)
  expect(reads).toBeLessThan(50_000)
})
