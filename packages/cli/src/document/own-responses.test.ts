import { fileURLToPath } from 'node:url'
import { setConfig } from '@resp-result/core'
import { describe, expect, it } from 'vitest'
import { LISTEN, served } from '../../test/served'

const folder = fileURLToPath(new URL('../../test/apps/plain/', import.meta.url))
const USER = { $ref: '#/components/schemas/User' }

setConfig({ onError() {} })

/** Each row is a path, its statuses with their media types other than JSON, and the queries that lead to its answers. */
function plainOn(name, rows) {
  const app = served(folder, `${name}.ts`, LISTEN[name])
  app.json = (path, status = 200) => app.operation(`GET ${path}`).responses[status].content['application/json'].schema

  it.each(rows)('gives %s the answers %s', async (path, answers, queries = ['', '?a=1', '?b=1']) => {
    const listed = Object.entries(app.operation(`GET ${path}`).responses).map(([status, { content = { none: 0 } }]) =>
      Object.keys(content).join() === 'application/json' ? status : `${status}(${Object.keys(content).sort()})`,
    )
    expect(listed.join(' ').replaceAll('application/', '')).toBe(answers)
    for (const query of queries) expect(await app.misfit(`GET ${path}`, await app.fetch(path + query))).toBe('')
  })

  it('warns once of each cause, at its place, and of nothing else', () => app.expectWarnings([`${name}.ts`]))
  return app
}

describe('answers without a Result on Express', () => {
  const app = plainOn('express', [
    ['/json', '200 422 500'],
    ['/mixed', '200 404 500'],
    ['/send', '200(json,octet-stream,text/html) 500'],
    ['/typed', '200(image/png,text/csv) 409(problem+json) 500'],
    ['/inherited', '202(text/markdown) 500'],
    ['/stringified', '201 500'],
    ['/empty', '202(none) 204(none) 403(text/plain) 500'],
    ['/redirect', '301(text/html,text/plain) 302(text/html,text/plain) 500'],
    ['/piped', '200(text/csv) 500'],
    ['/file', '200(*/*) 206(*/*) 304(none) 403 404 412 416 500'],
    ['/caught', '200 400 500'],
    ['/relayed', '200 500'],
    ['/unwrapped', '200(*/*,json) 500(*/*,json) default(*/*)'],
    ['/untyped', '200 500(*/*,json) default(*/*)'],
    ['/specified', '200 400 401 404 405 415 500', ['', '?name=a']],
    ['/sorted', '200 404 500'],
    ['/besides', '200 400 404 410 500'],
    ['/setting', '200 409 500'],
    ['/recursive', '200 500'],
    ['/reported', '404 500'],
    ['/spread', '200 422 500'],
    ['/optional', '200(*/*,json) 500', ['?a=1']],
    ['/words', '400 422'],
    ['/token', '200 401 500'],
    ['/limited', '200 429 500'],
    ['/status', '500(*/*,json) default(*/*)', ['?a=418']],
    ['/unknown/b', '500(*/*,json) default(*/*)', ['?a=418']],
  ])

  it('are described without the envelope', () => {
    expect(app.json('/json')).toEqual(USER)
    expect(app.json('/stringified', 201)).toEqual(USER)
    expect(app.json('/caught', 400)).toEqual({
      type: 'object',
      properties: { error: { type: 'string' } },
      required: ['error'],
    })
    expect(app.json('/limited', 429).required).toEqual(['error'])
    expect(app.operation('GET /redirect').responses[301].headers).toHaveProperty('Location')
  })

  it('have the inputs that express-openapi-validator enforces', () => {
    expect(app.operation('GET /specified').parameters).toMatchObject([{ name: 'name', required: true }])
  })

  it('do not depend on the environment that an error handler is made for', () => {
    expect(app.fits(app.json('/reported', 500), {})).toBe(true)
  })

  it('stand beside a Result of the same status', () => {
    expect([{ reason: 'gone' }, { other: 1 }].map((body) => app.fits(app.json('/mixed', 404), body))).toEqual([
      true,
      false,
    ])
  })
})

describe('answers without a Result on Fastify', () => {
  const app = plainOn('fastify', [
    ['/returned', '200 422 500'],
    ['/kinds', '200(json,octet-stream,text/plain) 500'],
    ['/coded', '201(text/html) 500'],
    ['/filtered', '200 500'],
    ['/redirect', '303(none) 500'],
    ['/response', '202 500'],
    ['/pressed', '200 500 503'],
  ])

  it("are described without the envelope, and as the route's schema filters them", () => {
    expect(app.json('/returned').anyOf).toEqual([USER, { type: 'null' }])
    expect(app.json('/filtered').properties).toEqual({ id: { type: 'string' } })
  })
})

describe('answers without a Result on Hono', () => {
  const app = plainOn('hono', [
    ['/json', '201 422 500'],
    ['/kinds', '200(image/png) 202(text/html,text/plain) 500'],
    ['/empty', '204(none) 307(none) 500'],
    ['/response', '200 403(text/plain) 500'],
    ['/retyped', '200(hal+json,json) 500'],
    ['/events', '200(text/event-stream) 500'],
    ['/passed', '500(*/*,json) default(*/*)'],
  ])

  it('are described without the envelope', () => {
    expect([app.json('/json', 201), app.json('/response')]).toEqual([USER, USER])
  })
})
