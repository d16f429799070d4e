import assert from 'node:assert/strict'
import { after, before, describe, it } from 'node:test'
import { asker } from './fetch-cases.js'
import { RUNTIMES } from './runtimes.js'
import { success } from './wire.js'

// All at once, since each waits for longer than Bun lets a connection be silent.
describe('An event stream that stays quiet', { concurrency: true, timeout: 120_000 }, () => {
  for (const [runtime, start] of Object.entries(RUNTIMES)) {
    describe(runtime, { concurrency: true }, () => {
      let server
      before(async () => {
        server = await start()
      })
      after(() => server?.stop())
      const read = async (path) => (await asker(() => server)(path)).text()

      it(`is ${runtime === 'Bun' ? 'cut' : 'left open'} by the plain host`, async () => {
        const text = await read('/fetch/plain-quiet').catch(() => 'cut')
        assert.equal(text.includes('last'), runtime !== 'Bun')
      })

      for (const path of ['/fetch/quiet', '/4/quiet', '/5/quiet']) {
        it(`${path} stays open`, async () => assert.ok((await read(path)).endsWith(`data: ${success('last')}\n\n`)))
      }
    })
  }
})
