import { describe, expect, it } from 'vitest'
import { defineErrors, ExtraFlag, HttpError } from '../index'

class Timeout extends Error {}

const Errors = defineErrors({
  NotFound: {
    httpCode: 404,
    logMessage: (id) => `no row for ${id}`,
    respMessage: 'User not found',
    extraMessage: (id) => `missing-${id}`,
    details: (id) => ({ id }),
    flags: (id) => ExtraFlag.insertHeader('x-id', id),
  },
  Slow: { httpCode: 504, logMessage: (error) => `slow: ${error.message}`, from: Timeout },
  Failed: { logMessage: 'query failed', from: Error },
})

it('works out each member from the arguments', () => {
  expect(Errors.NotFound('7')).toMatchObject({
    tag: 'NotFound',
    httpCode: 404,
    message: 'no row for 7',
    logMessage: 'no row for 7',
    respMessage: 'User not found',
    extraMessage: 'missing-7',
    details: { id: '7' },
    flags: { headers: [['x-id', '7', false]] },
  })
})

it('defaults to 500, with the tag as its code', () => {
  expect(Errors.Failed()).toMatchObject({ httpCode: 500, extraMessage: 'Failed', respMessage: undefined })
})

it('makes Errors that have a stack only from 500', () => {
  expect(Errors.NotFound('7')).toBeInstanceOf(Error)
  expect(String(Errors.NotFound('7'))).toBe('RespError: no row for 7')
  expect(Errors.NotFound('7').stack).toBeUndefined()
  expect(Errors.Failed().stack).toMatch(/^RespError: query failed\n +at .*define-errors\.test\.ts/)
})

it('keeps an Error argument as the cause, and any argument of a variant that takes none', () => {
  const cause = new Error('x')
  expect([Errors.NotFound('7', cause).cause, Errors.Failed('text').cause]).toEqual([cause, 'text'])
  expect(Errors.NotFound('7')).not.toHaveProperty('cause')
})

it('gives JSON.stringify its public members only', () => {
  expect(JSON.stringify(Errors.NotFound('7', new Error('x')))).toBe(
    '{"tag":"NotFound","httpCode":404,"respMessage":"User not found","extraMessage":"missing-7","details":{"id":"7"}}',
  )
  expect(JSON.stringify(Errors.Failed(new Error('x')))).not.toContain('query failed')
  expect(
    defineErrors({ A: { httpCode: 400, logMessage: 'public' } })
      .A()
      .toJSON().respMessage,
  ).toBe('public')
})

describe('from', () => {
  it('chooses the first variant whose class matches', () => {
    const thrown = new Timeout('db')
    expect(Errors.from(thrown)).toMatchObject({ tag: 'Slow', logMessage: 'slow: db', cause: thrown })
    expect(Errors.from(new RangeError()).tag).toBe('Failed')
  })

  it('keeps an error of the set, and gives Internal for the rest', () => {
    const own = Errors.NotFound('7')
    expect(Errors.from(own)).toBe(own)
    expect(Errors.from({ code: 5 })).toMatchObject({ tag: 'Internal', logMessage: '{"code":5}', cause: { code: 5 } })
  })

  it('is not one of the variants', () => {
    expect(Object.keys(Errors)).toEqual(['NotFound', 'Slow', 'Failed'])
  })
})

it.each([
  ['Bad Request', 400],
  ['BadRequest', 400],
  ['BAD_REQUEST', 400],
  ['ImATeapot', 418],
  ['UNPROCESSABLE_CONTENT', 422],
  ['MULTI_STATUS', 207],
  [599, 599],
])('reads the status %j', (httpCode, expected) => {
  expect(defineErrors({ A: { httpCode, logMessage: '' } }).A().httpCode).toBe(expected)
})

it.each([
  [{ A: { logMessage: '', httpCode: 'Bad Requset' } }, /A: httpCode must be .* got "Bad Requset"/],
  [{ A: { logMessage: '', httpCode: 600 } }, /A: httpCode must be .* got 600/],
  [{ A: { logMessage: '', httpCode: () => 400 } }, /A: httpCode must be .* got a function/],
  [{ A: { logMessage: '', status: 404 } }, /A: unknown option "status"/],
  [{ A: { httpCode: 404 } }, /A: logMessage must be a string or a function/],
  [{ A: { logMessage: '', flags: { 'retry-after': 1 } } }, /A: flags must be/],
  [{ A: { logMessage: '', from: 'TypeError' } }, /A: from must be/],
  [{ from: { logMessage: '' } }, /other than "from"/],
  [undefined, /specs must be an object/],
])('refuses a bad spec at definition (%#)', (specs, message) => {
  expect(() => defineErrors(specs)).toThrow(message)
})

describe('HttpError', () => {
  it.each(Object.entries(HttpError))('%s has its name as its code, and never sends its cause', (tag, make) => {
    const cause = new Error('secret')
    const error = tag === 'InvalidRequest' ? make([], cause) : make(cause)
    expect(error).toMatchObject({ tag, extraMessage: tag, cause, respMessage: expect.stringMatching(/^[A-Z]/) })
    expect(JSON.stringify(error)).not.toContain('secret')
  })

  it('takes a public message for an everyday status, and only a private one for Internal', () => {
    expect([HttpError.Forbidden().respMessage, HttpError.BadGateway('No luck').respMessage]).toEqual([
      'Forbidden',
      'No luck',
    ])
    expect(HttpError.Internal('secret')).toMatchObject({ logMessage: 'secret', respMessage: 'Internal Server Error' })
    expect(HttpError.Internal().logMessage).toBe('Internal Server Error')
  })

  it('keeps at most 100 issues', () => {
    expect(HttpError.InvalidRequest(Array(101).fill({})).details).toHaveLength(100)
    expect(HttpError.InvalidRequest().details).toEqual([])
  })
})

it("does not take another set's error of the same name and another status for its own", () => {
  const ours = defineErrors({ Missing: { httpCode: 404, logMessage: 'ours' } })
  const foreign = defineErrors({ Missing: { httpCode: 410, logMessage: 'theirs' } }).Missing()
  expect(ours.from(foreign)).toMatchObject({ tag: 'Internal', cause: foreign })
})
