import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { folder, inspected, published, ref, scratch } from '../../test/apps/publish/published'
import { runCli } from '../../test/run'
import { readBases } from './bases'
import { Mistakes } from './mistakes'

const enveloped = (body) => ({ 'is-ok': true, 'extra-msg': null, 'error-message': null, body })

describe('a base file', () => {
  const app = published('based.ts', '--base', 'base.yaml')
  const read = 'GET /api/v1/books/{id}'

  it('wins member by member', () => {
    expect(app.document).toMatchObject({
      openapi: '3.1.0',
      info: { title: 'The library', version: '1.0.0', 'x-audience': 'public' },
      security: [{ key: [] }],
    })
    expect(app.operation(read)).toMatchObject({ operationId: 'readBook', tags: ['Books'] })
    expect(app.operation(read).responses).toMatchObject({
      404: { description: 'No such book', content: { 'application/json': { schema: ref('NotFoundError') } } },
      503: { description: 'Service Unavailable' },
    })
  })

  it("has the app's paths, with the prefix taken off the servers, and whole paths of its own", () => {
    expect(app.document.servers).toEqual([{ url: '{host}', variables: { host: { default: 'https://library.test' } } }])
    expect(Object.keys(app.document.paths)).toEqual(
      ['books', 'books/{id}', 'stats', 'files/{name}'].map((path) => `/api/v1/${path}`),
    )
  })

  it('pairs parameters by name and location, and those of the path by position', () => {
    expect(app.operation('GET /api/v1/books').parameters).toMatchObject([
      { name: 'limit', required: true, description: 'Books on a page', schema: { maximum: 50 } },
      { name: 'after' },
      { name: 'x-trace', in: 'header' },
    ])
    expect(app.operation(read).parameters).toEqual([
      { name: 'id', in: 'path', required: true, schema: { type: 'integer', exclusiveMinimum: 0 } },
    ])
  })

  it('puts a bare payload and its example inside the envelope', () => {
    const book = { id: 1, title: 'Emma', subtitle: null }
    expect(app.media(read)).not.toHaveProperty('example')
    expect(app.media(read).schema.properties.body).toEqual({ ...ref('Book'), examples: [book] })
    const { schema } = app.media('GET /api/v1/stats')
    expect([{ loans: 3 }, { loans: null }, { loans: 'x' }].map((body) => app.fits(schema, enveloped(body)))).toEqual([
      true,
      true,
      false,
    ])
  })

  it('merges a component into the inferred one, without asking more of a request that uses it', () => {
    expect(app.document.components.schemas.Book).toMatchObject({
      properties: { title: { description: 'As on the cover' } },
      required: ['id', 'title', 'subtitle'],
    })
    const books = [{ id: 1, title: 'Emma', subtitle: null }]
    expect(app.fits(app.media('GET /api/v1/books').schema, enveloped({ books }))).toBe(true)
    const { schema } = app.operation('POST /api/v1/books').requestBody.content['application/json']
    expect([{ title: 'Emma' }, {}].map((body) => app.fits(schema, body))).toEqual([true, false])
  })

  it('closes the answer of middleware that it describes', () => {
    const { responses } = app.operation('POST /api/v1/books')
    expect(responses[429]).toEqual({
      description: 'Slow down',
      content: { 'text/html': { schema: { type: 'string' } } },
    })
    expect(responses).not.toHaveProperty('default')
  })
})

describe('the document of express-openapi-validator', () => {
  const app = published('validated.ts', '--base', 'validated.json')

  it('gives the inputs', () => {
    expect(app.operation('POST /loans').requestBody.content['application/json'].schema.properties).toEqual({
      title: { type: 'string' },
    })
    expect(app.operation('POST /returns')).not.toHaveProperty('requestBody')
  })
})

async function withBase(text) {
  const made = scratch({ 'base.yaml': text, 'openapi.json': 'before' })
  const output = join(made, 'openapi.json')
  const { code, stderr } = await runCli(
    ['openapi', join(folder, 'based.ts'), '--base', 'base.yaml', '-o', output],
    made,
  )
  return { code, stderr, written: readFileSync(output, 'utf8') }
}

