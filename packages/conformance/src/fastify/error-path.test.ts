import { tracingChannel } from 'node:diagnostics_channel'
import { runInNewContext } from 'node:vm'
import { err, HttpError, ok } from '@resp-result/core'
import { errorHandler, respond, respResult } from '@resp-result/fastify'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { BROKEN_FORM, failure, INTERNAL, NO_BOUNDARY } from '../harness/bodies'
import { serveFastify } from '../harness/fastify'
import { FASTIFY } from '../harness/versions'

const sdkError = () =>
  Object.assign(new Error('secret'), { statusCode: 401, response: {}, headers: { 'x-key': 'secret' } })

describe.each(FASTIFY)('fastify $label', ({ Fastify, major, plugin }) => {
  const serve = (setUp, options) => serveFastify(Fastify, setUp, options)

  describe.each([
    ['an Error', () => new Error('secret')],
    ["an SDK's error", sdkError],
    ['a string', () => 'secret'],
  ])('an onSend hook that always throws %s', (_, make) => {
    const routes = (app) =>
      app
        .addHook('onRequest', async (_request, reply) => void reply.header('access-control-allow-origin', '*'))
        .addHook('onSend', () => Promise.reject(make()))
        .get('/ok', () => (app.hasPlugin('@resp-result/fastify') ? ok(1) : 1))
        .get('/plain', () => ({ a: 1 }))
        .get('/thrown', () => Promise.reject(HttpError.NotFound()))

    it.each([
      ['the plugin', routes, undefined],
      ['errorHandler alone', (app) => routes(app.setErrorHandler(errorHandler())), false],
      [
        'a child of the plugin',
        (app) => app.register(async (child) => void routes((await child.register(respResult)) && child)),
        undefined,
      ],
    ])('gives a masked 500 in the shape under %s', async (_, setUp, options) => {
      const { request } = await serve(setUp, { plugin: options })
      for (const path of ['/ok', '/plain', '/thrown']) {
        const res = await request(path)
        expect(res).toMatchObject({ status: 500, text: INTERNAL, headers: { 'access-control-allow-origin': '*' } })
        expect(res.everything).not.toContain('secret')
      }
    })
  })

  it("does not take the status of the library's own answer for that of a later failure", async () => {
    const onSend = vi.fn(async () => {}).mockRejectedValueOnce(new Error('secret'))
    const { request } = await serve((app) => app.get('/', { onSend }, () => err(HttpError.NotFound())))
    expect(await request()).toMatchObject({ status: 500, text: INTERNAL })
  })

  it.each([
    ['a redirect', (_request, reply) => reply.redirect('/search?q=猫')],
    ['an Ok', (_request, reply) => reply.header('x-title', '猫') && ok(1)],
    ['an async Err', async (_request, reply) => reply.header('x-title', 'a\r\nb') && err(HttpError.Gone())],
    ['a bad name', async (_request, reply) => reply.header('x title', 'a') && ok(1)],
  ])('answers a header that cannot be sent with %s in the shape', async (_, handler) => {
    const { request } = await serve((app) => app.get('/', handler))
    const res = await request()
    expect([res.text, res.everything.split('\n')[0]]).toEqual([INTERNAL, 'Internal Server Error'])
  })

  it('keeps a status that the app has put on the reply', async () => {
    const { request } = await serve((app) => {
      app.get('/sent', (_request, reply) => void reply.code(404).send(new Error('secret')))
      app.get('/thrown', (_request, reply) => reply.code(409) && Promise.reject(sdkError()))
    })
    expect([(await request('/sent')).text, (await request('/thrown')).text]).toEqual([
      failure('NotFound', 'Not Found'),
      failure('Conflict', 'Conflict'),
    ])
  })

  it("keeps an SDK's 401 a 500 while a tracer listens", async () => {
    const channel = tracingChannel('fastify.request.handler')
    const listeners = { error() {} }
    channel.subscribe(listeners)
    onTestFinished(() => void channel.unsubscribe(listeners))
    const { request } = await serve((app) => app.get('/', () => Promise.reject(sdkError())))
    expect(await request()).toMatchObject({ status: 500, text: INTERNAL })
  })

  it.each([
    ['no boundary', 'multipart/form-data'],
    // The plugin for Fastify 4 takes this for an empty form.
    ...(major === 5 ? [['no end', 'multipart/form-data; boundary=x']] : []),
  ])('answers a form with %s as malformed under @fastify/multipart', async (_, type) => {
    const { request } = await serve(async (app) => {
      await app.register(plugin('multipart'), { attachFieldsToBody: true })
      app.post('/', () => ok())
    })
    const res = await request('/', { body: '--x\r\n', headers: { 'content-type': type } })
    expect(res.text).toBe(type.includes('boundary') ? BROKEN_FORM : NO_BOUNDARY)
  })

  it('does not send an error from another realm as data', async () => {
    const foreign = runInNewContext('Object.assign(new Error("secret"), { path: "secret" })')
    const { request } = await serve((app) => app.get('/', (_request, reply) => respond(reply, Promise.reject(foreign))))
    expect(await request()).toMatchObject({ status: 500, text: INTERNAL })
  })
})
