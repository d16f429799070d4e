import { setTimeout as sleep } from 'node:timers/promises'
import { runInNewContext } from 'node:vm'
import { createResponder, ok } from '@resp-result/core'
import { handle, respResult } from '@resp-result/express'
import { describe, expect, it } from 'vitest'
import { success } from '../harness/bodies'
import { serveExpress } from '../harness/express'
import { upstream } from '../harness/http'
import { EXPRESS } from '../harness/versions'

const later = (res) => setTimeout(() => res.send('later'), 5) && true

describe.each(EXPRESS)('express $label', ({ express, major }) => {
  const serve = (setUp) => serveExpress(express, setUp)

  it.each([[undefined], [{ responder: createResponder() }]])(
    'gives middleware req.next as next, with %o',
    async (options) => {
      const seen = []
      const note = (req, _res, next) => next(void seen.push(next === req.next))
      const app = respResult(express(), options).use(note, note)
      await (await upstream(app)).request()
      expect(seen).toEqual([true, true])
    },
  )

  it.each([
    // biome-ignore lint/suspicious/noThenProperty: a query that runs each time it is awaited
    ['a thenable', (run) => ({ then: (resolve) => resolve(run()) })],
    [
      'a class that extends Promise',
      (run) =>
        new (class extends Promise {
          static [Symbol.species] = Promise
          // biome-ignore lint/suspicious/noThenProperty: as above
          then(...args) {
            run()
            return super.then(...args)
          }
        })((resolve) => resolve()),
    ],
  ])('starts a lazy query that is %s as often as Express does', async (_, makeQuery) => {
    const counts = []
    for (const bare of [true, false]) {
      let runs = 0
      const setUp = (app) => app.get('/', (_req, res) => later(res) && makeQuery(() => void runs++))
      await (await serveExpress(express, setUp, undefined, { bare })).request()
      counts.push(runs)
    }
    expect(counts).toEqual(major === 4 ? [0, 0] : [1, 1])
  })

  it('waits for a promise of another realm, also on a router', async () => {
    const foreign = runInNewContext('(value) => Promise.resolve(value)')
    const { request } = await serve((app) => app.use(respResult(express.Router()).get('/', () => foreign(ok(1)))))
    expect((await request()).text).toBe(success(1))
  })

  it("waits for an object around a promise, and for a lazy query that is the handler's only way to answer", async () => {
    // biome-ignore-start lint/suspicious/noThenProperty: what these libraries return
    const started = (_promise) => ({ _promise, then: (...args) => _promise.then(...args) })
    const lazy = (value) => ({ then: (resolve) => resolve(value) })
    // biome-ignore-end lint/suspicious/noThenProperty: see above
    const { request } = await serve((app) =>
      app.get('/started', (_req, _res) => started(sleep(1, ok(1)))).get('/lazy', (req) => lazy(ok(req.path))),
    )
    expect([(await request('/started')).text, (await request('/lazy')).text]).toEqual([success(1), success('/lazy')])
  })

  it('says at once that ok is missing where a handler only reads data from the request', async () => {
    const handlers = [(req) => [req.session?.userId], ({ params: { id }, query }) => [id, query]]
    const { request } = await serve((app) => handlers.map((handler, index) => app.get(`/${index}`, handler)))
    for (const index of handlers.keys()) expect((await request(`/${index}`)).status).toBe(500)
  })

  it('keeps the this of a handler inside handle', async () => {
    const controller = {
      id: 1,
      show: handle(function () {
        return ok(this.id)
      }),
    }
    const { request } = await serve((app) => app.get('/', (...args) => controller.show(...args)))
    expect((await request()).text).toBe(success(1))
  })

  it.each(['get', 'param'])('takes a rejection under router.%s to error middleware', async (way) => {
    const router = respResult(express.Router())
    const reject = () => Promise.reject(Object.assign(new Error('no'), { status: 409 }))
    if (way === 'param') router.param('id', reject)
    const { request } = await serve((app) => app.use(router.get('/:id', reject)))
    expect((await request('/1')).status).toBe(409)
  })

  if (major === 5)
    it("keeps Express's own error for a rejection without one", async () => {
      const { request } = await serve((app) =>
        app.get('/', () => Promise.reject()).use((error, _req, res, _next) => res.send(error.message)),
      )
      expect((await request()).text).toBe('Rejected promise')
    })

  it('leaves alone a handler that reaches res through the request', async () => {
    const reply = (req) => later(req.res)
    const handlers = [
      (req) => {
        const { res } = req
        return later(res)
      },
      (req) => reply(req),
      // biome-ignore lint/complexity/useLiteralKeys: one of the ways
      async (req) => later(req['res']),
      ({ params, ...rest }) => params && later(rest.res),
      reply.bind(null),
    ]
    const { request, errors } = await serve((app) => handlers.map((handler, index) => app.get(`/${index}`, handler)))
    for (const index of handlers.keys()) expect((await request(`/${index}`)).text).toBe('later')
    expect(errors).toEqual([])
  })

  it('leaves alone a handler inside handle that has called next', async () => {
    const load = (_req, _res, next) => next() ?? { id: 1 }
    const { request } = await serve((app) =>
      app.get('/', handle(load), (_req, res) => sleep(5).then(() => res.send('in'))),
    )
    expect((await request()).text).toBe('in')
  })
})
