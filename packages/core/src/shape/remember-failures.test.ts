import { expect, it, vi } from 'vitest'
import { createResponder, defineShape, err, HttpError, problemDetails, slot } from '../index'
import { rememberFailures } from './remember-failures'

const GONE = { status: 410, httpCode: 410, code: 'Gone', message: 'Gone', details: undefined }

it('writes a constant error once', () => {
  const write = vi.fn(JSON.stringify)
  const remembering = rememberFailures(write)
  expect([remembering(GONE), remembering({ ...GONE }), write.mock.calls.length]).toEqual([
    JSON.stringify(GONE),
    JSON.stringify(GONE),
    1,
  ])
})

it.each([{ message: 'Other' }, { status: 200 }, { httpCode: 404 }, { details: 1 }, { issues: [] }, { code: { a: 1 } }])(
  "never gives one error another's body: %o",
  (change) => {
    const remembering = rememberFailures(JSON.stringify)
    const errors = [GONE, { ...GONE, ...change }, GONE, { ...GONE, ...change }]
    expect(errors.map((error) => remembering(error))).toEqual(errors.map((error) => JSON.stringify(error)))
  },
)

it('remembers a bounded number of codes', () => {
  const write = vi.fn(JSON.stringify)
  const remembering = rememberFailures(write)
  for (let turn = 0; turn < 2000; turn++) remembering({ ...GONE, code: turn % 1000 })
  expect(write).toHaveBeenCalledTimes(1500)
})

it.each([
  defineShape({ success: slot.value, failure: { at: ({ request }) => request.path } }),
  problemDetails({ instance: true }),
])('remembers nothing for a shape that reads the request (%#)', (shape) => {
  const responder = createResponder({ shape })
  for (const path of ['/first', '/second'])
    expect(responder.render(err(HttpError.Gone()), { path }).body).toContain(path)
})
