import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { folder, inspected, published, scratch } from '../../test/apps/publish/published'
import { runCli } from '../../test/run'

describe('an app with tags and no base', () => {
  const app = published('express.ts')
  const securityOf = (route) => app.operation(route).security

  it('has a server, no security, and a summary and a tag for each route', () => {
    expect(app.document).toMatchObject({ servers: [{ url: '/' }], security: [] })
    expect(app.operation('GET /api/v2/{tenant}/loans')).toMatchObject({
      summary: 'GET /api/v2/{tenant}/loans',
      tags: ['loans'],
    })
    expect(app.operation('GET /')).not.toHaveProperty('tags')
  })

  it('takes tags and ids from comments, and leaves their text as it is', () => {
    expect(app.operation('GET /api/v1/books/{id}')).toMatchObject({
      operationId: 'readBook',
      summary: 'Reads a book.',
      description: 'It is not @hidden from anybody.',
      tags: ['Books', 'Reading'],
    })
    expect(['GET /search', 'GET /search/{word}'].map((route) => app.operation(route).operationId)).toEqual([
      'search',
      'search_2',
    ])
    expect(app.operation('GET /shelves')).toMatchObject({ summary: 'Counts the shelves.', operationId: 'countShelves' })
    expect(app.operation('GET /legacy')).toMatchObject({ summary: 'GET /legacy', operationId: 'getLegacy' })
  })

  it('hides a route or a router, but not another route of its handler, or one that is only partly behind it', () => {
    expect(Object.keys(app.document.paths).filter((path) => /shared|debug|internal|pages/.test(path))).toEqual([
      '/pages/{slug}',
      '/shared/open',
    ])
    expect(app.operation('GET /shared/open').operationId).toBe('readShared')
  })

  it('has the security of guards, and of functions however deep', () => {
    expect(securityOf('DELETE /api/v1/books/{id}')).toEqual([{ bearer: ['write:books'] }])
    expect(securityOf('GET /api/v2/{tenant}/loans')).toEqual([{ bearer: [] }])
    expect(securityOf('GET /api/v2/{tenant}/loans/late')).toEqual([{ bearer: [] }])
    expect(securityOf('GET /greeting')).toEqual([{ bearer: [] }, {}])
    expect(securityOf('GET /api/v1/books/{id}')).toBeUndefined()
    expect(app.document.components.securitySchemes).toEqual({
      bearer: { type: 'http', scheme: 'bearer' },
      basic: { type: 'http', scheme: 'basic' },
    })
  })

  it('asks for all that a route is behind, unless it has a tag of its own', () => {
    expect(app.operation('GET /admin/stats')).toMatchObject({ tags: ['Admin'], security: [{ basic: [] }] })
    expect(securityOf('POST /admin/purge')).toEqual([{ basic: [], bearer: ['write:books'] }])
    expect(securityOf('GET /shelves/{id}')).toEqual([{ basic: [] }])
    expect(['GET /shop/hours', 'GET /shop/cart'].map(securityOf)).toEqual([[], [{ bearer: ['write:books'] }]])
    expect(securityOf('GET /admin/ping')).toEqual([])
    // It is behind the guard of that statement, but not in its router.
    expect(app.operation('GET /admin/later')).toMatchObject({ tags: ['Admin'], security: [{ basic: [] }] })
  })

  it('has the tags of members, but no code as an example', () => {
    expect(app.document.components.schemas.Book.properties).toEqual({
      id: { type: 'string', format: 'uuid', examples: ['123e4567-e89b-42d3-a456-426614174000'] },
      pages: {
        anyOf: [{ type: 'integer', minimum: 1, maximum: 5000 }, { type: 'null' }],
        description: 'With the index.',
        examples: [320],
      },
      shelves: { type: 'array', items: { type: 'string', pattern: '^\\d{5}$' }, examples: [['10115']] },
      title: { type: 'string', description: 'Write to help@format.example, or `@example 1` it.' },
      extra: {
        type: 'object',
        additionalProperties: { type: 'string' },
        examples: [{ $ref: '#/components/schemas/--0' }],
      },
    })
  })

  it('gives a constant error its real body as its example', async () => {
    const server = (await import('../../test/apps/publish/express')).app.listen(0, '127.0.0.1')
    await once(server, 'listening')
    const real = async (id) => (await fetch(`http://127.0.0.1:${server.address().port}/api/v1/books/${id}`)).json()
    const [lent, lost] = [await real('lent'), await real('lost')]
    server.close()
    expect([409, 410, 423].map((status) => app.media('GET /api/v1/books/{id}', status).examples)).toEqual([
      { Lent: { value: lent } },
      { Lost: { value: lost } },
      undefined,
    ])
  })
})

