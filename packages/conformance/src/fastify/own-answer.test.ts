import { PassThrough } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { gunzipSync } from 'node:zlib'
import {
  codeDataMessage,
  created,
  ExtraFlag,
  err,
  flagOk,
  HttpError,
  noContent,
  ok,
  RawBody,
  redirect,
} from '@resp-result/core'
import { errorHandler, handle, notFound, respond } from '@resp-result/fastify'
import { describe, expect, it, vi } from 'vitest'
import { failure, INTERNAL, success } from '../harness/bodies'
import { serveFastify } from '../harness/fastify'
import { FASTIFY } from '../harness/versions'

const GONE = failure('Gone', 'Gone')
const row = { id: 1, secret: 's' }
const onlyId = { type: 'object', required: ['id'], properties: { id: { type: 'integer' } } }
const slowSend = (_request, _reply, payload) => sleep(3, payload)

const RESULTS = {
  data: () => ok(row),
  created: () => created(row, '/rows/1'),
  noContent,
  text: () => ok('text'),
  bytes: () => ok(new Uint8Array([1])),
  'an Err': () => err(HttpError.Gone()),
}

const OWN_ANSWERS = {
  sends: [(reply) => reply.code(409).send({ own: 1 }), 409, '{"own":1}'],
  returns: [(reply) => reply.code(409) && { own: 1 }, 409, '{"own":1}'],
  'sends text': [(reply) => reply.code(503).send('busy'), 503, 'busy'],
  redirects: [(reply) => reply.redirect('/retry'), 302, ''],
}

