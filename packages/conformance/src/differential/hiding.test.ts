import { ok } from '@resp-result/core'
import { handle } from '@resp-result/fastify'
import { describe, expect, test } from 'vitest'
import { postJson } from '../harness/http'
import { EXPRESS, FASTIFY, HONO } from '../harness/versions'
import { asModel, HIDDEN, PAYLOADS, PUBLIC_SCHEMA, redact } from './payloads'
import { expressTwins, fastifyTwins, honoTwins } from './twins'

/** Posts each payload to both apps. Ours must send, inside its envelope, exactly what the plain one sends. */
async function expectSamePayloads(serve, { hides = true }) {
  const apps = await serve()
  for (const payload of PAYLOADS) {
    const options = postJson(payload)
    const [plain, ours] = await Promise.all([apps.plain.request('/', options), apps.ours.request('/', options)])
    const about = `for ${options.body}`
    expect(plain.status, about).toBeLessThan(300)
    if (hides) {
      expect(plain.text, `without the library, ${about}`).not.toContain(HIDDEN)
      expect(ours.everything, about).not.toContain(HIDDEN)
    }
    expect(ours.status, about).toBe(plain.status)
    // As text, since a matcher reads `constructor` and the like.
    expect(JSON.stringify(ours.json.body), about).toBe(JSON.stringify(plain.json))
  }
}

const same = (payload) => payload
const redacted = (payload) => JSON.stringify(redact(payload))
const dropSecret = (key, value) => (key === 'secret' ? undefined : value)

const EVERYWHERE = {
  'nothing is hidden': { hides: false },
  toJSON: { shape: asModel },
  'toJSON of a member': { shape: (payload) => ({ items: [asModel(payload)] }) },
}

const wrapping = (method, change) => (_req, res, next) => {
  const original = res[method]
  res[method] = (body) => original.call(res, change(body))
  next()
}

const ON_EXPRESS = {
  ...EVERYWHERE,
  'a json replacer': { replacer: dropSecret },
  'a json replacer that lists keys': { replacer: ['name', 'then', 'value', 'status'] },
  'a wrapper of res.json': { use: wrapping('json', redact) },
  'a wrapper of res.json, and a replacer that lists keys': {
    use: wrapping('json', redact),
    replacer: ['name', 'secret'],
  },
  'a wrapper of res.json, and a replacer that changes values': {
    use: wrapping('json', redact),
    replacer: (_key, value) => (typeof value === 'number' ? value * 100 : value),
  },
  'a wrapper of res.send': {
    use: wrapping('send', (body) => (typeof body === 'string' ? body.replaceAll(HIDDEN, '***') : body)),
  },
}

describe.each(EXPRESS)('on Express $label, ok(x) sends what res.json(x) does', (release) => {
  test.each(Object.entries(ON_EXPRESS))('%s', (_name, way) => {
    const { shape = same, replacer, use = [] } = way
    const serve = expressTwins(release, (app, adopted) => {
      app.set('json replacer', replacer)
      app.post('/', release.express.json(), use, (req, res) => (adopted ? ok : res.json.bind(res))(shape(req.body)))
    })
    return expectSamePayloads(serve, way)
  })
})

const responses = (response) => ({ route: { schema: { response } } })
const under = (type) => ({ content: { [type]: { schema: PUBLIC_SCHEMA } } })
const redactingHook = async (_request, _reply, payload) => redact(payload)

const ON_FASTIFY = {
  ...EVERYWHERE,
  'a schema for 200': responses({ 200: PUBLIC_SCHEMA }),
  'a schema for 2xx': { ...responses({ '2xx': PUBLIC_SCHEMA }), before: (reply) => reply.code(202) },
  'a default schema': responses({ default: PUBLIC_SCHEMA }),
  'a schema for a status that a hook sets': {
    route: {
      schema: { response: { 201: PUBLIC_SCHEMA } },
      preSerialization: async (_request, reply, payload) => reply.code(201) && payload,
    },
  },
  'a schema for JSON': responses({ 200: under('application/json') }),
  'a schema for another media type': {
    ...responses({ 200: under('application/vnd.pets+json') }),
    before: (reply) => reply.type('application/vnd.pets+json'),
  },
  'a serializerCompiler': { route: { schema: { response: { 200: {} } }, serializerCompiler: () => redacted } },
  preSerialization: { route: { preSerialization: redactingHook } },
  'preSerialization, with handle': { route: { preSerialization: redactingHook }, wrap: handle },
  'preSerialization, for an array': { route: { preSerialization: redactingHook }, shape: (payload) => [payload] },
  onSend: { route: { onSend: async (_request, _reply, text) => text.replaceAll(HIDDEN, '***') } },
  'reply.serializer': { before: (reply) => reply.type('application/json').serializer(redacted) },
  'reply.serializer, set by a hook': {
    route: { preSerialization: async (_request, reply, payload) => reply.serializer(redacted) && payload },
  },
  'a wrapper of reply.send': {
    before(reply) {
      const { send } = reply
      reply.send = (payload) => send.call(reply, redact(payload))
    },
  },
  setReplySerializer: { setUp: (app) => app.setReplySerializer(redacted) },
}

describe.each(FASTIFY)('on Fastify $label, ok(x) sends what returning x does', (release) => {
  test.each(Object.entries(ON_FASTIFY))('%s', (_name, way) => {
    const { shape = same, route, before, setUp, wrap = same } = way
    const routes = (app, adopted) => {
      setUp?.(app)
      const handler = async (request, reply) => {
        before?.(reply)
        return (adopted ? ok : same)(shape(request.body))
      }
      app.post('/', { ...route }, adopted ? wrap(handler) : handler)
    }
    const serve = fastifyTwins(release, routes, { onProtoPoisoning: 'ignore', onConstructorPoisoning: 'ignore' })
    return expectSamePayloads(serve, way)
  })
})

const ON_HONO = {
  ...EVERYWHERE,
  'middleware that rewrites the answer': {
    use: async (c, next) => {
      await next()
      c.res = new Response(redacted(await c.res.json()), c.res)
    },
  },
}

describe.each(HONO)('on Hono $label, ok(x) sends what c.json(x) does', (release) => {
  test.each(Object.entries(ON_HONO))('%s', (_name, way) => {
    const { shape = same, use } = way
    const serve = honoTwins(release, (app, adopted, wrap) => {
      if (use) app.use(use)
      app.post(
        '/',
        wrap(async (c) => (adopted ? ok : c.json)(shape(await c.req.json()))),
      )
    })
    return expectSamePayloads(serve, way)
  })
})
