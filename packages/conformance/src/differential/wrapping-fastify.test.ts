import { createRequire } from 'node:module'
import { setTimeout as sleep } from 'node:timers/promises'
import { FastifyOtelInstrumentation } from '@fastify/otel'
import { BasicTracerProvider } from '@opentelemetry/sdk-trace-base'
import { created, err, HttpError, noContent } from '@resp-result/core'
import { guard, handle, respResult } from '@resp-result/fastify'
import { describe, expect, test } from 'vitest'
import { listen } from '../harness/http'
import { recordingGlobally } from '../harness/recording'
import { FASTIFY } from '../harness/versions'
import { orders, without } from './orders'

const require = createRequire(import.meta.url)

const eachHook = (app, change) =>
  app.addHook('onRoute', (route) => {
    if (route.preHandler) route.preHandler = [route.preHandler].flat().map(change)
  })

const byCookie = async () => {}

/** Plugins that wrap, find or add the code of an app. Each notes what it sees. */
const LAYERS = {
  'hooks, awaited with all arguments': (app, note) =>
    eachHook(
      app,
      (hook) =>
        async function (...args) {
          const returned = await hook.apply(this, args)
          if (!args[1].sent) note(`a hook has ended, on the app: ${this === app}`)
          return returned
        },
    ),
  'hooks, awaited with two': (app) =>
    eachHook(
      app,
      (hook) =>
        async function (request, reply) {
          return hook.call(this, request, reply)
        },
    ),
  'hooks, found': (app, note) => {
    const routes = []
    const has = (route) => [route.onRequest].flat().includes(byCookie)
    app.addHook('onRoute', (route) => void note(`found: ${has(route)}`, routes.push(route)))
    app.addHook('onResponse', async () => note(`found later: ${routes.filter(has).length}`))
  },
  'hooks, added': (app, note) =>
    app.addHook('onRoute', (route) => {
      route.preValidation = [route.preValidation ?? [], (_request, _reply, done) => done(note('added'))].flat()
    }),
  addHook: (app, note) => {
    const { addHook } = app
    app.addHook = function (name, hook) {
      if (hook.name === 'shared') note(`added ${hook.constructor.name} of ${hook.length}`)
      return addHook.call(this, name, hook)
    }
  },
  'handlers, in a transaction': (app, note) =>
    app.addHook('onRoute', (route) => {
      const { handler } = route
      route.handler = async function (request, reply) {
        const answer = await handler.call(this, request, reply)
        if (!request.query.conflict || reply.sent || answer === reply) return answer
        note('rolled back')
        return reply.code(409).send({ own: true })
      }
    }),
  'reply.send': (app, note) =>
    app.addHook('onRequest', (_request, reply, done) => {
      const { send } = reply
      reply.send = function (payload) {
        if (payload !== undefined && payload !== '') note(`send under ${this.statusCode}`)
        return send.call(this, payload)
      }
      done()
    }),
  'res.end': (app, note) =>
    app.addHook('onRequest', async (_request, { raw }) => {
      const { end } = raw
      raw.end = (...args) => note(`end under ${raw.statusCode}`) ?? end.apply(raw, args)
    }),
  async session(app, note, { major, plugin }) {
    const store = {
      get: (_id, done) => done(),
      set: (_id, _data, done) => setTimeout(done, 2, note('saved')),
      destroy() {},
    }
    await app.register(plugin('cookie'))
    const options = { secret: 'x'.repeat(32), cookie: { secure: false }, idGenerator: () => 'id', store }
    await app.register(require(major === 4 ? 'fastify4-session' : '@fastify/session'), options)
  },
  async tracing(app, note, { major }) {
    if (major === 4) return
    const onEnd = ({ name, status }) => /shared$/.test(name) && note(`span ${name} ${status.code}`)
    const otel = new FastifyOtelInstrumentation()
    otel.setTracerProvider(new BasicTracerProvider({ spanProcessors: [{ onStart() {}, onEnd }] }))
    await app.register(otel.plugin())
  },
}

const refusal = () => Object.assign(new Error('no'), { statusCode: 401 })

/** The routes as an app writes them without Results, and with them. */
const WITHOUT = {
  check: async ({ query }) => (await sleep(3, query.refuse)) && Promise.reject(refusal()),
  created: async (_request, reply) => reply.code(201) && { id: 1 },
  empty: async (_request, reply) => void reply.code(204),
  gone: async (_request, reply) => reply.code(410) && { gone: true },
}
const WITH = {
  check: guard(async ({ query }) => ((await sleep(3, query.refuse)) ? err(HttpError.Unauthorized()) : noContent())),
  created: handle(async () => created({ id: 1 })),
  empty: handle(async () => noContent()),
  gone: handle(async () => err(HttpError.Gone())),
}

const NAMES = ['created', 'empty', 'gone']
const PATHS = NAMES.flatMap((name) => ['', '?refuse=1', '?conflict=1', '?early=1'].map((query) => `/${name}${query}`))

/** What an app with these layers answers to each path, and what its layers note meanwhile. */
async function observe(release, order, code) {
  const notes = []
  const note = (text) => void notes.push(text)
  const app = release.Fastify()
  for (const name of order) {
    if (name === 'library') await app.register(respResult, { errorHandler: false, notFound: false })
    else await LAYERS[name](app, note, release)
  }
  app.addHook('onRequest', async function shared({ query }) {
    if (await sleep(1, query.early)) throw refusal()
  })
  for (const name of NAMES) {
    const handler = (request, reply) => note('handler') ?? code[name](request, reply)
    app.get(`/${name}`, { onRequest: [byCookie], preHandler: code.check }, handler)
  }
  const { request } = await listen((await app.ready()).server)
  const seen = { 'start-up': { notes: notes.splice(0) } }
  for (const path of PATHS) {
    const { status, text, headers } = await request(path)
    await sleep(5)
    seen[path] = { status, text, headers: { ...headers, date: '' }, notes: notes.splice(0) }
  }
  return seen
}

describe.each(FASTIFY.filter(({ oldest }) => !oldest))('on Fastify $label', (release) => {
  describe.each(orders(Object.keys(LAYERS), 12, release.major).map((order) => [order]))('with %j', (order) => {
    test('an app without a Result cannot tell that the plugin is there', async () => {
      const [plain, ours] = await Promise.all([without(order), order].map((list) => observe(release, list, WITHOUT)))
      expect(PATHS.slice(0, 2).map((path) => plain[path].status)).toEqual([201, 401])
      expect(ours).toEqual(plain)
    })

    test('Results give the same statuses, run the same handlers, and leave an answer of the app alone', async () => {
      recordingGlobally()
      const [plain, ours] = await Promise.all([
        observe(release, without(order), WITHOUT),
        observe(release, order, WITH),
      ])
      const gist = ({ status, text, notes }) => ({
        status,
        own: status === 409 && text,
        notes: notes.filter((note) => /^(handler|rolled back|end|added)/.test(note)),
      })
      for (const path of PATHS) expect(gist(ours[path]), path).toEqual(gist(plain[path]))
      expect(JSON.parse(ours['/created'].text)).toMatchObject({ 'is-ok': true, body: { id: 1 } })
    })
  })
})
