import { setTimeout as sleep } from 'node:timers/promises'
import { err, HttpError, ok, RawBody } from '@resp-result/core'
import { errorHandler, handle, notFound, respResult } from '@resp-result/express'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { failure, INTERNAL, success } from '../harness/bodies'
import { serveExpress } from '../harness/express'
import { EXPRESS } from '../harness/versions'

class Row {
  id = 1
  find(req) {
    return req && this
  }
}

const VALUES = [new Row(), 0, null, false, new Date(0), RawBody.text(''), new Response(''), { id: 1 }, HttpError.Gone()]
const STYLES = [
  ['handle', handle],
  ['respResult', (handler) => handler],
]

describe.each(EXPRESS)('express $label', ({ express }) => {
  const serve = (setUp) => serveExpress(express, setUp)

  describe.each(STYLES)('under %s', (_, wrap) => {
    it('answers for a handler that sees only the request, and says what is missing', async () => {
      const handlers = [
        ...VALUES.map((value) => async (req) => req && value),
        () => new Row(),
        ({ params }) => params && new Row(),
        Row.prototype.find.bind(new Row()),
        (_req, _res) => RawBody.text(''),
      ]
      const { request, errors } = await serve((app) =>
        handlers.map((handler, index) => app.get(`/${index}`, wrap(handler))),
      )
      for (const index of handlers.keys()) expect((await request(`/${index}`)).text).toBe(INTERNAL)
      expect(errors.map(({ error }) => error.logMessage)).toEqual(
        handlers.map(() => expect.stringContaining('wrap it in ok() or err()')),
      )
    })

    it('leaves alone a handler that answers later, by whatever way', async () => {
      const later = (req) => setTimeout(() => req.res.send('later'), 5)
      const handlers = [
        (req, _res) => later(req) && 1,
        (req) => later(req),
        (req) => void later(req),
        (req) => setTimeout(() => req.res.send('later'), 5) && 1,
        ({ res }) => setTimeout(() => res.send('later'), 5) && 1,
        (...args) => later(args[0]) && 1,
      ]
      const { request, errors } = await serve((app) =>
        handlers.map((handler, index) => app.get(`/${index}`, wrap(handler))),
      )
      for (const index of handlers.keys()) expect((await request(`/${index}`)).text).toBe('later')
      expect(errors).toEqual([])
    })
  })

  it('answers with the Err of a parameter callback, and goes on when it calls next', async () => {
    const { request } = await serve((app) => {
      app.param(['id', 'other'], async (_req, _res, next, id, name) =>
        id === '1' && name === 'id' ? (next() ?? ok()) : err(HttpError.Gone()),
      )
      app.get('/:id', () => sleep(5, ok('in')))
    })
    expect([(await request('/1')).text, (await request('/2')).text]).toEqual([success('in'), failure('Gone', 'Gone')])
  })

  it.each([errorHandler, notFound])('says to call %o', async (make) => {
    const message = `${make.name} makes a handler, so call it: ${make.name}()`
    expect(() => express().use(make)).toThrow(message)
    expect(() => respResult(express()).use(make)).toThrow(message)
    const router = express.Router().get('/thrown', () => JSON.parse('{'))
    const { request, errors } = await serve((app) => app.use(router.use(make)))
    await Promise.all([request('/thrown'), request('/nowhere')])
    expect(errors.map(({ error }) => error.logMessage)).toContain(`TypeError: ${message}`)
  })
})

it('warns once for each route that stays silent, and for no other', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const slow = (_req, res) => void setTimeout(() => res.end(), 3300)
  const { url } = await serveExpress(EXPRESS.at(-1).express, (app) => {
    app.param('org', (_req, _res, _next, _org) => ok())
    app.get('/orgs/:org', slow)
    app.get('/rows/:id', (_req, _res) => new Row())
    app.get(
      '/wrapped',
      handle((_req, _res) => 1),
    )
    app.get(
      '/no-return',
      handle((req) => void ok(req)),
    )
    app.get('/slow', handle(slow))
    app.get('/next', (_req, _res, next) => setTimeout(next, 1), slow)
  })
  const paths = ['/orgs/a', '/rows/1', '/rows/2', '/wrapped', '/no-return', '/slow', '/next']
  await Promise.allSettled(paths.map((path) => fetch(url + path, { signal: AbortSignal.timeout(4500) })))
  expect(warn.mock.calls.map(([text]) => text.split(' has not answered')[0]).sort()).toEqual([
    'GET /no-return',
    'GET /orgs/:org',
    'GET /rows/:id',
    'GET /wrapped',
  ])
})