const appWith = (lines) => `import { ok } from '@resp-result/core'
import { errorHandler, respResult } from '@resp-result/express'
import express from 'express'
export const app = respResult(express())
${lines.join('\n')}
app.use(errorHandler())
`
const route = (path, comment) => `/** ${comment} */ app.get('${path}', () => ok())`
const member = (name, comment, type) => `/** ${comment} */\n${name}: ${type}`

it('refuses each misspelt value and duplicate id with its line, and changes no file', async () => {
  const cases = [
    [route('/a', '@security baerer'), 'no security scheme "baerer". Write "bearer"'],
    [route('/b', '@security constructor'), 'no security scheme "constructor"'],
    [route('/c', '@security none read'), 'takes no scopes'],
    [route('/d', '@tags'), '@tags takes names'],
    [route('/e', '@operationId read user'), 'one word'],
    [route('/f', '@hidden false'), 'takes no value'],
    [route('/g', '@operationId getA'), 'GET /g has the operation id "getA", and so has GET /a'],
    [route('/h', '@operationId twice')],
    [route('/i', '@operationId twice'), 'and so has GET /h (app.ts:12)'],
    ['interface Wrong {'],
    ['/** @format emial */ a: string', 'Write "email"'],
    ['/** @minimum one */ b: number', 'takes a number'],
    ['/** @pattern [a- */ c: string', 'regular expression'],
    ['/** @example "ten" */ d: number', 'must be number'],
    ['/** @maximum 5 @example 6 */ e: number', 'must be <= 5'],
    ["/** @example admn */ f: 'admin' | 'member'", 'does not fit'],
    ["}; app.get('/wrong', () => ok([] as Wrong[]))"],
  ]
  const cwd = scratch({ 'app.ts': appWith(cases.map(([line]) => line)), 'openapi.json': 'before' }, folder)
  const { code, stderr } = await runCli(['openapi', 'app.ts', '-o', 'openapi.json'], cwd)
  const lines = stderr.replace('resp-result: ', '').trim().split('\n')
  for (const [index, [, text]] of cases.entries())
    if (text)
      expect(
        lines.find((line) => line.startsWith(`app.ts:${index + 5}: `)),
        stderr,
      ).toContain(text)
  expect([code, lines.length]).toEqual([2, cases.filter(([, text]) => text).length])
  expect(readFileSync(join(cwd, 'openapi.json'), 'utf8')).toBe('before')
}, 60_000)

it('goes on where a comment was written for a reader or for another tool', async () => {
  const lines = [
    "/**\n * GET /a\n * @summary Reads\n * @tags Things - all of them\n * @security BasicAuth\n */ app.get('/a', () => ok())",
    route('/b', '@security Only for the staff.'),
    '/** @hidden */\nconst documented = () => ok()',
    "app.get('/c', documented)",
    'interface Noted {',
    member('at', '@example "2024-01-31"', 'Date'),
    member('size', '@example about a dozen', 'number'),
    member('day', '@format YYYY-MM-DD HH:mm', 'string'),
    "}; app.get('/d', () => ok([] as Noted[]))",
  ]
  const manifest = JSON.stringify({ name: 'app', type: 'module', devDependencies: { typedoc: '*' } })
  const { code, stdout, stderr } = await runCli(
    ['openapi', 'app.ts'],
    scratch({ 'app.ts': appWith(lines), 'package.json': manifest }, folder),
  )
  expect([code, stderr.match(/^app.ts:\d+: @\w+/gm)]).toEqual([
    0,
    ['app.ts:9: @security', 'app.ts:11: @security', 'app.ts:16: @example'],
  ])
  const { document, operation } = inspected(stdout)
  expect(Object.keys(document.paths)).toEqual(['/a', '/b', '/c', '/d'])
  expect(operation('GET /a').tags).toEqual(['Things'])
  expect(JSON.stringify(document.components.schemas.Noted)).not.toMatch(/example|YYYY/)
}, 60_000)
