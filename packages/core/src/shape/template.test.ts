import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { created, createResponder, defineShape, err, HttpError, ok, slot, withMeta } from '../index'

const failure = { message: slot.message }

function render(templates, result, { context, ...config } = {}) {
  const errors = []
  const shape = defineShape({ success: slot.value, failure, ...templates })
  const responder = createResponder({ shape, onError: ({ error }) => errors.push(error), ...config })
  return { ...responder.render(result, context), errors }
}

describe('the writer', () => {
  it('fills each slot', () => {
    const success = { status: slot.status, data: [slot.value], paging: slot.meta }
    expect(render({ success }, withMeta(created(1n), { page: 1 })).body).toBe(
      '{"status":201,"data":["1"],"paging":{"page":1}}',
    )
    const { status, httpCode, code, message, details, issues } = slot
    const error = err({ logMessage: 'a "b"', httpCode: 409, extraMessage: 7, details: [1] })
    expect(
      render({ failure: { status, httpCode, code, message, details, issues } }, error, { errorStatus: 200 }).body,
    ).toBe('{"status":200,"httpCode":409,"code":7,"message":"a \\"b\\"","details":[1]}')
  })

  it('gives what JSON.stringify gives for the same value, wherever members are left out', () => {
    const json = fc.jsonValue({ maxDepth: 1 }).map((value) => JSON.parse(JSON.stringify(value)))
    // Each is a template and the value that it stands for.
    const { node } = fc.letrec((tie) => ({
      node: fc.oneof(
        { maxDepth: 3 },
        fc.oneof(
          json.map((value) => [value, value]),
          fc.option(json, { nil: undefined, freq: 2 }).map((value) => [() => value, value]),
          fc.constantFrom([slot.value, 'payload'], [slot.meta, undefined]),
        ),
        fc.array(tie('node'), { maxLength: 3 }).map((items) => [0, 1].map((side) => items.map((item) => item[side]))),
        fc
          .array(fc.tuple(fc.constantFrom('a', 'b"', '0', '__proto__', 'get', 'é'), tie('node')), { maxLength: 4 })
          .map((members) =>
            [0, 1].map((side) => Object.fromEntries(members.map(([name, both]) => [name, both[side]]))),
          ),
      ),
    }))
    fc.assert(
      fc.property(node, ([template, value]) => {
        expect(render({ success: [template] }, ok('payload')).body).toBe(JSON.stringify([value]))
      }),
      { seed: 1, numRuns: 1000 },
    )
  })

  it('leaves out an undefined member, and takes a template from another realm', () => {
    const success = Object.assign(runInNewContext('({ a: undefined })'), { b: slot.value })
    expect(render({ success }, ok(1)).body).toBe('{"b":1}')
  })

  it("keeps the request's text text", () => {
    const text = '"},"admin":true,"x":{"\u2028'
    const context = { method: 'GET', path: text, id: text, header: () => text }
    const echo = {
      path: ({ request }) => request.path,
      id: ({ request }) => request.id,
      h: ({ request }) => request.header('a'),
    }
    for (const result of [ok(1), err(HttpError.Gone())]) {
      expect(JSON.parse(render({ success: echo, failure: echo }, result, { context }).body)).toEqual({
        path: text,
        id: text,
        h: text,
      })
    }
  })

  it.each([
    ['beside the payload', { data: slot.value, seen: ({ value }) => value }, '{"data":{"id":1},"seen":{"id":1}}'],
    ['in place of the payload', { seen: ({ value }) => value }, '{"seen":{"id":1}}'],
  ])('shows a function %s only what the app lets out', (_, success, body) => {
    for (const stringify of [undefined, JSON.stringify]) {
      const options = { context: { replacer: ['id'] }, stringify }
      expect(render({ success }, ok({ id: 1, secret: 2 }), options).body).toBe(body)
    }
  })

  it.each([
    ['throws', () => JSON.parse('secret'), /JSON/],
    ['is async', async () => 'secret', /success\.a\[0\] must return a JSON value/],
  ])('gives Internal for a function that %s', (_, compute, reason) => {
    const { status, body, errors } = render({ success: { data: slot.value, a: [compute] } }, ok(1))
    expect([status, body, errors[0].logMessage]).toEqual([
      500,
      '{"message":"Internal Server Error"}',
      expect.stringMatching(reason),
    ])
  })

  it('sends none of the added members for a function that returns its outcome', () => {
    const same = { success: (outcome) => outcome, failure: (outcome) => ({ ...outcome }) }
    const context = { path: '/a', id: 'r1' }
    expect(render(same, withMeta(ok(1), { page: 1 }), { context }).body).toBe('{"status":200,"value":1}')
    expect(render(same, err(HttpError.InvalidRequest()), { context }).body).toBe(
      '{"status":400,"httpCode":400,"code":"InvalidRequest","message":"Invalid request","details":[]}',
    )
  })
})