describe.each(FASTIFY)('fastify $label', ({ Fastify, major, oldest, plugin: load }) => {
  describe.each([
    ['with the plugin', undefined],
    ['without the plugin', false],
  ])('%s', (_, plugin) => {
    /** Asks a route whose handler is inside `handle`, and that inside `after`. */
    async function ask(handler, after, options = {}, config = undefined) {
      const inner = handle(handler)
      const outer = async (request, reply) => after(reply, await inner(request, reply), () => inner(request, reply))
      const app = await serveFastify(Fastify, (app) => app.get('/', options, outer), { plugin, config })
      return Object.assign(await app.request(), { errors: app.errors })
    }

    const sendWrapper = (wrapper) => ({
      async onRequest(_request, reply) {
        const { send } = reply
        reply.send = (payload) => send.call(reply, wrapper(payload, reply))
      },
    })
    const same = (_reply, answer) => answer

    describe.each(Object.entries(RESULTS))('after %s', (_, handler) => {
      it.each(Object.entries(OWN_ANSWERS))(
        'the answer is that of a wrapper that %s',
        async (_, [answer, status, text]) => {
          const res = await ask(handler, answer)
          expect([res.status, res.text, res.headers['extra-error']]).toEqual([status, text, undefined])
          expect(res.headers.location).toBe(status === 302 ? '/retry' : undefined)
        },
      )

      it.each([[new Error('no')], ['no'], [{ no: true }]])('a wrapper that throws %o gets a 500', async (thrown) => {
        const res = await ask(handler, () => Promise.reject(thrown), { errorHandler: errorHandler() })
        expect([res.status, res.text]).toEqual([500, INTERNAL])
      })
    })

    it.each([
      [{ own: 1 }, '{"own":1}', 'application/json; charset=utf-8'],
      ['own', 'own', 'text/plain; charset=utf-8'],
    ])('the answer is %j if a wrapper of reply.send puts it under another status', async (own, text, type) => {
      const res = await ask(
        RESULTS.created,
        same,
        sendWrapper((_payload, reply) => reply.code(409) && own),
      )
      expect([res.status, res.text, res.headers['content-type']]).toEqual([409, text, type])
    })

    it('a status that a wrapper sets wins, with its schema', async () => {
      const options = { schema: { response: { 202: onlyId } } }
      const res = await ask(RESULTS.created, (reply, answer) => reply.code(202) && answer, options, {
        shape: codeDataMessage(),
      })
      expect([res.status, res.json.data, res.headers.location]).toEqual([202, { id: 1 }, '/rows/1'])
    })

    it('data that a wrapper makes of the payload is enveloped, and text is not', async () => {
      expect((await ask(RESULTS.data, (_reply, { id }) => ({ id }))).text).toBe(success({ id: 1 }))
      expect((await ask(RESULTS.data, (reply, { id }) => reply.type('text/csv') && `id\n${id}`)).text).toBe('id\n1')
    })

    it.each([
      ['spreads', (answer) => ({ ...answer, at: 1 }), GONE],
      ['wraps', (answer) => ({ data: answer }), GONE],
      ['masks', (answer) => answer.replaceAll('Gone', '****'), failure('****', '****')],
      ['replaces', () => ({ own: 1 }), '{"own":1}'],
    ])('an Err keeps its status under a wrapper that %s it', async (_, change, text) => {
      for (const res of [
        await ask(RESULTS['an Err'], (_reply, answer) => change(answer)),
        await ask(RESULTS['an Err'], same, sendWrapper(change)),
      ])
        expect([res.status, res.text]).toEqual([410, text])
    })

    it('a wrapper finds the status of an Err on the reply, and its real body', async () => {
      const seen = []
      await ask(RESULTS['an Err'], (reply, answer) => seen.push([reply.statusCode, answer]) && answer)
      await ask(
        RESULTS['an Err'],
        same,
        sendWrapper((payload, reply) => seen.push([reply.statusCode, payload]) && payload),
      )
      expect(seen).toEqual([
        [410, GONE],
        [410, GONE],
      ])
    })

    it("text of a wrapper's keeps the Result's headers, and a page of its own for an Err keeps its type", async () => {
      const csv = await ask(RESULTS.created, (reply) => reply.type('text/csv') && 'id')
      expect(csv).toMatchObject({
        status: 201,
        text: 'id',
        headers: { location: '/rows/1', 'content-type': 'text/csv' },
      })
      const page = await ask(RESULTS['an Err'], (reply) => reply.type('text/html').send('<p>'))
      expect(page).toMatchObject({ status: 410, text: '<p>', headers: { 'content-type': 'text/html' } })
    })

    it("a masked Err is still JSON after the handler set another type, and a wrapper's own text is not", async () => {
      const page = (_request, reply) => reply.type('text/html') && err(HttpError.Gone())
      const masked = await ask(
        page,
        same,
        sendWrapper((text) => text.replace('Gone', '*')),
      )
      expect(masked.headers).toMatchObject({ 'content-type': 'application/json', 'extra-error': 'Gone' })
      expect((await ask(RESULTS['an Err'], () => 'No such page')).headers['content-type']).toBe(
        'text/plain; charset=utf-8',
      )
    })

    it('a preSerialization hook may set an error status and change the payload', async () => {
      const preSerialization = async (_request, reply, { id }) => reply.code(422) && { id }
      expect(await ask(RESULTS.data, same, { preSerialization })).toMatchObject({
        status: 422,
        text: success({ id: 1 }),
      })
    })

    it('a wrapper may compress the answer itself', async () => {
      const { request } = await serveFastify(
        Fastify,
        async (app) => {
          await app.register(load('compress'), { global: false, threshold: 0 })
          const compressed = (inner) => async (req, reply) => reply.compress(await inner(req, reply)) ?? reply
          app.get('/', compressed(handle(RESULTS.created))).get('/err', compressed(handle(RESULTS['an Err'])))
        },
        { plugin },
      )
      const [made, gone] = await Promise.all(
        ['/', '/err'].map((path) => request(path, { headers: { 'accept-encoding': 'gzip' } })),
      )
      expect([made.status, `${gunzipSync(made.bytes)}`, made.headers.location]).toEqual([201, success(row), '/rows/1'])
      expect([gone.status, `${gunzipSync(gone.bytes)}`]).toEqual([410, GONE])
    })

    it("a wrapper's error is its own even if it is null, as the payload was", async () => {
      expect(
        (
          await ask(
            () => ok(null),
            (reply) => reply.code(409).send(null),
          )
        ).text,
      ).toBe('null')
    })

    it('a wrapper of reply.send answers for itself on a route with preSerialization hooks too', async () => {
      const options = {
        ...sendWrapper((_payload, reply) => reply.code(409) && { own: 1 }),
        preSerialization: async () => {},
      }
      expect(await ask(RESULTS.created, same, options)).toMatchObject({ status: 409, text: '{"own":1}' })
    })

    it('a late Result leaves the status of an answer that is still in its onSend hooks', async () => {
      const handler = (_request, reply) => sleep(1).then(() => reply.code(504).send('late') && err(HttpError.Gone()))
      expect(await ask(handler, same, { onSend: slowSend })).toMatchObject({ status: 504, text: 'late' })
    })

    it("an error handler's empty answer follows an empty one that has failed", async () => {
      const onSend = vi.fn(async () => {}).mockRejectedValueOnce(new Error('no'))
      const own = (_error, _request, reply) => void reply.redirect('/failed')
      expect((await ask(() => redirect('/in'), same, { onSend, errorHandler: own })).headers.location).toBe('/failed')
    })

    it('a second try does not take the status of the first', async () => {
      const handler = vi.fn(() => ok(1)).mockReturnValueOnce(err(HttpError.BadGateway()))
      const res = await ask(handler, (_reply, _answer, again) => again())
      expect([res.status, res.text, res.headers['extra-error']]).toEqual([200, success(1), undefined])
    })

    it('a stream that is not sent is released', async () => {
      const source = new PassThrough()
      source.write('first')
      expect((await ask(() => ok(source), OWN_ANSWERS.sends[0])).status).toBe(409)
      await expect.poll(() => source.destroyed).toBe(true)
    })

    it('bytes get no type if a flag has removed theirs', async () => {
      const res = await ask(() => flagOk(new Uint8Array([65]), ExtraFlag.removeHeader('content-type')), same)
      expect([res.text, res.headers['content-type']]).toEqual(['A', undefined])
    })

    it.each([
      ['serialize', (reply, payload) => expect(reply.serialize(payload)).toBe('{"id":1}')],
      ['serializer', (reply) => reply.serializer(JSON.stringify).serialize({})],
      ['serializeInput', (reply, payload) => reply.serializeInput(payload, 201)],
      ['removeHeader', (reply) => reply.removeHeader('content-type')],
    ])('a hook may call reply.%s', async (_, call) => {
      const hook = async (_request, reply) => void call(reply, row)
      const res = await ask(RESULTS.created, same, { preSerialization: hook, schema: { response: { 201: onlyId } } })
      expect([res.status, res.text]).toEqual([201, success({ id: 1 })])
    })

    const circular = {}
    circular.self = circular

    it.each([
      ['fails its schema', {}, { 201: onlyId }, /"id" is required/],
      ['is circular', circular, {}, /circular/],
    ])("a payload that %s takes Fastify's error path", async (_, payload, response, message) => {
      const seen = []
      const res = await ask(() => created(payload, '/rows/1'), same, {
        schema: { response },
        onError: async (_request, _reply, error) => void seen.push(error.message),
        errorHandler: (error, _request, reply) => reply.code(503).send({ own: !!error.serialization }),
      })
      expect([res.status, res.text, res.headers.location]).toEqual([503, '{"own":true}', undefined])
      expect([seen, res.errors]).toEqual([[expect.stringMatching(message)], []])
    })

    it.each([
      ['returns', async (...args) => errorHandler()(...args), 410],
      ['does not return', async (...args) => void errorHandler()(...args), 410],
      [
        'answers without a body through',
        async (_, ...args) => errorHandler()({ logMessage: 'same', httpCode: 304 }, ...args),
        304,
      ],
      ['returns notFound, not', async (_, ...args) => notFound()(...args), 404],
    ])("an async error handler that %s the library's answers once", async (_, own, status) => {
      const onSend = vi.fn((request, reply, payload) => slowSend(request, reply.code(reply.statusCode + 1), payload))
      const res = await ask(() => Promise.reject(HttpError.Gone()), same, { onSend, errorHandler: own })
      await sleep(10)
      expect([res.status, onSend.mock.calls.length]).toEqual([status + 1, 1])
    })

    if (major === 5 && !oldest)
      it("the answer is the timeout's if the handler ends during its onError hooks", async () => {
        const res = await ask(() => sleep(40, created(row)), same, {
          handlerTimeout: 10,
          onError: () => sleep(120),
          errorHandler: (_error, _request, reply) => void reply.code(503).send({ own: 1 }),
        })
        expect([res.status, res.text]).toEqual([503, '{"own":1}'])
      })
  })

  const serve = (setUp, plugin) => serveFastify(Fastify, setUp, { plugin })

  it('shows a wrapper of reply.send a raw text, and sends what it makes of it', async () => {
    const { request } = await serve((app) =>
      app.get('/', (_request, reply) => {
        const { send } = reply
        reply.send = (text) => send.call(reply, text.toUpperCase())
        return ok(RawBody.html('<p>'))
      }),
    )
    expect(await request()).toMatchObject({ text: '<P>', headers: { 'content-type': 'text/html; charset=utf-8' } })
  })

  it('lets a wrapper of reply.send delete itself, keep its members, or make a Result', async () => {
    const { request } = await serve((app) => {
      app.get('/deleted', (_request, reply) => {
        reply.send = Object.assign((payload) => delete reply.send && reply.send({ ...payload, b: 2 }), { a: 1 })
        return { a: reply.send.a }
      })
      app.get('/made', (_request, reply) => {
        const { send } = reply
        reply.send = (payload) => send.call(reply, ok(payload))
        return { a: 1 }
      })
    })
    expect([(await request('/deleted')).text, (await request('/made')).text]).toEqual([
      '{"a":1,"b":2}',
      success({ a: 1 }),
    ])
  })

  it('gives the payload to a wrapper on the prototype of replies', async () => {
    const { request } = await serve((app) =>
      app.get('/', (_request, reply) => {
        const prototype = Object.getPrototypeOf(reply)
        const { send } = prototype
        prototype.send = function ({ id }) {
          return send.call(this, { id })
        }
        return ok(row)
      }),
    )
    expect((await request()).text).toBe(success({ id: 1 }))
  })

  it('answers when a preSerialization hook calls reply.callNotFound()', async () => {
    const preSerialization = (_request, reply, _payload, _done) => void reply.callNotFound()
    const { request } = await serve((app) => app.get('/', { preSerialization }, () => row))
    expect((await request()).text).toBe(failure('RouteNotFound', 'Route not found'))
  })

  it('answers with a Result that a preSerialization hook sends in place of the payload', async () => {
    const preSerialization = (_request, reply, _payload, _done) => void respond(reply, err(HttpError.Gone()))
    const { request } = await serve((app) => app.get('/', { preSerialization }, () => created(row)))
    expect(await request()).toMatchObject({ status: 410, text: GONE })
  })

  it("sends nothing of a Result that is thrown, under Fastify's own error handler", async () => {
    const { request } = await serve((app) => app.get('/', () => Promise.reject(ok(row))), { errorHandler: false })
    expect(await request()).toMatchObject({ status: 500, json: { message: 'A Result was thrown: return it instead' } })
  })
})