it('warns at the line of the base that the code contradicts, and of what the base leaves open', async () => {
  const { code, stderr, written } = await withBase(`paths:
  /api/v1/books:
    get:
      parameters:
        - { name: limit, in: query, schema: { maximum: 100 } }
        - { name: limit, in: header, description: Misplaced }
      responses:
        201: { description: Never sent }
        400:
          content:
            application/json: { schema: { type: object, properties: { message: { type: string } } } }
        500:
          content:
            application/json: { example: { is-ok: true } }
  /api/v1/bokos:
    get: { summary: Misspelt }
  /gone:
    get: { responses: { 200: { description: Removed } } }
  /elsewhere:
    servers: [{ url: 'https://other.test' }]
    get: { responses: { 200: { description: Of another service } } }
components:
  schemas:
    Book:
      required: [isbn]
      properties:
        id: { type: string }
        subtitle: { type: string, maxLength: 9 }
`)
  const lines = [...stderr.matchAll(/^base.yaml:(\d+): /gm)].map(([, line]) => Number(line))
  expect([code, lines], stderr).toEqual([0, [5, 6, 8, 11, 14, 16, 18, 25, 27]])
  expect(stderr).toContain('The base says that "id" has the type string, but the code sends number')
  expect(stderr).toMatch(/body is read without a validator[\s\S]*has the type any/)
  const { document, media, fits } = inspected(written)
  expect(Object.keys(document.paths).filter((path) => !path.startsWith('/api/v1/books'))).toEqual([
    '/api/v1/stats',
    '/gone',
    '/elsewhere',
  ])
  expect(document.components.schemas.Book.properties.id).toEqual({ type: 'string' })
  expect(fits(document.components.schemas.Book.properties.subtitle, null)).toBe(true)
  expect(media('GET /api/v1/books', 400).schema.anyOf[0]).toEqual(ref('InvalidRequestError'))
}, 60_000)

it.each([
  [
    'components:\n  schemas:\n    A:\n      $ref: other.yaml#/A\nsecurity:\n  - baerer: []',
    /:6: .*scheme "baerer".*\n.*:4: .*must be one file/,
  ],
  [
    'paths:\n  /api/v1/books:\n    get:\n      operationId: postApiV1Books',
    /:4: GET \/api\/v1\/books has the operation id/,
  ],
])(
  'refuses %j with its line, and changes no file',
  async (text, message) => {
    const { code, stderr, written } = await withBase(text)
    expect(stderr).toMatch(new RegExp(`base.yaml${message.source}`))
    expect([code, written]).toEqual([2, 'before'])
  },
  60_000,
)

const baseOf = async (text, paths = []) => {
  const routes = paths.map((path) => ({ method: 'get', path, chain: [] }))
  const [base] = await readBases({ routes }, join(scratch({ 'base.yaml': text }), 'base.yaml'), new Mistakes())
  return base.document
}

it.each([
  ['info:\n  title: [a\nservers: []', /:[23]: The base is neither JSON nor YAML/],
  ['info: {}\ninfo: {}', /:2: .*must be unique/],
  ['- info', /:1: The base must be an object/],
  ['x-a: &a\n  b: *a', /:2: The alias/],
  ['openapi: 4.0.0', /:1: .*Write 3.1.0/],
  [
    '{\n\t"info": {\n\t\t"titel": "a"\n\t},\n\t"server": []\n}',
    /:3: .*info.titel is not allowed.*\n.*:5: .*server is not allowed/,
  ],
  ['info:\n  version: 1.0', /:2: .*must be string. Put it in quotes/],
  ['servers:\n  - description: No URL', /:2: .*required property 'url'/],
  ['paths:\n  /a:\n    get:\n      responses:\n        ok: {}', /:5: .*responses.ok is not allowed/],
  ['paths:\n  /a/{id}:\n    get:\n      parameters:\n        - { name: key, in: path }', /:5: .*no parameter \{key\}/],
  ['components:\n  schemas:\n    A:\n      type: text', /:4: .*must be equal to one of/],
])(
  'refuses the base %j with its line',
  async (text, message) => {
    await expect(baseOf(text)).rejects.toThrow(message)
  },
  60_000,
)

it('takes an empty base, and one in Swagger 2', async () => {
  expect(await baseOf('')).toEqual({ openapi: '3.1.0' })
  const { paths, components } = await baseOf(`swagger: '2.0'
definitions:
  Note: { type: string, x-nullable: true }
paths:
  /notes:
    post:
      parameters:
        - { name: note, in: body, required: true, schema: { $ref: '#/definitions/Note' } }
        - { name: ids, in: query, type: array, items: { type: integer } }
`)
  expect(components.schemas.Note).toEqual({ type: ['string', 'null'] })
  expect(paths['/notes'].post).toEqual({
    requestBody: { required: true, content: { 'application/json': { schema: ref('Note') } } },
    parameters: [
      {
        name: 'ids',
        in: 'query',
        style: 'form',
        explode: false,
        schema: { type: 'array', items: { type: 'integer' } },
      },
    ],
  })
}, 60_000)

