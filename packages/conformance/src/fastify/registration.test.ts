import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import autoload from '@fastify/autoload'
import { createResponder, jsend, ok } from '@resp-result/core'
import { respResult } from '@resp-result/fastify'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { failure, success } from '../harness/bodies'
import { FASTIFY } from '../harness/versions'

const NO_ROUTE = failure('RouteNotFound', 'Route not found')

describe.each(FASTIFY)('fastify $label', ({ Fastify, major }) => {
  const bodies = (app, ...urls) => Promise.all(urls.map(async (url) => (await app.inject(url)).body))

  it.each([[{ prefix: '/api' }], [{ logLevel: 'warn', logSerializers: {} }], [{ databaseUrl: 'x', onError() {} }]])(
    'starts with the options %j',
    async (options) => {
      const app = Fastify().register(respResult, options)
      expect(
        await bodies(
          app.get('/', () => ok(1)),
          '/',
          '/x',
        ),
      ).toEqual([success(1), NO_ROUTE])
    },
  )

  it.each([
    ['shape', { shape: jsend() }],
    ['respondr', { respondr: createResponder() }],
    ['error_handler', { error_handler: false }],
    ['toResponse', createResponder()],
  ])('still refuses %s, which was meant for it', async (name, options) => {
    await expect(Fastify().register(respResult, options).ready()).rejects.toThrow(`unknown option "${name}"`)
  })

  if (major === 5)
    it("starts under @fastify/autoload, which passes on the app's options", async () => {
      const dir = mkdtempSync(join(tmpdir(), 'plugins-'))
      onTestFinished(() => void [rmSync(dir, { recursive: true }), vi.unstubAllGlobals()])
      vi.stubGlobal('pluginUnderTest', respResult)
      writeFileSync(join(dir, 'results.cjs'), 'module.exports = globalThis.pluginUnderTest')
      const app = Fastify().register(autoload, { dir, options: { port: 1, prefix: '/api' } })
      expect(await bodies(app, '/x')).toEqual([NO_ROUTE])
    })

  it('lets a child without a prefix have a responder of its own', async () => {
    const app = Fastify().register(respResult)
    app.register(async (child) => {
      await child.register(respResult, { responder: createResponder({ shape: jsend() }) })
      child.get('/child', () => ok(1))
    })
    expect(
      await bodies(
        app.get('/', () => ok(1)),
        '/',
        '/child',
        '/x',
      ),
    ).toEqual([success(1), '{"status":"success","data":1}', NO_ROUTE])
  })

  it('says so when it is registered twice on one instance', async () => {
    await expect(Fastify().register(respResult).register(respResult).ready()).rejects.toThrow('already registered')
  })

  it('keeps a 404 handler from before it, and names the option for one after it', async () => {
    const earlier = Fastify().setNotFoundHandler(() => 'mine')
    expect(await bodies(earlier.register(respResult), '/x')).toEqual(['mine'])
    const later = Fastify()
    await later.register(respResult)
    expect(() => later.setNotFoundHandler(() => 'mine')).toThrow('{ notFound: false }')
  })
})
