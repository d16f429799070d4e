import { Readable } from 'node:stream'
import { gunzipSync } from 'node:zlib'
import { ExtraFlag, err, flagOk, HttpError, noContent, ok } from '@resp-result/core'
import { serializerCompiler, validatorCompiler } from 'fastify-type-provider-zod'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { failure, INTERNAL, success } from '../harness/bodies'
import { serveFastify } from '../harness/fastify'
import { postJson } from '../harness/http'
import { FASTIFY } from '../harness/versions'

const big = 'x'.repeat(5000)

describe.each(FASTIFY)('fastify $label with its usual plugins', ({ Fastify, plugin }) => {
  const [cors, cookie, etag, compress, rateLimit] = ['cors', 'cookie', 'etag', 'compress', 'rate-limit'].map(plugin)
  const User = z.object({ id: z.number() })

  async function setUp(app) {
    await app.register(cors, { origin: 'https://app.example' })
    await app.register(cookie)
    await app.register(etag)
    await app.register(compress)
    await app.register(rateLimit, { global: false })
    app.addHook('preHandler', async (_request, reply) => void reply.setCookie('seen', '1', { sameSite: false }))
    app.get('/ok', (request) => flagOk(request.cookies, ExtraFlag.appendHeader('set-cookie', 'b=2')))
    app
      .get('/err', () => err(HttpError.Gone()))
      .get('/throw', () => JSON.parse('{'))
      .get('/none', noContent)
    app.get('/big', () => ok(big)).get('/stream', () => ok(Readable.from([big])))
    app.get('/limited', { config: { rateLimit: { max: 1, timeWindow: 60_000 } } }, () => ok())
    app.get(
      '/own',
      { schema: { response: { 200: { type: 'object', properties: { a: { type: 'number' } } } } } },
      async () => ({ a: 1, b: 2 }),
    )
    app.get('/own-text', (_request, reply) => reply.code(202).send(big))
    app.register(
      async (typed) => {
        typed.setValidatorCompiler(validatorCompiler).setSerializerCompiler(serializerCompiler)
        const schema = { body: User.loose(), response: { 200: User.extend({ id: z.number().positive() }) } }
        typed.post('/users', { schema }, (request) => ok(request.body))
      },
      { prefix: '/typed' },
    )
  }

  const serve = (options) => serveFastify(Fastify, setUp, options)

  it('keeps CORS and each cookie, once, on successes and errors', async () => {
    const { request } = await serve()
    const answers = await Promise.all(
      ['/ok', '/err', '/throw', '/none', '/nowhere'].map((path) => request(path, { headers: { cookie: 'sid=9' } })),
    )
    expect(answers.map(({ status }) => status)).toEqual([200, 410, 500, 204, 404])
    for (const { headers } of answers) expect(headers['access-control-allow-origin']).toBe('https://app.example')
    expect(answers[0].text).toBe(success({ sid: '9' }))
    expect(answers.slice(0, 3).map(({ headers }) => headers['set-cookie'])).toEqual([
      ['b=2', 'seen=1'],
      ['seen=1'],
      ['seen=1'],
    ])
  })

  it('gets ETag, 304 and compression', async () => {
    const { request } = await serve()
    const { etag: tag } = (await request('/big')).headers
    expect(await request('/big', { headers: { 'if-none-match': tag } })).toMatchObject({ status: 304, text: '' })
    const unzipped = async (path) =>
      String(gunzipSync((await request(path, { headers: { 'accept-encoding': 'gzip' } })).bytes))
    expect([await unzipped('/big'), await unzipped('/stream')]).toEqual([success(big), big])
  })

  it("keeps the rate limit's Retry-After", async () => {
    const { request } = await serve()
    await request('/limited')
    const res = await request('/limited')
    expect([res.status, res.text]).toEqual([429, failure('TooManyRequests', 'Too Many Requests')])
    expect(Number(res.headers['retry-after'])).toBeGreaterThan(0)
  })

  it('validates and filters with a Zod type provider', async () => {
    const { request } = await serve()
    expect((await request('/typed/users', postJson({ id: 1, passwordHash: 'secret' }))).text).toBe(success({ id: 1 }))
    expect((await request('/typed/users', postJson({ id: -1 }))).text).toBe(INTERNAL)
    expect((await request('/typed/users', postJson({ id: 'x' }))).json.details).toEqual([
      { in: 'body', path: ['id'], message: 'Invalid input: expected number, received string' },
    ])
  })

  it('leaves routes without Results as they were', async () => {
    const [adapted, plain] = [await serve(), await serve({ plugin: false })]
    for (const path of ['/own', '/own-text']) {
      const [a, b] = [await adapted.request(path), await plain.request(path)]
      expect([a.status, a.text, { ...a.headers, date: '' }]).toEqual([b.status, b.text, { ...b.headers, date: '' }])
    }
  })
})