const loop = { a: [] }
loop.a.push(loop)

it.each([
  [
    { success: { error: [{ text: slot.message }] } },
    'success.error[0].text is slot.message, but a success has slot.value',
  ],
  [{ failure: { data: slot.value } }, 'failure.data is slot.value, but a failure has slot.code'],
  [{ success: { data: slot.data } }, 'success.data is slot.data'],
  [{ success: { total: slot.meta.total } }, 'success.total is slot.meta.total'],
  [{ failure: slot.request }, 'failure is slot.request'],
  [{ success: { data: slot } }, 'success.data is slot,'],
  [{ success: { ok: true, ...slot.value } }, 'success spreads slot.value'],
  [{ success: { time: new Date(0) } }, 'success.time must be a JSON value, a slot or a function'],
  [{ success: [Number.NaN] }, 'success[0] must be a JSON value'],
  [{ success: loop }, 'success.a[0] holds itself'],
])('refuses a wrong template by its path (%#)', (templates, message) => {
  expect(() => defineShape({ success: slot.value, failure, ...templates })).toThrow(`defineShape: ${message}`)
})

describe('the reader', () => {
  const read = (shape, body, status) =>
    shape.read(body, { status, mediaType: 'application/json' })?.match(
      (value) => ({ value }),
      ({ code, message }) => ({ code, message }),
    )

  it('goes by the constants that differ, whatever the status', () => {
    const shape = defineShape({
      success: { head: { ok: true }, message: 'OK', data: slot.value },
      failure: { head: { ok: false }, errors: [{ code: slot.code, text: slot.message }] },
    })
    expect(read(shape, { head: { ok: true }, message: 'Created', data: 1 }, 404)).toEqual({ value: 1 })
    expect(read(shape, { head: { ok: false }, errors: [{ code: 7, text: 'no' }] }, 200)).toEqual({
      code: 7,
      message: 'no',
    })
    expect([read(shape, { data: 1 }, 200), read(shape, { head: { ok: false } }, 400)]).toEqual([undefined, undefined])
  })

  it('takes a constant that faces a slot for one that differs', () => {
    const shape = defineShape({
      success: { code: 0, msg: 'ok', data: slot.value },
      failure: { code: slot.code, msg: slot.message, data: null },
    })
    expect(read(shape, { code: 0, msg: 'ok', data: null }, 200)).toEqual({ value: null })
    expect(read(shape, { code: 7, msg: 'ok', data: {} }, 200)).toEqual({ code: 7, message: 'ok' })
  })

  it('goes by the status for a bare payload, even one that looks like an error', () => {
    const shape = defineShape({ success: slot.value, failure })
    expect(read(shape, { message: 'hi' }, 200)).toEqual({ value: { message: 'hi' } })
    expect([read(shape, { message: 'no' }, 404), read(shape, { other: 1 }, 502)]).toEqual([
      { message: 'no' },
      undefined,
    ])
  })

  it('has no code or message for an error that a function writes', () => {
    const shape = defineShape({ success: { data: slot.value }, failure: ({ message }) => [message] })
    expect([read(shape, ['no'], 404), read(shape, ['no'], 200)]).toEqual([{ message: '' }, undefined])
  })
})

it("describes both bodies, and leaves a function's place open", () => {
  const { schema } = defineShape({
    success: { ok: true, status: slot.status, data: slot.value, paging: slot.meta, at: () => 1 },
    failure: [slot.code, slot.details, slot.issues],
  })
  const [payload, meta] = [{ type: 'string' }, { type: 'object' }]
  expect(schema.success(payload, { status: 201, meta })).toEqual({
    type: 'object',
    properties: { ok: { const: true }, status: { const: 201 }, data: payload, paging: meta, at: {} },
    required: ['ok', 'status', 'data'],
  })
  expect(Object.keys(schema.success(payload).properties)).toEqual(['ok', 'status', 'data', 'at'])
  expect(schema.failure({ status: 409, httpCode: 409, code: 'Taken', details: meta })).toEqual({
    type: 'array',
    prefixItems: [{ const: 'Taken' }, { anyOf: [meta, { type: 'null' }] }, { type: 'null' }],
    minItems: 3,
    maxItems: 3,
  })
})

it('lets read and schema override', () => {
  const overrides = { read: () => ok(1), schema: { success: () => ({}), failure: () => ({}) } }
  expect(defineShape({ success: slot.value, failure, ...overrides })).toMatchObject(overrides)
})
