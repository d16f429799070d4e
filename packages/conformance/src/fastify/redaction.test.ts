import responseValidation from '@fastify/response-validation'
import { ExtraFlag, err, flagOk, HttpError, noContent, notModified, ok, redirect } from '@resp-result/core'
import { handle } from '@resp-result/fastify'
import { describe, expect, it, vi } from 'vitest'
import { failure, INTERNAL, success } from '../harness/bodies'
import { serveFastify } from '../harness/fastify'
import { FASTIFY } from '../harness/versions'

const row = { name: 'Ada', passwordHash: 'secret' }
const PUBLIC = success({ name: 'Ada' })
const schema = { type: 'object', properties: { name: { type: 'string' } } }
const hide = ({ passwordHash: _, ...rest }) => rest
const hiding = (payload) => JSON.stringify(hide(payload))
const JSON_API = 'application/vnd.api+json'

describe.each(FASTIFY)('fastify $label', ({ Fastify, major }) => {
  describe.each([
    ['the plugin', undefined, (fn) => fn],
    ['handle alone', false, handle],
  ])('through %s', (_, plugin, wrap) => {
    async function ask(options, handler, setUp = () => {}) {
      const app = await serveFastify(Fastify, (app) => [setUp(app), app.get('/', options, wrap(handler))][0] && 0, {
        plugin,
      })
      return Object.assign(await app.request(), { errors: app.errors })
    }
    const preSerialization = async (_request, _reply, payload) => hide(payload)

    it.each([
      // biome-ignore lint/suspicious/noThenProperty: a client can post this
      [{ then: 1 }, { then: 1 }],
      [{ pipe: 'PVC' }, { pipe: 'PVC' }],
      [{ pipe() {} }, {}],
      [{ getReader() {} }, {}],
      [{ buffer: new ArrayBuffer(1) }, { buffer: {} }],
    ])('runs preSerialization hooks for a payload with %o', async (member, sent) => {
      const res = await ask({ preSerialization }, () => ok({ ...member, ...row }))
      expect(res.text).toBe(success({ ...sent, name: 'Ada' }))
    })

    it.each([
      ['noContent', noContent, 204],
      ['redirect', () => redirect('/x'), 302],
      ['notModified', () => notModified(), 304],
    ])('runs no preSerialization hook for %s', async (_, handler, status) => {
      const hook = vi.fn(async () => {})
      expect([(await ask({ preSerialization: hook }, handler)).status, hook.mock.calls]).toEqual([status, []])
    })

    it.each([
      ['reply.type', {}, (_request, reply) => reply.type(`${JSON_API}; charset=utf-8`) && ok(row)],
      ['a flag', {}, () => flagOk(row, ExtraFlag.insertHeader('content-type', JSON_API))],
      ['a hook', { preSerialization: async (_request, reply) => void reply.type(JSON_API) }, () => ok(row)],
    ])('filters by the schema for a media type that %s has set', async (_, options, handler) => {
      const content = { 'application/json': { schema: {} }, [JSON_API]: { schema } }
      expect((await ask({ ...options, schema: { response: { 200: { content } } } }, handler)).text).toBe(PUBLIC)
    })

    describe.each([
      ['reply.serializer', (fn) => (app) => app.addHook('preHandler', async (_q, reply) => void reply.serializer(fn))],
      ['setReplySerializer', (fn) => (app) => app.setReplySerializer(fn)],
    ])('with %s', (_, install) => {
      it('hides what that hides, and leaves an error alone', async () => {
        expect((await ask({}, () => ok(row), install(hiding))).text).toBe(PUBLIC)
        expect((await ask({}, () => err(HttpError.Gone()), install(hiding))).text).toBe(failure('Gone', 'Gone'))
      })

      it.each([[JSON.stringify], [hiding]])('still hides what the schema does', async (serializer) => {
        const options = { schema: { response: { 200: schema } } }
        const serialize = (payload) => serializer(payload)
        expect((await ask(options, () => ok({ ...row, token: 't' }), install(serialize))).text).toBe(PUBLIC)
      })

      it('does not add the envelope that it adds', async () => {
        const wrapping = (data) => JSON.stringify({ data }, null, 2)
        expect((await ask({}, () => ok(row), install(wrapping))).text).toBe(success(row))
      })

      it('sends nothing if it does not give JSON, and logs why', async () => {
        const res = await ask(
          {},
          () => ok(row),
          install(({ name }) => `name: ${name}`),
        )
        expect([res.text, res.errors[0].error.logMessage]).toEqual([INTERNAL, expect.stringContaining('RawBody')])
      })
    })

    it("gives the app's error handler its own serializer back after a hook threw", async () => {
      const options = {
        preSerialization: vi.fn(async () => {}).mockRejectedValueOnce(new Error('secret')),
        errorHandler: (_error, _request, reply) => reply.code(503).send(row),
      }
      const res = await ask(options, (_request, reply) => reply.serializer(hiding) && ok(row))
      expect([res.status, res.text]).toEqual([503, '{"name":"Ada"}'])
    })
  })

  it('answers with a Result after reply.callNotFound()', async () => {
    const setUp = (app) => app.setNotFoundHandler(() => ok(1)).get('/', (_request, reply) => reply.callNotFound())
    const { request } = await serveFastify(Fastify, setUp, { plugin: { notFound: false } })
    expect((await request()).text).toBe(success(1))
  })

  if (major === 5)
    it('passes @fastify/response-validation as a plain answer does', async () => {
      const { request } = await serveFastify(Fastify, async (app) => {
        await app.register(responseValidation)
        const options = () => ({ schema: { response: { default: { ...schema, required: ['name'] } } } })
        app.get('/none', options(), noContent).get('/moved', options(), () => redirect('/x'))
        app.get('/fit', options(), () => ok(row)).get('/unfit', options(), () => ok({}))
      })
      const answers = await Promise.all(['/none', '/moved', '/fit', '/unfit'].map((path) => request(path)))
      expect(answers.map(({ status }) => status)).toEqual([204, 302, 200, 500])
    })
})
