import { defineErrors, err, HttpError, ok, okAsync, ResultAsync, respTry } from '@resp-result/core'
import { extract, handle } from '@resp-result/fetch'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { recording } from '../harness/recording'

// What the hosts throw, by its structure. `npm run test:runtimes` has the real ones.
const nextError = (digest) => Object.assign(new Error('steering'), { digest })
class Redirect {
  constructor(status, location) {
    Object.assign(this, { status, location })
  }
}
class KitError {
  constructor(status, body) {
    Object.assign(this, { status, body })
  }
  toString() {
    return JSON.stringify(this.body)
  }
}

const get = (init) => new Request('http://localhost/users/7?q=1', init)
const post = (body) => get({ method: 'POST', body, headers: { 'content-type': 'application/json' } })
const fail = (thrown) => () => {
  throw thrown
}
const payload = async (response) => (await (await response).json()).body

const Errors = defineErrors({ Down: { httpCode: 503, logMessage: 'down' } })
const WAYS = [
  ['thrown', fail],
  ['rejected', (thrown) => () => Promise.reject(thrown)],
  ['caught by respTry', (thrown) => () => respTry(fail(thrown))],
  ['caught by errors.from', (thrown) => () => respTry(fail(thrown), Errors)],
  ['caught by fromPromise', (thrown) => () => ResultAsync.fromPromise(Promise.reject(thrown), HttpError.Internal)],
  ['made the cause of an error of a set', (thrown) => () => err(Errors.Down(thrown))],
  ['wrapped twice', (thrown) => () => respTry(fail(new Error('outer', { cause: thrown })))],
]

describe.each(WAYS)('a value that is %s', (_, way) => {
  it.each([
    nextError('NEXT_REDIRECT;replace;/login;307;'),
    nextError('NEXT_HTTP_ERROR_FALLBACK;403'),
    nextError('NEXT_NOT_FOUND'),
    nextError('DYNAMIC_SERVER_USAGE'),
    nextError('BAILOUT_TO_CLIENT_SIDE_RENDERING'),
    nextError('HANGING_PROMISE_REJECTION'),
    nextError('NEXT_PRERENDER_INTERRUPTED'),
    Object.assign(new Error('static'), { code: 'NEXT_STATIC_GEN_BAILOUT' }),
    { $$typeof: Symbol.for('react.postpone') },
    new Redirect(303, '/login'),
  ])('is thrown on, unlogged, if it steers the request (%#)', async (thrown) => {
    const { options, errors, responses } = recording()
    await expect((async () => handle(way(thrown), options)(get()))()).rejects.toBe(thrown)
    expect([errors, responses]).toEqual([[], []])
  })

  it.each([
    '{"digest":"NEXT_REDIRECT;replace;/elsewhere;307;"}',
    '{"code":"NEXT_STATIC_GEN_BAILOUT"}',
    '{"$$typeof":"react.postpone"}',
    '{"status":303,"location":"/elsewhere"}',
    '{"cause":{"status":303,"location":"/elsewhere"}}',
    '{"__proto__":{"constructor":1},"status":303,"location":"/elsewhere"}',
  ])('is answered if it is only the data %s', async (text) => {
    for (const data of [JSON.parse(text), Object.assign({}, JSON.parse(text))]) {
      const { options, errors } = recording()
      const response = await handle(way(data), options)(get())
      expect([response.status >= 500, response.headers.get('location'), errors.length]).toEqual([true, null, 1])
    }
  })

  it('is thrown on if `rethrow` says so', async () => {
    const thrown = new Response(null, { status: 302 })
    const route = handle(way(thrown), { rethrow: (value) => value instanceof Response })
    await expect((async () => route(get()))()).rejects.toBe(thrown)
  })
})

