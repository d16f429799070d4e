import { ExtraFlag, err, errAsync, flagOk, HttpError, ok, okAsync } from '@resp-result/core'
import { describe, expect, it, vi } from 'vitest'
import { failure, INTERNAL, success } from './harness/bodies'
import { withMiddleware } from './harness/targets'

const UNAUTHORIZED = failure('Unauthorized', 'Unauthorized')

describe.each(withMiddleware)('$name', ({ ask }) => {
  it.each([
    ['an Ok', () => ok()],
    ['a promise of an Ok', async () => ok('user')],
    ['a ResultAsync', () => okAsync(false)],
  ])('goes on after %s', async (_, check) => {
    const res = await ask(() => ok('in'), { check })
    expect([res.text, res.responses.length]).toEqual([success('in'), 1])
  })

  it("keeps the headers in an Ok's flags", async () => {
    const check = () => flagOk(null, ExtraFlag.insertHeader('ratelimit-remaining', 9))
    expect((await ask(() => ok(), { check })).headers['ratelimit-remaining']).toBe('9')
  })

  it.each([
    ['returns an Err', () => err(HttpError.Unauthorized()), UNAUTHORIZED],
    ['returns an Err later', () => errAsync(HttpError.Unauthorized()), UNAUTHORIZED],
    ['throws a RespError', () => Promise.reject(HttpError.Unauthorized()), UNAUTHORIZED],
    ['throws', () => JSON.parse('{'), INTERNAL],
    [
      'throws undefined',
      () => {
        throw undefined
      },
      INTERNAL,
    ],
    ["rejects with 'route'", () => Promise.reject('route'), INTERNAL],
    ['returns nothing', () => {}, INTERNAL],
    ['returns nothing later', async () => {}, INTERNAL],
    ['returns true', () => true, INTERNAL],
    ['returns a lookalike', () => ({ isOk: true }), INTERNAL],
    ['returns an Ok of a check it did not await', () => ok(Promise.resolve(false)), INTERNAL],
    ['returns an Ok of an Err', () => ok(err(HttpError.Unauthorized())), INTERNAL],
    ['returns an Ok of an error', () => ok(HttpError.Forbidden()), INTERNAL],
    ['returns an Ok of a thrown error, with flags', () => flagOk(new Error('expired'), []), INTERNAL],
    ['returns an Ok of a hand-written error', () => ok({ logMessage: 'no', httpCode: 403 }), INTERNAL],
    ['answers by itself and returns nothing', ({ answer }) => answer('no'), 'no'],
    ['answers by itself and returns an Ok', ({ answer }) => answer('no') ?? ok(), 'no'],
  ])('never runs the handler when the check %s', async (_, check, text) => {
    const handler = vi.fn(() => ok('in'))
    const res = await ask(handler, { check })
    expect([res.text, res.errors.length]).toEqual([text, 1])
    expect(handler).not.toHaveBeenCalled()
  })
})
