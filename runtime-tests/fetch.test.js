import { after, before, describe } from 'node:test'
import { asker, itServesFetchRoutes } from './fetch-cases.js'
import { RUNTIMES } from './runtimes.js'

for (const [runtime, start] of Object.entries(RUNTIMES)) {
  describe(`The Fetch adapter on ${runtime}`, { timeout: 120_000 }, () => {
    let server
    before(async () => {
      server = await start()
    })
    after(() => server?.stop())

    itServesFetchRoutes(asker(() => server))
  })
}
