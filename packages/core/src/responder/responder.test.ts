import { describe, expect, it } from 'vitest'
import { createResponder, envelope, err, HttpError, noContent, ok, RawBody } from '../index'

it.each([
  [{ shap: envelope() }, 'config: unknown option "shap". Known: shape, '],
  [{ shape: envelope }, 'config: shape must be made by envelope()'],
  [{ extraHeader: true }, 'extraHeader must be false or'],
  [{ extraHeader: 'Content-Length' }, 'extraHeader must be'],
  [{ extraHeader: 'connection' }, 'extraHeader must be'],
  [{ errorStatus: 204 }, 'errorStatus must be a status from 200 to 599 that has a body, got 204'],
  [{ errorStatus: '200' }, 'got "200"'],
  [{ maskServerErrors: 1 }, 'maskServerErrors must be true or false'],
  [{ onError: console }, 'onError must be a function'],
  [{ constructor: 1 }, 'unknown option "constructor"'],
  [null, 'config: options must be an object, got null'],
])('refuses a bad configuration by name (%#)', (config, message) => {
  expect(() => createResponder(config)).toThrow(message)
})

it('takes undefined as not given, and is not changed through its argument', () => {
  const config = { errorStatus: undefined, extraHeader: 'X-Code' }
  const responder = createResponder(config)
  config.errorStatus = 200
  expect(responder.render(err(HttpError.Gone()))).toMatchObject({
    status: 410,
    headers: [expect.anything(), ['x-code', 'Gone']],
  })
})

describe('toResponse', () => {
  it('gives a Fetch Response', async () => {
    const { toResponse } = createResponder()
    const response = toResponse(ok(1))
    expect([response.status, response.headers.get('content-type'), (await response.json()).body]).toEqual([
      200,
      'application/json',
      1,
    ])
    expect(toResponse(noContent()).body).toBeNull()
    expect(await toResponse(ok(RawBody.stream(new Blob(['hi']).stream()))).text()).toBe('hi')
    expect(toResponse(ok(Response.redirect('https://example.com/', 307))).headers.get('location')).toBe(
      'https://example.com/',
    )
  })

  it('reads the context from a Request', async () => {
    const mapError = (error, { method, path, header }) => ({
      ...error,
      details: [method, path, header('X-A'), header('b')],
    })
    const request = new Request('http://localhost/a?b', { headers: { 'x-a': '1' } })
    const response = createResponder({ mapError }).toResponse(err(HttpError.Gone()), request)
    expect((await response.json()).details).toEqual(['GET', '/a', '1', null])
  })
})
