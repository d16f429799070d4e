import { Readable } from 'node:stream'
import { describe } from 'vitest'
import { postJson } from '../harness/http'
import { FASTIFY } from '../harness/versions'
import { thrownCases, thrownFor } from './own-errors'
import { bearer, HEAD, OPTIONS, ORIGIN, PREFLIGHT, post, sending, upload } from './requests'
import { sameAnswers } from './same-answers'
import { fastifyTwins } from './twins'

const fine = async () => ({ fine: true })
const named = { type: 'object', required: ['name'], properties: { name: { type: 'string' } } }

async function routes(app, plugin) {
  const under = (prefix, setUp) => app.register(async (child) => void (await setUp(child)), { prefix })
  await app.register(plugin('cookie'))
  await app.register(plugin('formbody'))
  await app.register(plugin('cors'), { origin: ORIGIN, credentials: true })
  await app.register(plugin('rate-limit'), { global: false })

  app.get('/fine', fine)
  app.get('/users/:id', fine)
  app.post('/echo', async (request) => request.body)
  app.get('/moved', (_request, reply) => reply.setCookie('seen', '1').redirect('/fine'))
  app.get('/empty', (_request, reply) => reply.code(204).send())
  app.get('/stream', (_request, reply) => reply.send(Readable.from(['a', 'b'])))
  app.get('/bad-stream', (_request, reply) => reply.send(new Readable({ read: () => {} }).destroy(thrownFor(0))))
  app.get('/later', (_request, reply) => void setImmediate(() => reply.send('later')))
  app.get('/hijacked', (_request, reply) => void reply.hijack().raw.end('mine'))
  app.get('/passed-on', (_request, reply) => reply.callNotFound())
  app.get('/hook/answers', { onRequest: async (_request, reply) => reply.code(401).send('no') }, fine)
  app.get('/hook/returns', { preHandler: async () => ({ error: 'ignored', isErr: true }) }, fine)
  app.get('/hook/fails', { preValidation: (_request, _reply, done) => done(thrownFor(1)) }, fine)
  app.post('/hook/replaces', { preParsing: async () => Readable.from(['[1]']) }, async (request) => request.body)
  app.get('/hook/late', { preSerialization: () => Promise.reject(thrownFor(1)) }, fine)

  app.post('/checked', { schema: { body: named } }, fine)
  app.get('/checked', { schema: { querystring: named } }, fine)
  app.get('/bad-answer', { schema: { response: { 200: named } } }, fine)
  const validatorCompiler = (error) => () => () => ({ error })
  app.post('/checked/own', { schema: { body: named }, validatorCompiler: validatorCompiler(thrownFor(1)) }, fine)
  const schemaErrorFormatter = () => Object.assign(new Error('Unfit'), { statusCode: 422 })
  app.post('/checked/formatted', { schema: { body: named }, schemaErrorFormatter }, fine)

  const limit = (options) => ({ config: { rateLimit: { max: 1, timeWindow: 60_000, ...options } } })
  app.get('/limit/unspent', limit(), fine)
  app.get('/limit/spent', limit(), fine)
  app.get('/limit/ban', limit({ ban: 1 }), fine)
  app.get('/limit/own', limit({ errorResponseBuilder: () => ({ statusCode: 429, error: 'Slow down' }) }), fine)

  await under('/bearer', async (child) => {
    await child.register(plugin('bearer-auth'), { keys: new Set(['key']) })
    child.get('/', fine)
  })
  await under('/auth', async (child) => {
    await child.register(plugin('auth'))
    await child.register(plugin('bearer-auth'), { keys: new Set(['key']), addHook: false, verifyErrorLogLevel: '' })
    const byCookie = async (request) => {
      if (!request.cookies.session) throw thrownFor(0)
    }
    const never = (_request, _reply, done) => done(thrownFor(1))
    child.get('/either', { preHandler: child.auth([child.verifyBearerAuth, byCookie]) }, fine)
    child.get('/both', { preHandler: child.auth([byCookie, never], { relation: 'and' }) }, fine)
    child.get('/all', { preHandler: child.auth([byCookie, never], { run: 'all' }) }, fine)
  })
  await under('/upload', async (child) => {
    await child.register(plugin('multipart'), { limits: { fileSize: 10 } })
    child.post('/', async (request) => ({ size: (await (await request.file()).toBuffer()).length }))
  })
  await under('/packed', async (child) => {
    await child.register(plugin('etag'))
    await child.register(plugin('compress'), { threshold: 0 })
    child.get('/', fine)
    child.post('/', fine)
    child.get('/throws', () => Promise.reject(thrownFor(1)))
  })
  await under('/handled', (child) => {
    child.setErrorHandler((_error, _request, reply) => reply.code(418).send('mine'))
    child.setNotFoundHandler((_request, reply) => reply.code(410).send('mine'))
    child.get('/', () => Promise.reject(thrownFor(0)))
  })
  await under('/rethrown', (child) => {
    child.setErrorHandler((error, _request, reply) => reply.code(422).send(error))
    child.get('/:index', (request) => Promise.reject(thrownFor(request.params.index)))
  })

  app.get('/throws/:index', (request) => Promise.reject(thrownFor(request.params.index)))
  app.get('/after/:status/:index', async ({ params }, reply) => {
    reply.code(Number(params.status)).setCookie('seen', '1').header('cache-control', 'private, max-age=60')
    throw thrownFor(params.index)
  })
}

