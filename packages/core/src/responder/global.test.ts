import { createRequire } from 'node:module'
import { afterEach, expect, it, vi } from 'vitest'
import { jsend, setConfig, trySetConfig } from '../index'
import { globalResponder, resetConfig } from './global'

afterEach(resetConfig)
afterEach(() => vi.restoreAllMocks())

it('sets the global responder and returns it', () => {
  expect(setConfig({ shape: jsend() })).toBe(globalResponder())
})

it('says that it was already set, and keeps the first', () => {
  const first = setConfig({})
  expect(() => setConfig({})).toThrow('already set')
  expect(trySetConfig({}).error.reason).toBe('already-set')
  expect(globalResponder()).toBe(first)
})

it('says that a response already went out', () => {
  globalResponder()
  expect(() => setConfig({})).toThrow('already went out')
  expect(trySetConfig({}).error.reason).toBe('already-used')
})

it('can still be set after a bad attempt', () => {
  expect(() => trySetConfig({ nope: 1 })).toThrow('unknown option "nope"')
  expect(trySetConfig({}).isOk()).toBe(true)
})

it('is shared with a second copy of the package', () => {
  const second = createRequire(import.meta.url)('../../dist/index.cjs')
  expect(second.setConfig({})).toBe(globalResponder())
  expect(() => setConfig({})).toThrow('already set')
})

it.each([
  ['was set', () => setConfig({}), 0],
  ['was used', globalResponder, 1],
])('replaces a configuration that %s, when asked to, and warns once if it was the default', (_, before, warnings) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  before()
  expect(() => setConfig({}, { replace: false })).toThrow('{ replace: true }')
  expect(trySetConfig({}, { replace: true }).value).toBe(globalResponder())
  const last = setConfig({ shape: jsend() }, { replace: true })
  expect(() => setConfig({ nope: 1 }, { replace: true })).toThrow('unknown option "nope"')
  expect(() => setConfig({}, { replace: 'yes' })).toThrow('replace must be true or false')
  expect(globalResponder()).toBe(last)
  expect(warn.mock.calls).toEqual(Array(warnings).fill([expect.stringContaining('already went out')]))
})
