import { validateHeaderName, validateHeaderValue } from 'node:http'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import * as core from '../index'

const { createResponder, defineErrors, defineShape, ExtraFlag, err, flagOk, ok } = core
const SECRET = 's3cr3t-planted'
const RUNS = { seed: 9457, numRuns: 2000 }

const fail = () => {
  throw new Error(SECRET)
}

const text = fc.oneof(
  fc.string(),
  fc.string({ unit: 'binary' }),
  fc.constantFrom('\r\nx: 1', '\ud800', 'é'.repeat(600)),
)
const anything = fc.anything({
  withBigInt: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withBoxedValues: true,
  withNullPrototype: true,
  withSparseArray: true,
  stringUnit: 'binary',
})
const hostile = fc
  .constantFrom(
    () => ({ toJSON: fail }),

    () => ((node) => Object.assign(node, { node }))({}),
    () => Promise.reject(new Error(SECRET)),
    () => err({ logMessage: SECRET }),
    () => fail,
    () => Symbol(SECRET),
  )
  .map((make) => ({ make }))
const payload = fc.oneof({ arbitrary: anything.map((value) => ({ make: () => value })), weight: 4 }, hostile)

const status = fc.oneof(fc.integer({ min: 200, max: 599 }), fc.constantFrom(204, 205, 304))
const name = fc.constantFrom(
  'x-a',
  'X-A',
  'set-cookie',
  'content-type',
  'content-length',
  'transfer-encoding',
  'extra-error',
)
const value = text.map((raw) => raw.replace(/\p{Cc}/gu, ''))
const flags = fc.array(
  fc.oneof(
    fc.constant(ExtraFlag.emptyBody()),
    status.map(ExtraFlag.status),
    name.map(ExtraFlag.removeHeader),
    fc.tuple(name, value).map((args) => ExtraFlag.insertHeader(...args)),
    fc.tuple(name, value).map((args) => ExtraFlag.appendHeader(...args)),
  ),
  { maxLength: 4 },
)

const members = {
  respMessage: text,
  httpCode: fc.oneof(status, anything),
  extraMessage: fc.oneof(text, anything),
  details: anything,
  flags: fc.oneof(flags, anything),
}
const handWritten = fc
  .record(members, { requiredKeys: ['respMessage'] })
  .map((error) => ({ ...error, logMessage: SECRET, cause: SECRET }))
const defined = fc
  .tuple(status, text)
  .map(([httpCode, respMessage]) =>
    defineErrors({ E: { httpCode, respMessage, logMessage: (cause) => cause.message } }).E(new Error(SECRET)),
  )
const thrown = fc.oneof(
  anything.map((extra) => ({ extra, SECRET })),
  fc.constant(SECRET),
  fc
    .dictionary(
      fc.constantFrom('status', 'statusCode', 'headers', 'response', 'code', 'output', 'isBoom'),
      fc.oneof(status, anything),
    )
    .map((extra) => Object.assign(new Error(SECRET), extra)),
  // Made to be sent, but not with its message.
  fc
    .tuple(status, fc.dictionary(text, text))
    .map(([statusCode, headers]) => Object.assign(new Error(SECRET), { statusCode, headers, expose: false })),
)

const result = fc.oneof(
  fc.tuple(payload, flags).map(
    ([{ make }, list]) =>
      () =>
        flagOk(make(), list),
  ),
  payload.map(
    ({ make }) =>
      () =>
        ok(make()),
  ),
  fc.oneof(handWritten, defined, thrown).map((error) => () => err(error)),
  fc.constantFrom(ok, err).map((wrap) => () => wrap(new Proxy({}, { get: fail, has: fail, getPrototypeOf: fail }))),
)

const envelopes = fc
  .tuple(fc.uniqueArray(text, { minLength: 5, maxLength: 5 }), fc.boolean(), fc.boolean(), fc.boolean())
  .map(([[field, code, errMsgName, bodyName, detailsName], signed, coded, fixedField]) =>
    core.envelope({
      statusSign: signed && { field, ok: 0, err: code },
      extraMessageName: coded && code,
      errMsgName,
      bodyName,
      detailsName,
      fixedField,
    }),
  )

const config = fc.record(
  {
    shape: fc.oneof(
      envelopes,
      fc.constantFrom(
        core.codeDataMessage(),
        core.problemDetails({ typeBase: '/p/' }),
        core.jsend(),
        defineShape({ success: (all) => all, failure: (all) => all }),
        defineShape({ success: fail, failure: fail }),
      ),
    ),
    extraHeader: fc.constantFrom(false, 'X-Code'),
    errorStatus: fc.constantFrom(200, 400),
    maskServerErrors: fc.boolean(),
    stringify: fc.constantFrom(JSON.stringify, fail, () => undefined),
    mapError: fc.constantFrom(
      (error) => error,
      (error) => ({ ...error }),
      fail,
      () => SECRET,
      () => Promise.reject(new Error(SECRET)),
    ),
  },
  { requiredKeys: [] },
)

const forAnyResponse = (check) =>
  fc.assert(
    fc.property(config, result, (options, make) => {
      let reports = 0
      const rendered = createResponder({ ...options, onError: () => reports++ }).render(make())
      check(rendered, reports)
    }),
    RUNS,
  )

it('never throws, gives a legal status, and reports a failure exactly once', () => {
  forAnyResponse(({ status: sent, kind, body }, reports) => {
    expect(() => new Response(body, { status: sent })).not.toThrow()
    expect(reports).toBe(kind === 'failure' ? 1 : 0)
  })
})

it('gives a body that parses, or none', () => {
  forAnyResponse(({ body }) => expect(() => JSON.parse(body ?? 'null')).not.toThrow())
})

it('gives headers that node:http and Headers both take', () => {
  forAnyResponse(({ headers }) => {
    expect(() => new Headers(headers)).not.toThrow()
    for (const [key, content] of headers) {
      validateHeaderName(key)
      validateHeaderValue(key, content)
      expect(key).toMatch(/^(?!content-length$|transfer-encoding$)[^A-Z]+$/)
    }
  })
})

it('lets no planted secret out', () => {
  forAnyResponse((rendered) => expect(JSON.stringify(rendered)).not.toContain(SECRET))
})
