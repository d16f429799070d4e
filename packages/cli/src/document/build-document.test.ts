import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { serve } from '@hono/node-server'
import { Validator } from '@seriousme/openapi-schema-validator'
import Ajv from 'ajv/dist/2020'
import addFormats from 'ajv-formats'
import openapiTS, { astToString } from 'openapi-typescript'
import ts from 'typescript'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { greet } from '../../test/apps/contract/client'
import { runCli } from '../../test/run'

const folder = fileURLToPath(new URL('../../test/apps/contract/', import.meta.url))
const ref = (name) => ({ $ref: `#/components/schemas/${name}` })
const post = (body, headers) => ({
  method: 'POST',
  body: typeof body === 'string' ? body : JSON.stringify(body),
  headers: { 'content-type': 'application/json', authorization: 'yes', ...headers },
})

/** Runs the command on an app, starts the app, and adds the tests that every document must pass. */
function contractOf(name, listen, requests, warnings) {
  const subject = {}
  beforeAll(async () => {
    Object.assign(subject, await runCli(['openapi', `${name}.ts`], folder))
    expect(subject.code, subject.stderr).toBe(0)
    subject.document = JSON.parse(subject.stdout)
    const server = await listen((await import(`../../test/apps/contract/${name}.ts`)).app)
    if (!server.listening) await once(server, 'listening')
    subject.server = server
    subject.url = `http://127.0.0.1:${server.address().port}`
  }, 90_000)
  afterAll(() => subject.server?.close())

  const ajv = addFormats(new Ajv({ strict: false }))
  subject.fits = (schema, value) => ajv.validate({ ...schema, components: subject.document.components }, value)
  subject.operation = (route) => subject.document.paths[route.split(' ')[1]][route.split(' ')[0].toLowerCase()]
  subject.statuses = (route) => Object.keys(subject.operation(route).responses).join(' ')

  it('passes an outside validator, and holds no local path', async () => {
    expect(await new Validator().validate(structuredClone(subject.document))).toEqual({ valid: true })
    expect(subject.stdout).not.toContain(folder.slice(0, -1))
    expect(subject.document.info).toEqual({ title: 'shop', version: '2.3.4', description: 'Sells things' })
  })

  it.each(requests)('describes what %s answers to %s with %i', async (route, path, status, init) => {
    const response = await fetch(subject.url + path, { method: route.split(' ')[0], redirect: 'manual', ...init })
    expect(response.status).toBe(status)
    const { responses } = subject.operation(route)
    const isOpen = route.includes('/open/')
    const { content, headers = {} } = responses[status] ?? (isOpen && responses.default)
    for (const header of ['Location', 'extra-error']) {
      const value = response.headers.get(header)
      if (value) expect(isOpen || subject.fits(headers[header].schema, value)).toBe(true)
    }
    const text = await response.text()
    if (!text) return expect(content).toBeUndefined()
    const [type] = response.headers.get('content-type').split(';')
    const { schema } = content[type] ?? (isOpen && content['*/*'])
    const body = type.endsWith('json') ? JSON.parse(text) : text
    expect(subject.fits(schema, body), ajv.errorsText()).toBe(true)
    if (isOpen) return
    // No member of a real answer may be swapped for a value of another kind.
    for (const wrong of spoiled(body)) expect(subject.fits(schema, wrong), JSON.stringify(wrong)).toBe(false)
  })

  it('reports what it cannot know, with file and line, and nothing else', () => {
    const reported = [...subject.stderr.matchAll(/(\w+\.ts):(\d+)/g)].map(([, file, line]) =>
      readFileSync(folder + file, 'utf8')
        .split('\n')
        .at(line - 1),
    )
    expect(reported, subject.stderr).toEqual(
      expect.arrayContaining(warnings.map((text) => expect.stringContaining(text))),
    )
    expect(reported, subject.stderr).toHaveLength(warnings.length)
  })
  return subject
}

/** Copies of a value, each with one leaf replaced. A code that is computed is open, so it is left alone. */
function spoiled(value) {
  if (typeof value !== 'object' || value === null) return String(value).startsWith('taken.') ? [] : [[[]]]
  return Object.entries(value).flatMap(([key, member]) =>
    spoiled(member).map((wrong) => Object.assign(structuredClone(value), { [key]: wrong })),
  )
}

