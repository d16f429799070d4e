import { PassThrough } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import {
  created,
  createResponder,
  ExtraFlag,
  err,
  errAsync,
  flagOk,
  HttpError,
  jsend,
  ok,
  okAsync,
  RawBody,
} from '@resp-result/core'
import { errorHandler, guard, handle, respond, respResult } from '@resp-result/fastify'
import { describe, expect, it, vi } from 'vitest'
import { failure, INTERNAL, success } from '../harness/bodies'
import { serveFastify } from '../harness/fastify'
import { listen, postJson } from '../harness/http'
import { capturePino } from '../harness/pino'
import { FASTIFY } from '../harness/versions'

const GONE = failure('Gone', 'Gone')
const slowSend = async (_request, _reply, payload) => sleep(2, payload)

describe.each(FASTIFY)('fastify $label', ({ major, oldest, Fastify }) => {
  const serve = (setUp, options) => serveFastify(Fastify, setUp, options)
  const start = async (app) => listen((await app.ready()).server)

  it('converts Results from routes declared before the plugin or after an un-awaited register', async () => {
    const app = Fastify()
    app.get('/before', () => err(HttpError.Gone()))
    app.register(async (child) => child.get('/child', () => err(HttpError.Gone())))
    app.register(respResult)
    app.get('/after', () => err(HttpError.Gone()))
    const { request } = await start(app)
    for (const path of ['/before', '/child', '/after'])
      expect(await request(path)).toMatchObject({ status: 410, text: GONE })
  })

  it('has handle, respond and guard work without the plugin, and with inject', async () => {
    const app = Fastify()
    app.get(
      '/handle',
      handle(function () {
        return ok(this === app)
      }),
    )
    app.get('/respond', async (_request, reply) => respond(reply, okAsync(true)))
    app.get('/guard', { preParsing: guard(() => err(HttpError.Gone())) }, () => 'in')
    const answers = await Promise.all(['/handle', '/respond', '/guard'].map((url) => app.inject(url)))
    expect(answers.map(({ body }) => body)).toEqual([success(true), success(true), GONE])
  })

  it('converts a Result or ResultAsync that is passed to reply.send, whatever the type', async () => {
    const { request } = await serve((app) => {
      app.get('/sync', (_request, reply) => void reply.type('text/csv').send(err(HttpError.Gone())))
      app.get('/async', (_request, reply) => reply.send(errAsync(HttpError.Gone())))
    })
    for (const path of ['/sync', '/async']) expect((await request(path)).text).toBe(GONE)
  })

  it('answers a synchronous handler synchronously', async () => {
    const { request } = await serve((app) => {
      app.get('/', (req, reply) => {
        const returned = handle(() => ok({ id: 1 }))(req, reply)
        expect(returned).toEqual({ id: 1 })
        return returned
      })
    })
    expect((await request()).text).toBe(success({ id: 1 }))
  })

  it("uses an encapsulated plugin's responder inside it, and only there", async () => {
    const { request } = await serve((app) => {
      app.register(
        async (v2) => {
          await v2.register(respResult, { responder: createResponder({ shape: jsend(), onError() {} }) })
          v2.get('/bare', () => ok(1))
            .get(
              '/wrapped',
              handle(() => ok(1)),
            )
            .get('/throw', () => JSON.parse('{'))
          v2.get('/own', () => ({ status: 'own' }))
        },
        { prefix: '/v2' },
      )
      app.register(async (v1) => v1.get('/v1', () => ok(1)))
    })
    const answers = await Promise.all(
      ['bare', 'wrapped', 'throw', 'nowhere', 'own'].map((name) => request(`/v2/${name}`)),
    )
    expect(answers.map(({ json }) => json.status)).toEqual(['success', 'success', 'error', 'fail', 'own'])
    expect((await request('/v1')).text).toBe(success(1))
  })

  it("keeps the app's own handlers when told to, and those may return Results", async () => {
    const { request } = await serve(
      (app) => {
        app.setNotFoundHandler((_request, reply) => reply.code(404).send('mine'))
        app.setErrorHandler((error, req, reply) =>
          error === 'mine' ? err(HttpError.Gone()) : errorHandler()(error, req, reply),
        )
        app.get('/mine', () => Promise.reject('mine')).get('/other', () => JSON.parse('{'))
      },
      { plugin: { errorHandler: false, notFound: false } },
    )
    const answers = await Promise.all(['/nowhere', '/mine', '/other'].map((path) => request(path)))
    expect(answers.map(({ text }) => text)).toEqual(['mine', GONE, INTERNAL])
  })

  it('shows thrown errors, and not returned ones, to onError hooks', async () => {
    const thrown = HttpError.Gone()
    const seen = vi.fn()
    const { request, errors } = await serve((app) => {
      app.addHook('onError', async (_request, _reply, error) => seen(error))
      app.get('/thrown', () => Promise.reject(thrown)).get('/returned', () => err(thrown))
    })
    expect([(await request('/thrown')).text, (await request('/returned')).text]).toEqual([GONE, GONE])
    expect([seen.mock.calls, errors.length]).toEqual([[[thrown]], 2])
  })

  const user = { id: 1, passwordHash: 'secret' }
  const schema = { type: 'object', properties: { id: { type: 'integer' } }, required: ['id'] }

  it.each([
    ['its status', { 201: schema }, {}],
    ['2xx', { '2xx': schema }, {}],
    ['default', { default: schema }, {}],
    ['its media type', { 201: { content: { 'application/json': { schema } } } }, {}],
    ['any media type', { 201: { content: { '*/*': { schema } } } }, {}],
    ['its status, with stringify', { 201: schema }, { stringify: JSON.stringify }],
  ])('filters the payload by the response schema for %s, and never an error', async (_, response, config) => {
    const { request } = await serve(
      (app) => {
        app.get('/ok', { schema: { response } }, () => created(user))
        app.get('/null', { schema: { response } }, () => created(undefined))
        app.get('/unfit', { schema: { response } }, () => created({}))
        app.get('/err', { schema: { response: { ...response, 410: schema } } }, () => err(HttpError.Gone()))
      },
      { config },
    )
    const answers = await Promise.all(['/ok', '/null', '/unfit', '/err'].map((path) => request(path)))
    expect(answers.map(({ text }) => text)).toEqual([success({ id: 1 }), success(null), INTERNAL, GONE])
  })

  it('filters each event by the response schema', async () => {
    const { request } = await serve((app) =>
      app.get('/', { schema: { response: { 200: schema } } }, () => ok(RawBody.events([user]))),
    )
    expect((await request()).text).toBe(`:\n\ndata: ${success({ id: 1 })}\n\n`)
  })

  it('shows preSerialization hooks the bare payload and its status, and no error', async () => {
    const seen = []
    const { request } = await serve((app) => {
      app.addHook('preSerialization', async (_request, reply, payload) => {
        seen.push([reply.statusCode, payload])
        return { id: payload.id }
      })
      app
        .get('/ok', () => ok(user))
        .get('/created', () => created(user))
        .get('/err', () => err(HttpError.Gone()))
    })
    const answers = await Promise.all(['/ok', '/created', '/err'].map((path) => request(path)))
    expect(answers.map(({ status, text }) => [status, text])).toEqual([
      [200, success({ id: 1 })],
      [201, success({ id: 1 })],
      [410, GONE],
    ])
    expect(seen).toEqual([
      [200, user],
      [201, user],
    ])
  })

  it('keeps the envelope and the redaction when a preSerialization hook sets the type', async () => {
    const { request } = await serve((app) => {
      app.addHook('preSerialization', async (_request, reply, payload) => reply.type('application/json') && payload)
      app.get('/', { schema: { response: { 200: schema } } }, () => ok(user))
    })
    expect((await request()).text).toBe(success({ id: 1 }))
  })

  it.each(['preSerialization', 'onSend'])('gives Internal when a later %s hook throws', async (hook) => {
    const failOnce = vi.fn(async () => {}).mockRejectedValueOnce(new Error('secret'))
    const { request, errors } = await serve((app) => app.get('/', { [hook]: failOnce }, () => created(user)))
    expect(await request()).toMatchObject({ status: 500, text: INTERNAL })
    expect(errors).toHaveLength(1)
  })

  it.each([
    [{ mine: true }, '{"mine":true}'],
    ['mine', 'mine'],
  ])("sends %j from the app's own error handler bare after a hook threw", async (answer, text) => {
    const { request } = await serve((app) => {
      const preSerialization = vi.fn(async () => {}).mockRejectedValueOnce(new Error('secret'))
      const own = (_error, _request, reply) => reply.code(503).type('application/json').send(answer)
      app.get('/', { preSerialization, errorHandler: own }, () => created(user))
    })
    expect(await request()).toMatchObject({ status: 503, text })
  })

  it('lets the first answer stand while an async onSend hook delays it', async () => {
    const { request, errors } = await serve((app) => {
      app.addHook('onSend', slowSend)
      app.get(
        '/',
        handle(async (_request, reply) => reply.send('first') && err(HttpError.Gone())),
      )
      app.get(
        '/once',
        handle(async () => ok(1)),
      )
    })
    expect(await request()).toMatchObject({ status: 200, text: 'first' })
    expect((await request('/once')).text).toBe(success(1))
    expect(errors).toHaveLength(1)
  })

  it('cuts a response that was begun on reply.raw when the handler throws', async () => {
    const { request, errors } = await serve((app) =>
      app.get('/', async (_request, reply) => reply.raw.write('part') && JSON.parse('{')),
    )
    await expect(request()).rejects.toMatchObject({ code: 'ECONNRESET' })
    expect(errors).toHaveLength(1)
  })

  it('stops a stream whose response was sent by something else while it started', async () => {
    const source = new PassThrough()
    const { request, errors } = await serve((app) =>
      app.get('/', (_request, reply) => {
        setTimeout(() => reply.code(503).send('timeout') && source.write('late'), 10)
        return ok(source)
      }),
    )
    expect((await request()).text).toBe('timeout')
    await expect.poll(() => [source.destroyed, errors.length]).toEqual([true, 1])
  })

  it('acts on headers that were set on reply.raw', async () => {
    const { request } = await serve((app) =>
      app.get('/', (_request, reply) => {
        reply.raw.setHeader('x-raw', '1').setHeader('set-cookie', 'a=1')
        return flagOk(1, [ExtraFlag.removeHeader('x-raw'), ExtraFlag.appendHeader('set-cookie', 'b=2')])
      }),
    )
    const { headers } = await request()
    expect([headers['x-raw'], headers['set-cookie']]).toEqual([undefined, ['a=1', 'b=2']])
  })

  it("turns the route's own validation into InvalidRequest", async () => {
    const body = { type: 'object', properties: { 'a/b': { type: 'array', items: schema } } }
    const { request } = await serve((app) =>
      app.post('/', { schema: { body } }, () => ok()).get('/', { schema: { querystring: schema } }, () => ok()),
    )
    expect((await request('/', postJson({ 'a/b': [{}] }))).json.details).toEqual([
      { in: 'body', path: ['a/b', 0, 'id'], message: "must have required property 'id'" },
    ])
    expect((await request('/?id=secret')).json.details).toEqual([
      { in: 'query', path: ['id'], message: 'must be integer' },
    ])
  })

  it('sends nothing of what a custom validator says without issues', async () => {
    const validatorCompiler = () => () => ({ error: new Error('secret') })
    const { request } = await serve((app) =>
      app.get('/', { schema: { querystring: schema }, validatorCompiler }, () => ok()),
    )
    expect((await request()).json).toMatchObject({ 'error-message': 'Invalid request', details: [] })
  })

  it('answers a parameter that is too long', async () => {
    const { request } = await serve((app) => app.get('/:id', () => ok()))
    expect((await request(`/${'x'.repeat(200)}`)).json['extra-msg']).toBe(
      major === 4 || oldest ? 'RouteNotFound' : 'MalformedUrl',
    )
  })

  it("logs each error once to Fastify's logger", async () => {
    const { lines, stream } = capturePino()
    const { request } = await serve(
      (app) => {
        app
          .get('/404', () => err(HttpError.NotFound('No user')))
          .get('/500', () => Promise.reject(new Error('db down')))
        app.get('/text', () => Promise.reject('just text'))
        app.get('/twice', async (_request, reply) => reply.send('first') && ok())
        app.get('/cut', () =>
          ok(
            (async function* () {
              yield 'first'
              throw new Error('disk gone')
            })(),
          ),
        )
      },
      { fastify: { logger: { level: 'warn', stream } }, config: { onError: undefined } },
    )
    for (const path of ['/404', '/500', '/text', '/twice']) await request(path)
    await expect(request('/cut')).rejects.toThrow()
    expect(lines).toMatchObject([
      { level: 40, msg: 'No user', status: 404, reqId: 'req-1' },
      { level: 50, msg: 'Error: db down', status: 500, err: { stack: expect.stringContaining('adapter.test.ts') } },
      { level: 50, msg: 'just text' },
      { level: 50, msg: expect.stringContaining('already been sent') },
      { level: 50, msg: expect.stringContaining('disk gone') },
    ])
  })

  it('refuses wrong options at start-up', async () => {
    await expect(Fastify().register(respResult, { notfound: false }).ready()).rejects.toThrow(
      'unknown option "notfound"',
    )
    await expect(Fastify().register(respResult, { notFound: 'no' }).ready()).rejects.toThrow(
      'notFound must be true or false',
    )
  })
})
