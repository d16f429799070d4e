import { PassThrough } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { gzipSync } from 'node:zlib'
import {
  createResponder,
  defineShape,
  ExtraFlag,
  err,
  flagOk,
  HttpError,
  jsend,
  ok,
  okAsync,
  RawBody,
} from '@resp-result/core'
import { errorHandler, extract, guard, handle, notFound, respond, respResult } from '@resp-result/express'
import { describe, expect, it, vi } from 'vitest'
import { z } from 'zod'
import { failure, INTERNAL, success } from '../harness/bodies'
import { serveExpress } from '../harness/express'
import { postJson } from '../harness/http'
import { EXPRESS } from '../harness/versions'

describe.each(EXPRESS)('express $label', ({ express }) => {
  const serve = (setUp, config) => serveExpress(express, setUp, config)

  it('opts in every way to add a handler', async () => {
    const { request } = await serve((app) => {
      app.get('/verb', () => ok('verb'))
      app.all('/all', () => ok('all'))
      app
        .route('/route')
        .post(() => ok('post'))
        .get(() => okAsync('route'))
      app.get(['/array'], [[(_req, _res, next) => next()], async () => ok('array')])
      app.use('/use', () => ok('use'))
      app.get(
        '/recovered',
        () => JSON.parse('{'),
        (_error, _req, _res, _next) => ok('recovered'),
      )
      app.use(
        '/router',
        respResult(express.Router()).get('/', () => ok('router')),
      )
      app.use(
        '/app',
        respResult(express()).get('/', () => ok('app')),
      )
    })
    for (const name of ['verb', 'all', 'route', 'array', 'use', 'recovered', 'router', 'app']) {
      expect((await request(`/${name}`)).text).toBe(success(name))
    }
  })

  it('returns the same instance, keeps settings and names, and changes no other', () => {
    const app = express()
    expect(respResult(app)).toBe(app)
    expect(app.set('title', 'x').get('title')).toBe('x')
    const handler = Object.assign(function listUsers() {}, { meta: 1 })
    const { name, meta } = app.route('/').get(handler).stack[0].handle
    expect([name, meta]).toEqual(['listUsers', 1])
    expect(express().route('/').get(handler).stack[0].handle).toBe(handler)
    expect(express.Router().route('/').get(handler).stack[0].handle).toBe(handler)
  })

  it("uses a router's own responder inside it, and only there", async () => {
    const { request } = await serve((app) => {
      const v2 = respResult(express.Router(), { responder: createResponder({ shape: jsend() }) })
      v2.get('/bare', () => ok(1))
      v2.get(
        '/wrapped',
        guard(() => ok()),
        handle(async () => ok(1)),
      )
      v2.get('/respond', (_req, res) => respond(res, ok(1)))
      v2.use((_req, _res, next) => next())
      app.use(v2)
    })
    for (const path of ['/bare', '/wrapped', '/respond']) expect((await request(path)).json.status).toBe('success')
    expect((await request('/nowhere')).text).toBe(failure('RouteNotFound', 'Route not found'))
  })

  it('answers a synchronous handler synchronously, and hands Express no thenable', async () => {
    const seen = []
    const { request } = await serve((app) => {
      app.get('/sync', (req, res, next) => void seen.push([handle(() => ok())(req, res, next), res.writableEnded]))
      app.get(
        '/async',
        (req, res, next) => void seen.push([handle(() => okAsync())(req, res, next), res.writableEnded]),
      )
    })
    await request('/sync')
    await request('/async')
    expect(seen).toEqual([
      [undefined, true],
      [undefined, false],
    ])
  })

  it('leaves routes without Results as they were', async () => {
    const setUp = (app) => {
      app.get('/json', (_req, res) => res.status(202).json({ a: 1 }))
      app.get('/late', (_req, res) => setTimeout(() => res.send('late'), 5))
      app.get(
        '/skip',
        (_req, _res, next) => next('route'),
        (_req, res) => res.send('no'),
      )
      app.get(
        '/skip',
        handle((_req, res) => void setTimeout(() => res.send('yes'), 5)),
      )
    }
    const [adapted, plain] = [await serve(setUp), await serveExpress(express, setUp, undefined, { bare: true })]
    for (const [path, method] of [['/json'], ['/late'], ['/skip'], ['/json', 'OPTIONS']]) {
      const [a, b] = [await adapted.request(path, { method }), await plain.request(path, { method })]
      expect([a.status, a.text, { ...a.headers, date: '' }]).toEqual([b.status, b.text, { ...b.headers, date: '' }])
    }
    expect((await adapted.request('/nowhere', { method: 'OPTIONS' })).json['extra-msg']).toBe('RouteNotFound')
  })

  it.each([[{ id: 1 }], [[1]], ['text'], [HttpError.NotFound()]])(
    'does not hang when ok or err is forgotten around %j',
    async (value) => {
      const { request, errors } = await serve((app) =>
        app.get(
          '/',
          handle(() => value),
        ),
      )
      expect((await request()).text).toBe(INTERNAL)
      expect(errors[0].error.logMessage).toContain('not a Result')
    },
  )

  it('shows thrown errors, and not returned ones, to existing error middleware', async () => {
    const thrown = HttpError.Gone()
    const seen = vi.fn()
    const { request, errors } = await serve((app) => {
      app.get('/thrown', () => Promise.reject(thrown))
      app.get('/returned', () => err(thrown))
      app.use((error, _req, _res, next) => seen(error) ?? next(error))
    })
    expect([(await request('/thrown')).status, (await request('/returned')).status]).toEqual([410, 410])
    expect([seen.mock.calls, errors.length]).toEqual([[[thrown]], 2])
  })

  it('keeps ETag and 304 for a success, and gives an error neither', async () => {
    const { request } = await serve((app) => app.get('/ok', () => ok(1)).get('/err', () => err(HttpError.Gone())), {
      errorStatus: 200,
    })
    const { etag } = (await request('/ok')).headers
    expect((await request('/ok', { headers: { 'if-none-match': etag } })).status).toBe(304)
    const res = await request('/err', { headers: { 'if-none-match': '*' } })
    expect([res.status, res.headers.etag]).toEqual([200, undefined])
  })

  it('lets a flag remove the content-type', async () => {
    const { request } = await serve((app) => app.get('/', () => flagOk(1, ExtraFlag.removeHeader('content-type'))))
    const res = await request()
    expect([res.text, res.headers['content-type']]).toEqual([success(1), undefined])
  })

  const user = { id: 1n, passwordHash: 'secret' }
  const hide = (key, value) => (key === 'passwordHash' ? undefined : value)
  const spread = defineShape({
    success: ({ value }) => ({ ...value, hash: value.passwordHash }),
    failure: (error) => error.details,
  })

  it.each([
    ['a function', hide, {}],
    ['a list', ['id'], {}],
    ['a function, with stringify', hide, { stringify: JSON.stringify }],
    ['a function, with a custom shape', hide, { shape: spread }],
  ])('applies json replacer as %s to payloads, events and details', async (_, replacer, config) => {
    const { request } = await serve((app) => {
      app.set('json replacer', replacer)
      app.get('/ok', () => ok(user))
      app.get('/events', () => ok(RawBody.events([user])))
      app.get('/err', () => err({ logMessage: 'taken', httpCode: 409, details: user }))
    }, config)
    for (const path of ['/ok', '/events', '/err']) {
      const { text } = await request(path)
      expect(text).toContain('{"id":"1"}')
      expect(text).not.toContain('secret')
    }
  })

  it('applies json spaces and json escape, to the envelope only', async () => {
    const { request } = await serve(
      (app) => {
        app.set('json spaces', 1).set('json escape', true)
        app.get('/', () => ok('<&>')).get('/html', () => ok(RawBody.html('<p>')))
      },
      { shape: jsend() },
    )
    expect((await request()).text).toBe('{\n "status": "success",\n "data": "\\u003c\\u0026\\u003e"\n}')
    expect((await request('/html')).text).toBe('<p>')
  })

  it.each([
    ['a bad parameter', '/%zz', {}, 'MalformedUrl'],
    [
      'an unknown charset',
      '/a',
      postJson({}, { 'content-type': 'application/json; charset=nope' }),
      'UnsupportedMediaType',
    ],
    ['an unknown encoding', '/a', postJson({}, { 'content-encoding': 'nope' }), 'UnsupportedMediaType'],
    ['a body that does not decompress', '/a', postJson({}, { 'content-encoding': 'gzip' }), 'MalformedBody'],
  ])('recognises %s', async (_, path, options, code) => {
    const { request } = await serve((app) => app.use(express.json()).all('/:id', () => ok()))
    expect((await request(path, options)).json['extra-msg']).toBe(code)
  })

  it('reads a body without a parser, up to 100 KiB', async () => {
    const { request } = await serve((app) => app.post('/', (req) => extract(req, { body: z.string() })))
    expect((await request('/', postJson('"hi"'))).json.body).toEqual({ body: 'hi' })
    expect((await request('/', postJson(`"${'x'.repeat(400_000)}"`))).json['extra-msg']).toBe('PayloadTooLarge')
    const zipped = {
      body: gzipSync('"hi"'),
      headers: { 'content-type': 'application/json', 'content-encoding': 'gzip' },
    }
    expect(await request('/', zipped)).toMatchObject({ status: 415 })
  })

  it.each([[0], [60]])('settles extract when the client leaves during the body, called after %i ms', async (delay) => {
    const { open, errors } = await serve((app) =>
      app.post('/', (req) => sleep(delay).then(() => extract(req, { body: z.any() }))),
    )
    await expect(
      open('/', { ...postJson('{', { 'content-length': 9 }), signal: AbortSignal.timeout(30) }),
    ).rejects.toThrow()
    await expect.poll(() => errors.map(({ error }) => error.tag)).toEqual(['MalformedBody'])
  })

  it.each([
    ['throws', () => JSON.parse('{')],
    ['returns an Err', () => err(HttpError.Gone())],
  ])('cuts a response that has begun when the handler %s, and logs once', async (_, finish) => {
    const { request, errors } = await serve((app) => app.get('/', (_req, res) => res.write('part') && finish()))
    await expect(request()).rejects.toMatchObject({ code: 'ECONNRESET' })
    expect(errors).toHaveLength(1)
  })

  it('lets a begun response finish after a late Ok', async () => {
    const { request } = await serve((app) => {
      app.get('/piped', (_req, res) => {
        const source = new PassThrough()
        res.flushHeaders()
        source.pipe(res)
        setTimeout(() => source.end('whole'), 10)
        return ok()
      })
    })
    expect((await request('/piped')).text).toBe('whole')
  })

  it('stops a stream whose response was sent by something else while it started', async () => {
    const source = new PassThrough()
    const { request, errors } = await serve((app) =>
      app.get('/', (_req, res) => {
        setTimeout(() => res.status(503).send('timeout') && source.write('late'), 10)
        return ok(source)
      }),
    )
    expect((await request()).text).toBe('timeout')
    await expect.poll(() => [source.destroyed, errors.length]).toEqual([true, 1])
  })

  it('does not add a 404 to an answer that called next', async () => {
    const { request, errors } = await serve((app) => app.get('/', (_req, res, next) => res.send('done') && next()))
    expect([(await request()).text, errors]).toEqual(['done', []])
  })

  it('refuses wrong arguments where they are written', () => {
    expect(() => handle(ok())).toThrow('handle: the handler must be a function')
    expect(() => guard(ok, { respondr: 1 })).toThrow('guard: unknown option "respondr"')
    expect(() => errorHandler({ responder: {} })).toThrow('errorHandler: responder must be made by createResponder')
    expect(() => notFound(createResponder())).toThrow('notFound: unknown option')
    expect(() => respResult(express)).toThrow('respResult: the target must be an Express app or router')
  })
})
