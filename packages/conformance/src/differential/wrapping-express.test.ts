import { AsyncLocalStorage } from 'node:async_hooks'
import { setTimeout as sleep } from 'node:timers/promises'
import { created, err, HttpError } from '@resp-result/core'
import { respResult } from '@resp-result/express'
import compression from 'compression'
import session from 'express-session'
import { describe, expect, test } from 'vitest'
import { upstream } from '../harness/http'
import { recordingGlobally } from '../harness/recording'
import { EXPRESS } from '../harness/versions'
import { orders, without } from './orders'

const wrapping = (method, wrap) => (app, note) =>
  app.use((_req, res, next) => {
    const original = res[method].bind(res)
    res[method] = (...args) => wrap(original, args, res, note) ?? res
    next()
  })

const mask = (text) => (typeof text === 'string' ? text.replace(/\d{16}/g, '****') : text)

/** Middleware and tools that wrap the code of an app. Each notes what it sees. */
const LAYERS = {
  'res.json': wrapping('json', (json, args, res, note) => note(`json under ${res.statusCode}`) ?? json(...args)),
  'res.send': wrapping('send', (send, [body]) => send(mask(body))),
  'res.end': wrapping('end', (end, args, res, note) => note(`end under ${res.statusCode}`) ?? end(...args)),
  'res.end, held back': wrapping('end', (end, args) => void setTimeout(end, 5, ...args)),
  compression: (app) => app.use(compression({ threshold: 0 })),
  session(app, note) {
    const store = new session.MemoryStore()
    store.set = (_id, _data, done) => setTimeout(done, 10, note('saved'))
    app.use(session({ secret: 's', resave: false, saveUninitialized: true, genid: () => 'id', store }))
  },
  'req.next': (app, note) => app.use((req, _res, next) => next(note(`next is req.next: ${next === req.next}`))),
  // As a tracer does, which names a span after each handler and ends it with the handler's promise.
  handlers(app, note) {
    const spans = new AsyncLocalStorage()
    const { get } = app
    const traced = (handler) => (req, res, next) =>
      spans.run(handler.name, async () => {
        note(`${handler.name}, ${handler.constructor.name} of ${handler.length}`)
        await handler(req, res, next)
        note(`${spans.getStore()} has ended, after its work: ${req.worked}`)
      })
    app.get = (path, ...handlers) => get.call(app, path, ...handlers.map(traced))
  },
}

const text = 'card 4111111111111111'

const WITHOUT = {
  created: (res) => void res.status(201).json({ text }),
  gone: (res) => void res.status(410).json({ text }),
  moved: (res) => void res.redirect('/in'),
}
const WITH = {
  created: () => created({ text }),
  gone: () => err(HttpError.Gone(text)),
  moved: (res) => res.redirect('/in') ?? err(HttpError.Unauthorized()),
}

/** What an app with these layers answers to each path, and what its layers note meanwhile. */
async function observe({ express }, order, code) {
  const notes = []
  const app = express()
  for (const name of order)
    (name === 'library' ? () => respResult(app) : LAYERS[name])(app, (note) => void notes.push(note))
  // A tool that wraps handlers and drops what they return hides a Result, unless the library has had it first.
  if (code === WITH) respResult(app)
  app.get('/:name', async function answer(req, res) {
    req.worked = await sleep(1, true)
    return code[req.params.name](res)
  })
  const { request } = await upstream(app)
  const seen = {}
  for (const name of Object.keys(code)) {
    const { status, text, headers } = await request(`/${name}`)
    seen[name] = { status, text, headers: { ...headers, date: '' }, notes: notes.splice(0) }
  }
  return seen
}

describe.each(EXPRESS.filter(({ oldest }) => !oldest))('on Express $label', (release) => {
  describe.each(orders(Object.keys(LAYERS), 16, release.major).map((order) => [order]))('with %j', (order) => {
    test('an app without a Result cannot tell that it has opted in', async () => {
      const [plain, ours] = await Promise.all([without(order), order].map((list) => observe(release, list, WITHOUT)))
      expect(Object.values(plain).map(({ status }) => status)).toEqual([201, 410, 302])
      expect(ours).toEqual(plain)
    })

    test('Results give the same statuses, through the same wrappers', async () => {
      recordingGlobally()
      const [plain, ours] = await Promise.all([
        observe(release, without(order), WITHOUT),
        observe(release, order, WITH),
      ])
      const gist = ({ status, text, notes }) => ({
        status,
        card: text.match(/card [\d*]+/)?.[0],
        notes: notes.sort(),
      })
      expect(Object.values(ours).map(gist)).toEqual(Object.values(plain).map(gist))
    })
  })
})
