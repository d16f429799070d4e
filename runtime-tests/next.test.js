import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { after, before, describe, it } from 'node:test'
import { setTimeout as sleep } from 'node:timers/promises'
import { asker, itAnswers, itServesFetchRoutes, seenBy } from './fetch-cases.js'
import { bin, copyApp } from './hosts.js'
import { failure, JSON_TYPE, post, success } from './wire.js'

const NEXT = bin('next/dist/bin/next')
const ADDRESS = ['--hostname', '127.0.0.1', '--port', '0']

describe('next build and next start', { timeout: 300_000 }, () => {
  let output
  let server
  const ask = asker(() => server)
  before(async () => {
    const app = copyApp('next')
    // The build fails if a route file does not pass Next's type check.
    output = await app.run(NEXT, 'build')
    server = await app.serve(NEXT, 'start', ...ADDRESS)
  })
  after(() => server?.stop())

  itAnswers(ask, '/plain/7', 200, success({ id: '7' }))
  itAnswers(ask, '/plain/7', 200, success({ name: 'é' }), {}, post(JSON_TYPE, '{"name":"é"}'))
  itAnswers(ask, '/files/a/b', 200, success(['a', 'b']))
  itAnswers(ask, '/files/a/b', 200, success(['a', 'b']), {}, { method: 'POST' })

  for (const via of ['handle', 'respTry', 'fromPromise']) {
    itAnswers(ask, `/steer/${via}/redirect`, 307, '', { location: '/fetch/ok' })
    itAnswers(ask, `/steer/${via}/notFound`, 404, '')
  }

  for (const via of ['handle', 'resp-try', 'extract']) {
    itAnswers(ask, `/bail-out/${via}`, 200, success('live'), {}, { headers: { 'x-name': 'live' } })
  }

  it('logs neither a bail-out nor a redirect as a failure', async () => {
    assert.doesNotMatch(output, /onError:/)
    const before = (await seenBy(ask)).logs.length
    await (await ask('/steer/respTry/redirect')).text()
    assert.deepEqual((await seenBy(ask)).logs.slice(before), [])
  })

  // Next.js stops prerendering a route as soon as anything reads the request's URL or headers.
  itAnswers(ask, '/static/ok', 200, success('built'), { 'x-nextjs-cache': 'HIT' })
  itAnswers(ask, '/static/err', 404, failure('NotFound', 'Not Found'), { 'x-nextjs-cache': 'HIT' })

  // These get a Request whose method and signal cannot be read.
  itAnswers(ask, '/static/forced', 200, success('built'), { 'x-nextjs-cache': 'HIT' })
  itAnswers(ask, '/static/forced-stream', 200, 'a,b', { 'x-nextjs-cache': 'HIT' })
  itAnswers(ask, '/static/required', 404, failure('NotFound', 'Not Found'), { 'x-nextjs-cache': 'HIT' })

  itAnswers(ask, '/plain/7', 405, '', {}, { method: 'DELETE' })

  itServesFetchRoutes(ask)
})

describe('next dev', { timeout: 120_000 }, () => {
  let app
  let server
  const ask = asker(() => server)
  before(async () => {
    app = copyApp('next', 'next-dev')
    server = await app.serve(NEXT, 'dev', ...ADDRESS)
  })
  after(() => server?.stop())

  it('takes up an edited configuration', async () => {
    const read = async (path) => (await ask(path)).text()
    assert.equal(await read('/plain/7'), success({ id: '7' }))

    const file = `${app.cwd}/config.ts`
    writeFileSync(file, readFileSync(file, 'utf8').replaceAll('envelope', 'jsend'))
    for (let tries = 0; tries < 100 && (await read('/plain/7')) === success({ id: '7' }); tries++) await sleep(200)
    assert.equal(await read('/plain/7'), '{"status":"success","data":{"id":"7"}}')
    // This route is loaded only now, after responses have gone out.
    assert.equal(await read('/files/a'), '{"status":"success","data":["a"]}')
  })
})
