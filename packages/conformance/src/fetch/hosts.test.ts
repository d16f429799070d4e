import { AsyncLocalStorage } from 'node:async_hooks'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { err, HttpError, ok, respTry } from '@resp-result/core'
import { extract, handle } from '@resp-result/fetch'
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest'
import { z } from 'zod'
import { recording } from '../harness/recording'

// What the hosts pass and throw, by its structure. `npm run test:runtimes` has the real ones.
class UpstreamFailure {
  constructor(status, body) {
    Object.assign(this, { status, body })
  }
}
class KitError extends UpstreamFailure {
  toString() {
    return JSON.stringify(this.body)
  }
}
class RouterData {
  constructor(data, init) {
    Object.assign(this, { type: 'DataWithResponseInit', data, init })
  }
}

const { options } = recording()
const get = () => new Request('http://localhost/')
const routerEvent = () => ({ request: get(), params: {}, context: undefined })
const fail = (thrown) => () => Promise.reject(thrown)
const statusOf = async (route, ...args) => (await route(...args)).status

describe('a Response that is thrown', () => {
  const withRethrow = { ...options, rethrow: (thrown) => thrown instanceof Response }
  const redirect = () => new Response(null, { status: 302, headers: { location: '/in' } })

  it.each([401, 302])("stays private if it is another server's %i", async (status) => {
    const server = createServer((_, res) => res.writeHead(status, { location: '/key' }).end())
    await once(server.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => server.close())
    const answer = await fetch(`http://127.0.0.1:${server.address().port}`, { redirect: 'manual' })
    for (const fn of [
      fail(answer),
      fail(new Response(null, answer)),
      fail(new Error('Billing failed', { cause: answer })),
      fail(new Error('Billing failed', { cause: new Response(null, answer) })),
      () => respTry(fail(answer)),
      () => err(HttpError.Internal(answer)),
    ]) {
      for (const chosen of [options, withRethrow]) expect(await statusOf(handle(fn, chosen), routerEvent())).toBe(500)
    }
  })

  it('stays private as a cause if an app in the same process made it', async () => {
    const cause = new Response('secret', { status: 401 })
    expect(await statusOf(handle(fail(new Error('Billing failed', { cause })), withRethrow), routerEvent())).toBe(500)
    expect(
      await statusOf(
        handle(() => err(HttpError.BadGateway(cause)), withRethrow),
        routerEvent(),
      ),
    ).toBe(502)
    expect(
      await statusOf(
        handle(() => err(HttpError.Internal(cause)), options),
        routerEvent(),
      ),
    ).toBe(500)
  })

  it("goes to a router if it is the app's own", async () => {
    const own = new Response('Mine', { status: 403 })
    await expect(handle(fail(own))(routerEvent())).rejects.toBe(own)
    await expect(handle(() => respTry(fail(own)), withRethrow)(routerEvent())).rejects.toBe(own)
    for (const thrown of [redirect(), new RouterData('None', { status: 404 })]) {
      for (const fn of [fail(thrown), () => respTry(fail(thrown))])
        await expect(handle(fn)(routerEvent())).rejects.toBe(thrown)
    }
  })

  it("goes to a router if it is the app's redirect with a login server's headers", async () => {
    const headers = { location: '/home', date: new Date().toUTCString(), 'set-cookie': 'session=1' }
    const own = new Response(null, { status: 302, headers })
    for (const fn of [fail(own), () => respTry(fail(own))]) await expect(handle(fn)(routerEvent())).rejects.toBe(own)
    expect(await statusOf(handle(fail(new Error('Billing failed', { cause: own })), options), routerEvent())).toBe(500)
  })

  it('is answered where the host would not send it, and so is a copy of data()', async () => {
    for (const first of [get(), { request: get(), params: {} }]) {
      expect(await statusOf(handle(fail(redirect()), options), first)).toBe(500)
    }
    expect(await statusOf(handle(fail({ ...new RouterData('None', { status: 404 }) }), options), routerEvent())).toBe(
      500,
    )
  })
})

