import { fileURLToPath } from 'node:url'
import { describe, expect, it } from 'vitest'
import { LISTEN, served } from '../../test/served'

const folder = fileURLToPath(new URL('../../test/apps/reader/', import.meta.url))
const post = (body) => ({ method: 'POST', body, headers: { 'content-type': 'application/json' } })

/** Each row is a route, its statuses with `?` after an open one, and requests with the status that they really get. */
function readerOf(files, listen, rows) {
  const app = served(folder, files[0], listen)
  app.success = (route) => app.operation(route).responses[200].content['application/json'].schema.properties.body
  app.names = (route) => app.operation(route).parameters.map((each) => `${each.in} ${each.name}`)

  it.each(rows)('gives %s the statuses %s', async (route, statuses, ...requests) => {
    const { responses } = app.operation(route)
    const listed = Object.entries(responses).map(([status, { content }]) => status + (content?.['*/*'] ? '?' : ''))
    expect(listed.join(' ')).toBe(statuses)
    for (const [status, rest = '', init] of requests) {
      const path = route.split(' ')[1].replace('{id}', '') + rest
      const response = await app.fetch(path, init)
      expect(response.status, path).toBe(status)
      expect(await app.misfit(route, response)).toBe('')
    }
  })

  it('warns once of each cause, at its place, and of nothing else', () => app.expectWarnings(files))
  return app
}

describe('on Express', () => {
  const app = readerOf(['express.ts', 'services.ts'], LISTEN.express, [
    ['GET /thrown/service/{id}', '200 410 423 500', [200, '1'], [410, 'gone'], [423, 'locked'], [500, 'broken']],
    ['GET /thrown/interface/{id}', '200 410 423 500', [410, 'gone']],
    ['GET /thrown/caught/{id}', '200 409 500', [200, '1'], [409, 'gone']],
    ['GET /thrown/given', '200 404 500', [404], [200, '?a=1']],
    ['GET /thrown/foreign', '200 410 500', [410, '?a=1']],
    ['GET /thrown/cycle/b', '200 410 500', [410]],
    ['GET /thrown/aside', '200 500', [200]],
    ['GET /branches', '200 403 500', [200], [200, '?rank=1'], [403, '?rank=none']],
    ['GET /wrapped/data', '200 410 500', [200], [410, '?a=1']],
    ['GET /wrapped/package', '200 500', [200]],
    ['GET /wrapped/class', '200 500', [200]],
    ['GET /instance', '202 500', [202]],
    ['GET /ambient', '202 500', [202]],
    ['POST /input/parsed', '200 400 413 415 422 500', [200, '', post('{"name":"Bo"}')], [422, '', post('{}')]],
    ['GET /claims/any', '200? 500', [200]],
    ['GET /claims/selected', '200? 500'],
    ['GET /claims/picked', '200 500'],
    ['GET /claims/cast', '200? 500', [200]],
    ['GET /package/known', '200 429 500', [429]],
    ['GET /package/checker', '200 500', [200]],
    ['GET /package/unknown', '200 500? default?', [401]],
    ['GET /package/vouched', '200 429? 500', [429]],
    ['GET /package/passport', '200 401 500', [401]],
    ['GET /order/gated', '200 403 500', [403], [200, '', { headers: { 'x-admin': '1' } }]],
    ['GET /order/skipped', '200 500', [200], [200, '?old=1']],
    ['GET /order/passed', '200? 500? default?', [200]],
    ['GET /order/late', '200 500', [200]],
    ['GET /old/thrown', '200 418 500', [418]],
  ])

  it('has the payloads of generic wrappers and classes, and of each branch', () => {
    const n = { type: 'object', properties: { n: { type: 'number' } }, required: ['n'] }
    expect(app.success('GET /wrapped/data').properties.data).toEqual(n)
    expect(app.success('GET /wrapped/package')).toEqual(n)
    expect(app.success('GET /wrapped/class').properties.items.items).toEqual(n)
    expect(app.success('GET /branches').anyOf.map(({ required }) => required)).toEqual([['id'], ['id', 'email']])
  })

  it('has what is read of a request, wherever that is', () => {
    for (const route of ['GET /instance', 'GET /input/url', 'GET /wrapped/twice'])
      expect(app.names(route)).toEqual(['query term'])
    expect(app.names('GET /order/gated')).toEqual(['header x-admin'])
    const { schema } = app.operation('POST /input/parsed').requestBody.content['application/json']
    expect(['Bo', 'B'].map((name) => app.fits(schema, { name }))).toEqual([true, false])
    const { content } = app.operation('POST /input/upload').requestBody
    expect(Object.keys(content)).toEqual(['multipart/form-data'])
    expect(JSON.stringify(content)).toMatch(/"photo".*"name"|"name".*"photo"/)
  })
})

