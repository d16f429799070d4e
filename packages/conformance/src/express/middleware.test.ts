import { fileURLToPath } from 'node:url'
import { gunzipSync } from 'node:zlib'
import { ExtraFlag, err, flagOk, HttpError, ok, RawBody } from '@resp-result/core'
import { respResult } from '@resp-result/express'
import compression from 'compression'
import cookieParser from 'cookie-parser'
import cors from 'cors'
import helmet from 'helmet'
import pinoHttp from 'pino-http'
import { describe, expect, it } from 'vitest'
import { failure, INTERNAL, success } from '../harness/bodies'
import { serveExpress } from '../harness/express'
import { capturePino } from '../harness/pino'
import { EXPRESS } from '../harness/versions'

const here = fileURLToPath(new URL('.', import.meta.url))
const big = 'x'.repeat(5000)
const gzip = { headers: { 'accept-encoding': 'gzip' } }

describe.each(EXPRESS)('express $label with its usual middleware', ({ express }) => {
  const serve = () =>
    serveExpress(express, (app) => {
      app.use(helmet(), cors({ origin: 'https://app.example' }), compression(), cookieParser())
      app.use('/static', express.static(here, { fallthrough: false }))
      const users = respResult(express.Router({ mergeParams: true }))
      users.get('/:id', (req, res) => {
        res.cookie('seen', '1')
        return flagOk({ ...req.params, ...req.cookies }, ExtraFlag.appendHeader('set-cookie', 'b=2'))
      })
      users.get('/:id/fail', () => JSON.parse('{'))
      app.use('/orgs', express.Router().use('/:org/users', users))
      app.get('/big', () => ok(big))
      app.get('/twice', (_req, res) => res.send(big) && err(HttpError.Gone()))
      app.get('/stalled', (_req, res) => [res.type('txt').write(big), JSON.parse('{')])
      app.get('/events', () =>
        ok(
          RawBody.events(async function* () {
            yield big
            await new Promise(() => {})
          }),
        ),
      )
    })

  it('keeps their headers on successes, errors and 404s', async () => {
    const { request, errors } = await serve()
    const paths = ['/orgs/a/users/1', '/orgs/a/users/1/fail', '/nowhere']
    const answers = await Promise.all(paths.map((path) => request(path, { headers: { cookie: 'sid=9' } })))
    for (const { headers } of answers) {
      expect(headers).toMatchObject({
        'access-control-allow-origin': 'https://app.example',
        'x-content-type-options': 'nosniff',
      })
      expect(headers.vary).toContain('Origin')
    }
    expect(answers.map(({ text }) => text)).toEqual([
      success({ org: 'a', id: '1', sid: '9' }),
      INTERNAL,
      failure('RouteNotFound', 'Route not found'),
    ])
    expect(answers[0].headers['set-cookie']).toEqual(['seen=1; Path=/', 'b=2'])
    expect(errors.map(({ context }) => context.path)).toEqual(paths.slice(1))
    expect((await request('/big', { method: 'OPTIONS' })).status).toBe(204)
  })

  it('compresses a Result, lets a compressed first answer stand, and does not hold events back', async () => {
    const { request, open } = await serve()
    expect(String(gunzipSync((await request('/big', gzip)).bytes))).toBe(success(big))
    expect(String(gunzipSync((await request('/twice', gzip)).bytes))).toBe(big)
    await expect(request('/stalled', gzip)).rejects.toMatchObject({ code: 'ECONNRESET' })
    let text = ''
    ;(await open('/events', gzip)).on('error', () => {}).on('data', (chunk) => (text += chunk))
    await expect.poll(() => text).toContain(success(big))
  })

  it('leaves static files alone, and answers for a missing one without its path', async () => {
    const { request } = await serve()
    const file = await request('/static/middleware.test.ts')
    expect(file.text).toContain('leaves static files alone')
    expect(
      (await request('/static/middleware.test.ts', { headers: { 'if-none-match': file.headers.etag } })).status,
    ).toBe(304)
    expect((await request('/static/missing.txt')).text).toBe(failure('NotFound', 'Not Found'))
  })

  it("logs each error once to pino-http's logger", async () => {
    const { lines, logger } = capturePino()
    const { request } = await serveExpress(
      express,
      (app) => {
        app.use(pinoHttp({ logger, autoLogging: false }))
        app
          .get('/404', () => err(HttpError.NotFound('No user')))
          .get('/500', () => Promise.reject(new Error('db down')))
      },
      { onError: undefined },
    )
    await request('/404')
    await request('/500')
    expect(lines).toMatchObject([
      { level: 40, msg: 'No user', status: 404, req: { url: '/404' } },
      { level: 50, msg: 'Error: db down', status: 500, err: { stack: expect.stringContaining('middleware.test.ts') } },
    ])
  })
})