it.each([
  ['https://a.test/api', '/api/users', 'https://a.test'],
  ['https://a.test/gateway/api/', '/api/users', 'https://a.test/gateway'],
  ['/api', '/api/users', '/'],
  ['https://a.test/api', '/users', 'https://a.test/api'],
])(
  'makes of the server %s and the route %s the server %s',
  async (url, path, expected) => {
    expect((await baseOf(JSON.stringify({ servers: [{ url }] }), [path])).servers).toEqual([{ url: expected }])
  },
  60_000,
)

describe('what @fastify/swagger has been told, in Swagger 2', () => {
  const app = published('fastify.ts')
  const read = 'GET /v1/books/{id}'

  it('is kept', () => {
    expect(app.document).toMatchObject({
      info: { title: 'Told', version: '9.0.0' },
      servers: [{ url: 'https://library.test' }],
      components: { securitySchemes: { key: { type: 'apiKey' } } },
    })
    expect(app.operation(read)).toMatchObject({
      operationId: 'readBook',
      tags: ['Books'],
      security: [{ key: [] }],
      'x-audience': 'public',
      responses: {
        200: { description: 'The book', headers: { etag: { schema: { type: 'string' } } } },
        404: { description: 'No such book' },
        429: { description: 'Slow down' },
      },
    })
  })

  it('leaves the real answers true', async () => {
    const real = (await import('../../test/apps/publish/fastify')).app
    for (const id of [1, 2]) {
      const response = await real.inject(`/v1/books/${id}`)
      const { schema } = app.media(read, response.statusCode)
      expect([response.json(), { title: 'Emma' }].map((body) => app.fits(schema, body))).toEqual([true, false])
    }
    expect(app.operation(read).parameters.map(({ required }) => required)).toEqual([true, undefined])
    expect(Object.keys(app.document.components.schemas).filter((name) => !name.endsWith('Error'))).toEqual(['Book'])
  })

  it('goes with the tags above register and addHook', () => {
    expect(Object.keys(app.document.paths)).toEqual([
      '/v1/admin/stats',
      '/v1/admin/users',
      '/v1/books/{id}',
      '/v1/health',
    ])
    expect(app.operation('GET /v1/admin/users')).toMatchObject({ tags: ['Admin'], security: [{ basic: [] }] })
    expect(app.operation('GET /v1/health').tags).toEqual(['health'])
    expect(app.operation('GET /v1/health')).not.toHaveProperty('security')
  })
})

describe('what @hono/zod-openapi has been told', () => {
  const app = published('hono.ts')
  const read = 'GET /books/{id}'

  it('is kept', () => {
    expect(app.document).toMatchObject({ info: { title: 'Told' }, servers: [{ url: '/', description: 'This one' }] })
    expect(app.operation(read)).toMatchObject({
      operationId: 'readBook',
      summary: 'Reads a book',
      tags: ['Books'],
      security: [{ key: [] }],
      parameters: [{ name: 'id', description: 'Of the book', schema: { minLength: 1, examples: ['1'] } }],
      responses: { 200: { description: 'The book' }, 404: { description: 'No such book' } },
    })
    expect(app.media(read).schema.properties.body).toEqual(ref('Book'))
    expect(app.operation('DELETE /books/{id}')).toBeUndefined()
  })

  it('leaves the real answers true', async () => {
    const real = (await import('../../test/apps/publish/hono')).app
    for (const id of [1, 2]) {
      const response = await real.request(`/books/${id}`)
      const { schema } = app.media(read, response.status)
      expect([await response.json(), { title: 'Emma', why: '' }].map((body) => app.fits(schema, body))).toEqual([
        true,
        false,
      ])
    }
  })

  it('goes with the tags above use and route', () => {
    expect(Object.keys(app.document.paths).filter((path) => /admin|doc/.test(path))).toEqual(['/admin/stats'])
    expect(app.operation('GET /admin/stats')).toMatchObject({ tags: ['Admin'], security: [{ key: [] }] })
  })

  it('has the security of guards in some and except', () => {
    expect(['/either', '/shop/open/hours', '/shop/cart'].map((path) => app.operation(`GET ${path}`).security)).toEqual([
      [{ bearer: [] }, { key: [] }],
      undefined,
      [{ bearer: [] }],
    ])
  })
})