describe('in what the language allows', () => {
  const gone = (name) => [`GET /${name}`, '200 410 500', [200], [410, '?a=1']]
  const app = readerOf(['flow.ts'], LISTEN.express, [
    ['GET /param/{id}', '200 410 500', [410, 'me']],
    ...['optional', 'case', 'again', 'timer', 'unawaited', 'promisified', 'asserted', 'attached', 'kept'].map(gone),
    ['GET /status/caught', '200 201 500', [201, '?a=1'], [201]],
    ['GET /status/finally', '202 500', [202]],
    ['GET /status/option', '201 500', [201]],
    ['GET /status/failing', '404 500', [404]],
    ['GET /changed', '200? 500', [200]],
    ['GET /counted', '200 500', [200]],
    ['GET /generic', '202 410 500', [202], [410, '?a=1']],
    ['GET /attempted', '200 409 500', [409, '?a=1']],
    ['POST /input/each', '200 400 409 413 415 500', [409, '', post('{}')]],
  ])

  it('lists a member that the compiler has merged away', () => {
    expect(JSON.stringify(app.success('GET /merged'))).toContain('"more"')
  })

  it('has the inputs of validators that the app runs by itself', () => {
    const bodies = ['each', 'all', 'option', 'soft'].map((name) => app.operation(`POST /input/${name}`).requestBody)
    expect(bodies.map(({ required }) => required)).toEqual([true, true, true, false])
    for (const { content } of bodies) expect(content['application/json'].schema.required).toEqual(['name'])
    expect(app.names('GET /input/named').map((name) => name.toLowerCase())).toEqual([
      'query debug',
      'query page',
      'header x-tenant',
    ])
    expect(app.operation('POST /shared/a').requestBody).toBeDefined()
  })
})

describe('on Fastify', () => {
  const version = (wanted) => [200, '', { headers: { 'accept-version': wanted } }]
  readerOf(['fastify.ts'], LISTEN.fastify, [
    ['GET /decorated', '202 500', [202]],
    ['GET /versions', '200 500', version('1.x'), version('2.x')],
    ['GET /done', '200 403 500', [403], [200, '', { headers: { 'x-key': '1' } }]],
    ['GET /limited', '200 429 500', [429]],
    ['GET /changed', '200? 500? default?', [200]],
    ['GET /returned', '200 418 500', [418]],
    ['GET /bare', '200 204? 500', [204]],
    ['GET /ended', '200 204 500', [204]],
    ['GET /none', '200? 500? default?', [404]],
    ['GET /token', '200 403 500', [403]],
    ['GET /either', '200 400 401 500', [401], [200, '', { headers: { 'x-key': '1' } }]],
    [
      'POST /around',
      '200 400 409 410 413 415 500',
      [410, '', { ...post('a'), headers: { 'content-type': 'text/csv' } }],
    ],
    ['GET /serialized', '200? 500? default?', [200]],
    ['GET /delegated', '200 400 500', [400]],
    ['GET /mapped', '200 409 410 500', [409], [410, '?a=1']],
  ])
})

describe('under a tracer that wraps each function', () => {
  readerOf(['traced.ts'], LISTEN.fastify, [
    ['GET /guarded', '200 403 500', [403], [200, '', { headers: { 'x-key': '1' } }]],
  ])
})

describe('on Hono', () => {
  const app = readerOf(['hono.ts'], LISTEN.hono, [
    ['GET /nested', '200 401 403 500', [403], [200, '', { headers: { cookie: 'session=1' } }]],
    ['GET /bearer', '200 400 401 500', [401]],
    ['GET /validated/bare', '200 400 500', [400], [200, '?term=ab']],
    ['POST /validated/hooked', '200 400 409 500', [409, '', post('{}')], [400, '', post('{')]],
    ['POST /parsed', '200 400 500', [200, '', post('{"term":"ab"}')], [400, '', post('{')], [500, '', post('{}')]],
    ['GET /validated/half', '200 400 410 500', [400]],
    ['POST /defined', '200 400 500', [400, '', post('{}')], [400, '', post('{')]],
    ['POST /described', '200 400 409 415 500', [409, '', post('{}')], [415, '', { method: 'POST', body: 'a' }]],
    ['GET /copied', '200 500', [200]],
    ['GET /inner/a', '200 401 409 500', [401]],
    ['GET /response', '200 402 500', [402, '?a=1']],
  ])

  it("has the inputs of Hono's validators and helpers", () => {
    expect(app.operation('GET /validated/bare').parameters).toMatchObject([
      { required: true, schema: { minLength: 2 } },
    ])
    expect(app.names('GET /nested')).toEqual(['header x-key', 'cookie session'])
    for (const route of [
      'POST /validated/hooked',
      'POST /validated/by-hand',
      'POST /defined',
      'POST /described',
      'POST /parsed',
    ]) {
      const { schema } = app.operation(route).requestBody.content['application/json']
      expect(['ab', 'a'].map((term) => app.fits(schema, { term }))).toEqual([true, false])
    }
  })
})
