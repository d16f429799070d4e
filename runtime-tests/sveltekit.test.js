import assert from 'node:assert/strict'
import { after, before, describe, it } from 'node:test'
import { asker, itAnswers, itServesFetchRoutes, seenBy } from './fetch-cases.js'
import { bin, copyApp } from './hosts.js'
import { failure, JSON_TYPE, post, success } from './wire.js'

describe('SvelteKit', { timeout: 300_000 }, () => {
  let app
  let server
  const ask = asker(() => server)
  before(async () => {
    app = copyApp('sveltekit')
    await app.run(bin('@sveltejs/kit/svelte-kit.js'), 'sync')
    await app.run(bin('vite/bin/vite.js'), 'build')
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
  itAnswers(ask, '/steer/handle/error', 404, failure('NotFound', 'No such user'))
  // respTry knows no host, so it keeps the status and does not trust the message.
  itAnswers(ask, '/steer/respTry/error', 404, failure('NotFound', 'Not Found'))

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