describe('Express', () => {
  const app = contractOf(
    'express',
    (express) => express.listen(0, '127.0.0.1'),
    [
      ['GET /users/{id}', '/users/1', 200],
      ['GET /users/{id}', '/users/2', 404],
      ['GET /users/{id}', '/users/banned', 403],
      ['GET /users', '/users', 200],
      ['GET /users', '/users?limit=51', 400],
      ['POST /users', '/users', 201, post({ name: 'Bo' })],
      ['POST /users', '/users', 409, post({ name: 'Ada' })],
      ['POST /users', '/users', 400, post({ name: 'B' })],
      ['POST /users', '/users', 400, post('{')],
      ['POST /users', '/users', 400, post('['.repeat(2000) + ']'.repeat(2000))],
      ['POST /users', '/users', 401, post({}, { authorization: '' })],
      ['POST /users', '/users', 413, post({ name: 'x'.repeat(200_000) })],
      ['POST /users', '/users', 415, post('x', { 'content-type': 'text/csv' })],
      ['DELETE /users/{id}', '/users/1', 204],
      ...['payer', 'kinds', 'made', 'empty', 'csv', 'events', 'thrown'].map((name) => [
        `GET /${name}`,
        `/${name}`,
        200,
      ]),
      ['GET /old', '/old', 308],
      ['GET /queued', '/queued', 202],
      ['GET /thrown', '/thrown?gone=1', 410],
      ['GET /quota', '/quota', 413],
      ...['any', 'own', 'class'].map((name) => [`GET /open/${name}`, `/open/${name}`, 200]),
      ['GET /open/error', '/open/error', 409],
      ['GET /open/status', '/open/status', 203],
      ['GET /open/middleware', '/open/middleware?no=1', 429],
      ['GET /open/validator', '/open/validator?word=a', 200],
    ],
    ['JSON.parse', 'RespResult<number>', "Number('203')", 'private hash', 'new Set', 'max(length)'],
  )

  it('lists only the statuses that can occur', () => {
    const routes = [
      'GET /users',
      'POST /users',
      'DELETE /users/{id}',
      'GET /queued',
      'GET /quota',
      'GET /open/middleware',
    ]
    expect(routes.map(app.statuses)).toEqual([
      '200 400 500',
      '201 400 401 409 413 415 500',
      '204 403 404 500',
      '202 500',
      '400 413 500',
      '200 429 500',
    ])
    expect(app.operation('GET /users').responses[400].content['application/json'].schema).toEqual(
      ref('InvalidRequestError'),
    )
  })

  it('names types, two of one name too, and takes descriptions from comments', () => {
    const { schemas } = app.document.components
    expect(schemas['users.User']).toMatchObject({
      description: 'Someone with an account.',
      properties: {
        name: { description: 'As shown to others.' },
        role: { enum: ['admin', 'member'] },
        joined: { format: 'date-time' },
        manager: { anyOf: [ref('users.User'), { type: 'null' }] },
      },
      required: ['id', 'name', 'role', 'joined', 'credit', 'manager'],
    })
    expect(schemas['billing.User'].required).toEqual(['iban'])
    expect(schemas.Page_User.required).toEqual(['items'])
    expect(Object.keys(schemas.Money.properties)).toEqual(['cents'])
    expect(app.operation('GET /users/{id}')).toMatchObject({
      operationId: 'getUsersById',
      summary: 'Finds a user.',
      description: 'Banned users are not shown.',
    })
    expect(app.operation('DELETE /users/{id}').deprecated).toBe(true)
    expect(JSON.stringify(app.operation('GET /events'))).toContain('users.User')
  })

  it('has the constraints of inputs, also through a helper', () => {
    expect(app.operation('GET /users').parameters).toMatchObject([
      { name: 'limit', in: 'query', description: 'Users on a page', schema: { maximum: 50, default: 10 } },
    ])
    expect(app.operation('POST /users').requestBody).toMatchObject({
      required: true,
      content: { 'application/json': { schema: { properties: { name: { minLength: 2 } } } } },
    })
    expect(app.operation('GET /open/validator').parameters).toEqual([
      { name: 'word', in: 'query', required: true, schema: { type: 'string' } },
    ])
  })

  it('writes the same bytes again, from another folder', async () => {
    expect((await runCli(['openapi', 'contract/express.ts'], `${folder}..`)).stdout).toBe(app.stdout)
  }, 60_000)

  it('gives openapi-fetch the exact payload and every code', async () => {
    const generated = astToString(await openapiTS(structuredClone(app.document)))
    const options = { strict: true, skipLibCheck: true, types: [], module: ts.ModuleKind.Preserve }
    const host = ts.createCompilerHost(options)
    const { readFile, fileExists } = host
    host.fileExists = (file) => file === `${folder}generated.ts` || fileExists(file)
    host.readFile = (file) => (file === `${folder}generated.ts` ? generated : readFile(file))
    const diagnostics = ts.getPreEmitDiagnostics(ts.createProgram([`${folder}client.ts`], options, host))
    expect(ts.formatDiagnostics(diagnostics, host)).toBe('')
    expect(await Promise.all(['1', '2', 'banned'].map((id) => greet(app.url, id)))).toEqual([
      'Ada has 5, under nobody',
      'missing',
      'banned until 1970-01-01T00:00:00.000Z',
    ])
  }, 60_000)
})

