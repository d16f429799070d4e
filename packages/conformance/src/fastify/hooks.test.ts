import { Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { err, errAsync, HttpError, ok } from '@resp-result/core'
import { guard } from '@resp-result/fastify'
import { describe, expect, it, vi } from 'vitest'
import { failure, INTERNAL, success } from '../harness/bodies'
import { serveFastify } from '../harness/fastify'
import { postJson } from '../harness/http'
import { FASTIFY } from '../harness/versions'

const deny = () => err(HttpError.Unauthorized())

const PLACES = {
  'the instance': (app, name, hook, handler) => app.addHook(name, hook).get('/', handler),
  'a child plugin': (app, name, hook, handler) =>
    app.register(async (child) => child.addHook(name, hook).get('/', handler)),
  'route options': (app, name, hook, handler) => app.get('/', { [name]: [async () => {}, hook] }, handler),
}

describe.each(FASTIFY)('fastify $label', ({ Fastify }) => {
  describe.each(['onRequest', 'preParsing', 'preValidation', 'preHandler'])('%s hook', (name) => {
    describe.each(Object.entries(PLACES))('on %s', (_, place) => {
      it.each([
        ['sync', deny],
        ['async', async () => deny()],
        ['ResultAsync', () => errAsync(HttpError.Unauthorized())],
        ['guard', guard(deny)],
      ])('stops the request with a %s Err, though onSend is slow', async (_, hook) => {
        const handler = vi.fn(() => 'in')
        const { request } = await serveFastify(Fastify, (app) => {
          app.addHook('onSend', (_request, _reply, payload) => sleep(2, payload))
          place(app, name, hook, handler)
        })
        expect((await request()).text).toBe(failure('Unauthorized', 'Unauthorized'))
        expect((await request('/', { method: 'HEAD' })).status).toBe(401)
        expect(handler).not.toHaveBeenCalled()
      })
    })

    it('goes on, once, after an Ok or in any way of its own', async () => {
      const callDone = (_a, _b, _c, _d, ...rest) => void [_a, _b, _c, _d, ...rest].findLast((arg) => arg)()
      const hooks = [
        () => ok(),
        async () => ok(),
        async () => {},
        callDone,
        (a, b, c, d) => callDone(a, b, c, d) ?? ok(),
        guard(() => ok()),
      ]
      const handler = vi.fn((request) => ok(request.body))
      const { request } = await serveFastify(Fastify, (app) => app.post('/', { [name]: hooks }, handler))
      expect((await request('/', postJson([1]))).text).toBe(success([1]))
      expect(handler).toHaveBeenCalledOnce()
    })

    it('stops the request when it rejects with nothing', async () => {
      const { request } = await serveFastify(Fastify, (app) =>
        app.get('/', { [name]: () => Promise.reject() }, () => 'in'),
      )
      expect((await request()).text).toBe(INTERNAL)
    })
  })

  it('keeps the stream that a preParsing hook returns', async () => {
    const preParsing = async () => Readable.from([Buffer.from('[2]')])
    const { request } = await serveFastify(Fastify, (app) => app.post('/', { preParsing }, (req) => ok(req.body)))
    expect((await request('/', postJson([1]))).text).toBe(success([2]))
  })

  it('still lets Fastify refuse an async hook that takes done', async () => {
    const setUp = (app) => app.addHook('onRequest', async (_request, _reply, _done) => {})
    await expect(serveFastify(Fastify, setUp)).rejects.toMatchObject({ code: 'FST_ERR_HOOK_INVALID_ASYNC_HANDLER' })
  })
})