const GZIP = { 'accept-encoding': 'gzip' }

describe.each(FASTIFY)('Fastify $label answers as without the library', (release) => {
  sameAnswers(
    fastifyTwins(release, (app) => routes(app, release.plugin), { bodyLimit: 200 }),
    {
      'a route': [200, '/fine'],
      'HEAD of a route': [200, '/fine', HEAD],
      'OPTIONS of a route': [400, '/fine', OPTIONS],
      'an unknown route': [404, '/nowhere', sending({ origin: ORIGIN })],
      'HEAD of an unknown route': [404, '/nowhere', HEAD],
      'an unknown method': [404, '/fine', { method: 'DELETE' }],
      'a broken body for an unknown route': [[400, 404], '/nowhere', postJson('{')],
      callNotFound: [404, '/passed-on'],
      'a broken parameter': [400, '/users/%zz'],
      'a long parameter': [
        [404, 414],
        `/users/${'x'.repeat(200)}`,
        { differs: release.major === 5 && !release.oldest ? ['longParameter', 400] : undefined },
      ],
      'a redirect': [302, '/moved'],
      'no content': [204, '/empty'],
      'a stream': [200, '/stream'],
      'a stream that fails at once': [500, '/bad-stream'],
      'an answer after the handler has returned': [200, '/later'],
      'a hijacked reply': [200, '/hijacked'],
      'a hook that answers': [401, '/hook/answers'],
      'a hook that returns data': [200, '/hook/returns'],
      'a hook that fails': [403, '/hook/fails'],
      'a hook that replaces the body': [200, '/hook/replaces', postJson([2])],
      'a hook that fails after the handler': [403, '/hook/late'],
      'a body': [200, '/echo', postJson({ isOk: true, isErr: false, value: 1, andThen: 1 })],
      'a form': [200, '/echo', post('application/x-www-form-urlencoded', 'a=1')],
      'a broken body': [400, '/echo', postJson('{"a":PRIVATE')],
      'an empty body': [400, '/echo', postJson('')],
      'a poisoned body': [400, '/echo', postJson('{"__proto__":{}}')],
      'an oversized body': [413, '/echo', postJson({ a: 'x'.repeat(300) })],
      'an unknown type': [415, '/echo', post('text/csv', 'a')],
      'a schema: a good body': [200, '/checked', postJson({ name: 'Rex' })],
      'a schema: a bad body': [400, '/checked', postJson({})],
      'a schema: a bad query': [400, '/checked'],
      'a schema: a bad answer': [500, '/bad-answer'],
      'a schema: a validator with its own status': [[400, 403], '/checked/own', postJson({})],
      'a schema: a formatter with its own status': [[400, 422], '/checked/formatted', postJson({})],
      'cors: a preflight': [204, '/fine', PREFLIGHT],
      'rate-limit: within the limit': [200, '/limit/unspent'],
      'rate-limit: over it': [429, '/limit/spent', { times: 2 }],
      'rate-limit: a ban': [403, '/limit/ban', { times: 4 }],
      'rate-limit: an error of the app': [429, '/limit/own', { times: 2 }],
      'bearer-auth: a good key': [200, '/bearer', bearer('key')],
      'bearer-auth: a bad key': [401, '/bearer', bearer('other')],
      'auth: the first of two': [200, '/auth/either', bearer('key')],
      'auth: the second of two': [200, '/auth/either', sending({ cookie: 'session=1' })],
      'auth: neither': [401, '/auth/either'],
      'auth: one where both are needed': [[401, 403], '/auth/both', sending({ cookie: 'session=1' })],
      'auth: one where all are run': [200, '/auth/all', sending({ cookie: 'session=1' })],
      'multipart: a file': [200, '/upload', upload('file', 5)],
      'multipart: a large file': [413, '/upload', upload('file', 50)],
      'multipart: no form': [406, '/upload', postJson({})],
      'multipart: no boundary': [
        500,
        '/upload',
        { ...post('multipart/form-data', 'x'), differs: ['knownStatus', 400] },
      ],
      'compress: a route': [200, '/packed', sending(GZIP)],
      'compress: an error': [403, '/packed/throws', sending(GZIP)],
      'compress: an unknown encoding': [415, '/packed', postJson({}, { 'content-encoding': 'rot13' })],
      'compress: a body that does not decompress': [400, '/packed', postJson({}, { 'content-encoding': 'gzip' })],
      'etag: a stale copy': [200, '/packed', sending({ 'if-none-match': '"old"' })],
      ...thrownCases('throwing', '/throws'),
      'an Error after a status of 201': [500, '/after/201/0'],
      'an Error after a status of 404': [404, '/after/404/0'],
      'a 403 after a status of 404': [[403, 404], '/after/404/1'],
      'an error handler of the app': [418, '/handled'],
      'a 404 handler of the app': [410, '/handled/nowhere'],
      'an error handler that sets a status and passes on': [422, '/rethrown/0'],
    },
  )
})
