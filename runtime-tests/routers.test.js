import assert from 'node:assert/strict'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { after, before, describe, it } from 'node:test'
import { pathToFileURL } from 'node:url'
import { createResponder, err, HttpError } from '@resp-result/core'
import { handle } from '@resp-result/fetch'
import { createStaticHandler, data, RouterContextProvider, redirect } from 'react-router'
import { bin, copyApp } from './hosts.js'
import { routeFor } from './router-routes.js'
import { INTERNAL } from './wire.js'

const upstream = createServer(({ url }, res) => res.writeHead(Number(url.slice(1)), { location: '/key' }).end('secret'))
before(() => once(upstream.listen(0, '127.0.0.1'), 'listening'))
after(() => upstream.close())

/** `steers` has the status that the plain host gives for each of its throws. */
function itSteers(serve, steers) {
  async function ask(path, status) {
    const headers = { 'x-upstream': `http://127.0.0.1:${upstream.address().port}/${status}` }
    const response = await serve(new Request(`http://localhost${path}`, { headers }))
    return [response.status, await response.text(), response.headers.get('location')]
  }

  for (const [how, status] of Object.entries({ ...steers, response: 403 })) {
    it(`${how} gives ${status}, as without handle`, async () => {
      const plain = await ask(`/plain/${how}`)
      assert.equal(plain[0], status)
      // Once caught, a Response that is no redirect could as well be another app's.
      const vias = how === 'response' ? ['handle', 'rethrow'] : ['handle', 'rethrow', 'respTry']
      for (const via of vias) assert.deepEqual(await ask(`/${via}/${how}`), plain, via)
    })
  }

  for (const how of ['upstream', 'cause', 'copy', 'err']) {
    it(`another server's answer stays private: ${how}`, async () => {
      for (const via of ['handle', 'rethrow', 'respTry']) {
        for (const status of [401, 302]) assert.deepEqual(await ask(`/${via}/${how}`, status), [...INTERNAL, null], via)
      }
    })
  }
  return ask
}

describe('React Router', () => {
  const loader = routeFor({ redirect: () => redirect('/in'), data: () => data('None', { status: 404 }) })
  const router = createStaticHandler([{ id: 'route', path: '/:via/:how', loader }])

  // Its server sends the Response that `queryRoute` throws.
  itSteers((request) => router.queryRoute(request).catch((thrown) => thrown), { redirect: 302, data: 404 })

  it('middleware lets a request pass by returning nothing, and stops it with an Err or a throw', async () => {
    async function through(fn) {
      let loads = 0
      const middleware = [handle(fn, { responder: createResponder({ onError() {} }) })]
      const routes = [{ id: 'route', path: '/', middleware, loader: () => Response.json(++loads) }]
      const request = new Request('http://localhost/')
      const { status } = await createStaticHandler(routes).queryRoute(request, {
        requestContext: new RouterContextProvider(),
        generateMiddlewareResponse: (query) => query(request),
      })
      return [status, loads]
    }
    for (const fn of [() => {}, (_, next) => next(), async (_, next) => void (await next())]) {
      assert.deepEqual(await through(fn), [200, 1])
    }
    assert.deepEqual(await through(() => err(HttpError.Unauthorized())), [401, 0])
    for (const fn of [() => false, () => Promise.reject()]) assert.deepEqual(await through(fn), [500, 0])
  })

  it("a page's error boundary gets what it gets without handle", async () => {
    const errorsOf = async (via) => (await router.query(new Request(`http://localhost/${via}/data`))).errors
    assert.equal((await errorsOf('plain')).route.data, 'None')
    assert.deepEqual(await errorsOf('handle'), await errorsOf('plain'))
  })
})

describe('TanStack Start', { timeout: 300_000 }, () => {
  let server
  before(async () => {
    const app = copyApp('tanstack')
    await app.run(bin('vite/bin/vite.js'), 'build')
    server = (await import(pathToFileURL(`${app.cwd}/dist/server/server.js`))).default
  })

  const ask = itSteers((request) => server.fetch(request), { redirect: 307, to: 307 })

  it('notFound() does not steer a server route, with or without handle', async () => {
    assert.equal((await ask('/plain/notFound'))[0], 500)
    assert.deepEqual(await ask('/handle/notFound'), [...INTERNAL, null])
  })
})