describe('Fastify', () => {
  const app = contractOf(
    'fastify',
    (fastify) => fastify.listen({ port: 0, host: '127.0.0.1' }).then(() => fastify.server),
    [
      ['GET /users/{id}', '/users/1', 200],
      ['GET /users/{id}', '/users/2', 410],
      ['GET /users/{id}', '/users/banned', 403],
      ['GET /search', '/search?text=ada', 200],
      ['GET /search', '/search?text=a', 400],
      ['POST /users', '/users', 201, post({ name: 'Bo' })],
      ['POST /users', '/users', 400, post({ name: 'B' })],
      ['POST /users', '/users', 400, post('{')],
      ['POST /users', '/users', 401, post({}, { authorization: '' })],
      ['POST /users', '/users', 415, post('x', { 'content-type': 'text/csv' })],
      ['GET /double/{n}', '/double/2', 200],
      ['GET /double/{n}', '/double/10', 400],
      ['GET /drawing', '/drawing', 202],
      ['GET /open/plain', '/open/plain', 200],
    ],
    [],
  )

  it('keeps the names of a union and an enum', () => {
    expect(app.operation('GET /drawing').responses[202].content['application/json'].schema).toEqual(ref('Drawing'))
    expect(app.document.components.schemas.Drawing.anyOf).toMatchObject([
      { properties: { dot: { anyOf: [ref('Colour'), { type: 'null' }] } } },
      { properties: { group: { items: ref('Drawing') } } },
    ])
  })

  it("takes the route's schemas, and its errors after mapError", () => {
    const content = { 'application/json': { schema: ref('Name') } }
    expect(app.operation('POST /users')).toMatchObject({
      operationId: 'addUser',
      tags: ['users'],
      requestBody: { content },
      responses: { 201: { content } },
    })
    expect([null, 1].map((nickname) => app.fits(ref('Name'), { name: 'Bo', nickname }))).toEqual([true, false])
    expect(app.operation('GET /double/{n}').parameters).toMatchObject([{ in: 'path', schema: { maximum: 9 } }])
    expect(app.operation('GET /search').parameters).toMatchObject([{ required: true, schema: { minLength: 3 } }])
    expect(app.statuses('GET /users/{id}')).toBe('200 403 410 500')
  })
})

describe('Hono', () => {
  const app = contractOf(
    'hono',
    ({ fetch }) => serve({ fetch, port: 0, hostname: '127.0.0.1', overrideGlobalObjects: false }),
    [
      ['GET /users/{id}', '/users/1', 200],
      ['GET /users/{id}', '/users/2', 200],
      ['POST /users', '/users', 200, post({ name: 'Bo' })],
      ['POST /users', '/users', 400, post({ name: 'B' })],
      ['POST /users', '/users', 415, post('x', { 'content-type': 'text/csv' })],
      ['GET /keyed/count', '/keyed/count', 200, { headers: { 'x-key': 'open' } }],
      ['GET /keyed/count', '/keyed/count', 403, { headers: { 'x-key': 'shut' } }],
      ['GET /keyed/count', '/keyed/count', 400],
      ['GET /page/{n}', '/page/1', 200],
      ['GET /open/shape', '/open/shape', 200],
      ['GET /open/own', '/open/own', 200],
    ],
    ['ok(1), { responder: opaque }'],
  )

  it("has a guard's inputs, ArkType's constraints and a comment in a chain", () => {
    expect(app.operation('GET /keyed/count').parameters).toMatchObject([
      { name: 'x-key', in: 'header', required: true, schema: { minLength: 4 } },
    ])
    const { schema } = app.operation('POST /users').requestBody.content['application/json']
    expect(['Bo', 'B'].map((name) => app.fits(schema, { name }))).toEqual([true, false])
    expect(['GET /users/{id}', 'POST /users'].map((route) => app.operation(route).summary)).toEqual([
      'Finds a user.',
      'POST /users',
    ])
  })
})
