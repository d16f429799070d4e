import {
  codeDataMessage,
  createResponder,
  defineShape,
  envelope,
  err,
  jsend,
  ok,
  problemDetails,
  RawBody,
} from '@resp-result/core'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { decode, decodeEvents } from './index'

const json = fc.jsonValue({ maxDepth: 2, stringUnit: 'binary' }).map((value) => JSON.parse(JSON.stringify(value)))
const lookalikes = fc.constantFrom(
  null,
  { 'is-ok': false, 'error-message': 'x' },
  { status: 'fail' },
  { type: 'about:blank', title: '', status: 404 },
)

const error = fc.record(
  {
    logMessage: fc.string({ unit: 'binary' }),
    respMessage: fc.string(),
    httpCode: fc.integer({ min: 400, max: 599 }),
    extraMessage: fc.oneof(fc.string(), fc.integer(), json),
    details: json,
  },
  { requiredKeys: ['logMessage', 'httpCode'] },
)

const outcome = fc.oneof(fc.oneof(json, lookalikes).map(ok), error.map(err))
const ownCode = ({ extraMessage }) => extraMessage ?? null

const custom = defineShape({
  success: ({ value }) => ['ok', value],
  failure: ({ code, message, details }) => ['err', { code, message, details }],
  read: ([kind, content]) => (kind === 'ok' ? ok(content) : err(content)),
})

describe.each([
  ['envelope', envelope(), ownCode],
  ['envelope without a sign', envelope({ statusSign: false }), ownCode],
  [
    'envelope with one sign for both',
    envelope({ statusSign: { field: '__proto__', ok: 1, err: 1 }, fixedField: false }),
    ownCode,
  ],
  [
    'envelope without a code',
    envelope({ extraMessageName: false, respMessageDefault: 'fine', bodyName: 'constructor' }),
    () => null,
  ],
  [
    'codeDataMessage',
    codeDataMessage({ successCode: 0 }),
    ({ extraMessage, httpCode }) => (typeof extraMessage === 'number' ? extraMessage : httpCode),
  ],
  ['problemDetails', problemDetails(), ownCode],
  ['jsend', jsend(), ownCode],
  ['a custom shape', custom, ownCode],
])('%s', (_, shape, codeOf) => {
  const publicValue = (result) =>
    result.mapErr((sent) => ({
      code: codeOf(sent),
      message: sent.respMessage ?? sent.logMessage,
      details: sent.details,
    }))
  const received = (result) => result.mapErr(({ code, message, details }) => ({ code, message, details }))

  it('decodes a response to the public value, with or without errorStatus', () =>
    fc.assert(
      fc.asyncProperty(outcome, fc.constantFrom(undefined, 200), async (result, errorStatus) => {
        const response = createResponder({ shape, errorStatus, onError() {} }).toResponse(result)
        expect(received(await decode(response, { shape }))).toEqual(publicValue(result))
      }),
      { seed: 1, numRuns: 300 },
    ))

  it('decodes events to the public values, up to the first error', () =>
    fc.assert(
      fc.asyncProperty(fc.array(outcome, { maxLength: 4 }), async (results) => {
        const response = createResponder({ shape, onError() {} }).toResponse(ok(RawBody.events(results)))
        const decoded = []
        for await (const event of decodeEvents(response, { shape })) decoded.push(received(event))
        const sent = results.slice(0, results.findIndex((result) => result.isErr()) + 1 || undefined)
        expect(decoded).toEqual(sent.map(publicValue))
      }),
      { seed: 1, numRuns: 100 },
    ))
})
