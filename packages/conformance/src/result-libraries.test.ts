import { createResponder, HttpError } from '@resp-result/core'
import { Result } from 'better-result'
import { Err, Ok } from 'ts-results-es'
import { describe, expect, it } from 'vitest'
import { failure, success } from './harness/bodies'
import { everyStyle, withMiddleware } from './harness/targets'

const GONE = failure('Gone', 'Gone')

const NOW = [
  ['better-result', Result.ok, Result.err],
  ['ts-results-es', Ok, Err],
]

const FORMS = [
  ...NOW,
  ...NOW.map(([name, ok, err]) => [`${name} in a promise`, async (value) => ok(value), async (error) => err(error)]),
  ['an AsyncResult', (value) => Ok(value).toAsyncResult(), (error) => Err(error).toAsyncResult()],
]

describe.each(everyStyle)('$name', ({ serve }) => {
  it.each(FORMS)('answers with %s', async (_, ok, err) => {
    const app = await serve([
      ['/ok', () => ok('in')],
      ['/err', () => err(HttpError.Gone())],
    ])
    expect(await app.request('/ok')).toMatchObject({ status: 200, text: success('in') })
    expect(await app.request('/err')).toMatchObject({ status: 410, text: GONE })
  })
})

describe.each(withMiddleware)('a guard on $name', ({ ask }) => {
  it.each(FORMS)('judges %s', async (_, ok, err) => {
    expect((await ask(() => ok('in'), { check: () => ok(1) })).text).toBe(success('in'))
    expect((await ask(() => ok('in'), { check: () => err(HttpError.Gone()) })).text).toBe(GONE)
  })
})

it.each(NOW)('a responder renders %s', (_, ok, err) => {
  const { render } = createResponder()
  expect([render(ok('in')).body, render(err(HttpError.Gone())).body]).toEqual([success('in'), GONE])
})
