import { createHmac } from 'node:crypto'
import { createServer } from 'node:http'
import { PGlite } from '@electric-sql/pglite'
import { err, fromPromise, HttpError, ok, setConfig } from '@resp-result/core'
import { globalResponder } from '@resp-result/core/adapter'
import { errorHandler, handle } from '@resp-result/express'
import { respResult } from '@resp-result/fastify'
import { celebrate, isCelebrateError, Joi } from 'celebrate'
import { expressjwt } from 'express-jwt'
import { afterAll, describe, expect, it, onTestFinished } from 'vitest'
import { ZodError, z } from 'zod'
import { failure, INTERNAL } from './harness/bodies'
import { listen, postJson } from './harness/http'
import { samplesOf } from './harness/samples'
import { EXPRESS, FASTIFY } from './harness/versions'

await samplesOf('guides/map-library-errors.md')('config.ts')
const { mapError } = globalResponder().config
let last = {}
setConfig({ mapError, onError: (event) => (last = event) }, { replace: true })

const db = await PGlite.create()
await db.exec("create table users (id int primary key, email text unique); insert into users values (1, 'a@b.c')")
afterAll(() => db.close())

function token(claims, secret) {
  const text = [{ alg: 'HS256' }, claims]
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.')
  return `${text}.${createHmac('sha256', secret).update(text).digest('base64url')}`
}

describe.each(EXPRESS)('the recipes on express $label', ({ express }) => {
  async function call(options, ...handlers) {
    const app = express().use(express.json(), ...handlers, errorHandler())
    return (await listen(createServer(app))).request('/', options)
  }

  it('answers a thrown ZodError, and leaves one that a handler has wrapped', async () => {
    const User = z.object({ name: z.string() })
    const res = await call(
      postJson({ name: 1 }),
      handle((req) => ok(User.parse(req.body))),
    )
    expect([res.status, res.json.details]).toEqual([400, [{ in: 'body', path: ['name'], message: expect.any(String) }]])
    expect(last.error.cause).toBeInstanceOf(ZodError)
    expect(
      (
        await call(
          {},
          handle(() => err(HttpError.BadGateway(User.safeParse({}).error))),
        )
      ).status,
    ).toBe(502)
  })

  it("answers celebrate's error without the input", async () => {
    const res = await call(
      postJson({ pin: 'hunter2' }),
      celebrate({ body: Joi.object({ pin: Joi.string().pattern(/^\d+$/) }) }),
    )
    expect([res.status, res.json.details]).toMatchObject([400, [{ in: 'body', path: ['pin'] }]])
    expect(res.everything).not.toContain('hunter2')
    expect(isCelebrateError(last.error.cause)).toBe(true)
  })

  it.each([
    ['right', failure('TokenExpired', 'The token has expired')],
    ['wrong', failure('Unauthorized', 'Unauthorized')],
  ])('answers an expired token with the %s signature', async (secret, body) => {
    const headers = { authorization: `Bearer ${token({ exp: 1 }, secret)}` }
    const res = await call({ headers }, expressjwt({ secret: 'right', algorithms: ['HS256'] }))
    expect([res.status, res.text]).toEqual([401, body])
    expect(last.error.cause.code).toBe('invalid_token')
  })

  it.each([
    [[2, 'a@b.c'], 409, failure('EmailTaken', 'That email address is taken')],
    [[1, 'new@b.c'], 500, INTERNAL],
  ])('answers the unique violation of %j with %i', async (row, status, body) => {
    const insert = () => db.query('insert into users values ($1, $2)', row)
    for (const handler of [async () => ok(await insert()), () => fromPromise(insert(), HttpError.Internal)]) {
      const res = await call({}, handle(handler))
      expect([res.status, res.text]).toEqual([status, body])
      expect(last.error.cause.code).toBe('23505')
    }
  })
})

it.each(FASTIFY)("sends rate-limit's message on fastify $label", async ({ Fastify, plugin }) => {
  const app = Fastify()
  onTestFinished(() => app.close())
  await app.register(respResult)
  await app.register(plugin('rate-limit'), { max: 1, timeWindow: 60_000 })
  app.get('/', () => ok())
  await app.inject('/')
  const res = await app.inject('/')
  expect([res.statusCode, res.body]).toEqual([429, failure('TooManyRequests', last.error.cause.message)])
  expect(res.body).toContain('Rate limit exceeded, retry in')
  expect(Number(res.headers['retry-after'])).toBeGreaterThan(0)
})
