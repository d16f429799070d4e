import { expect, it } from 'vitest'
import { folder, inspected, scratch } from '../../test/apps/publish/published'
import { runCli } from '../../test/run'

/** Runs the command. `warned` gives the lines of the source that the matching warnings point to. */
async function read(files: Record<string, string | Buffer>, ...args: string[]) {
  const { code, stdout, stderr } = await runCli(['openapi', 'app.ts', ...args], scratch(files, folder))
  expect(code, stderr).toBe(0)
  const { document, operation } = inspected(stdout)
  const lines = String(files['app.ts']).split('\n')
  const warned = (about: string) =>
    [...stderr.matchAll(new RegExp(`^app.ts:(\\d+): .*${about}`, 'gm'))].map(([, line]) => lines[Number(line) - 1])
  const security = (...paths: string[]) => paths.map((path) => operation(`GET ${path}`).security)
  return { stdout, document, operation, warned, security }
}

const EXPRESS = `import express, { type Request, type RequestHandler, type Response, Router } from 'express'
export const app = express()
const one: RequestHandler = (_, res) => void res.json(1)
`
const [bearer, basic] = [{ bearer: [] }, { basic: [] }]
const both = { ...bearer, ...basic }

it('reads tags above routers, blocks, factories and classes, and leaves no trace of what they hide', async () => {
  const { stdout, operation } = await read({
    'app.ts': `${EXPRESS}
interface Secret { secret: any }
/** @hidden */
const inner = Router()
inner.get('/secret1', one)
/** @hidden */
function made() { return Router().get('/secret2', one) }
/** @tags Shop @security bearer */
function shop() { const router = Router(); router.get('/cart', one); return router }
app.use(inner, made(), shop())
/** @hidden */
for (const path of ['/secret3', '/secret4']) app.get(path, one)
/** @hidden */
if (process.pid) { app.get('/secret5', one) }
/** @hidden */
class Debug { static dump(_: Request, res: Response) { res.json({} as Secret) } }
app.get('/secret6', Debug.dump)
class Users { /** Not this. */ other() {}
  /** @hidden */
  dump(_: Request, res: Response) { res.json({} as Secret) } }
const users = new Users()
app.get('/secret7', (req, res) => users.dump(req, res))
app.route('/chain')
  /** @hidden */
  .get(one)
  .put(one)
/** Is not @hidden any more, as the @tags say. */
app.get('/text', one)
`,
  })
  expect(stdout).not.toMatch(/secret/i)
  expect(operation('GET /cart')).toMatchObject({ tags: ['Shop'], security: [bearer] })
  expect([operation('GET /chain'), operation('PUT /chain').operationId]).toEqual([undefined, 'putChain'])
  expect(operation('GET /text')).toMatchObject({
    summary: 'Is not @hidden any more, as the @tags say.',
    tags: ['text'],
  })
}, 60_000)

it('warns of a tag that is not read, and of security that it cannot be sure of', async () => {
  const { warned, security } = await read({
    'app.ts': `${EXPRESS}
// @hidden
app.get('/a', one)
/** @Hidden */
app.get('/b', one)
const add = () => app.get('/c', one)
/** @hidden because */
add()
if (!process.pid) {
  /** @hidden */
  app.get('/off', one)
}
/** @security bearer */
const byToken: RequestHandler = (req, res, next) => (req.get('authorization') ? next() : void res.sendStatus(401))
/** @security basic */
const byName = express.json()
app.use('/d', (req, res, next) => (req.path === '/login' ? next() : byToken(req, res, next)))
app.get('/d/login', one)
/** @security bearer */
app.use('/e', (req, res, next) => (req.path === '/login' ? next() : byToken(req, res, next)))
/** @security none */
app.get('/e/login', one)
app.get('/f', (req, res, next) => (req.get('x') ? byName(req, res, next) : byToken(req, res, next)), one)
app.get('/g', (req, res, next) => byName(req, res, next), one)
`,
  })
  expect(warned('@[hH]idden: ')).toEqual(['// @hidden', '/** @Hidden */', '/** @hidden because */'])
  expect(warned('lets? some routes through')).toEqual([expect.stringContaining("'/d'")])
  expect(warned('several security schemes')).toEqual([expect.stringContaining("'/f'")])
  expect(security('/e/login', '/g')).toEqual([[], [basic]])
}, 60_000)

it.each([true, false])(
  'follows the relations of @fastify/auth (with the plugin: %s)',
  async (hasPlugin) => {
    const { security, stdout } = await read({
      'open.ts': `/** @security none */
export default async function open(scope) { scope.get('/open', async () => 1) }`,
      'inner.ts': `import open from './open'
export default async function inner(scope) { scope.register(open) }`,
      'app.ts': `import auth from '@fastify/auth'
import { respResult } from '@resp-result/fastify'
import Fastify from 'fastify'
import inner from './inner'
export const app = Fastify()
${hasPlugin ? 'await app.register(respResult)' : ''}
await app.register(auth)
/** @security bearer */
async function token() {}
/** @security basic */
async function name() {}
/** @security bearer admin */
async function admin() {}
app.get('/or', { onRequest: app.auth([token, name]) }, async () => 1)
app.get('/and', { onRequest: app.auth([token, name], { relation: 'and' }) }, async () => 1)
app.get('/or-and', { onRequest: app.auth([[token, name], admin]) }, async () => 1)
app.get('/and-or', { onRequest: app.auth([[token, admin], name], { relation: 'and' }) }, async () => 1)
app.register(async (scope) => {
  /** @hidden */
  scope.addHook('onResponse', async () => {})
  scope.get('/secret', async () => 1)
})
app.register(async (scope) => {
  scope.addHook('onRequest', token)
  scope.register(inner)
})
`,
    })
    const admin = { bearer: ['admin'] }
    expect(security('/or', '/and', '/or-and', '/and-or', '/open')).toEqual([
      [bearer, basic],
      [both],
      [both, admin],
      [both, { ...admin, ...basic }],
      [],
    ])
    expect(stdout).not.toContain('secret')
  },
  60_000,
)

it("follows Hono's combinations, and hides a createRoute with the tag that only it has", async () => {
  const { security, stdout } = await read({
    'app.ts': `import { createRoute, OpenAPIHono } from '@hono/zod-openapi'
import { basicAuth } from 'hono/basic-auth'
import { bearerAuth } from 'hono/bearer-auth'
import { every, some } from 'hono/combine'
export const app = new OpenAPIHono()
/** @security bearer */
const token = bearerAuth({ token: 'a' })
/** @security basic */
const name = basicAuth({ username: 'a', password: 'b' })
/** @security bearer admin */
const admin = bearerAuth({ token: 'b' })
app.get('/or', some(token, name), (c) => c.json(1))
app.get('/and', every(token, name), (c) => c.json(1))
app.get('/or-and', some(every(token, name), admin), (c) => c.json(1))
app.get('/maybe', some((c) => !c.req.query('mine'), token), (c) => c.json(1))
/** @hidden */
const route = createRoute({ method: 'get', path: '/secret', tags: ['secret'], responses: { 200: { description: '' } } })
app.openapi(route, (c) => c.json(1))
/** @hidden */
app.doc('/doc', { openapi: '3.0.0', info: { title: 'A', version: '1' }, tags: [{ name: 'secret' }, { name: 'Spare' }] })
`,
  })
  expect(security('/or', '/and', '/or-and', '/maybe')).toEqual([
    [bearer, basic],
    [both],
    [both, { bearer: ['admin'] }],
    [bearer, {}],
  ])
  expect(stdout).not.toContain('secret')
  expect(stdout).toContain('Spare')
}, 60_000)
