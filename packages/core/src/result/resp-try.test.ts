import { expect, it, vi } from 'vitest'
import { defineErrors, err, errAsync, HttpError, ok, okOr, respTry } from '../index'

const gone = HttpError.Gone()

it.each([
  [() => 1, ok(1)],
  [async () => ({ isOk: true }), ok({ isOk: true })],
  [() => ok(1), ok(1)],
  [async () => err(gone), err(gone)],
  [() => errAsync(gone), err(gone)],
  [() => Promise.reject(gone), err(gone)],
])('respTry gives a value or Result as a ResultAsync (%#)', async (fn, expected) => {
  expect(await respTry(fn).map((value) => value)).toEqual(expected)
})

it('respTry masks what is thrown, unless the set has a variant for it', async () => {
  const Errors = defineErrors({ BadJson: { httpCode: 400, logMessage: 'Bad JSON', from: SyntaxError } })
  expect((await respTry(() => JSON.parse('{'))).error).toMatchObject({
    tag: 'Internal',
    cause: expect.any(SyntaxError),
  })
  expect((await respTry(() => JSON.parse('{'), Errors)).error.tag).toBe('BadJson')
})

it('respTry refuses wrong arguments', () => {
  expect(() => respTry(Promise.resolve())).toThrow('fn must be a function, got a promise')
  expect(() => respTry(() => 1, HttpError.Gone)).toThrow('errors must be made by defineErrors')
})

it('okOr turns only null and undefined into an Err, and makes it only then', () => {
  const make = vi.fn(() => gone)
  expect([0, '', false, Number.NaN].map((value) => okOr(value, make))).toEqual([
    ok(0),
    ok(''),
    ok(false),
    ok(Number.NaN),
  ])
  expect(make).not.toHaveBeenCalled()
  expect([okOr(null, gone), okOr(undefined, make)]).toEqual([err(gone), err(gone)])
})
