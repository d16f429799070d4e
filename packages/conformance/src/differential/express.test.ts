import { Readable } from 'node:stream'
import { fileURLToPath } from 'node:url'
import compression from 'compression'
import cors from 'cors'
import { expressjwt } from 'express-jwt'
import { auth, requiredScopes } from 'express-oauth2-jwt-bearer'
import { middleware as openapi } from 'express-openapi-validator'
import { rateLimit } from 'express-rate-limit'
import { body, validationResult } from 'express-validator'
import helmet from 'helmet'
import multer from 'multer'
import { describe } from 'vitest'
import { postJson } from '../harness/http'
import { EXPRESS } from '../harness/versions'
import { thrownCases, thrownFor } from './own-errors'
import { bearer, HEAD, ISSUER, OPTIONS, ORIGIN, PREFLIGHT, post, SECRET, sending, signed, upload } from './requests'
import { sameAnswers } from './same-answers'
import { expressTwins } from './twins'

const FILE = fileURLToPath(import.meta.url)
const fine = (_req, res) => res.json({ fine: true })

const apiSpec = () => ({
  openapi: '3.0.3',
  info: { title: 'Pets', version: '1' },
  components: { securitySchemes: { key: { type: 'apiKey', in: 'header', name: 'x-key' } } },
  paths: {
    '/spec/pets': {
      get: { security: [{ key: [] }], responses: { 200: { description: 'The pets' } } },
      post: {
        requestBody: { content: { 'application/json': { schema: { type: 'object', required: ['name'] } } } },
        responses: { 200: { description: 'The pet' } },
      },
    },
  },
})

function routes(app, express) {
  app.use(helmet())
  app.use('/shared', cors({ origin: ORIGIN, credentials: true }))
  app.use('/packed', compression({ threshold: 0 }))
  app.use(express.json({ limit: 200 }), express.urlencoded({ extended: true, parameterLimit: 2 }))

  app.get(['/fine', '/shared', '/packed', '/users/:id'], fine)
  app.post('/echo', (req, res) => res.json(req.body))
  app.get('/moved', (_req, res) => res.cookie('seen', '1').redirect(303, '/fine'))
  app.get('/empty', (_req, res) => res.sendStatus(204))
  app.get('/stream', (_req, res) => Readable.from(['a', 'b']).pipe(res))
  app.get('/later', async (_req, res) => setImmediate(() => res.send('later')))
  app.get('/file', (_req, res) => res.sendFile(FILE, { cacheControl: false }))
  app.get('/no-file', (_req, res) => res.sendFile(`${FILE}.gone`))
  app.get('/formats', (_req, res) => res.format({ json: () => res.json({}) }))
  app.get('/skipped', (_req, _res, next) => next('route'), fine)
  app.use('/nested', express.Router().get('/', fine).put('/:id', fine))
  app.use('/mounted', express().get('/fine', fine))

  const oauth = auth({ issuer: ISSUER, audience: 'api', secret: SECRET, tokenSigningAlg: 'HS256' })
  app.get(['/oauth', '/shared/oauth'], oauth, requiredScopes('read'), fine)
  app.get('/jwt', expressjwt({ secret: SECRET, algorithms: ['HS256'] }), fine)
  const limit = (options) => rateLimit({ limit: 1, standardHeaders: true, validate: false, ...options })
  app.get('/limit/unspent', limit(), fine)
  app.get('/limit/spent', limit(), fine)
  app.get('/limit/passed-on', limit({ handler: (_req, _res, next) => next({ status: 429 }) }), fine)
  app.post('/upload', multer({ limits: { fileSize: 10 } }).single('file'), (req, res) => res.json(req.file.size))
  app.post('/checked', body('name').isString(), (req, res) => {
    const issues = validationResult(req)
    if (!issues.isEmpty()) res.status(422)
    issues.throw()
    fine(req, res)
  })
  app.use(openapi({ apiSpec: apiSpec(), ignorePaths: (path) => !path.startsWith('/spec') }))
  app.all('/spec/pets', fine)

  app.get('/throws/:index', (req) => {
    throw thrownFor(req.params.index)
  })
  app.get('/after/:status/:index', (req, res, next) => {
    res.status(Number(req.params.status)).cookie('seen', '1').attachment('a.csv')
    res.set('cache-control', 'private, max-age=60')
    next(thrownFor(req.params.index))
  })
  app.get('/handled', (_req, _res, next) => next(thrownFor(0)))
  app.use('/handled', (_error, _req, res, _next) => res.status(418).send('mine'))
}

const known = (status) => ({ differs: ['knownStatus', status] })

