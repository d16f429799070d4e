import assert from 'node:assert/strict'
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { after, before, describe, it } from 'node:test'
import { setTimeout as sleep } from 'node:timers/promises'
import { asker, itAnswers, itServesFetchRoutes, seenBy } from './fetch-cases.js'
import { bin, copyApp } from './hosts.js'
import { failure, JSON_TYPE, post, success } from './wire.js'

const NEXT = bin('next/dist/bin/next')
const ADDRESS = ['--hostname', '127.0.0.1', '--port', '0']

/** Asks for each of `/cached/<via>` until Next.js has tried to renew it while the database is down. */
async function keepsGoodAnswers(app, ask, vias) {
  const read = async (via) => {
    const response = await ask(`/cached/${via}`)
    return [via, response.status, await response.text()]
  }
  const good = await Promise.all(vias.map(read))
  for (const [via, status, text] of good) assert.deepEqual([via, status, text.includes('rows')], [via, 200, true])
  writeFileSync(`${app.cwd}/down`, '')
  for (const pause of [1200, 1200, 500]) {
    await sleep(pause)
    assert.deepEqual(await Promise.all(vias.map(read)), good)
  }
}

describe('next build and next start', { timeout: 300_000 }, () => {
  let app
  let output
  let server
  const ask = asker(() => server)
  before(async () => {
    app = copyApp('next')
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

  it('keeps a good cached answer when its renewal fails, and stores no failure', async () => {
    const vias = ['plain', 'thrown', 'respTry', 'returned', 'stream', 'errorStatus']
    const before = (await seenBy(ask)).logs.length
    await keepsGoodAnswers(app, ask, [...vias, 'forced'])
    assert.match((await seenBy(ask)).logs.slice(before).join(), /database down/)

    const statuses = () => Promise.all(vias.map(async (via) => (await ask(`/cached/${via}-late`)).status))
    assert.deepEqual(new Set(await statuses()), new Set([500]))
    rmSync(`${app.cwd}/down`)
    assert.deepEqual(new Set(await statuses()), new Set([200]))
  })

  itAnswers(ask, '/proxied/plain', 401, '')
  for (const via of ['handle', 'async']) itAnswers(ask, `/proxied/${via}`, 401, failure('Unauthorized', 'Unauthorized'))
  for (const via of ['plain', 'handle', 'async']) {
    itAnswers(ask, `/proxied/${via}`, 200, 'passed', {}, { headers: { authorization: 'x' } })
  }

  itAnswers(ask, '/plain/7', 405, '', {}, { method: 'DELETE' })

  itServesFetchRoutes(ask)
})

describe('Next.js with cacheComponents', { timeout: 300_000 }, () => {
  const vias = ['plain', 'thrown', 'respTry']
  let app
  let server
  const ask = asker(() => server)
  before(async () => {
    app = copyApp('next-components')
    await app.run(NEXT, 'build')
    server = await app.serve(NEXT, 'start', ...ADDRESS)
  })
  after(() => server?.stop())

  itAnswers(ask, '/stub', 501, failure('NotImplemented', 'Not Implemented'))

  it('keeps a good cached answer when its renewal fails', () => keepsGoodAnswers(app, ask, vias))

  it('fails a build for the same routes as without handle', async () => {
    await server.stop()
    writeFileSync(`${app.cwd}/down`, '')
    const output = await app.run(NEXT, 'build').catch(({ message }) => message)
    const failed = [...output.matchAll(/Error occurred prerendering page "(.*?)"/g)].map(([, path]) => path)
    assert.deepEqual(new Set(failed), new Set(vias.map((via) => `/cached/${via}`)))
  })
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
