import { expect, it } from 'vitest'
import { toRequestIssues } from './issues'

const message = (text, input, more) => toRequestIssues('body', [{ message: text, ...more }], input)[0].message

it('cuts what a validator says it received', () => {
  expect(message('Invalid type: Expected number but received "a"', 'a', { received: '"a"' })).toBe(
    'Invalid type: Expected number',
  )
  expect(message('must be an email (was "a")', 'a', { actual: '"a"' })).toBe('must be an email')
})

it('takes the input out of a message that quotes it', () => {
  expect(message('No user "a", nor \'a\'', 'a')).toBe('No user …, nor …')
  expect(message('4111111111 is no card', 4111111111)).toBe('… is no card')
  expect(message('hunter2 is repeated', ['hunter2', 'hunter2'])).toBe('… is repeated')
})

it('leaves a message alone that only happens to contain a short input', () => {
  expect(message('must have at least 1 item', 1)).toBe('must have at least 1 item')
})

it('bounds messages and keys', () => {
  const long = 'k'.repeat(5000)
  const [{ path, message: text }] = toRequestIssues(
    'body',
    [{ message: long, path: [{ key: long }, 0, Symbol('s')] }],
    {},
  )
  expect([path[0].length, path[1], path[2], text.length]).toEqual([201, 0, 'Symbol(s)', 201])
})
