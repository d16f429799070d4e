import { AsyncLocalStorage } from 'node:async_hooks'
import { setTimeout as sleep } from 'node:timers/promises'
import { FastifyOtelInstrumentation } from '@fastify/otel'
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base'
import { err, HttpError, ok } from '@resp-result/core'
import { guard, respResult } from '@resp-result/fastify'
import { describe, expect, it, vi } from 'vitest'
import { serveFastify } from '../harness/fastify'
import { FASTIFY } from '../harness/versions'

const verdict = ({ query }) => (query.pass ? ok() : err(HttpError.Unauthorized()))
const slowVerdict = async (request) => verdict(await sleep(5, request))
const unauthorized = () => Object.assign(new Error('no'), { statusCode: 401 })
const throwing = async ({ query }) => (await sleep(5, query.pass)) ?? Promise.reject(unauthorized())

const WRAPPERS = {
  'awaits it with two arguments': (hook) =>
    async function (request, reply) {
      await hook.call(this, request, reply)
    },
  'awaits it with all arguments': (hook) =>
    async function (...args) {
      await hook.apply(this, args)
    },
  'runs it as Fastify does': (hook) => (request, reply, done) =>
    void hook(request, reply, done)?.then(() => done(), done),
}

describe.each(FASTIFY)('fastify $label', ({ Fastify, major }) => {
  /** Checks that the hook which `setUp` adds refuses one request, and lets the other reach the handler once. */
  async function expectGate(setUp, options) {
    const handler = vi.fn(async () => 'in')
    const slowSend = (_request, _reply, payload) => sleep(3, payload)
    const { request } = await serveFastify(Fastify, (app) => setUp(app.addHook('onSend', slowSend), handler), options)
    const statuses = [(await request('/')).status, (await request('/?pass=1')).status]
    await sleep(15)
    expect([statuses, handler.mock.calls.length]).toEqual([[401, 200], 1])
  }

  describe.each(Object.entries(WRAPPERS))('under an onRoute hook that %s', (_, wrap) => {
    const wrapped = (hook) => (app, handler) =>
      app
        .addHook('onRoute', (route) => void Object.assign(route, { preHandler: wrap(route.preHandler) }))
        .get('/', { preHandler: hook }, handler)

    it.each([
      ['an async hook that throws', throwing, undefined],
      ['an async guard', guard(slowVerdict), undefined],
      ['a sync guard', guard(verdict), undefined],
      ['an async guard without the plugin', guard(slowVerdict), false],
    ])('%s decides', (_, hook, plugin) => expectGate(wrapped(hook), { plugin }))
  })

  it.each([
    ['an async hook that throws', throwing],
    ['an async hook that returns an Err', slowVerdict],
    ['a sync hook that returns an Err', verdict],
    ['a guard', guard(slowVerdict)],
  ])('%s decides under a wrapper of addHook from before the plugin', (_, hook) =>
    expectGate(
      async (app, handler) => {
        const { addHook } = app
        app.addHook = (name, fn) =>
          addHook.call(app, name, name === 'onRequest' ? WRAPPERS['awaits it with two arguments'](fn) : fn)
        await app.register(respResult)
        app.addHook('onRequest', hook).get('/', handler)
      },
      { plugin: false },
    ),
  )

  it('lets a guard go on through a wrapper in callback style that drops its promise', () =>
    expectGate((app, handler) =>
      app.get('/', { onRequest: (request, reply, done) => void guard(slowVerdict)(request, reply, done) }, handler),
    ))

  it.each([
    ['an async guard', guard(slowVerdict)],
    ['a sync guard', guard(verdict)],
    ['a hook that throws', throwing],
  ])('lets %s decide after a guard, in a hook that awaits each with all its arguments', async (_, second) => {
    const after = vi.fn()
    async function onRequest(...args) {
      for (const hook of [guard(async () => ok()), second, after]) await hook.apply(this, args)
    }
    await expectGate((app, handler) => app.get('/', { onRequest }, handler))
    expect(after).toHaveBeenCalledOnce()
  })

  it.each([
    ['drops its promise', (...args) => void guard(slowVerdict)(...args)],
    ['calls done after its promise', (...args) => void guard(slowVerdict)(...args).then(() => args.at(-1)())],
    ['calls it later', (...args) => void setTimeout(guard(slowVerdict), 1, ...args)],
    ['does not await it', async (...args) => void guard(slowVerdict)(...args)],
  ])('lets a guard decide in a hook that passes all its arguments on and %s', (_, onRequest) =>
    expectGate((app, handler) => app.get('/', { onRequest }, handler)),
  )

  it('goes on after an Ok where one plugin wraps the hooks and another adds one', () =>
    expectGate((app, handler) =>
      app
        .addHook('onRoute', (route) => {
          route.onRequest = [
            ...route.onRequest.map(
              (hook) =>
                (...args) =>
                  hook(...args),
            ),
            throwing,
          ]
        })
        .get('/', { onRequest: [(_request, _reply, done) => done(), () => ok()] }, handler),
    ))

  it('lets one async guard call another from its callback', () => {
    const [first, second] = [guard(async () => ok()), guard(slowVerdict)]
    const onRequest = (request, reply, done) =>
      first(request, reply, (error) => (error ? done(error) : second(request, reply, done)))
    return expectGate((app, handler) => app.get('/', { onRequest }, handler))
  })

  it.each([
    ['a sync guard', guard(verdict)],
    ['an async guard', guard(slowVerdict)],
    ['a guard that throws', guard(async (request) => ok(await throwing(request)))],
    ['a sync hook', verdict],
  ])('%s decides under a wrapper of addHook in callback style', (_, hook) =>
    expectGate(
      async (app, handler) => {
        const { addHook } = app
        const dropping = (fn) => (request, reply, done) => void fn(request, reply, done)
        app.addHook = (name, fn) => addHook.call(app, name, name === 'onRequest' ? dropping(fn) : fn)
        await app.register(respResult)
        app.addHook('onRequest', hook).get('/', handler)
      },
      { plugin: false },
    ),
  )

  it.each([
    [
      'all its arguments',
      (hook) =>
        (...args) =>
          hook(...args),
    ],
    ['three', (hook) => (request, reply, done) => hook(request, reply, done)],
  ])('knows after an Ok whether the hook takes done, inside a wrapper with %s', (_, wrap) => {
    const later = ({ query }, _reply, done) => ok(setTimeout(done, 5, query.pass ? undefined : unauthorized()))
    return expectGate((app, handler) =>
      app
        .addHook('onRoute', (route) => void Object.assign(route, { preHandler: route.preHandler.map(wrap) }))
        .get('/', { preHandler: [() => ok(), later] }, handler),
    )
  })

  it.each([[verdict], [slowVerdict]])('goes on inside the async context around a guard', async (check) => {
    const tenant = new AsyncLocalStorage()
    const onRequest = (request, reply, done) => tenant.run('a', () => guard(check)(request, reply, done))
    const { request } = await serveFastify(Fastify, (app) => app.get('/', { onRequest }, () => `${tenant.getStore()}`))
    expect((await request('/?pass=1')).text).toBe('a')
  })

  it("lets code that has kept a route's options find a hook in them and add another", () =>
    expectGate(async (app, handler) => {
      const routes = []
      const known = async () => {}
      await app
        .addHook('onRoute', (route) => void routes.push(route))
        .get('/', { preHandler: known }, handler)
        .after()
      for (const route of routes) if (route.preHandler === known) route.onRequest = slowVerdict
    }))

  it("keeps a route's onTimeout hook", async () => {
    const [first, second] = [async () => {}, async () => {}]
    const routes = []
    await serveFastify(Fastify, async (app) => {
      await app
        .addHook('onRoute', (route) => void routes.push(route))
        .post('/', { onTimeout: first }, () => 'in')
        .after()
      routes[0].onTimeout = [routes[0].onTimeout, second]
    })
    expect({ ...routes[0] }.onTimeout).toEqual([first, second])
  })

  it('watches a hook that a later onRoute hook adds', () =>
    expectGate((app, handler) =>
      app.addHook('onRoute', (route) => void Object.assign(route, { preHandler: slowVerdict })).get('/', handler),
    ))

  it("watches a hook that is added to a route's list before the app is ready", () =>
    expectGate(async (app, handler) => {
      const onRequest = []
      await app.get('/', { onRequest }, handler).after()
      onRequest.push(slowVerdict)
    }))

  it('watches a frozen list', () =>
    expectGate((app, handler) => app.get('/', { onRequest: Object.freeze([slowVerdict]) }, handler)))

  it("shows other plugins the app's own hooks, in onRoute and once the app is ready", async () => {
    const onRequest = [throwing]
    const seen = []
    await serveFastify(Fastify, (app) =>
      app
        .addHook('onRoute', (route) => void seen.push(route, { ...route }))
        .post('/', { onRequest, preHandler: throwing }, () => 'in'),
    )
    expect(seen.map((route) => route.onRequest === onRequest && route.preHandler === throwing)).toEqual([true, true])
  })

  it.each(['onRequest', 'preParsing'])(
    "keeps Fastify's own error for a %s hook that rejects with nothing",
    async (name) => {
      const { request } = await serveFastify(
        Fastify,
        (app) => app.addHook(name, () => Promise.reject()).get('/', () => 'in'),
        {
          plugin: { errorHandler: false },
        },
      )
      expect((await request()).json.code).toBe('FST_ERR_SEND_UNDEFINED_ERR')
    },
  )

  it('passes on the error of a plugin before a route', async () => {
    const app = Fastify()
    await app.register(respResult)
    app.register(() => Promise.reject(new Error('no database'))).get('/', () => 'in')
    await expect(app.ready()).rejects.toThrow('no database')
  })

  if (major === 5)
    describe.each(['before', 'after'])('with @fastify/otel %s the plugin', (order) => {
      it.each([
        ['an async hook', (fn) => fn],
        ['a guard', guard],
      ])('the span of %s holds its work and its error', async (_, make) => {
        const spans = new InMemorySpanExporter()
        const otel = new FastifyOtelInstrumentation()
        otel.setTracerProvider(new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(spans)] }))
        const ended = (name) => spans.getFinishedSpans().find((span) => span.name.endsWith(name))
        const endedEarly = []
        async function setUp(app) {
          const plugins = [otel.plugin(), respResult]
          for (const each of order === 'before' ? plugins : plugins.toReversed()) await app.register(each)
          const shared = async () => sleep(5).then(() => ok(endedEarly.push(ended('shared'))))
          const own = async () => sleep(5).then(() => endedEarly.push(ended('own')) && JSON.parse('{'))
          app.addHook('onRequest', make(shared)).get('/', { preHandler: make(own) }, () => 'in')
        }
        await (await serveFastify(Fastify, setUp, { plugin: false })).request()
        expect([endedEarly, ended('shared').status.code, ended('own').status.code]).toEqual([
          [undefined, undefined],
          0,
          2,
        ])
      })
    })
})
