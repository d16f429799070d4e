import { describe, expect, it } from 'vitest'
import { codeDataMessage, createResponder, defineShape, envelope, err, jsend, ok, problemDetails } from '../index'

const detailed = {
  logMessage: 'log',
  respMessage: 'Out of "credit"',
  httpCode: 422,
  extraMessage: 'No/Credit é',
  details: [1n],
}
const render = (shape, result, config) => createResponder({ shape, onError() {}, ...config }).render(result)

it.each([
  [
    envelope(),
    '{"is-ok":false,"extra-msg":"No/Credit é","error-message":"Out of \\"credit\\"","body":null,"details":["1"]}',
  ],
  [
    envelope({ fixedField: false, extraMessageName: false, detailsName: 'why' }),
    '{"is-ok":false,"error-message":"Out of \\"credit\\"","why":["1"]}',
  ],
  [codeDataMessage(), '{"code":422,"data":null,"message":"Out of \\"credit\\"","details":["1"]}'],
  [jsend(), '{"status":"fail","data":{"message":"Out of \\"credit\\"","code":"No/Credit é","details":["1"]}}'],
])('puts details last (%#)', (shape, body) => {
  expect(render(shape, err(detailed)).body).toBe(body)
})

it('fills the success members of an envelope with their defaults', () => {
  const shape = envelope({ respMessageDefault: 'fine', extraMessageDefault: 0 })
  expect(render(shape, ok()).body).toBe('{"is-ok":true,"extra-msg":0,"error-message":"fine","body":null}')
})

it("puts a number, and only a number, in JSend's code", () => {
  expect(render(jsend(), err({ logMessage: 'x', extraMessage: 7 })).body).toBe(
    '{"status":"error","message":"x","code":7,"data":{"code":7}}',
  )
})

describe('problemDetails follows RFC 9457', () => {
  const problem = (options, config) => JSON.parse(render(problemDetails(options), err(detailed), config).body)

  it('4.2.1: with about:blank, the title is the recommended phrase', () => {
    expect(problem()).toMatchObject({ type: 'about:blank', title: 'Unprocessable Content', detail: 'Out of "credit"' })
  })

  it('3.1.1: the type is a URI reference', () => {
    expect(problem({ typeBase: 'https://example.com/probs/' }).type).toBe(
      'https://example.com/probs/No%2FCredit%20%C3%A9',
    )
    expect(JSON.parse(render(problemDetails({ typeBase: '/p/' }), err({ logMessage: '' })).body).type).toBe(
      'about:blank',
    )
  })

  it('3.1.2: the status is that of the response', () => {
    expect([problem().status, problem({}, { errorStatus: 400 }).status]).toEqual([422, 400])
  })

  it('4: names are letters, digits and underscores, three or more', () => {
    expect(Object.keys(problem())).toEqual(['type', 'title', 'status', 'detail', 'code', 'details'])
  })
})

it.each([
  [() => envelope({ errMessageName: 'a' }), 'envelope: unknown option "errMessageName"'],
  [() => envelope({ bodyName: false }), 'envelope: bodyName must be a string, got false'],
  [() => envelope({ statusSign: true }), 'statusSign must be'],
  [
    () => envelope({ statusSign: { field: 'a', ok: 1 } }),
    'statusSign: err must be a boolean, number or string, got undefined',
  ],
  [() => envelope({ statusSign: { field: 'a', ok: Number.NaN, err: 1 } }), 'statusSign: ok must be'],
  [() => envelope({ errMsgName: 'details' }), 'detailsName must be a different name from errMsgName, got "details"'],
  [() => envelope({ respMessageDefault: 0 }), 'respMessageDefault must be a string or null'],
  [() => envelope({ extraMessageDefault: () => 0 }), 'extraMessageDefault must be a JSON value'],
  [() => codeDataMessage({ successCode: '0' }), 'successCode must be a number'],
  [() => problemDetails({ typeBase: 'a b' }), 'typeBase must be a URI'],
  [() => jsend({ a: 1 }), 'jsend: unknown option "a". Known: none'],
  [() => defineShape({ success() {} }), 'defineShape: failure must be a function'],
  [() => defineShape({ success() {}, failure() {}, schema: {} }), 'defineShape: schema must be'],
])('refuses a bad option by name (%#)', (make, message) => {
  expect(make).toThrow(message)
})
