import http from 'node:http'
import { errorHandler, notFound } from '@resp-result/express'
import { expressjwt } from 'express-jwt'
import { auth } from 'express-oauth2-jwt-bearer'
import * as openApi from 'express-openapi-validator'
import multer from 'multer'
import { describe, expect, it } from 'vitest'
import { BROKEN_FORM, failure, INTERNAL, NO_BOUNDARY } from '../harness/bodies'
import { listen } from '../harness/http'
import { recording } from '../harness/recording'
import { EXPRESS } from '../harness/versions'

const end = (_req, res) => res.end()
const pass = (_req, _res, next) => next()
const failWith = (thrown) => (_req, _res, next) => next(thrown)

const part = (name, text, file = '; filename="a.txt"') =>
  `--b\r\ncontent-disposition: form-data; name="${name}"${file}\r\n\r\n${text}\r\n`
const form = (...parts) => `${parts.join('')}--b--\r\n`

const TOO_LARGE = [413, failure('PayloadTooLarge', 'Payload too large')]
const MALFORMED = [400, BROKEN_FORM]

// formidable's error class, whose status is in `httpCode`.
class FormidableError extends Error {}

describe.each(EXPRESS)('express $label', ({ express }) => {
  const start = (app) => listen(http.createServer(app.set('env', 'test')))
  const serve = (...handlers) => start(express().use(handlers).use(end).use(errorHandler(recording().options)))

  const secret = 'x'.repeat(32)
  const apiSpec = {
    openapi: '3.0.3',
    info: { title: 'a', version: '1' },
    paths: { '/a': { post: { responses: { 200: { description: 'ok' } } } } },
  }

  it.each([
    ['Auth0', () => auth({ issuer: 'http://127.0.0.1/', audience: 'a', secret, tokenSigningAlg: 'HS256' }), 401],
    ['express-jwt', () => expressjwt({ secret, algorithms: ['HS256'] }), 401],
    ['express-openapi-validator', () => openApi.middleware({ apiSpec: structuredClone(apiSpec) }), 405],
    ['a 426', () => failWith({ status: 426, headers: { upgrade: 'websocket' } }), 426],
  ])('gives the status and headers that Express gives for %s', async (_, middleware, status) => {
    const apps = [await start(express().use(middleware())), await serve(middleware())]
    for (const headers of [{}, { authorization: 'Bearer a.b.c' }]) {
      const [plain, ours] = await Promise.all(apps.map((app) => app.request('/a', { headers })))
      expect([plain.status, ours.status]).toEqual([status, status])
      for (const name of ['www-authenticate', 'allow', 'upgrade']) expect(ours.headers[name]).toBe(plain.headers[name])
    }
  })

  it.each([
    ['a large file', form(part('file', 'x'.repeat(11))), TOO_LARGE],
    ['too many files', form(part('file', 'x'), part('file', 'x'), part('file', 'x')), TOO_LARGE],
    ['a long field', form(part('a', 'x'.repeat(11), '')), TOO_LARGE],
    ['too many fields', form(part('a', 'x', ''), part('b', 'x', '')), TOO_LARGE],
    ['a field without a name', form(part('', 'x', '')), MALFORMED],
    ['a form that ends early', part('file', 'x'), MALFORMED],
    ['a broken part header', '--b\r\nsecret\r\n\r\nx\r\n--b--\r\n', MALFORMED],
    ['no boundary', 'x', [400, NO_BOUNDARY], 'multipart/form-data'],
    ['another multipart type', 'x', [415, expect.stringContaining('UnsupportedMediaType')], 'multipart/x; boundary=b'],
    ['a file in another field', form(part('other', 'x')), [400, expect.stringContaining('"path":["other"]')]],
  ])("answers multer's refusal of %s", async (_, body, answer, type = 'multipart/form-data; boundary=b') => {
    const app = await serve(multer({ limits: { fileSize: 10, files: 2, fieldSize: 10, fields: 1 } }).array('file'))
    const { status, text } = await app.request('/', { body, headers: { 'content-type': type } })
    expect([status, text]).toEqual(answer)
  })

  it.each(['The disk is full', 'Unexpected end of file'])('keeps a storage fault a 500: %s', async (message) => {
    const storage = { _handleFile: (_req, _file, done) => done(new Error(message)), _removeFile() {} }
    const app = await serve(multer({ storage }).single('file'))
    const headers = { 'content-type': 'multipart/form-data; boundary=b' }
    expect((await app.request('/', { body: form(part('file', 'x')), headers })).text).toBe(INTERNAL)
  })

  it.each([
    [1016, 413, 413],
    [1012, 400, 400],
    [1003, 415, 415],
    [1002, 500, 400],
    [1018, 409, 500],
  ])("answers formidable's code %i, with httpCode %i, with %i", async (code, httpCode, status) => {
    const app = await serve(failWith(Object.assign(new FormidableError('secret'), { code, httpCode })))
    const res = await app.request()
    expect([res.status, res.text.includes('secret')]).toEqual([status, false])
  })

  /** `last` is `notFound()`, or middleware that does nothing. */
  function nested(last) {
    const router = (options) => express.Router(options).get('/x', end).put('/', end)
    const app = express()
    app.use('/router', router().use(last))
    app.use('/deep/:org', express.Router().use('/in', router().use(last)))
    app.use('/sub', express().get('/x', end).use('/in', router().use(last)).use(last))
    app.use('/twice', express().use('/sub', express().get('/x', end).use(last)))
    app.use('/on', express.Router().use('/router', express().get('/x', end).use(last)))
    app.use('/strict', express.Router({ strict: true }).get('/x', end).use('/x', last))
    app.get('/outer/x', end).use('/outer', express.Router().use(last))
    app.use('/empty', express.Router().use(express()))
    app.route('/all').all(pass).get(end)
    app.route('/bare')
    app.all('/apart', pass).get('/apart', end)
    app.options('/own', pass)
    return start(app.use(last))
  }

  it('leaves OPTIONS to Express wherever it would list methods, and answers the rest in the shape', async () => {
    const [plain, ours] = [await nested(pass), await nested(notFound(recording().options))]
    const options = { method: 'OPTIONS' }
    for (const path of [
      ...['/router', '/router/', '/router/x?a=/', '/deep/a/in/x', '/sub/x', '/sub/in/x', '/twice/sub/x'],
      ...['/on/router/x', '/strict/x', '/outer/x', '/apart'],
    ]) {
      const [a, b] = [await plain.request(path, options), await ours.request(path, options)]
      expect([path, a.status, b.status, b.headers.allow]).toEqual([path, 200, 200, a.headers.allow])
    }
    for (const path of ['/router/y', '/sub/y', '/sub/in/y', '/sub/sub/x', '/x', '/empty', '/all', '/bare', '/own']) {
      const [a, b] = [await plain.request(path, options), await ours.request(path, options)]
      expect([path, a.status, b.text]).toEqual([path, 404, failure('RouteNotFound', 'Route not found')])
    }
  })
})
