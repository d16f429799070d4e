import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import Ajv from 'ajv/dist/2020'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { runCli } from '../../test/run'

const folder = fileURLToPath(new URL('../../test/apps/inputs/', import.meta.url))

function documentOf(file) {
  const app = {}
  beforeAll(async () => {
    const { code, stdout, stderr } = await runCli(['openapi', file, '--timeout', '120'], folder)
    expect(code, stderr).toBe(0)
    Object.assign(app, JSON.parse(stdout), { stderr })
  }, 180_000)
  app.body = (path) => {
    const { required, content } = app.paths[path].post.requestBody
    return { required, schema: content['application/json'].schema }
  }
  app.query = (path) =>
    Object.fromEntries(
      Object.values(app.paths[path])[0].parameters.map(({ name, required, schema }) => [
        name + (required ? '' : '?'),
        schema,
      ]),
    )
  /** The routes that a warning about inputs names first. */
  app.warned = () => [...app.stderr.matchAll(/: \w+ (\/\w+): .*(validator|inputs?)\b/g)].map(([, path]) => path)
  return app
}

const string = { type: 'string' }
const object = (properties, ...required) => ({ type: 'object', properties, ...(required.length > 0 && { required }) })

describe('middleware that validates the parts of a request', () => {
  const app = documentOf('middleware.js')
  beforeAll(async () => {
    app.server = (await import(`${folder}middleware.js`)).app.listen(0, '127.0.0.1')
    await once(app.server, 'listening')
  })
  afterAll(() => app.server?.close())

  it.each([
    ['/reduce', false],
    ['/loop', false],
    ['/latest', false],
    ['/lodash', false],
    ['/preferences', true],
    ['/options', true],
    ['/zod', true],
    ['/yup', true],
    ['/celebrate', true],
  ])('takes at %s what the app takes', async (path, takesMore) => {
    const { required, schema } = app.body(path)
    expect(required).toBe(true)
    expect(app.query(path)).toEqual({ 'page?': expect.objectContaining({ type: 'integer', minimum: 1 }) })
    for (const [body, verdict] of [
      [{ name: 'Al' }, true],
      [{ name: 'A' }, false],
      [{}, false],
      [{ name: 'Al', more: 1 }, takesMore],
    ]) {
      const { ok } = await fetch(`http://127.0.0.1:${app.server.address().port}${path}`, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify(body),
      })
      expect([ok, new Ajv({ strict: false }).validate(schema, body)], JSON.stringify(body)).toEqual([verdict, verdict])
    }
  })

  it('lists the names that are picked from the query', () => {
    expect(Object.keys(app.query('/names'))).toEqual(['role?', 'sort?', 'page?'])
  })

  it('warns only where the request tells which parts are checked', () => {
    expect(app.warned(), app.stderr).toEqual(['/unknown'])
    expect(app.body('/unknown').schema).toEqual({})
  })
})

describe('inputs with only a type, on Express', () => {
  const app = documentOf('express.ts')
  const Note = { $ref: '#/components/schemas/Note' }
  const members = { title: string, pinned: { type: 'boolean' }, tags: { type: 'array', items: string } }

  it.each(['/generic', '/destructured', '/cast', '/declared', '/passed', '/returned', '/router'])(
    'has the type at %s',
    (path) => {
      expect(app.body(path)).toEqual({ required: true, schema: Note })
      expect(app.components.schemas.Note).toEqual(object(members, 'title', 'pinned'))
    },
  )

  it.each([
    ['/member', true, object({ note: Note }, 'note')],
    ['/members', true, object({ title: string, by: { type: 'number' } }, 'title')],
    ['/spread', true, object({ title: string, tags: members.tags }, 'title')],
    ['/default', false, object(members)],
    ['/refused', true, object(members, 'title')],
    ['/filled', true, object(members, 'title')],
    ['/early', false, object({ note: Note })],
    ['/branch', false, Note],
  ])('asks at %s only for what the code needs', (path, required, schema) => {
    expect(app.body(path)).toEqual({ required, schema })
  })

  it('lists the names that are read of a body without a type', () => {
    expect(app.body('/names')).toEqual({
      required: false,
      schema: object({ user: object({ email: {}, password: {} }) }),
    })
  })

  it('leaves a body open, and warns, unless its type is true of every use', () => {
    const open = ['/more', '/either', '/lost', '/date', '/entity', '/replaced']
    expect(app.warned(), app.stderr).toEqual(['/names', ...open])
    for (const path of open) expect(app.body(path), path).toEqual({ required: false, schema: {} })
    expect(app.stderr).toMatch(/\/date: .*JSON holds no Date/)
    expect(app.stderr).toMatch(/\/more: .*not every use of it agrees with the type Note/)
  })

  it('has the type of a query, if text can have it', () => {
    expect(app.query('/query')).toEqual({
      text: string,
      'page?': string,
      'order?': { ...string, enum: ['asc', 'desc'] },
    })
    expect(app.query('/router')).toEqual({ 'dry?': { ...string, const: 'yes' } })
    expect(app.query('/flag')).toEqual({ 'all?': {} })
  })
})

describe.each([
  ['fastify.ts', 'number', []],
  ['hono.ts', 'string', ['/text']],
])('inputs with only a type, in %s', (file, type, warned) => {
  const app = documentOf(file)

  it('has the type arguments and the casts', () => {
    for (const path of ['/generic', '/cast'])
      expect(app.body(path), path).toEqual({ required: true, schema: object({ title: string }, 'title') })
    expect(app.query('/generic')).toEqual({ 'limit?': { type } })
    expect(app.warned(), app.stderr).toEqual(warned)
  })
})