describe.each(EXPRESS)('Express $label answers as without the library', (release) => {
  sameAnswers(
    expressTwins(release, (app) => routes(app, release.express)),
    {
      'a route': [200, '/fine'],
      'HEAD of a route': [200, '/fine', HEAD],
      'a fresh copy': [304, '/fine', sending({ 'if-none-match': '*' })],
      'OPTIONS of a route': [200, '/fine', OPTIONS],
      'OPTIONS in a router': [200, '/nested/1', OPTIONS],
      'OPTIONS in a mounted app': [200, '/mounted/fine', OPTIONS],
      'OPTIONS of an unknown route': [404, '/nowhere', OPTIONS],
      'an unknown route': [404, '/nowhere'],
      'HEAD of an unknown route': [404, '/nowhere', HEAD],
      'an unknown method': [404, '/fine', { method: 'DELETE' }],
      'a skipped route': [404, '/skipped'],
      'a broken parameter': [400, '/users/%zz'],
      'a redirect': [303, '/moved'],
      'no content': [204, '/empty'],
      'a stream': [200, '/stream'],
      'an answer after the handler has returned': [200, '/later'],
      'a range of a file': [206, '/file', sending({ range: 'bytes=0-3' })],
      'a range past the end of a file': [416, '/file', sending({ range: 'bytes=999999-' })],
      'a file that has changed': [412, '/file', sending({ 'if-match': '"old"' })],
      'a missing file': [404, '/no-file'],
      'a format that is not offered': [406, '/formats', sending({ accept: 'image/png' })],
      'a body': [200, '/echo', postJson({ isOk: true, value: 1 })],
      'a broken body': [400, '/echo', postJson('{"a":PRIVATE')],
      'an oversized body': [413, '/echo', postJson({ a: 'x'.repeat(300) })],
      'too many form fields': [413, '/echo', post('application/x-www-form-urlencoded', 'a=1&b=2&c=3')],
      'an unknown charset': [415, '/echo', post('application/json; charset=ebcdic', '{}')],
      'an unknown encoding': [415, '/echo', postJson({}, { 'content-encoding': 'rot13' })],
      'a body that does not decompress': [400, '/echo', postJson({}, { 'content-encoding': 'gzip' })],
      'cors: a preflight': [204, '/shared', PREFLIGHT],
      'cors: an unknown route': [404, '/shared/nowhere', sending({ origin: ORIGIN })],
      'cors: a refusal': [[400, 401], '/shared/oauth', sending({ origin: ORIGIN })],
      'compression: a route': [200, '/packed', sending({ 'accept-encoding': 'gzip' })],
      'compression: an unknown route': [404, '/packed/nowhere', sending({ 'accept-encoding': 'gzip' })],
      'express-oauth2-jwt-bearer: a good token': [200, '/oauth', signed({ scope: 'read' })],
      'express-oauth2-jwt-bearer: no token': [[400, 401], '/oauth'],
      'express-oauth2-jwt-bearer: an expired token': [401, '/oauth', signed({ exp: 2 })],
      'express-oauth2-jwt-bearer: a missing scope': [403, '/oauth', signed({ scope: 'write' })],
      'express-jwt: a good token': [200, '/jwt', signed()],
      'express-jwt: no token': [401, '/jwt', HEAD],
      'express-jwt: a broken token': [401, '/jwt', bearer('a.b.c')],
      'express-jwt: another secret': [401, '/jwt', signed({}, 'another')],
      'express-rate-limit: within the limit': [200, '/limit/unspent'],
      'express-rate-limit: over it': [429, '/limit/spent', { times: 2 }],
      'express-rate-limit: passed to the error handler': [429, '/limit/passed-on', { times: 2 }],
      'multer: a file': [200, '/upload', upload('file', 5)],
      'multer: a large file': [500, '/upload', { ...upload('file', 50), ...known(413) }],
      'multer: another field': [500, '/upload', { ...upload('other', 5), ...known(400) }],
      'multer: a form without its end': [500, '/upload', { ...upload('file', 5, ''), ...known(400) }],
      'express-validator: a good body': [200, '/checked', postJson({ name: 'Rex' })],
      'express-validator: a bad body': [422, '/checked', postJson({ name: 1 })],
      'express-openapi-validator: a good body': [200, '/spec/pets', postJson({ name: 'Rex' })],
      'express-openapi-validator: a bad body': [400, '/spec/pets', postJson({})],
      'express-openapi-validator: another type': [415, '/spec/pets', post('text/plain', 'Rex')],
      'express-openapi-validator: no key': [401, '/spec/pets'],
      'express-openapi-validator: another method': [405, '/spec/pets', { method: 'DELETE' }],
      ...thrownCases('throwing', '/throws'),
      'an Error after a status of 201': [500, '/after/201/0'],
      'an Error after a status of 404': [404, '/after/404/0'],
      'a 403 after a status of 404': [403, '/after/404/1'],
      'error middleware of the app': [418, '/handled'],
    },
  )
})
