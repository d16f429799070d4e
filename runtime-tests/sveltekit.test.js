import assert from 'node:assert/strict'
import { after, before, describe, it } from 'node:test'
import { decode } from '@resp-result/client'
import { asker, itAnswers, itServesFetchRoutes, seenBy } from './fetch-cases.js'
import { bin, copyApp } from './hosts.js'
import { failure, JSON_TYPE, post, success } from './wire.js'

describe('SvelteKit', { timeout: 300_000 }, () => {
  let app
  let output
  let server
  const ask = asker(() => server)
  before(async () => {
    app = copyApp('sveltekit')
    await app.run(bin('@sveltejs/kit/svelte-kit.js'), 'sync')
    output = await app.run(bin('vite/bin/vite.js'), 'build')
    server = await app.serve('build/index.js')
  })
  after(() => server?.stop())

  it('the route files pass tsc with the generated types', async () => {
    assert.equal(await app.run(bin('typescript/bin/tsc'), '--noEmit'), '')
  })

  itAnswers(ask, '/plain/7', 200, success({ id: '7' }))
  itAnswers(ask, '/plain/7', 200, success({ name: 'é' }), {}, post(JSON_TYPE, '{"name":"é"}'))
  itAnswers(ask, '/files/a/b', 200, success(['a', 'b']))
  itAnswers(ask, '/cookie', 200, success(1), { 'set-cookie': 'b=2, a=1; Path=/; HttpOnly; Secure; SameSite=Lax' })
  itAnswers(ask, '/static', 200, success('built'))

  for (const via of ['handle', 'respTry', 'fromPromise']) {
    itAnswers(ask, `/steer/${via}/redirect`, 303, '', { location: '/fetch/ok' })
  }
  for (const via of ['handle', 'respTry'])
    itAnswers(ask, `/steer/${via}/error`, 404, failure('NotFound', 'No such user'))

  for (const [status, code] of [
    [400, 'BadRequest'],
    [500, 'Internal'],
    [503, 'ServiceUnavailable'],
  ]) {
    it(`error(${status}) tells the client all that it tells without handle`, async () => {
      const plain = await ask(`/own-error/plain/${status}`, { headers: { accept: JSON_TYPE } })
      assert.deepEqual(await plain.json(), { status, message: 'Try later', code: 'BUSY' })
      for (const via of ['handle', 'respTry']) {
        const response = await ask(`/own-error/${via}/${status}`)
        assert.deepEqual(
          [response.status, await response.text()],
          [status, failure(code, 'Try later', { code: 'BUSY' })],
        )
      }
    })
  }

  itAnswers(ask, '/plain/7', 200, success({ id: '7' }), {}, { headers: { 'x-plain': '1' } })
  itAnswers(ask, '/plain/7', 401, '', {}, { headers: { 'x-plain': '1', 'x-refuse': '1' } })
  itAnswers(ask, '/plain/7', 401, failure('Unauthorized', 'Unauthorized'), {}, { headers: { 'x-refuse': '1' } })

  it('error() in the hook gives a page or its data what it gives without handle', async () => {
    for (const path of ['/loads/created', '/loads/created/__data.json']) {
      const read = async (headers) => {
        const response = await ask(path, { headers: { accept: 'text/html', 'x-error': '1', ...headers } })
        return [response.status, await response.text()]
      }
      const plain = await read({ 'x-plain': '1' })
      assert.match(plain.join(), /^403,.*Members only/s)
      assert.deepEqual(await read({}), plain)
    }
  })

  for (const [name, read] of Object.entries({ created: '1', empty: 'null', err: 'NotFound' })) {
    it(`decode reads /fetch/${name} in a load, and again from what the page has kept of it`, async () => {
      const page = await ask(`/loads/${name}`)
      assert.equal(page.headers.get('x-read'), read)

      // The browser makes the response anew from this element.
      const [, attributes, json] = /data-sveltekit-fetched([^>]*)>(.*?)<\/script>/.exec(await page.text())
      const { body, ...init } = JSON.parse(json)
      const again = await decode(
        new Response(attributes.includes('data-b64') ? Buffer.from(body, 'base64') : body, init),
      )
      assert.equal(again.isOk() ? String(again.value) : again.error.code, read)
    })
  }

  it('a route that fails is an error of the build, as without handle', () => {
    const failed = output.match(/(?<=Not prerendered: ).*/g)
    assert.deepEqual(failed.sort(), ['500 /unbuilt/handle', '500 /unbuilt/plain', '500 /unbuilt/respTry'])
  })

  // Over SvelteKit's own limit, and under that of the route.
  itAnswers(
    ask,
    '/fetch/generous',
    413,
    failure('PayloadTooLarge', 'Payload Too Large'),
    {},
    post(JSON_TYPE, ' '.repeat(2 ** 21 + 1)),
  )

  it('does not log a redirect as a failure', async () => {
    const before = (await seenBy(ask)).logs.length
    await (await ask('/steer/respTry/redirect')).text()
    assert.deepEqual((await seenBy(ask)).logs.slice(before), [])
  })

  itAnswers(ask, '/plain/7', 405, 'DELETE method not allowed', {}, { ...post(JSON_TYPE, '{}'), method: 'DELETE' })

  itServesFetchRoutes(ask)
})
