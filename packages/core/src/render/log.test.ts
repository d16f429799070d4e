import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { createResponder, err, HttpError } from '../index'

beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(() => {}))
afterEach(() => vi.restoreAllMocks())

function logOf(error, config, context = { method: 'GET', path: '/a' }) {
  createResponder(config).render(err(error), context)
  return console.error.mock.calls.flat().join('\n')
}

it('is silent below 500', () => {
  expect(logOf(HttpError.NotFound())).toBe('')
})

it("gives a server error's message and frames", () => {
  expect(logOf(HttpError.BadGateway('No luck'))).toMatch(/^GET \/a 502 No luck\n +at .*log\.test\.ts/)
})

it("lets no user's text start a line or steer the terminal", () => {
  const text = 'a\r\n    at forged\u2028\x1b[2J\x9b'
  const escaped = 'a\\r\\n    at forged\\u2028\\u001b[2J\\u009b'
  const lines = logOf(new Error(text, { cause: new Error(text) }), {}, { path: text }).split('\n')
  expect(lines.filter((line) => line.includes('forged'))).toEqual([
    `${escaped} 500 Error: ${escaped}`,
    `  caused by Error: ${escaped}`,
    `  caused by Error: ${escaped}`,
  ])
})

it('stops following a chain of causes that loops', () => {
  const cause = new Error('loop')
  cause.cause = cause
  expect(logOf(cause).match(/caused by/g)).toHaveLength(5)
})

it('logs the error as it was before mapError, even when that made it a 4xx', () => {
  expect(logOf(new Error('db down'), { mapError: () => HttpError.BadRequest() })).toContain('db down')
})

it("falls back on the console when the framework's logger fails", () => {
  const logger = { warn() {}, error: () => JSON.parse('{') }
  expect(logOf(new Error('db down'), {}, { logger })).toMatch(/The logger failed.*db down/s)
})

it('still answers when the console fails too', () => {
  console.error.mockImplementation(() => JSON.parse('{'))
  expect(createResponder().render(err('x')).status).toBe(500)
})