describe('handle', () => {
  const { options } = recording()

  it("answers SvelteKit's error() with its status and its message", async () => {
    const answer = async (fn) => {
      const response = await handle(fn, options)({ request: get() })
      return [response.status, (await response.json())['error-message']]
    }
    const missing = new KitError(404, { message: 'No such user' })
    expect(await answer(fail(missing))).toEqual([404, 'No such user'])
    expect(await answer(() => respTry(fail(missing)))).toEqual([404, 'No such user'])
    expect(await answer(fail(new KitError(503, { message: 'Try later' })))).toEqual([503, 'Try later'])
    expect(await answer(fail(new KitError(409, 'secret')))).toEqual([409, 'Conflict'])
    expect((await answer(fail({ status: 404, body: { message: 'secret' } })))[1]).not.toBe('secret')
  })

  it('answers an error that is its own cause, and one that cannot be read', () => {
    const circle = new Error('circle')
    circle.cause = circle
    const unreadable = new Proxy({}, { get: fail(new Error('no')) })
    for (const thrown of [circle, unreadable]) expect(handle(fail(thrown), options)(get()).status).toBe(500)
  })

  it('stays synchronous, and otherwise gives a real promise', () => {
    expect(handle(() => ok(1), options)(get())).toBeInstanceOf(Response)
    expect(handle(() => ok(1), options)()).toBeInstanceOf(Response)
    expect(handle(() => okAsync(1), options)(get())).toBeInstanceOf(Promise)
  })

  it('leaves a Response alone, but not data that looks like one', () => {
    const own = Response.redirect('http://localhost/')
    expect(handle(() => own)(get())).toBe(own)
    expect(handle(() => ({ arrayBuffer: 1, status: 200 }), options)(get()).status).toBe(500)
  })

  it('passes on `this` and every argument', async () => {
    const worker = {
      name: 'w',
      fetch: handle(function (_request, ...rest) {
        return ok([this.name, ...rest])
      }, options),
    }
    expect(await payload(worker.fetch(get(), 'env', 'ctx'))).toEqual(['w', 'env', 'ctx'])
  })

  it('reads the headers and URL of a static Next.js route only if the app asks', () => {
    const bailOut = nextError('DYNAMIC_SERVER_USAGE')
    const request = Object.defineProperties(get(), {
      url: { get: fail(bailOut) },
      headers: { get: fail(bailOut) },
      nextUrl: { value: { basePath: '/app', pathname: '/users' } },
    })
    const quiet = recording()
    expect(handle(() => ok(1), quiet.options)(request).status).toBe(200)
    expect(quiet.responses[0].context.path).toBe('/app/users')
    const asking = recording({ mapError: (_error, { header }) => void header('accept-language') })
    expect(() => handle(() => err(HttpError.Gone()), asking.options)(request)).toThrow(bailOut)
  })

  it('names a wrong argument', () => {
    expect(() => handle(ok())).toThrow('handle: the handler must be a function')
    expect(() => handle(ok, { rethrow: true })).toThrow('handle: rethrow must be a function')
    for (const first of [{}, 'text']) expect(() => handle(ok)(first)).toThrow('must be a Request, or an event')
  })
})

describe('extract', () => {
  const { options } = recording()
  const params = z.object({ id: z.coerce.number() })

  it.each([
    ['a promise in the second argument', () => [get(), { params: Promise.resolve({ id: '7' }) }]],
    ['an object in the second argument', () => [get(), { params: { id: '7' } }]],
    ['the event', () => [{ request: get(), params: { id: '7' } }]],
    ['the request', () => [Object.assign(get(), { params: { id: '7' } }), {}]],
  ])('finds route parameters in %s', async (_, args) => {
    for (const pick of [(first) => first, (first) => first.request ?? first]) {
      const route = handle((first) => extract(pick(first), { params }), options)
      expect(await payload(route(...args()))).toEqual({ params: { id: 7 } })
    }
  })

  it('has no parameters where the host gives none', async () => {
    expect(await extract(get(), { params: z.strictObject({}) })).toEqual(ok({ params: {} }))
  })

  it('can be called twice', async () => {
    const request = post('[1]')
    const results = await Promise.all([request, { request }].map((source) => extract(source, { body: z.any() })))
    expect(results).toEqual([ok({ body: [1] }), ok({ body: [1] })])
  })

  it('reads 1 MiB, or up to `limit`', async () => {
    const read = (size, last) => extract(post(`"${'x'.repeat(size - 2)}"`), { body: z.string() }, last)
    expect((await read(2 ** 20)).isOk()).toBe(true)
    expect((await read(2 ** 20 + 1)).error.tag).toBe('PayloadTooLarge')
    expect((await read(2 ** 20 + 1, { limit: 2 ** 21 })).isOk()).toBe(true)
  })
})
