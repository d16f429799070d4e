import { expect, it } from 'vitest'
import { createResponder, err, problemDetails } from '../index'

function problem(options, details, path = '/accounts/7') {
  const shape = problemDetails(options)
  const error = err({ logMessage: 'No credit', httpCode: 403, details })
  const body = JSON.parse(createResponder({ shape, onError() {} }).render(error, { path, id: 'r1' }).body)
  return { body, read: shape.read(body, { status: 403, mediaType: 'application/json' }).error }
}

it.each([
  [true, '/accounts/7', '/accounts/7'],
  [true, '//a b/"%zz%41é', '/.//a%20b/%22%25zz%41%C3%A9'],
  [true, '', undefined],
  [({ id }) => `urn:request:${id}`, '/', 'urn:request:r1'],
  [false, '/', undefined],
])('sends instance when asked (%#)', (instance, path, sent) => {
  expect(problem({ instance }, undefined, path).body.instance).toBe(sent)
})

const HEAD = { type: 'about:blank', title: 'Forbidden', status: 403, detail: 'No credit', code: null }

it.each([
  [{ balance: 30 }, { balance: 30 }],
  [
    { balance: 30, status: 'frozen' },
    { balance: 30, details: { status: 'frozen' } },
  ],
  [[1], { details: [1] }],
  [undefined, {}],
])('spreads the details %j, and reads them back', (details, members) => {
  const { body, read } = problem({ spreadDetails: true }, details)
  expect([body, read.details]).toEqual([{ ...HEAD, ...members }, details])
})

it('describes spread details at the top level', () => {
  const { schema } = problemDetails({ spreadDetails: true })
  const describe = (details) => schema.failure({ status: 403, httpCode: 403, code: 'A', details })
  const { properties, required } = describe({ properties: { balance: { type: 'number' } }, required: ['balance'] })
  expect([properties.balance, properties.details, required.at(-1)]).toEqual([{ type: 'number' }, undefined, 'balance'])
  expect([describe({}).properties.details, describe({ type: 'array' }).properties.details]).toEqual([
    {},
    { type: 'array' },
  ])
})