describe('SvelteKit', () => {
  const answer = async (fn) => {
    const response = await handle(fn, options)({ request: get() })
    const body = await response.json()
    return [response.status, body['error-message'], body.details]
  }

  it.each([400, 500, 503])('sends the whole body of error(%i)', async (status) => {
    const thrown = new KitError(status, { status, message: 'Try later', code: 'BUSY' })
    for (const fn of [fail(thrown), () => respTry(fail(thrown))]) {
      expect(await answer(fn)).toEqual([status, 'Try later', { code: 'BUSY' }])
    }
  })

  it('sends none of it under an error that the app chose, or with a status that no error has', async () => {
    const cause = new KitError(404, { message: 'secret', code: 'secret' })
    expect(await answer(() => err(HttpError.NotFound(cause)))).toEqual([404, 'Not Found', undefined])
    for (const fn of [() => err(HttpError.Internal(cause)), fail(new KitError(200, cause.body))]) {
      expect(await answer(fn)).toEqual([500, 'Internal Server Error', undefined])
    }
  })

  it('keeps private the body of another class with the same members', async () => {
    const failure = (status) => new UpstreamFailure(status, { message: 'secret', token: 'secret' })
    const caught = [401, 500].flatMap((status) => [() => err(failure(status)), () => respTry(fail(failure(status)))])
    for (const fn of [fail(failure(500)), ...caught]) {
      expect(JSON.stringify(await answer(fn))).not.toContain('secret')
    }
    expect((await answer(fail(failure(401))))[2]).toBeUndefined()
  })

  it('gets error() back from its hook', async () => {
    const thrown = new KitError(401, { message: 'Sign in' })
    for (const fn of [fail(thrown), () => respTry(fail(thrown))]) {
      await expect(handle(fn, options)({ event: { request: get() }, resolve() {} })).rejects.toBe(thrown)
    }
  })

  it('has its hook wrapped, which lets a request pass only through resolve', async () => {
    const page = new Response('page')
    const input = () => ({ event: { request: get(), params: { id: '7' } }, resolve: async () => page })
    const params = z.object({ id: z.literal('7') })
    expect(await handle(({ event, resolve }) => resolve(event))(input())).toBe(page)
    expect(
      await statusOf(
        handle(({ event }) => extract(event.request, { params }), options),
        input(),
      ),
    ).toBe(200)
    expect(
      await statusOf(
        handle(() => err(HttpError.Unauthorized()), options),
        input(),
      ),
    ).toBe(401)
    expect(
      await statusOf(
        handle(() => {}, options),
        input(),
      ),
    ).toBe(500)
  })
})

it("lets React Router's middleware return nothing, but not its loader", async () => {
  const route = handle(() => {}, options)
  const next = async () => new Response()
  expect(route(routerEvent(), next)).toBeUndefined()
  for (const args of [[routerEvent()], [get(), next], [{ request: get(), params: {} }, next]]) {
    expect(await statusOf(route, ...args)).toBe(500)
  }
})

it('lets a proxy of Next.js return nothing, and no other handler', async () => {
  const event = { sourcePage: '/proxy', waitUntil() {} }
  for (const nothing of [undefined, null]) {
    const route = handle(async () => nothing, options)
    expect(await route(get(), event)).toBeUndefined()
    for (const second of [undefined, { params: event }, { sourcePage: '/proxy' }, { waitUntil() {} }]) {
      expect(await statusOf(route, get(), second)).toBe(500)
    }
  }
  expect(
    await statusOf(
      handle(() => false, options),
      get(),
      event,
    ),
  ).toBe(500)
})

describe.each([
  ['16.4', Symbol.for('@next/work-unit-async-storage@16.4.0'), (storage) => storage, { type: 'prerender-legacy' }],
  ['16.3', 'fetch', (storage) => ({ __nextGetStaticStore: () => storage }), { isStaticGeneration: true }],
])('a route that Next.js %s will cache', (_, key, hold, store) => {
  afterEach(() => vi.unstubAllGlobals().unstubAllEnvs())

  function render(fn, chosen = options, current = store) {
    const storage = new AsyncLocalStorage()
    vi.stubGlobal(key, hold(storage))
    return storage.run(current, () => statusOf(handle(fn, chosen), get()))
  }
  const down = new Error('database down')

  it('reports a server error once, and throws it', async () => {
    const { options, errors } = recording()
    await expect(render(fail(down), options)).rejects.toBe(down)
    expect(errors).toHaveLength(1)
    await expect(render(() => respTry(fail(down)))).rejects.toMatchObject({ cause: down })
    await expect(render(() => err(down))).rejects.toMatchObject({ cause: down })
    await expect(render(() => err({ logMessage: 'plain', httpCode: 503 }))).rejects.toThrow('plain')
    await expect(render(() => ok(Promise.resolve()))).rejects.toThrow('could not be made')
  })

  it('answers anything else, and every request that is not cached', async () => {
    expect(await render(() => ok(1))).toBe(200)
    expect(await render(fail(HttpError.NotFound()))).toBe(404)
    expect(await render(fail(down), recording({ mapError: () => HttpError.Gone() }).options)).toBe(410)
    expect(await render(fail(down), options, { type: 'request', isStaticGeneration: false })).toBe(500)
  })

  it('sees through errorStatus', async () => {
    const { options } = recording({ errorStatus: 200 })
    await expect(render(fail(down), options)).rejects.toBe(down)
    expect(await render(() => err(HttpError.NotFound()), options)).toBe(200)
  })

  it('fails a build, unless the handler meant its 5xx', async () => {
    vi.stubEnv('NEXT_PHASE', 'phase-production-build')
    await expect(render(() => err(HttpError.BadGateway(down)))).rejects.toMatchObject({ cause: down })
    expect(await render(() => err(HttpError.NotImplemented()))).toBe(501)
  })
})
